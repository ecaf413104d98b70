package org.saltern.solvers.builtin.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.PipeKinds;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * Picks survivors that differ in what they do. Designs whose main flows take the same routes count as one, and no set
 * of technologies may fill the population: a simple plant that is good early would otherwise crowd out a richer one
 * that needs a few more changes to pay.
 */
final class Niches {
    private final Superstructure structure;
    private final PipeKinds kinds;

    Niches(Superstructure structure, PipeKinds kinds) {
        this.structure = structure;
        this.kinds = kinds;
    }

    /** At least one and at most {@code count}: the best, then the others by promise. */
    List<Candidate> survivors(List<Candidate> population, int count) {
        List<Candidate> ranked = new ArrayList<>(population);
        ranked.sort(Candidate.BEST_FIRST);
        Score best = ranked.get(0).score();
        if (best.feasible()) {
            // A cheap plant that misses a target is often one change away from the best that meets it.
            double price = Tuning.MISS_PRICE * Math.abs(best.objective());
            ranked.subList(1, ranked.size())
                    .sort(Comparator.comparingDouble(one -> one.score().feasible()
                            ? one.score().objective()
                            : Math.max(best.objective(), one.score().objective())
                                    + price * one.score().violation()));
        }
        Set<List<Object>> routesSeen = new HashSet<>();
        Map<List<Object>, Integer> perSet = new HashMap<>();
        List<Candidate> survivors = new ArrayList<>();
        for (Candidate candidate : ranked) {
            BitSet routes = new BitSet();
            Set<String> types = new HashSet<>();
            boolean feasible = candidate.score().feasible();
            double least = Tuning.MAIN_FLOW * candidate.largestFlow();
            candidate.flows().forEach((pipe, flow) -> {
                if (flow >= least) {
                    routes.set(kinds.of(pipe));
                    types.add(
                            structure.unitAfter(pipe) < 0
                                    ? ""
                                    : structure
                                            .units()
                                            .get(structure.unitAfter(pipe))
                                            .type());
                }
            });
            if (survivors.size() < count
                    && routesSeen.add(List.of(routes, feasible))
                    && perSet.merge(List.of(types, feasible), 1, Integer::sum) <= Tuning.PER_TECHNOLOGY_SET) {
                survivors.add(candidate);
            }
        }
        return survivors;
    }
}

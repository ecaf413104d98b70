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
 * Survivor selection with niching. Designs whose main flows take the same routes count as one, and no set
 * of technologies may fill the population: a simple plant that is good early would otherwise crowd out a richer one
 * that needs a few more changes to pay.
 */
record Niches(Superstructure structure, PipeKinds kinds, Tuning.Selection tuning) {
    /** At least one and at most {@code count}: the best, then the others by promise. */
    List<Candidate> survivors(List<Candidate> population, int count) {
        List<Candidate> ranked = new ArrayList<>(population);
        ranked.sort(Candidate.BEST_FIRST);
        Score best = ranked.get(0).score();
        if (best.feasible()) {
            // A cheap plant that misses a target is often one change away from the best that meets it.
            double price = tuning.missPrice() * Math.abs(best.objective());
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
            double least = tuning.mainFlow() * candidate.largestFlow();
            candidate.flows().forEach((pipe, flow) -> {
                if (flow >= least) {
                    routes.set(kinds.of(pipe));
                    int unit = structure.unitAfter(pipe);
                    types.add(unit < 0 ? "" : structure.units().get(unit).type());
                }
            });
            if (survivors.size() < count
                    && routesSeen.add(List.of(routes, feasible))
                    && perSet.merge(List.of(types, feasible), 1, Integer::sum) <= tuning.perTypeSet()) {
                survivors.add(candidate);
            }
        }
        return survivors;
    }
}

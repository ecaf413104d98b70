package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.search.Candidate;
import org.saltern.solvers.builtin.internal.search.Chance;
import org.saltern.solvers.builtin.internal.search.Polisher;
import org.saltern.solvers.builtin.internal.search.Variation;

/**
 * One try, on one thread. A linear program chooses pipes and units for held compositions; the local solver then frees
 * the compositions on those pipes; and the two alternate while that pays. Each escapes where the other is stuck.
 */
final class Chain {
    private static final int MOST_ROUNDS = 5;
    private static final double FRESH_STARTS = 0.25;
    /** In the normalised cost of a program. */
    private static final double GAP = 1e-6;

    private final Problem problem;
    private final Superstructure structure;
    private final NetworkModel model;
    private final Effort effort;
    private final Polisher polisher;
    private final BooleanSupplier cancelled;
    private final Chance chance;

    Chain(Problem problem, NetworkModel model, Polisher polisher, BooleanSupplier cancelled, long seed) {
        this.problem = problem;
        this.model = model;
        this.polisher = polisher;
        this.cancelled = cancelled;
        structure = problem.superstructure();
        effort = Effort.of(model);
        chance = new Chance(new SplittableRandom(seed));
    }

    /** Starts afresh, or from a change to one of the elites, the better ones more often. */
    Optional<Candidate> run(List<Candidate> elites) {
        Optional<Candidate> best = elites.isEmpty() || chance.of(effort.small() ? FRESH_STARTS : FRESH_STARTS / 2)
                ? fresh()
                : changed(elites.get((int) (elites.size() * Math.pow(chance.between(0, 1), 3))));
        for (int round = 1; round < MOST_ROUNDS && best.isPresent() && !isKnown(best.get(), elites); round++) {
            Candidate current = best.get();
            Optional<Candidate> next =
                    step(state(current), new BitSet(), 1e-6, current.design().values());
            if (next.isEmpty() || !next.get().score().beats(current.score(), 1e-5)) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static boolean isKnown(Candidate candidate, List<Candidate> elites) {
        return elites.stream().anyMatch(elite -> elite.score().isCloseTo(candidate.score()));
    }

    private Optional<Candidate> fresh() {
        double[] values =
                structure.decisions().stream().mapToDouble(chance::value).toArray();
        BitSet barred = new BitSet();
        double absence = chance.between(0, 0.4);
        IntStream.range(0, structure.units().size())
                .filter(unit -> chance.of(absence))
                .forEach(unit -> bar(unit, barred));
        return step(new ReferenceState(model, structure, chance, Map.of(), values), barred, 1e-6, values);
    }

    private Optional<Candidate> changed(Candidate parent) {
        if (effort.small() && chance.of(0.25)) {
            return new Variation(structure, chance).mutate(parent.design()).map(this::polished);
        }
        ReferenceState state = state(parent);
        BitSet barred = new BitSet();
        List<Integer> installed = structure.installed(parent.design().openPipes()).stream()
                .boxed()
                .toList();
        do {
            int unit = chance.pick(installed);
            double kind = chance.between(0, 1);
            if (unit < 0 || kind < 0.3) {
                int pipe =
                        chance.pick(parent.design().openPipes().stream().boxed().toList());
                barred.set(Math.max(pipe, 0));
            } else if (kind < 0.6) {
                state.blend(unit);
            } else if (kind < 0.85) {
                state.imagine(unit);
            } else {
                bar(unit, barred);
            }
        } while (chance.of(0.3));
        return step(
                state,
                barred,
                chance.of(0.5) ? 1e-6 : chance.between(-0.3, 0.5),
                parent.design().values());
    }

    private void bar(int unit, BitSet barred) {
        Superstructure.Slot slot =
                structure.slots().get(structure.units().get(unit).slot());
        if (slot.optional() || slot.units().size() > 1) {
            structure
                    .units()
                    .get(unit)
                    .inlets()
                    .forEach(inlet -> structure.inlets().get(inlet).pipes().forEach(barred::set));
        }
    }

    private ReferenceState state(Candidate candidate) {
        return new ReferenceState(
                model, structure, chance, candidate.flows(), candidate.design().values());
    }

    private Optional<Candidate> step(ReferenceState state, BitSet barred, double slack, double[] values) {
        return state.program(barred, slack)
                .flatMap(program -> program.tree(problem.lpSolver())
                        .search(GAP, effort.nodes(), cancelled)
                        .solution()
                        .map(solution -> model.design(program.point(solution), values)))
                .flatMap(design -> new Variation(structure, chance).repaired(design))
                .map(this::polished);
    }

    private Candidate polished(Design design) {
        return polisher.screen(problem.canonical(design), Sqp.Effort.SEEK, score -> false);
    }
}

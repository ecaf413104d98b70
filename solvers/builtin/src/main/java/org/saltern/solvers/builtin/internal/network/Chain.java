package org.saltern.solvers.builtin.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * One start of the network search, on one thread. A linear program chooses pipes and units at fixed compositions, and a
 * local method then frees the compositions. Each can leave a point at which the other is stuck.
 */
final class Chain {
    /** Takes a reference state to a local optimum. */
    interface Descent {
        /** What a linear program makes of a state. */
        Optional<Trial> start(ReferenceState state, BitSet barred, double slack, BitSet basis);

        /** Goes on while that pays and the design is worth it. */
        Trial improve(Trial trial, Predicate<Score> worthIt);
    }

    private final SearchContext context;
    private final Superstructure structure;
    private final Tuning.Starts starts;
    private final RandomDraws draws;
    private final Descent descent;

    Chain(SearchContext context, long seed) {
        this.context = context;
        structure = context.structure();
        starts = context.tuning().starts();
        draws = new RandomDraws(seed, context.tuning());
        descent = context.budget().small() ? new PolishingDescent(context, draws) : new LinearDescent(context, draws);
    }

    /** Starts afresh, or from a change to one of the elites, the better ones more often. */
    Optional<Trial> run(List<Trial> elites) {
        if (context.run().isCancelled()) {
            return Optional.empty();
        }
        Optional<Trial> first =
                elites.isEmpty() || draws.chance(context.budget().small() ? starts.fresh() : starts.fresh() / 2)
                        ? fresh(elites.isEmpty() ? new BitSet() : elites.get(0).basis())
                        : changed(elites.get((int) (elites.size() * Math.pow(draws.between(0, 1), 3))));
        return first.map(trial -> descent.improve(
                trial, score -> elites.stream().noneMatch(elite -> elite.score().isCloseTo(score))));
    }

    private Optional<Trial> fresh(BitSet basis) {
        double[] values = draws.values(structure);
        BitSet barred = new BitSet();
        double absence = draws.between(0, starts.mostAbsence());
        IntStream.range(0, structure.units().size())
                .filter(unit -> draws.chance(absence))
                .forEach(unit -> bar(unit, barred));
        ReferenceState state = new ReferenceState(context, draws, Map.of(), values);
        perhapsForce(state, new BitSet(), barred);
        return descent.start(state, barred, ReferenceState.LEAST_SLACK, basis);
    }

    private void perhapsForce(ReferenceState state, BitSet installed, BitSet barred) {
        List<Integer> open = new ArrayList<>();
        for (int one = installed.nextClearBit(0);
                one < structure.units().size();
                one = installed.nextClearBit(one + 1)) {
            int inlet = structure.units().get(one).inlets().get(0);
            if (!structure.inlets().get(inlet).pipes().stream().allMatch(barred::get)) {
                open.add(one);
            }
        }
        int unit = draws.pick(open);
        if (unit >= 0 && draws.chance(starts.forced())) {
            state.force(unit);
        }
    }

    private Optional<Trial> changed(Trial parent) {
        Tuning.Changes changes = context.tuning().changes();
        Design design = parent.candidate().design();
        if (context.budget().small() && draws.chance(changes.mutations())) {
            return new Variation(structure, draws)
                    .mutate(design)
                    .map(child -> new Trial(context.polished(child), parent.basis()));
        }
        ReferenceState state = context.state(parent.candidate(), draws);
        BitSet barred = new BitSet();
        List<Integer> installed =
                structure.installed(design.openPipes()).stream().boxed().toList();
        do {
            int unit = draws.pick(installed);
            double kind = draws.between(0, 1);
            if (unit < 0 || kind < changes.barPipe()) {
                barred.set(Math.max(
                        0, draws.pick(design.openPipes().stream().boxed().toList())));
            } else if (kind < changes.blend()) {
                state.blend(unit);
            } else if (kind < changes.newFeed()) {
                state.imagine(unit);
            } else {
                bar(unit, barred);
            }
        } while (draws.chance(changes.again()));
        perhapsForce(state, structure.installed(design.openPipes()), barred);
        double slack = draws.chance(0.5) ? ReferenceState.LEAST_SLACK : draws.between(-0.3, 0.5);
        return descent.start(state, barred, slack, parent.basis());
    }

    private void bar(int unit, BitSet barred) {
        Superstructure.Unit candidate = structure.units().get(unit);
        Superstructure.Slot slot = structure.slots().get(candidate.slot());
        if (slot.optional() || slot.units().size() > 1) {
            candidate
                    .inlets()
                    .forEach(inlet -> structure.inlets().get(inlet).pipes().forEach(barred::set));
        }
    }
}

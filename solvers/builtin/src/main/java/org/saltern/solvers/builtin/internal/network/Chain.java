package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.nlp.Score;

/**
 * One try, on one thread. A linear program chooses pipes and units for held compositions, and a local method then frees
 * the compositions. Each escapes where the other is stuck.
 */
final class Chain {
    private static final double FRESH_STARTS = 0.25;
    private static final double FORCED_STARTS = 0.35;

    /** Takes a reference state to a local optimum. */
    interface Descent {
        /** What a linear program makes of a state. */
        Optional<Trial> start(ReferenceState state, BitSet barred, double slack, BitSet basis);

        /** Goes on while that pays and the design is worth it. */
        Trial improve(Trial trial, Predicate<Score> worthIt);
    }

    private final SearchContext shop;
    private final Superstructure structure;
    private final RandomDraws chance;
    private final Descent descent;

    Chain(SearchContext shop, long seed) {
        this.shop = shop;
        structure = shop.problem().superstructure();
        chance = new RandomDraws(new SplittableRandom(seed));
        descent = shop.effort().small() ? new PolishingDescent(shop, chance) : new LinearDescent(shop, chance);
    }

    /** Starts afresh, or from a change to one of the elites, the better ones more often. */
    Optional<Trial> run(List<Trial> elites) {
        if (shop.cancelled().getAsBoolean()) {
            return Optional.empty();
        }
        Optional<Trial> first = elites.isEmpty() || chance.of(shop.effort().small() ? FRESH_STARTS : FRESH_STARTS / 2)
                ? fresh(elites.isEmpty() ? new BitSet() : elites.get(0).basis())
                : changed(elites.get((int) (elites.size() * Math.pow(chance.between(0, 1), 3))));
        return first.map(trial -> descent.improve(
                trial, score -> elites.stream().noneMatch(elite -> elite.score().isCloseTo(score))));
    }

    private Optional<Trial> fresh(BitSet basis) {
        double[] values =
                structure.decisions().stream().mapToDouble(chance::value).toArray();
        BitSet barred = new BitSet();
        double absence = chance.between(0, 0.4);
        IntStream.range(0, structure.units().size())
                .filter(unit -> chance.of(absence))
                .forEach(unit -> bar(unit, barred));
        ReferenceState state = new ReferenceState(shop.model(), structure, chance, Map.of(), values);
        perhapsForce(state, new BitSet(), barred);
        return descent.start(state, barred, ReferenceState.LEAST_SLACK, basis);
    }

    private void perhapsForce(ReferenceState state, BitSet installed, BitSet barred) {
        int unit = chance.pick(IntStream.range(0, structure.units().size())
                .filter(one -> !installed.get(one)
                        && structure
                                .inlets()
                                .get(structure.units().get(one).inlets().get(0))
                                .pipes()
                                .stream()
                                .anyMatch(pipe -> !barred.get(pipe)))
                .boxed()
                .toList());
        if (unit >= 0 && chance.of(FORCED_STARTS)) {
            state.force(unit);
        }
    }

    private Optional<Trial> changed(Trial parent) {
        Design design = parent.candidate().design();
        if (shop.effort().small() && chance.of(0.25)) {
            return new Variation(structure, chance)
                    .mutate(design)
                    .map(child -> new Trial(shop.polished(child), parent.basis()));
        }
        ReferenceState state = shop.state(parent.candidate(), chance);
        BitSet barred = new BitSet();
        List<Integer> installed =
                structure.installed(design.openPipes()).stream().boxed().toList();
        do {
            int unit = chance.pick(installed);
            double kind = chance.between(0, 1);
            if (unit < 0 || kind < 0.3) {
                barred.set(Math.max(
                        0, chance.pick(design.openPipes().stream().boxed().toList())));
            } else if (kind < 0.6) {
                state.blend(unit);
            } else if (kind < 0.85) {
                state.imagine(unit);
            } else {
                bar(unit, barred);
            }
        } while (chance.of(0.3));
        perhapsForce(state, structure.installed(design.openPipes()), barred);
        double slack = chance.of(0.5) ? ReferenceState.LEAST_SLACK : chance.between(-0.3, 0.5);
        return descent.start(state, barred, slack, parent.basis());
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
}

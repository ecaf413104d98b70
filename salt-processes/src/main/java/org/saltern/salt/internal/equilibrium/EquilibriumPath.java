package org.saltern.salt.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.saltern.salt.internal.pitzer.Mixture;

/**
 * Finds an equilibrium with no starting point, by taking the water away in steps, so that no brine on the way is far beyond
 * saturation. The path leads to the contents rounded to four digits, and is remembered: the nearby points that a
 * derivative needs then cost a few steps each, and the answer still does not depend on what was asked before.
 */
final class EquilibriumPath {
    /** In mol of components per kg of water. */
    private static final double DILUTE = 4;

    private static final double LONGEST_RATIO = 1.35;
    private static final double SHORTEST_RATIO = 1.002;
    private static final long LEADING_BITS = -1L << 39;

    private record Waypoint(List<Double> rounded, Optional<Equilibrium> state) {}

    private final Mixture mixture;
    private final List<Equilibrium.Phase> phases;
    private volatile Waypoint remembered = new Waypoint(List.of(), Optional.empty());

    EquilibriumPath(Mixture mixture, List<Equilibrium.Phase> phases) {
        this.mixture = mixture;
        this.phases = phases;
    }

    /** Empty if the brine dries up, or cannot reach its target pH. */
    Optional<Equilibrium> to(Equilibrium.Contents contents) {
        Equilibrium.Contents near = new Equilibrium.Contents(
                Arrays.stream(contents.totals()).map(EquilibriumPath::rounded).toArray(),
                rounded(contents.waterKg()),
                rounded(contents.kelvin()),
                rounded(contents.targetPh()));
        List<Double> key = new ArrayList<>(List.of(near.waterKg(), near.kelvin(), near.targetPh()));
        Arrays.stream(near.totals()).forEach(key::add);
        Waypoint waypoint = remembered;
        if (!waypoint.rounded().equals(key)) {
            waypoint = new Waypoint(key, fromDilute(near));
            remembered = waypoint;
        }
        return waypoint.state().flatMap(state -> state.movedTo(contents, Equilibrium.TIGHT));
    }

    private static double rounded(double value) {
        return Double.longBitsToDouble(Double.doubleToLongBits(value) & LEADING_BITS);
    }

    private Optional<Equilibrium> fromDilute(Equilibrium.Contents contents) {
        if (!(contents.waterKg() > 0)) {
            return Optional.empty();
        }
        double waterKg = Math.max(
                contents.waterKg(),
                Arrays.stream(contents.totals()).map(Math::abs).sum() / DILUTE);
        Optional<Equilibrium> state;
        try {
            Equilibrium.Contents dilute = contents.withWater(waterKg);
            state = new Equilibrium(mixture, phases, dilute).movedTo(dilute, Equilibrium.LOOSE);
        } catch (ArithmeticException unsolved) {
            return Optional.empty();
        }
        double ratio = LONGEST_RATIO;
        while (state.isPresent() && waterKg > contents.waterKg()) {
            double less = Math.max(contents.waterKg(), waterKg / ratio);
            Optional<Equilibrium> next = state.get().movedTo(contents.withWater(less), Equilibrium.LOOSE);
            if (next.isPresent() || ratio < SHORTEST_RATIO) {
                state = next;
                waterKg = less;
            } else {
                ratio = Math.cbrt(waterKg / less);
            }
        }
        return state.flatMap(found -> found.movedTo(contents, Equilibrium.TIGHT));
    }
}

package org.saltern.internal.contract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.expr.Term;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Design;
import org.saltern.water.WaterStream;

/** Tests that a proof, which encloses every term of a unit, would keep the designs that meet its limits. */
final class EnclosureCheck {
    private static final double SAME = 1e-6;
    private static final double ROUND_OFF = 1e-12;

    /** A term of the equations for some structural values. */
    private record Place(List<Double> structure, int term) {}

    private final Map<Place, Double> signsOfDivisors = new HashMap<>();

    /** For a design that meets the unit's limits. */
    Optional<String> breach(Plant plant, Design design, List<WaterStream> feeds, List<WaterStream> outlets) {
        if (!outlets.stream().allMatch(LoneUnit::isWithinProofs)) {
            return Optional.of(
                    "an outlet is outside what a proof covers: mass fractions up to 1, 200 to 700 K, and 0 to 1000 bar");
        }
        LoneUnit.Written written = LoneUnit.onVariables(plant, design, feeds);
        if (!written.values().stream().allMatch(Double::isFinite)) {
            return Optional.of(
                    "a term is not a number, as in a branch of ifBelow that is not taken, so a proof may leave the design out");
        }
        for (Map.Entry<String, Double> figure :
                LoneUnit.onNumbers(plant, design, feeds).entrySet()) {
            double simulated = figure.getValue();
            double enclosed = written.figures().getOrDefault(figure.getKey(), simulated);
            if (!(Math.abs(enclosed - simulated) <= SAME * Math.abs(simulated) + ROUND_OFF)) {
                return Optional.of("the " + figure.getKey() + " is " + simulated + " from numbers, but " + enclosed
                        + " in the equations that a proof encloses");
            }
        }
        List<Double> structure = IntStream.range(
                        0, plant.structure().decisions().size())
                .filter(plant::isStructural)
                .mapToObj(design::value)
                .toList();
        return hasPole(written, structure)
                ? Optional.of("a divisor changes its sign within the limits, so the model has no finite enclosure")
                : Optional.empty();
    }

    private boolean hasPole(LoneUnit.Written written, List<Double> structure) {
        double[] values = written.values().stream().mapToDouble(value -> value).toArray();
        for (int i = 0; i < values.length; i++) {
            Term term = written.terms().get(i);
            if (term.kind() == Term.Kind.QUOTIENT || (term.kind() == Term.Kind.POWER && term.constant() < 0)) {
                double sign = Math.signum(
                        term.operands().get(term.operands().size() - 1).at(values));
                if (signsOfDivisors.computeIfAbsent(new Place(structure, i), place -> sign) != sign) {
                    return true;
                }
            }
        }
        return false;
    }
}

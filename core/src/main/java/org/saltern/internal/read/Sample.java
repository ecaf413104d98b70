package org.saltern.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.saltern.expr.Expr;
import org.saltern.internal.model.Concentrations;
import org.saltern.quantity.Quantity;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * A water as it was measured, on whatever bases.
 *
 * @param alkalinity as a concentration of {@link LabQuantities#ALKALINITY}
 */
record Sample(
        Map<Species, Quantity> concentrations,
        OptionalDouble pH,
        Optional<Quantity> alkalinity,
        double temperatureK,
        double pressurePa) {
    private static final int MOST_PASSES = 200;

    /** Chemistry iterates too, so its results are not repeatable to the last bit. */
    private static final double SETTLED_WITH_CHEMISTRY = 1e-13;

    boolean hasAcidity() {
        return pH.isPresent() || alkalinity.isPresent();
    }

    /**
     * The water at no flow. Its density and its share of water depend on the fractions and they on those, so all are
     * iterated together.
     *
     * @param closing changes the molalities to balance the charge
     * @throws IllegalArgumentException with a message for the user, if there is no such water
     */
    StreamExpr settle(Medium medium, Optional<Chemistry> chemistry, UnaryOperator<Map<Species, Double>> closing) {
        StreamExpr water = StreamExpr.of(medium, Expr.ZERO, i -> Expr.ZERO, Expr.of(temperatureK), Expr.of(pressurePa));
        double total = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            StreamExpr last = water;
            StreamExpr measured = last.withFractions(i -> {
                Species one = medium.species().get(i);
                Quantity given = concentrations.get(one);
                return given == null ? Expr.ZERO : fraction(given, one, last);
            });
            if (!(Expr.sum(medium.size(), measured::fraction).value() < 1)) {
                throw new IllegalArgumentException(
                        "these concentrations weigh more than the water that holds them; check their units");
            }
            water = adjusted(measured, last, chemistry, closing);
            double before = total;
            total = Expr.sum(medium.size(), water::fraction).value();
            if (!(Math.abs(total - before) > (hasAcidity() ? SETTLED_WITH_CHEMISTRY : 1e-15))) {
                break;
            }
        }
        return water;
    }

    /** The mass fraction that a concentration is in a water. */
    static Expr fraction(Quantity given, Species species, StreamExpr water) {
        return Expr.of(given.si())
                .over(Concentrations.perFraction(given.unit(), species, water::density, water::waterFraction));
    }

    /** In mol per kg of water, for the species that have a molar mass. */
    static Map<Species, Double> molalities(StreamExpr water) {
        return molalities(water, water.waterFraction().value());
    }

    private static Map<Species, Double> molalities(StreamExpr water, double kgWater) {
        Map<Species, Double> molalities = new LinkedHashMap<>();
        for (Species one : water.medium().species()) {
            OptionalDouble mass = one.molarMassKgPerMol();
            if (mass.isPresent()) {
                molalities.put(one, water.fraction(one.name()).value() / mass.getAsDouble() / kgWater);
            }
        }
        return molalities;
    }

    private StreamExpr adjusted(
            StreamExpr measured,
            StreamExpr last,
            Optional<Chemistry> chemistry,
            UnaryOperator<Map<Species, Double>> closing) {
        double kgWater = last.waterFraction().value();
        OptionalDouble equivalents = alkalinity.stream()
                .mapToDouble(
                        given -> fraction(given, LabQuantities.ALKALINITY, last).value()
                                / LabQuantities.ALKALINITY.molarMassKgPerMol().orElseThrow()
                                / kgWater)
                .findFirst();
        double lumpedKg = measured.fraction(Species.TDS).value() / kgWater;
        Map<Species, Double> given = molalities(measured, kgWater);
        Map<Species, Double> open = withAcidity(given, lumpedKg, equivalents, chemistry);
        Map<Species, Double> closed = closing.apply(open);
        // Closing shifts the activities, and so the carbon that goes with the pH.
        Map<Species, Double> result = hasAcidity() && !closed.equals(open)
                ? withAcidity(
                        withAcidBaseOf(closed, one -> given.getOrDefault(one, 0.0)), lumpedKg, equivalents, chemistry)
                : closed;
        List<Species> species = measured.medium().species();
        return measured.withFractions(i -> {
            Species one = species.get(i);
            double molality = result.getOrDefault(one, 0.0);
            return molality == given.getOrDefault(one, 0.0)
                    ? measured.fraction(i)
                    : Expr.of(molality * one.molarMassKgPerMol().orElseThrow() * kgWater);
        });
    }

    private Map<Species, Double> withAcidity(
            Map<Species, Double> molalities,
            double lumpedKg,
            OptionalDouble equivalents,
            Optional<Chemistry> chemistry) {
        if (!hasAcidity()) {
            return molalities;
        }
        Map<Species, Double> all = new LinkedHashMap<>(molalities);
        Composition.ofMasses(Map.of(Species.builtIn(Species.TDS), lumpedKg), temperatureK)
                .molalities()
                .forEach((one, molality) -> all.merge(one, molality, Double::sum));
        Composition water = new Composition(all, temperatureK);
        Composition settled = chemistry
                .map(model -> withAcidity(water, equivalents, model))
                .orElseGet(() -> withAlkalinity(water, equivalents));
        return withAcidBaseOf(molalities, one -> settled.molality(one.name()));
    }

    private static Map<Species, Double> withAcidBaseOf(
            Map<Species, Double> molalities, ToDoubleFunction<Species> other) {
        Map<Species, Double> result = new LinkedHashMap<>(molalities);
        result.replaceAll(
                (one, molality) -> Composition.ACID_BASE.contains(one.name()) ? other.applyAsDouble(one) : molality);
        return result;
    }

    private Composition withAcidity(Composition water, OptionalDouble equivalents, Chemistry chemistry) {
        try {
            return chemistry.withAcidity(water, pH, equivalents);
        } catch (ArithmeticException beyondRange) {
            throw new IllegalArgumentException(
                    "the pH and alkalinity cannot be applied to this water: " + beyondRange.getMessage(), beyondRange);
        }
    }

    private static Composition withAlkalinity(Composition water, OptionalDouble equivalents) {
        double alkalinity = equivalents.orElse(water.alkalinity());
        return water.withCarbonate(water.carbon() > 0 ? water.carbon() : alkalinity, alkalinity);
    }
}

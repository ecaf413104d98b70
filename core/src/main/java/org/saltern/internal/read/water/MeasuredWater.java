package org.saltern.internal.read.water;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.read.document.LabQuantities;
import org.saltern.quantity.Quantity;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * A water with its concentrations as measured, by mass, volume or moles, before they become mass fractions.
 *
 * @param alkalinity as a concentration of {@link LabQuantities#ALKALINITY}
 * @param carbon total inorganic carbon, as a concentration of {@link LabQuantities#CARBON}
 * @param total all the dissolved solids, if those that the concentrations leave over are to be lumped as TDS
 * @param phTemperatureK at which the pH was measured
 */
record MeasuredWater(
        Map<Species, Quantity> concentrations,
        OptionalDouble pH,
        Optional<Quantity> alkalinity,
        Optional<Quantity> carbon,
        Optional<Quantity> total,
        double phTemperatureK,
        double temperatureK,
        double pressurePa) {
    private static final int MOST_PASSES = 200;

    /** Chemistry iterates too, so its results are not repeatable to the last bit. */
    private static final double SETTLED_WITH_CHEMISTRY = 1e-13;

    boolean hasAcidity() {
        return pH.isPresent() || alkalinity.isPresent() || carbon.isPresent();
    }

    /** Whether it gives an alkalinity, as such or as the ions that carry it. */
    boolean hasAlkalinity() {
        return alkalinity.isPresent() || gives("HCO3") || gives("CO3") || gives("OH") || gives("H");
    }

    boolean gives(String species) {
        return concentrations.keySet().stream().anyMatch(one -> one.name().equals(species));
    }

    MeasuredWater withTotal(Quantity tds) {
        return new MeasuredWater(
                concentrations, pH, alkalinity, carbon, Optional.of(tds), phTemperatureK, temperatureK, pressurePa);
    }

    /**
     * The water at no flow. Its density and its share of water depend on the fractions and they on those, so all are
     * iterated together.
     *
     * @param closing changes the molalities to balance the charge
     * @throws IllegalArgumentException with a message for the user, if there is no such water
     */
    StreamExpr settle(Medium medium, Optional<Chemistry> chemistry, UnaryOperator<Map<Species, Double>> closing) {
        StreamExpr water = pure(medium);
        double sum = 0;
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
            water = withRest(adjusted(withRest(measured, last), last, chemistry, closing), last);
            double before = sum;
            // With a total the sum stands still, however the ions and the rest share it.
            sum = Expr.sum(medium.size(), water::fraction).value()
                    + (total.isPresent() ? water.fraction(Species.TDS).value() : 0);
            if (!(Math.abs(sum - before) > (hasAcidity() ? SETTLED_WITH_CHEMISTRY : 1e-15))) {
                break;
            }
        }
        return water;
    }

    /** Without any solute, at no flow. */
    StreamExpr pure(Medium medium) {
        return StreamExpr.of(medium, Expr.ZERO, i -> Expr.ZERO, Expr.of(temperatureK), Expr.of(pressurePa));
    }

    /** With as much lumped salt as makes up the total. */
    private StreamExpr withRest(StreamExpr water, StreamExpr last) {
        if (total.isEmpty()) {
            return water;
        }
        Expr all = fraction(total.get(), Species.builtIn(Species.TDS), last);
        if (!(all.value() < 1)) {
            throw new IllegalArgumentException("this TDS weighs more than the water that holds it; check its unit");
        }
        Expr rest = all.minus(water.tds()).plus(water.fraction(Species.TDS)).max(0);
        int lumped = water.medium().indexOf(Species.TDS);
        return water.withFractions(i -> i == lumped ? rest : water.fraction(i));
    }

    /** In mol per kg of water. */
    static double molality(Quantity given, Species species, StreamExpr water) {
        return fraction(given, species, water).value()
                / species.molarMassKgPerMol().orElseThrow()
                / water.waterFraction().value();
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
        double lumpedKg = measured.fraction(Species.TDS).value() / kgWater;
        Map<Species, Double> given = molalities(measured, kgWater);
        Map<Species, Double> open = withAcidity(given, lumpedKg, last, chemistry);
        Map<Species, Double> closed = closing.apply(open);
        // Closing shifts the activities, and so the carbon that goes with the pH.
        Map<Species, Double> result = hasAcidity() && !closed.equals(open)
                ? withAcidity(withAcidBaseOf(closed, one -> given.getOrDefault(one, 0.0)), lumpedKg, last, chemistry)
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
            Map<Species, Double> molalities, double lumpedKg, StreamExpr last, Optional<Chemistry> chemistry) {
        if (!hasAcidity()) {
            return molalities;
        }
        Map<Species, Double> all = new LinkedHashMap<>(molalities);
        Composition.ofMasses(Map.of(Species.builtIn(Species.TDS), lumpedKg), temperatureK)
                .molalities()
                .forEach((one, molality) -> all.merge(one, molality, Double::sum));
        OptionalDouble equivalents = alkalinity.stream()
                .mapToDouble(given -> molality(given, LabQuantities.ALKALINITY, last))
                .findFirst();
        Composition water = new Composition(all, phTemperatureK);
        Composition settled = carbon.map(
                        given -> withCarbon(water, molality(given, LabQuantities.CARBON, last), equivalents, chemistry))
                .or(() -> chemistry.map(model -> withAcidity(water, equivalents, model)))
                .orElseGet(() -> withAlkalinity(water, equivalents));
        return withAcidBaseOf(molalities, one -> settled.molality(one.name()));
    }

    /** The alkalinity follows from the pH. Without one it is as given, and failing that the carbon is bicarbonate. */
    private Composition withCarbon(
            Composition water, double molality, OptionalDouble equivalents, Optional<Chemistry> chemistry) {
        if (pH.isPresent() && chemistry.isPresent()) {
            return withAcidity(water.withCarbonate(molality, 0), OptionalDouble.of(0), chemistry.get());
        }
        return water.withCarbonate(molality, hasAlkalinity() ? equivalents.orElse(water.alkalinity()) : molality);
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
        return water.withCarbonate(water.carbon() > 0 ? water.carbon() : Math.max(0, alkalinity), alkalinity);
    }
}

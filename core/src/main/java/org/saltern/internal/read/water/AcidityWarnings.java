package org.saltern.internal.read.water;

import java.util.Optional;
import org.saltern.internal.read.document.LabQuantities;
import org.saltern.internal.read.document.Node;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.StreamExpr;

/** Two of pH, alkalinity and carbon fix the third. Says where one that a water gives is assumed, or does not hold. */
final class AcidityWarnings {
    private static final Measure CELSIUS = Measure.of("C");

    /** About the error of a titration, as a share and in eq/kg. */
    private static final double NOTABLE_SHARE = 0.1;

    private static final double NOTABLE_EQUIVALENTS = 2e-5;

    /** It moves a pH by up to 0.1. */
    private static final double NOTABLE_KELVIN = 7;

    private AcidityWarnings() {}

    static void add(Node place, MeasuredWater sample, StreamExpr water, double sourceK, Optional<Chemistry> chemistry) {
        if (sample.carbon().isPresent() && sample.pH().isEmpty() && !sample.hasAlkalinity()) {
            place.warn(" gives inorganic carbon with no pH or alkalinity, so it is all taken as HCO3");
        }
        if (sample.pH().isEmpty() || chemistry.isEmpty()) {
            return;
        }
        double given = sample.alkalinity()
                .map(alkalinity -> MeasuredWater.molality(alkalinity, LabQuantities.ALKALINITY, water))
                .orElseGet(() -> ofIons(sample, water));
        double found = new Composition(MeasuredWater.molalities(water), sourceK).alkalinity();
        if (given != 0 && Math.abs(found - given) > NOTABLE_SHARE * Math.abs(given) + NOTABLE_EQUIVALENTS) {
            place.warn(": its pH" + (sample.carbon().isPresent() ? " and carbon give" : " gives")
                    + " an alkalinity of " + milliequivalents(found) + ", which is used in place of the "
                    + milliequivalents(given) + " that it lists");
        }
        if (Math.abs(sourceK - sample.phTemperatureK()) > NOTABLE_KELVIN) {
            place.warn(": the pH is taken as measured at "
                    + Quantity.ofSi(sample.phTemperatureK(), CELSIUS).rounded(3)
                    + ", and shifts as the water is"
                    + " brought to " + Quantity.ofSi(sourceK, CELSIUS).rounded(3)
                    + ", closed to the air; the water's Temperature says where it was measured");
        }
    }

    private static double ofIons(MeasuredWater sample, StreamExpr water) {
        return sample.concentrations().entrySet().stream()
                .filter(given -> Composition.ACID_BASE.contains(given.getKey().name()))
                .mapToDouble(given ->
                        -given.getKey().charge() * MeasuredWater.molality(given.getValue(), given.getKey(), water))
                .sum();
    }

    private static String milliequivalents(double eqPerKg) {
        return Quantity.of(1000 * eqPerKg, "meq/kg").rounded(3);
    }
}

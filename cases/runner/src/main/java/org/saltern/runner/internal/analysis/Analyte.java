package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;

import java.util.Comparator;

/**
 * The substance, unit and fraction that the name of a measurement states.
 *
 * @param key a species, {@code pH}, {@code Alkalinity}, {@code TIC} or {@code Temperature}
 * @param unit as far as the name states it
 * @param usualBasis what the name suggests where no basis is stated, as "silicon" suggests Si
 * @param inField whether it was measured on the spot
 */
record Analyte(String key, LabUnit unit, String usualBasis, Route route, Fraction fraction, boolean inField) {
    static final String TIC = "TIC";

    /** Of several measurements of one thing, the first in this order is used. */
    static final Comparator<Analyte> PREFERENCE = Comparator.comparing(Analyte::route)
            .thenComparing(one -> one.isConcentration() ? one.fraction() : Fraction.UNSAID)
            .thenComparing(one -> !one.inField());

    /** How the measurement gives the key. */
    enum Route {
        /** The user says so. */
        ASKED,
        DIRECT,
        /** Such as calcium hardness for calcium. */
        INDIRECT,
        /** Nitrate and nitrite together. */
        WITH_NITRITE,
        /** All the sulfur, for sulfate. */
        SULFUR,
        /** For TDS. */
        SALINITY
    }

    static Analyte of(String key, String usualBasis, Route route) {
        return new Analyte(key, LabUnit.NONE, usualBasis, route, Fraction.UNSAID, false);
    }

    boolean isConcentration() {
        return !key.equals(PH) && !key.equals(TEMPERATURE);
    }

    Analyte withFraction(Fraction other) {
        return new Analyte(key, unit, usualBasis, route, other.or(fraction), inField);
    }

    /** With what another name of the same measurement adds. */
    Analyte and(Analyte other) {
        return new Analyte(
                key,
                unit.or(other.unit),
                usualBasis.isEmpty() ? other.usualBasis : usualBasis,
                route == Route.DIRECT ? other.route : route,
                fraction.or(other.fraction),
                inField || other.inField);
    }
}

package org.saltern.water;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A water at equilibrium with itself, closed to the air and with no solids, at 1 atm.
 *
 * @param ionicStrength in mol per kg of water
 * @param molalities what is really dissolved, in mol per kg of water, by formula and charge: {@code Ca+2}, {@code CO2}
 * @param activityCoefficients by the same names
 * @param saturationIndices log10 of ion activity product over solubility product, by lower-case mineral name, for the
 *     minerals whose ions the water has
 * @param warnings where the water is outside what the model covers
 */
public record Speciation(
        double pH,
        double ionicStrength,
        double waterActivity,
        double osmoticCoefficient,
        double densityKgPerM3,
        double osmoticPressurePa,
        Map<String, Double> molalities,
        Map<String, Double> activityCoefficients,
        Map<String, Double> saturationIndices,
        List<String> warnings) {
    public Speciation {
        molalities = Collections.unmodifiableMap(new LinkedHashMap<>(molalities));
        activityCoefficients = Collections.unmodifiableMap(new LinkedHashMap<>(activityCoefficients));
        saturationIndices = Collections.unmodifiableMap(new LinkedHashMap<>(saturationIndices));
        warnings = List.copyOf(warnings);
    }
}

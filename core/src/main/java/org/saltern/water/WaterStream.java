package org.saltern.water;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A stream as numbers.
 *
 * @param fractions kg of each species per kg of flow, by name; a species left out is absent
 */
public record WaterStream(double flowKgPerS, Map<String, Double> fractions, double temperatureK, double pressurePa) {
    public WaterStream {
        fractions = Collections.unmodifiableMap(new LinkedHashMap<>(fractions));
    }

    /** In kg per kg of flow; zero for a species that is absent. */
    public double fraction(String species) {
        return fractions.getOrDefault(species, 0.0);
    }

    /** The mass flow of one species. */
    public double loadKgPerS(String species) {
        return flowKgPerS * fraction(species);
    }
}

package org.saltern.water;

import static org.saltern.water.Constants.NACL_KG_PER_MOL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a kilogram of water holds, as a {@link Chemistry} takes it.
 *
 * @param molalities mol of each species per kg of water; a species left out is absent
 */
public record Composition(Map<Species, Double> molalities, double temperatureK) {
    /** The species that carry carbon and alkalinity. */
    public static final List<String> ACID_BASE = List.of("CO2", "HCO3", "CO3", "OH", "H");

    public Composition {
        molalities = Collections.unmodifiableMap(new LinkedHashMap<>(molalities));
    }

    /** The water of a stream. Under a fluid whose solutes ride on the flow, the flow is the water. */
    public static Composition of(WaterStream stream, Medium medium) {
        double solutes = medium.fluid().solutesAddMass()
                ? stream.fractions().values().stream().mapToDouble(w -> w).sum()
                : 0;
        Map<Species, Double> kgPerKgWater = new LinkedHashMap<>();
        medium.species().forEach(one -> kgPerKgWater.put(one, stream.fraction(one.name()) / (1 - solutes)));
        return ofMasses(kgPerKgWater, stream.temperatureK());
    }

    /** Dissolved solids with no molar mass, such as TDS, count as NaCl. Others with none, such as COD, are left out. */
    public static Composition ofMasses(Map<Species, Double> kgPerKgWater, double temperatureK) {
        Map<Species, Double> molalities = new LinkedHashMap<>();
        kgPerKgWater.forEach((one, kg) -> {
            if (one.molarMassKgPerMol().isPresent()) {
                molalities.merge(one, kg / one.molarMassKgPerMol().getAsDouble(), Double::sum);
            } else if (one.countsAsTds()) {
                molalities.merge(Species.builtIn("Na"), kg / NACL_KG_PER_MOL, Double::sum);
                molalities.merge(Species.builtIn("Cl"), kg / NACL_KG_PER_MOL, Double::sum);
            }
        });
        return new Composition(molalities, temperatureK);
    }

    /** In mol per kg of water; zero for a species that is absent. */
    public double molality(String species) {
        for (Map.Entry<Species, Double> entry : molalities.entrySet()) {
            if (entry.getKey().name().equals(species)) {
                return entry.getValue();
            }
        }
        return 0;
    }

    /** All inorganic carbon, in mol per kg of water. */
    public double carbon() {
        return molality("CO2") + molality("HCO3") + molality("CO3");
    }

    /** In equivalents per kg of water. */
    public double alkalinity() {
        return molality("HCO3") + 2 * molality("CO3") + molality("OH") - molality("H");
    }

    /** This water with another carbon and alkalinity, carried by at most two of {@link #ACID_BASE}. */
    public Composition withCarbonate(double carbon, double alkalinity) {
        double bound = Math.max(0, Math.min(alkalinity, 2 * carbon));
        double[] amounts = {
            carbon - bound, Math.min(bound, 2 * carbon - bound), bound - carbon, alkalinity - 2 * carbon, -alkalinity
        };
        Map<Species, Double> changed = new LinkedHashMap<>(molalities);
        changed.keySet().removeIf(one -> ACID_BASE.contains(one.name()));
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] > 0) {
                changed.put(Species.builtIn(ACID_BASE.get(i)), amounts[i]);
            }
        }
        return new Composition(changed, temperatureK);
    }
}

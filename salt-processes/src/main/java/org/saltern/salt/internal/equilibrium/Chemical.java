package org.saltern.salt.internal.equilibrium;

import java.util.Arrays;
import java.util.Map;
import org.saltern.water.Species;

/** What can be dosed. */
enum Chemical {
    HCL("hcl", -1, 500, Map.of("H", 1, "Cl", 1)),
    H2SO4("h2so4", -1, 150, Map.of("H", 2, "SO4", 1)),
    CO2("co2", -1, 240, Map.of("CO2", 1)),
    NAOH("naoh", 1, 350, Map.of("Na", 1, "OH", 1)),
    LIME("lime", 1, 150, Map.of("Ca", 1, "OH", 2)),
    SODA_ASH("soda-ash", 1, 300, Map.of("Na", 2, "CO3", 1));

    final String id;
    /** 1 for a base and -1 for an acid. */
    final int phSign;

    final double usualUsdPerTonne;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Integer> formula;

    Chemical(String id, int phSign, double usualUsdPerTonne, Map<String, Integer> formula) {
        this.id = id;
        this.phSign = phSign;
        this.usualUsdPerTonne = usualUsdPerTonne;
        this.formula = formula;
    }

    static Chemical named(String id) {
        return Arrays.stream(values())
                .filter(one -> one.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The moles of a species in a mole of it. */
    int count(Species species) {
        return formula.getOrDefault(species.name(), 0);
    }

    /** The kg of a species in a mole of it. */
    double kgPerMol(Species species) {
        return count(species) * species.molarMassKgPerMol().orElseThrow();
    }

    double kgPerMol() {
        return formula.keySet().stream()
                .mapToDouble(name -> kgPerMol(Species.builtIn(name)))
                .sum();
    }
}

package org.saltern.water;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Something dissolved or carried in water.
 *
 * @param molarMassKgPerMol empty for a lumped species such as TDS or COD
 * @param countsAsTds whether it is part of the total dissolved solids
 */
public record Species(String name, OptionalDouble molarMassKgPerMol, int charge, boolean countsAsTds) {
    /** As a species, salt whose ions are not known. As a limit, the sum of all dissolved solids. */
    public static final String TDS = "TDS";

    // Molar masses from the IUPAC standard atomic weights.
    private static final List<Species> BUILT_IN = List.of(
            ion("Ca", 40.078, 2),
            ion("Na", 22.990, 1),
            ion("Cl", 35.453, -1),
            ion("Mg", 24.305, 2),
            ion("K", 39.098, 1),
            ion("SO4", 96.06, -2),
            ion("HCO3", 61.017, -1),
            ion("CO3", 60.009, -2),
            ion("Sr", 87.62, 2),
            ion("Ba", 137.327, 2),
            ion("Li", 6.94, 1),
            ion("NH4", 18.039, 1),
            ion("Br", 79.904, -1),
            ion("F", 18.998, -1),
            ion("NO3", 62.004, -1),
            ion("B", 10.811, 0),
            ion("SiO2", 60.084, 0),
            new Species("CO2", OptionalDouble.of(0.044009), 0, false),
            ion("OH", 17.007, -1),
            ion("H", 1.008, 1),
            new Species(TDS, OptionalDouble.empty(), 0, true));

    /** The species that a case need not declare. */
    public static List<Species> builtIn() {
        return BUILT_IN;
    }

    /** Throws {@link IllegalArgumentException} if no built-in species has this name. */
    public static Species builtIn(String name) {
        for (Species species : BUILT_IN) {
            if (species.name.equals(name)) {
                return species;
            }
        }
        throw new IllegalArgumentException(name + " is not a built-in species");
    }

    private static Species ion(String name, double gramsPerMol, int charge) {
        return new Species(name, OptionalDouble.of(gramsPerMol / 1000), charge, true);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Species that
                && name.equals(that.name)
                && charge == that.charge
                && countsAsTds == that.countsAsTds
                && molarMassKgPerMol.equals(that.molarMassKgPerMol);
    }
}

package org.saltern.salt.internal.pitzer;

import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.water.Species;

/** A master solute, whose total amount no reaction changes. */
public record Component(String name, int charge, double kgPerMol) {
    static final Component PROTON = new Component(Database.PROTON, 1, 0.001008);
    static final Component CHLORIDE = of(Species.builtIn("Cl"));

    /** The component that a species counts towards. It must have a molar mass. */
    public static Component of(Species species) {
        return switch (species.name()) {
            case "H", "OH" -> PROTON;
            case "CO2", "HCO3", "CO3" -> new Component(Database.CARBONATE, -2, 0.060009);
            case "B" -> new Component("B(OH)3", 0, 0.061832);
            case "SiO2" -> new Component("H4SiO4", 0, 0.096114);
            default ->
                new Component(
                        Database.formula(species.name(), species.charge()),
                        species.charge(),
                        species.molarMassKgPerMol().orElseThrow());
        };
    }

    /** The name of the species that carries a master in a stream. */
    static String speciesOf(String master) {
        return switch (master) {
            case Database.CARBONATE -> "HCO3";
            case "B(OH)3" -> "B";
            case "H4SiO4" -> "SiO2";
            default -> master.replaceFirst("[-+]\\d*$", "");
        };
    }

    /** The protons that a species holds beside its own component. */
    static int protonsIn(Species species) {
        return switch (species.name()) {
            case "CO2" -> 2;
            case "HCO3", "H" -> 1;
            case "OH" -> -1;
            default -> 0;
        };
    }
}

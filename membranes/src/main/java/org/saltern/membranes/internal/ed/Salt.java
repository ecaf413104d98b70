package org.saltern.membranes.internal.ed;

import java.util.List;
import java.util.Optional;
import org.saltern.water.Species;

/** The neutral salt of one cation and one anion. */
record Salt(Species cation, Species anion) {
    /** The salt of two of these ions that is written so, such as {@code MgCl2} or {@code Ca(NO3)2}. */
    static Optional<Salt> withFormula(String formula, List<Species> ions) {
        return ions.stream()
                .filter(cation -> cation.charge() > 0 && formula.contains(cation.name()))
                .flatMap(cation ->
                        ions.stream().filter(anion -> anion.charge() < 0).map(anion -> new Salt(cation, anion)))
                .filter(salt -> salt.formula().equals(formula))
                .findFirst();
    }

    int cationCharge() {
        return cation.charge();
    }

    /** Without its sign. */
    int anionCharge() {
        return -anion.charge();
    }

    /** The least common multiple of the two charges. */
    int equivalentsPerMol() {
        int equivalents = cationCharge();
        while (equivalents % anionCharge() != 0) {
            equivalents += cationCharge();
        }
        return equivalents;
    }

    double kgPerMol() {
        return count(cation) * cation.molarMassKgPerMol().orElseThrow()
                + count(anion) * anion.molarMassKgPerMol().orElseThrow();
    }

    private String formula() {
        return written(cation) + written(anion);
    }

    private String written(Species ion) {
        if (count(ion) == 1) {
            return ion.name();
        }
        boolean oneAtom = ion.name().chars().skip(1).allMatch(Character::isLowerCase);
        return (oneAtom ? ion.name() : "(" + ion.name() + ")") + count(ion);
    }

    private int count(Species ion) {
        return equivalentsPerMol() / Math.abs(ion.charge());
    }
}

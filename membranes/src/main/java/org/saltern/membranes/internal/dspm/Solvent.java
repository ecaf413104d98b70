package org.saltern.membranes.internal.dspm;

import static org.saltern.water.Constants.AVOGADRO;
import static org.saltern.water.Constants.GAS_CONSTANT;

/**
 * The water on both sides of the membrane.
 *
 * @param daviesA the constant of Davies' activity rule, for logarithms to base 10 and mol/L; 0 for an ideal solution
 * @param osmoticCoefficient the osmotic pressure over that of van 't Hoff's law
 */
public record Solvent(
        double temperatureK,
        double viscosityPaS,
        double densityKgPerM3,
        double dielectricConstant,
        double daviesA,
        double osmoticCoefficient) {
    private static final double ELEMENTARY_CHARGE = 1.602176634e-19;
    private static final double BOLTZMANN = 1.380649e-23;
    private static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;

    /** With the Debye-Hueckel value of Davies' constant. */
    public static Solvent of(
            double temperatureK, double viscosityPaS, double densityKgPerM3, double dielectricConstant) {
        double lengthM = vacuumBjerrumLengthM(temperatureK) / dielectricConstant;
        double daviesA = Math.sqrt(2000 * Math.PI * AVOGADRO * lengthM) * lengthM / Math.log(10);
        return new Solvent(temperatureK, viscosityPaS, densityKgPerM3, dielectricConstant, daviesA, 1);
    }

    public Solvent withDaviesA(double other) {
        return new Solvent(temperatureK, viscosityPaS, densityKgPerM3, dielectricConstant, other, osmoticCoefficient);
    }

    Solvent withOsmoticCoefficient(double other) {
        return new Solvent(temperatureK, viscosityPaS, densityKgPerM3, dielectricConstant, daviesA, other);
    }

    /** In Pa per mol/m3. */
    double osmoticPaPerMolarity() {
        return osmoticCoefficient * GAS_CONSTANT * temperatureK;
    }

    /** The distance at which two elementary charges in a vacuum have the energy k T. */
    static double vacuumBjerrumLengthM(double temperatureK) {
        return ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (4 * Math.PI * VACUUM_PERMITTIVITY * BOLTZMANN * temperatureK);
    }
}

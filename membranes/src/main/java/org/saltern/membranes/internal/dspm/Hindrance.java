package org.saltern.membranes.internal.dspm;

/**
 * The partition and hindrance factors of one solute. The last two are the fits that Micari et al. 2019 use.
 *
 * @param steric the share of the pore that the solute's centre can reach
 * @param born the partition factor from the lower dielectric constant in the pore
 * @param diffusive diffusivity in the pore over that in free water
 * @param convective the solute's velocity over the water's
 */
record Hindrance(double steric, double born, double diffusive, double convective) {
    /** The fits hold up to this ratio of solute radius to pore radius. */
    static final double LARGEST_RATIO = 0.95;

    private static final double[] DIFFUSIVE_SERIES = {
        1, -1.56034, 0.528155, 1.91521, -2.81903, 0.270788, 1.10115, -0.435933
    };

    static Hindrance of(Solute solute, Membrane membrane, Solvent solvent) {
        double l = solute.stokesRadiusM() / membrane.poreRadiusM();
        double steric = (1 - l) * (1 - l);
        double solvationEnergy = solute.charge()
                * solute.charge()
                * Solvent.vacuumBjerrumLengthM(solvent.temperatureK())
                / (2 * solute.stokesRadiusM())
                * (1 / membrane.poreDielectricConstant() - 1 / solvent.dielectricConstant());
        double series = 0;
        for (int power = DIFFUSIVE_SERIES.length - 1; power >= 0; power--) {
            series = series * l + DIFFUSIVE_SERIES[power];
        }
        return new Hindrance(
                steric,
                Math.exp(-solvationEnergy),
                (series + 9.0 / 8 * l * Math.log(l)) / steric,
                (1 + l * (3.867 - l * (1.907 + 0.834 * l))) / (1 + l * (1.867 - 0.741 * l)));
    }

    static boolean fits(double soluteRadiusM, double poreRadiusM) {
        return soluteRadiusM <= LARGEST_RATIO * poreRadiusM * (1 + 1e-12);
    }
}

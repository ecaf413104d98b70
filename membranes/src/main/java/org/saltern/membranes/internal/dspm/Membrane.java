package org.saltern.membranes.internal.dspm;

/**
 * The active layer of a nanofiltration membrane.
 *
 * @param thicknessM its thickness over its porosity
 * @param chargeMolPerM3 the fixed charge, with its sign, per volume of pore
 */
public record Membrane(double poreRadiusM, double thicknessM, double poreDielectricConstant, double chargeMolPerM3) {
    public Membrane {
        if (!(poreRadiusM > 0 && thicknessM > 0 && poreDielectricConstant > 0 && Double.isFinite(chargeMolPerM3))) {
            throw new IllegalArgumentException(
                    "A membrane needs a positive pore radius, thickness and dielectric constant, and a finite charge");
        }
    }

    /** In m/(s Pa), by the Hagen-Poiseuille law. */
    public double permeability(Solvent solvent) {
        return poreRadiusM * poreRadiusM / (8 * solvent.viscosityPaS() * thicknessM);
    }
}

package org.saltern.membranes.internal.dspm;

/** The spacer-filled slit in which the feed flows along the membrane. */
public record FeedChannel(double heightM, double spacerEfficiency, double mixingLengthM, Polarisation polarisation) {
    /** How the film at the wall is modelled. */
    public enum Polarisation {
        /** Mass transfer is corrected for the flow through the wall. */
        CORRECTED,
        /** Mass transfer is that of a solid wall, which holds only while the flux is well below it. */
        UNCORRECTED,
        /** The wall has the bulk's concentrations. */
        NONE
    }

    /** In m/s, without flow through the wall. */
    double massTransfer(Solute solute, Solvent solvent, double velocityMPerS) {
        double diffusivity = solute.diffusivityM2PerS();
        double schmidt = solvent.viscosityPaS() / (solvent.densityKgPerM3() * diffusivity);
        double peclet = 2 * heightM * velocityMPerS / diffusivity;
        return 0.753
                * Math.sqrt(spacerEfficiency / (2 - spacerEfficiency))
                * (diffusivity / heightM)
                * Math.pow(schmidt, -1.0 / 6)
                * Math.sqrt(peclet * heightM / mixingLengthM);
    }

    double pressureLossPaPerM(Solvent solvent, double velocityMPerS) {
        double diameterM = 2 * heightM;
        double massFlux = solvent.densityKgPerM3() * velocityMPerS;
        double friction = 6.23 * Math.pow(massFlux * diameterM / solvent.viscosityPaS(), -0.3);
        return friction * massFlux * velocityMPerS / (2 * diameterM);
    }
}

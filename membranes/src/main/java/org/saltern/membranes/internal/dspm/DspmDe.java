package org.saltern.membranes.internal.dspm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Donnan steric pore model with dielectric exclusion, for one membrane and one set of solutes (Micari et al. 2019,
 * eqs A1-A21).
 *
 * @param cells how many the pore is divided into; the error falls with their square
 */
public record DspmDe(Membrane membrane, Solvent solvent, FeedChannel channel, List<Solute> solutes, int cells) {
    private static final double NEUTRAL = 1e-9;

    public DspmDe {
        solutes = List.copyOf(solutes);
        if (cells < 1) {
            throw new IllegalArgumentException("The pore needs at least one cell, but has " + cells);
        }
        for (Solute solute : solutes) {
            if (!Hindrance.fits(solute.stokesRadiusM(), membrane.poreRadiusM())) {
                throw new IllegalArgumentException(solute.name() + " is too large for the pore");
            }
        }
    }

    /**
     * Solves one point from a cold start, to residuals of 1e-11.
     *
     * @param bulkMolPerM3 positive and neutral, in the order of the solutes
     * @param pressurePa across the membrane
     * @return nothing if the iteration does not converge
     */
    public Optional<MembranePoint> solve(double[] bulkMolPerM3, double pressurePa, double velocityMPerS) {
        if (bulkMolPerM3.length != solutes.size()
                || !Arrays.stream(bulkMolPerM3).allMatch(c -> c > 0)
                || !(pressurePa > 0 && velocityMPerS > 0)) {
            throw new IllegalArgumentException(
                    "The pressure, the velocity and the concentration of each solute must be positive");
        }
        double net = 0;
        double gross = 0;
        for (int i = 0; i < bulkMolPerM3.length; i++) {
            net += solutes.get(i).charge() * bulkMolPerM3[i];
            gross += Math.abs(solutes.get(i).charge()) * bulkMolPerM3[i];
        }
        if (Math.abs(net) > NEUTRAL * gross) {
            throw new IllegalArgumentException("The feed is not neutral: its net charge is " + net + " mol/m3");
        }
        PointSolver solver = new PointSolver(this);
        solver.setFeed(bulkMolPerM3, pressurePa, velocityMPerS);
        return solver.solveCold() ? Optional.of(solver.solution().point()) : Optional.empty();
    }

    int[] charges() {
        return solutes.stream().mapToInt(Solute::charge).toArray();
    }
}

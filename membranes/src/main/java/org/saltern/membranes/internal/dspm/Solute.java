package org.saltern.membranes.internal.dspm;

/** An ion or, with no charge, a neutral solute. The diffusivity is that at infinite dilution. */
public record Solute(String name, int charge, double stokesRadiusM, double diffusivityM2PerS) {
    public Solute {
        if (!(stokesRadiusM > 0 && diffusivityM2PerS > 0)) {
            throw new IllegalArgumentException(name + " needs a positive radius and diffusivity");
        }
    }
}

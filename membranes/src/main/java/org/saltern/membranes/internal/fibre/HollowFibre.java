package org.saltern.membranes.internal.fibre;

import static org.saltern.setting.Provenance.assumed;

import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.FixedProperties;
import org.saltern.membranes.internal.common.Regeneration;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * How water and solutes pass a hollow fibre (Abass et al. 2015, eqs 31-37). The shell side is at the mean of the feed's
 * and the reject's concentrations, and all solutes have one permeability. Fluxes are in m/s.
 */
record HollowFibre(Settings settings) {
    static final Provenance AFTER_EL_HALWAGI = assumed("for DuPont modules, after El-Halwagi 1997, unverified");

    private static final Setting WATER_PERMEABILITY = Setting.number(
                    "water_permeability", "m/(s Pa)", "Flux over net driving pressure")
            .within(1e-14, 1e-9)
            .byDefault(5.5e-13, AFTER_EL_HALWAGI);
    private static final Setting SOLUTE_PERMEABILITY = Setting.number(
                    "solute_permeability", "m/s", "Solute flux over shell-side concentration, for every species")
            .within(1e-11, 1e-5)
            .byDefault(1.82e-8, AFTER_EL_HALWAGI);
    private static final Setting LENGTH = Setting.number("fibre_length", "m", "The part that permeates")
            .within(0.01, 10)
            .byDefault(0.75, AFTER_EL_HALWAGI);
    private static final Setting SEAL_LENGTH = Setting.number("seal_length", "m", "The part that is potted")
            .within(0, 1)
            .byDefault(0.075, AFTER_EL_HALWAGI);
    private static final Setting OUTER_RADIUS = Setting.number("outer_radius", "um", "Of a fibre")
            .within(5, 2000)
            .fixed()
            .byDefault(42, AFTER_EL_HALWAGI);
    private static final Setting INNER_RADIUS = Setting.number("inner_radius", "um", "Of a fibre's bore")
            .within(1, 2000)
            .fixed()
            .byDefault(21, AFTER_EL_HALWAGI);
    private static final Setting VISCOSITY =
            FixedProperties.viscosity("Of the permeate").byDefault(1, assumed("water at room temperature"));

    static final Setting[] SETTINGS = {
        WATER_PERMEABILITY, SOLUTE_PERMEABILITY, LENGTH, SEAL_LENGTH, OUTER_RADIUS, INNER_RADIUS, VISCOSITY
    };

    HollowFibre {
        if (settings.constant(INNER_RADIUS) >= settings.constant(OUTER_RADIUS)) {
            throw settings.refuse(INNER_RADIUS, "the inner_radius must be less than the outer_radius");
        }
    }

    /** The share of the driving pressure that is not lost along the bore. */
    Expr efficiency() {
        Expr length = settings.number(LENGTH);
        Expr perM2 = settings.number(WATER_PERMEABILITY)
                .times(settings.number(VISCOSITY))
                .times(16 * settings.constant(OUTER_RADIUS) / Math.pow(settings.constant(INNER_RADIUS), 4));
        Expr modulus = length.times(perM2.sqrt());
        Expr unsealed = modulus.tanh().over(modulus);
        return unsealed.over(perM2.times(length)
                .times(settings.number(SEAL_LENGTH))
                .times(unsealed)
                .plus(1));
    }

    /** Flux over net driving pressure, in m/(s Pa). */
    Expr permeability() {
        return settings.number(WATER_PERMEABILITY).times(efficiency());
    }

    /** The shell side's concentration over the feed's. */
    static Expr shellRatio(Regeneration duty) {
        return duty.richRatio().plus(1).over(2);
    }

    Expr fluxFor(Regeneration duty) {
        return settings.number(SOLUTE_PERMEABILITY).times(shellRatio(duty)).over(duty.leanRatio());
    }

    /** The inverse of {@link #fluxFor}. A flux too low to purify anything counts as one that still has a meaning. */
    Expr removalAt(Expr flux, Expr recovery) {
        Expr relativeFlux = flux.over(settings.number(SOLUTE_PERMEABILITY)).max(0.5);
        Expr leanRatio = Expr.of(2)
                .minus(recovery)
                .over(relativeFlux.times(Expr.ONE.minus(recovery)).times(2).plus(recovery));
        return Expr.ONE.minus(recovery.times(leanRatio));
    }
}

package org.saltern.membranes.internal.spiral;

import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.water.StreamExpr;

/**
 * The fluid's osmotic pressure near one water, as a power law through two of its values. So an expensive fluid is not
 * called in the iteration for an element's flux.
 */
final class LocalOsmoticLaw {
    /** About the most that the wall of an element exceeds its feed. */
    private static final double STEP = 1.2;
    /** Far below anything that matters, in mol/kg and in Pa; it keeps ratios defined for pure water. */
    private static final double TRACE = 1e-9;

    private static final Expr LUMPED_KG_PER_MOL = Expr.of(0.0314);

    private final StreamExpr water;
    private final Expr particles;
    private final Expr pressurePa;
    private final Expr exponent;

    LocalOsmoticLaw(StreamExpr water) {
        this.water = water;
        particles = particles(water);
        pressurePa = water.osmoticPressure();
        Expr stronger = water.withFractions(i -> water.fraction(i).times(STEP)).osmoticPressure();
        exponent =
                stronger.plus(STEP * TRACE).over(pressurePa.plus(TRACE)).log().over(Math.log(STEP));
    }

    Expr pressurePa() {
        return pressurePa;
    }

    /** The particles of a water that holds these multiples of this one's solutes, over this one's. */
    Expr strength(IntFunction<Expr> multiple) {
        return particles(water.withFractions(i -> water.fraction(i).times(multiple.apply(i))))
                .over(particles);
    }

    /** Between the wall and the permeate, each given by its strength. */
    Expr differencePa(Expr wall, Expr permeate) {
        return pressurePa.times(wall.pow(exponent).minus(permeate));
    }

    private static Expr particles(StreamExpr water) {
        return OsmoticLaw.molPerKg(water, LUMPED_KG_PER_MOL).plus(TRACE);
    }
}

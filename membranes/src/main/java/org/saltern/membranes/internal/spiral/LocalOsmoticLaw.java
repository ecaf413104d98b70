package org.saltern.membranes.internal.spiral;

import java.util.List;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The osmotic pressure near one water, as a power of its strength. The fluid is asked twice, so that a dear one stays
 * out of the search for an element's flux.
 */
final class LocalOsmoticLaw {
    /** About the most that the wall of an element exceeds its feed. */
    private static final double STEP = 1.2;
    /** Far below anything that matters, in mol/kg and in Pa; it keeps ratios defined for pure water. */
    private static final double TRACE = 1e-9;

    private static final double LUMPED_KG_PER_MOL = 0.0314;

    private final StreamExpr water;
    private final Expr particles;
    private final Expr pressurePa;
    private final Expr exponent;

    LocalOsmoticLaw(StreamExpr water) {
        this.water = water;
        particles = particles(water::fraction);
        pressurePa = of(water);
        Expr stronger = of(water.withFractions(i -> water.fraction(i).times(STEP)));
        exponent =
                stronger.plus(STEP * TRACE).over(pressurePa.plus(TRACE)).log().over(Math.log(STEP));
    }

    static Expr of(StreamExpr water) {
        return water.osmoticPressure();
    }

    Expr pressurePa() {
        return pressurePa;
    }

    /** The particles of a water that holds these multiples of this one's solutes, over this one's. */
    Expr strength(IntFunction<Expr> multiple) {
        return particles(i -> water.fraction(i).times(multiple.apply(i))).over(particles);
    }

    /** Between the wall and the permeate, each given by its strength. */
    Expr differencePa(Expr wall, Expr permeate) {
        return pressurePa.times(wall.pow(exponent).minus(permeate));
    }

    private Expr particles(IntFunction<Expr> fraction) {
        List<Species> species = water.medium().species();
        return Expr.sum(species.size(), i -> {
                    Species one = species.get(i);
                    return fraction.apply(i)
                            .over(one.molarMassKgPerMol()
                                    .orElse(one.countsAsTds() ? LUMPED_KG_PER_MOL : Double.POSITIVE_INFINITY));
                })
                .plus(TRACE);
    }
}

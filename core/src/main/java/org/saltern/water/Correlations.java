package org.saltern.water;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import org.saltern.expr.Expr;

/** The fits behind the defaults of {@link Fluid}. Equation numbers are those of Sharqawy 2010. */
final class Correlations {
    /** Equation 53 gives ln p as a cubic in T, plus these times 1 / T and ln T. */
    private static final double[] CUBIC = {1.3914993, -4.8640239e-2, 4.1764768e-5, -1.4452093e-8};

    private static final double OVER_KELVIN = -5800.2206;
    private static final double TIMES_LOG = 6.5459673;

    /** The salinities at which equation 9 ends, and from which the law for NaCl holds alone. */
    private static final double SEA_SALT_END = 0.18;

    private static final double NACL_START = 0.26;

    private Correlations() {}

    /** Equations 22 and 23. */
    static Expr viscosityPaS(Expr kelvin, Expr salinity) {
        Expr t = kelvin.minus(ZERO_CELSIUS_K);
        Expr pure = t.plus(64.993).pow(2).times(0.157).minus(91.296).pow(-1).plus(4.2844e-5);
        Expr linear = t.polynomial(1.541, 1.998e-2, -9.52e-5);
        Expr square = t.polynomial(7.974, -7.561e-2, 4.724e-4);
        return pure.times(linear.plus(square.times(salinity)).times(salinity).plus(1));
    }

    /** Equation 9. Carried on to saturation it would be 3 % low, so it passes smoothly into a parabola for NaCl. */
    static Expr heatCapacityJPerKgK(Expr kelvin, Expr salinity) {
        Expr pure = kelvin.polynomial(5328, -6.913, 9.6e-3, 2.5e-6);
        Expr linear = kelvin.polynomial(-9.76e4, 735.1, -1.927, 1.666e-3);
        Expr square = kelvin.polynomial(4.04e5, -3150, 8.23, -7.125e-3);
        if (salinity.isConstant() && salinity.value() <= SEA_SALT_END) {
            // The same value as below, sooner: procedures ask for it on constants.
            return pure.plus(linear.plus(square.times(salinity)).times(salinity));
        }
        // Each product is of a function of temperature and one of salinity, so that streams and steps share their
        // nodes.
        Expr naclShare = salinity.minus(SEA_SALT_END)
                .over(NACL_START - SEA_SALT_END)
                .clip(0, 1)
                .polynomial(0, 0, 3, -2);
        Expr seaSalt = salinity.times(Expr.ONE.minus(naclShare));
        return pure.times(salinity.min(0.35)
                        .polynomial(0, -1.22, 1.47)
                        .times(naclShare)
                        .plus(1))
                .plus(linear.times(seaSalt))
                .plus(square.times(seaSalt.times(salinity)));
    }

    /** Of pure water, equation 54. */
    static Expr latentHeatJPerKg(Expr kelvin) {
        return kelvin.minus(ZERO_CELSIUS_K).polynomial(2.501e6, -2.369e3, 2.678e-1, -8.103e-3, -2.079e-5);
    }

    /** The logarithm of the vapour pressure of pure water in Pa, equation 53. */
    static Expr lnVapourPressure(Expr kelvin) {
        return kelvin.polynomial(CUBIC)
                .plus(Expr.of(OVER_KELVIN).over(kelvin))
                .plus(kelvin.log().times(TIMES_LOG));
    }

    /**
     * How much colder pure water is when the logarithm of its vapour pressure is lower by {@code -lnActivity}. That
     * logarithm is nearly linear in 1 / T, so two Newton steps in 1 / T leave under 1e-7 K in a rise of 10 K.
     */
    static Expr boilingPointRiseK(Expr kelvin, Expr lnActivity) {
        Expr first = newtonStep(kelvin, lnActivity.negate());
        Expr colder = kelvin.minus(first);
        Expr excess = lnVapourPressure(colder).minus(lnVapourPressure(kelvin)).minus(lnActivity);
        return first.plus(newtonStep(colder, excess));
    }

    /** The fall in temperature that takes this much off the logarithm of the vapour pressure. */
    private static Expr newtonStep(Expr kelvin, Expr excess) {
        Expr slope = kelvin.polynomial(-OVER_KELVIN, TIMES_LOG, CUBIC[1], 2 * CUBIC[2], 3 * CUBIC[3]);
        Expr lift = kelvin.times(excess);
        return kelvin.times(lift).over(slope.plus(lift));
    }
}

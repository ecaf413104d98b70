package com.example.dcmd;

import org.saltern.expr.Expr;

/** The correlations of WaterTAP's seawater property package, for 0 to 180 C and up to 160 g/kg. */
final class Water {
    private static final double[] PRESSURE_SERIES = {1.3914993, -4.8640239e-2, 4.1764768e-5, -1.4452093e-8};
    private static final double OVER_KELVIN = -5.8002206e3;
    private static final double TIMES_LOG = 6.5459673;

    private Water() {}

    /** Of pure water. WaterTAP takes it and the activity from Nayar et al. 2016, equations 5 and 6. */
    static Expr vapourPressurePa(Expr kelvin) {
        return kelvin.polynomial(PRESSURE_SERIES)
                .plus(kelvin.pow(-1).times(OVER_KELVIN))
                .plus(kelvin.log().times(TIMES_LOG))
                .exp();
    }

    /** The share by which that pressure rises with each kelvin: the derivative of its logarithm. */
    static Expr risePerKelvin(Expr kelvin) {
        return kelvin.polynomial(PRESSURE_SERIES[1], 2 * PRESSURE_SERIES[2], 3 * PRESSURE_SERIES[3])
                .minus(kelvin.pow(-2).times(OVER_KELVIN))
                .plus(kelvin.pow(-1).times(TIMES_LOG));
    }

    /** Minus the logarithm of the water activity of seawater, from its mass fraction of salt. */
    static Expr lowering(Expr salinity) {
        return salinity.times(1000).polynomial(0, 4.5818e-4, 2.0443e-6);
    }

    /** WaterTAP takes it from Sharqawy et al. 2010, equation 54. */
    static Expr latentJPerKg(Expr kelvin) {
        return kelvin.minus(273.15).polynomial(2.501e6, -2.369e3, 2.678e-1, -8.103e-3, -2.079e-5);
    }
}

package org.saltern.thermal.internal;

/**
 * Water, steam and brine. Temperatures are in C, salinities in kg/kg and enthalpies in J/kg above liquid at 0 C.
 * The fits are those for seawater of Sharqawy et al. 2010 and Nayar et al. 2016; they leave out the heat of mixing.
 */
final class Properties {
    static final double ZERO_C_IN_K = 273.15;

    /** Where the fit of the boiling point elevation ends. That of the heat capacity reaches 0.18. */
    static final double MOST_SALINITY = 0.12;

    /** Where the fits of the heat capacity and the vapour pressure end. */
    static final double HOTTEST_C = 180;

    // No range is published for the transfer coefficients; this one is assumed.
    static final double COLDEST_SURFACE_C = 30;
    static final double HOTTEST_SURFACE_C = 110;

    /** In J/(kg K), for the slight superheat of vapour that leaves a brine. */
    private static final double VAPOUR_HEAT_CAPACITY = 1880;

    private static final int MOST_ITERATIONS = 50;

    private Properties() {}

    /** The integral of the heat capacity, a cubic in kelvin. */
    static double brineEnthalpy(double celsius, double salinity) {
        double s = 1000 * salinity;
        double a = 5.328 + s * (-9.76e-2 + s * 4.04e-4);
        double b = -6.913e-3 + s * (7.351e-4 - s * 3.15e-6);
        double c = 9.6e-6 + s * (-1.927e-6 + s * 8.23e-9);
        double d = 2.5e-9 + s * (1.666e-9 - s * 7.125e-12);
        double k = celsius + ZERO_C_IN_K;
        double sum = k + ZERO_C_IN_K;
        double squares = k * k + ZERO_C_IN_K * ZERO_C_IN_K;
        return 1000 * celsius * (a + b * sum / 2 + c * (squares + k * ZERO_C_IN_K) / 3 + d * sum * squares / 4);
    }

    static double waterEnthalpy(double celsius) {
        return brineEnthalpy(celsius, 0);
    }

    /** The temperature of pure water that has this enthalpy. */
    static double waterCelsius(double enthalpy) {
        double celsius = 0;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            celsius += (enthalpy - waterEnthalpy(celsius)) / 4200;
        }
        return celsius;
    }

    static double latentHeat(double celsius) {
        return 1000 * (2501 + celsius * (-2.369 + celsius * (2.678e-4 + celsius * (-8.103e-6 - celsius * 2.079e-8))));
    }

    static double steamEnthalpy(double celsius) {
        return waterEnthalpy(celsius) + latentHeat(celsius);
    }

    /** Of vapour that leaves a brine at this temperature, and so is superheated by the boiling point elevation. */
    static double vapourEnthalpy(double celsius, double elevationK) {
        return steamEnthalpy(celsius - elevationK) + VAPOUR_HEAT_CAPACITY * elevationK;
    }

    static double boilingPointElevationK(double celsius, double salinity) {
        double quadratic = 17.95 + celsius * (0.2823 - celsius * 4.584e-4);
        double linear = 6.56 + celsius * (0.05267 + celsius * 1.536e-4);
        return salinity * (linear + salinity * quadratic);
    }

    static double vapourPressurePa(double celsius) {
        double k = celsius + ZERO_C_IN_K;
        return Math.exp(-5800.2206 / k
                + 1.3914993
                + k * (-0.048640239 + k * (4.1764768e-5 - k * 1.4452093e-8))
                + 6.5459673 * Math.log(k));
    }

    /** Steps along the Clausius-Clapeyron line, whose slope is within a tenth of 4900 K up to 250 C. */
    static double boilingCelsius(double pascal) {
        double k = 400;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            k = 1 / (1 / k - Math.log(pascal / vapourPressurePa(k - ZERO_C_IN_K)) / 4900);
        }
        return k - ZERO_C_IN_K;
    }

    /** In W/(m2 K), for an effect that boils at this temperature (El-Dessouky and Ettouney). */
    static double evaporatorCoefficient(double celsius) {
        return 1000 * (1.9695 + celsius * (1.2057e-2 + celsius * (-8.5989e-5 + celsius * 2.5651e-7)));
    }

    /** In W/(m2 K), for vapour that condenses at this temperature (El-Dessouky and Ettouney). */
    static double condenserCoefficient(double celsius) {
        return 1000 * (1.7194 + celsius * (3.2063e-3 + celsius * (1.5971e-5 - celsius * 1.9918e-7)));
    }

    /** In m2, for condensing vapour to warm a liquid; none if the liquid does not get warmer. */
    static double condensingArea(double watts, double vapourC, double inC, double outC) {
        return outC <= inC
                ? 0
                : watts * Math.log1p((outC - inC) / (vapourC - outC)) / (condenserCoefficient(vapourC) * (outC - inC));
    }
}

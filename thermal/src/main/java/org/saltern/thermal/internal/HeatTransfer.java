package org.saltern.thermal.internal;

import org.saltern.water.Constants;

/** The overall heat transfer coefficients of El-Dessouky and Ettouney. Its methods take temperatures in C. */
final class HeatTransfer {
    // No range is published for the coefficients; this one is assumed.
    static final double COLDEST_K = Constants.ZERO_CELSIUS_K + 30;
    static final double HOTTEST_K = Constants.ZERO_CELSIUS_K + 110;

    private HeatTransfer() {}

    /** In W/(m2 K), for an effect that boils at this temperature. */
    static double evaporatorCoefficient(double celsius) {
        return 1000 * (1.9695 + celsius * (1.2057e-2 + celsius * (-8.5989e-5 + celsius * 2.5651e-7)));
    }

    /** In W/(m2 K), for vapour that condenses at this temperature. */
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

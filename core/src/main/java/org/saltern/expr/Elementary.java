package org.saltern.expr;

/** Powers, defined the same way for constants and on the tape. */
final class Elementary {
    /** Stands in for zero where a slope would be infinite, as that of a concave cost law is. */
    private static final double NEAR_ZERO = 1e-12;

    private Elementary() {}

    static double power(double base, double exponent) {
        if (exponent == -1) {
            return 1 / base;
        }
        if (exponent == 2) {
            return base * base;
        }
        return Math.pow(base < 0 && exponent != Math.rint(exponent) ? 0 : base, exponent);
    }

    static double powerSlope(double base, double exponent, double power) {
        if (base > 0 || (base < 0 && exponent == Math.rint(exponent))) {
            return exponent * power / base;
        }
        return exponent > 1 ? 0 : exponent * Math.pow(NEAR_ZERO, exponent - 1);
    }
}

package org.saltern.solvers.builtin.internal.proof;

import org.saltern.expr.Term;
import org.saltern.numeric.Interval;

/** A function of one operand: a power, the exponential, the logarithm or tanh. */
record Curve(Term.Kind kind, double exponent) {
    private boolean isWholePower() {
        return kind == Term.Kind.POWER && exponent == Math.rint(exponent);
    }

    private boolean isEven() {
        return kind == Term.Kind.POWER && exponent % 2 == 0;
    }

    double value(double x) {
        return switch (kind) {
            case EXP -> Math.exp(x);
            case LOG -> Math.log(Math.max(0, x));
            case TANH -> Math.tanh(x);
            default -> Math.pow(isWholePower() ? x : Math.max(0, x), exponent);
        };
    }

    double slope(double x) {
        return switch (kind) {
            case EXP -> Math.exp(x);
            case LOG -> 1 / x;
            case TANH -> 1 / (Math.cosh(x) * Math.cosh(x));
            default -> exponent * Math.pow(isWholePower() ? x : Math.max(0, x), exponent - 1);
        };
    }

    /** 1 if it is convex between two values, -1 if it is concave, else 0. A root is flat below zero, which this ignores. */
    int curvature(double low, double high) {
        int side = low >= 0 ? 1 : high <= 0 ? -1 : 0;
        return switch (kind) {
            case EXP -> 1;
            case LOG -> -1;
            case TANH -> -side;
            default -> {
                if (!isWholePower()) {
                    yield exponent > 0 && exponent < 1 ? -1 : 1;
                }
                yield isEven() ? (exponent > 0 ? 1 : Math.abs(side)) : side;
            }
        };
    }

    /** Its values between two arguments. */
    Interval image(double low, double high) {
        if (isWholePower() && low < 0 && high >= 0 && exponent < 0) {
            return isEven() ? new Interval(0, Double.POSITIVE_INFINITY) : Interval.ALL;
        }
        double first = value(low + 0.0);
        double second = value(high + 0.0);
        double least = isEven() && low < 0 && high > 0 ? 0 : Math.min(first, second);
        return new Interval(least, Math.max(first, second)).widened();
    }

    /** Arguments outside this give no value between the two; the argument is known to be at least {@code least}. */
    Interval preimage(double low, double high, double least) {
        double infinity = Double.POSITIVE_INFINITY;
        Interval found = switch (kind) {
            case EXP ->
                new Interval(
                        low > 0 ? Math.log(low) - Interval.MARGIN : -infinity,
                        Math.log(Math.max(high, Double.MIN_NORMAL)) + Interval.MARGIN);
            case LOG -> new Interval(Math.exp(low), Math.exp(high));
            case TANH ->
                new Interval(
                        low > -0.999 ? atanh(Math.min(low, 0.999)) - Interval.MARGIN : -infinity,
                        high < 0.999 ? atanh(Math.max(high, -0.999)) + Interval.MARGIN : infinity);
            default -> {
                double ofLow = Math.pow(Math.max(0, low), 1 / exponent);
                double ofHigh = Math.pow(Math.max(0, high), 1 / exponent);
                if (isWholePower() && least < 0) {
                    yield isEven() && exponent > 0 ? new Interval(-ofHigh, ofHigh) : Interval.ALL;
                }
                yield exponent < 0 ? new Interval(ofHigh, ofLow) : new Interval(low > 0 ? ofLow : -infinity, ofHigh);
            }
        };
        return found.widened();
    }

    private static double atanh(double y) {
        return 0.5 * Math.log1p(2 * y / (1 - y));
    }
}

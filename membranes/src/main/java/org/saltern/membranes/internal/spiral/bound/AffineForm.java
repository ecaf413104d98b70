package org.saltern.membranes.internal.spiral.bound;

import org.saltern.numeric.Interval;

/**
 * Encloses a quantity over a box: it is a centre, plus multiples of five symbols that each lie between -1 and 1, give
 * or take an error, and it is also between two ends (affine arithmetic, after Stolfi and de Figueiredo). Four symbols
 * span the box. The fifth is the error of the flow in a vessel, which largely cancels from one element to the next.
 * Every operation widens its result by more than its round-off.
 */
final class AffineForm {
    static final int SALINITY = 0;
    static final int PRESSURE = 1;
    static final int VESSELS = 2;
    static final int RECYCLE = 3;
    static final int SYMBOLS = 5;
    static final AffineForm ZERO = of(0);
    static final AffineForm ONE = of(1);

    /** About 90 times the round-off of one operation. */
    private static final double PAD = 1e-14;

    final double centre;
    /** Of the linear part. */
    final double radius;

    final double error;
    final double lo;
    final double hi;
    private final double e0;
    private final double e1;
    private final double e2;
    private final double e3;
    private final double e4;

    private AffineForm(
            double centre, double e0, double e1, double e2, double e3, double e4, double error, double lo, double hi) {
        double linear = Math.abs(e0) + Math.abs(e1) + Math.abs(e2) + Math.abs(e3) + Math.abs(e4);
        double padded = error + PAD * (Math.abs(centre) + linear + error);
        this.lo = Math.max(lo - PAD * Math.abs(lo), centre - linear - padded);
        this.hi = Math.min(hi + PAD * Math.abs(hi), centre + linear + padded);
        double half = (this.hi - this.lo) / 2;
        boolean endsAreTighter = half >= 0 && padded > half;
        this.centre = endsAreTighter ? this.lo + half : centre;
        this.error = endsAreTighter ? half + PAD * (Math.abs(this.centre) + half) : padded;
        this.e0 = endsAreTighter ? 0 : e0;
        this.e1 = endsAreTighter ? 0 : e1;
        this.e2 = endsAreTighter ? 0 : e2;
        this.e3 = endsAreTighter ? 0 : e3;
        this.e4 = endsAreTighter ? 0 : e4;
        radius = endsAreTighter ? 0 : linear;
    }

    static AffineForm of(double value) {
        return between(value, value);
    }

    static AffineForm between(double lo, double hi) {
        return new AffineForm((lo + hi) / 2, 0, 0, 0, 0, 0, Math.abs(hi - lo) / 2, lo, hi);
    }

    /** Runs over a side of the box as its symbol runs from -1 to 1. */
    static AffineForm variable(int symbol, Interval side) {
        double half = side.width() / 2;
        double e0 = symbol == SALINITY ? half : 0;
        double e1 = symbol == PRESSURE ? half : 0;
        double e2 = symbol == VESSELS ? half : 0;
        double e3 = symbol == RECYCLE ? half : 0;
        return new AffineForm(side.middle(), e0, e1, e2, e3, 0, 0, side.low(), side.high());
    }

    double multiple(int symbol) {
        return switch (symbol) {
            case SALINITY -> e0;
            case PRESSURE -> e1;
            case VESSELS -> e2;
            case RECYCLE -> e3;
            default -> e4;
        };
    }

    Interval interval() {
        return new Interval(lo, hi);
    }

    /** Whether no point of the box is within the ends that were imposed. */
    boolean isEmpty() {
        return lo > hi;
    }

    /** The same, for those points of the box at which it is between these ends. */
    AffineForm within(double least, double most) {
        return least <= lo && most >= hi
                ? this
                : new AffineForm(centre, e0, e1, e2, e3, e4, error, Math.max(lo, least), Math.min(hi, most));
    }

    AffineForm plus(double constant) {
        return scaled(1, constant, 0, lo + constant, hi + constant);
    }

    AffineForm times(double factor) {
        return scaled(factor, 0, 0, factor * (factor < 0 ? hi : lo), factor * (factor < 0 ? lo : hi));
    }

    AffineForm plus(AffineForm other) {
        return plus(1, other);
    }

    AffineForm minus(AffineForm other) {
        return plus(-1, other);
    }

    AffineForm plus(double k, AffineForm y) {
        double pad = PAD * Math.abs(k) * (Math.abs(y.centre) + y.radius);
        double least = k * (k < 0 ? y.hi : y.lo);
        double most = k * (k < 0 ? y.lo : y.hi);
        return new AffineForm(
                centre + k * y.centre,
                e0 + k * y.e0,
                e1 + k * y.e1,
                e2 + k * y.e2,
                e3 + k * y.e3,
                e4 + k * y.e4,
                error + Math.abs(k) * y.error + pad,
                lo + least - PAD * Math.abs(least),
                hi + most + PAD * Math.abs(most));
    }

    AffineForm times(AffineForm y) {
        // The square of a symbol lies between 0 and 1, which halves its part of the error.
        double squares = e0 * y.e0 + e1 * y.e1 + e2 * y.e2 + e3 * y.e3 + e4 * y.e4;
        double saved = Math.abs(e0 * y.e0)
                + Math.abs(e1 * y.e1)
                + Math.abs(e2 * y.e2)
                + Math.abs(e3 * y.e3)
                + Math.abs(e4 * y.e4);
        double pad = PAD * (Math.abs(centre) + radius) * (Math.abs(y.centre) + y.radius);
        boolean positive = lo >= 0 && y.lo >= 0;
        return new AffineForm(
                centre * y.centre + squares / 2,
                centre * y.e0 + y.centre * e0,
                centre * y.e1 + y.centre * e1,
                centre * y.e2 + y.centre * e2,
                centre * y.e3 + y.centre * e3,
                centre * y.e4 + y.centre * e4,
                (radius + error) * (y.radius + y.error)
                        - saved / 2
                        + Math.abs(centre) * y.error
                        + Math.abs(y.centre) * error
                        + pad,
                positive ? lo * y.lo : Math.min(Math.min(lo * y.lo, lo * y.hi), Math.min(hi * y.lo, hi * y.hi)),
                positive ? hi * y.hi : Math.max(Math.max(lo * y.lo, lo * y.hi), Math.max(hi * y.lo, hi * y.hi)));
    }

    /** Of a positive quantity. */
    AffineForm inverse() {
        double middle = (lo + hi) / 2;
        return convex(1 / lo, 1 / middle, 1 / hi, -1 / (middle * middle));
    }

    /** Of a positive quantity, to a power above 1 or below 0. */
    AffineForm pow(double exponent) {
        double middle = (lo + hi) / 2;
        double atMiddle = Math.pow(middle, exponent);
        return convex(Math.pow(lo, exponent), atMiddle, Math.pow(hi, exponent), exponent * atMiddle / middle);
    }

    AffineForm exp() {
        double atMiddle = Math.exp((lo + hi) / 2);
        return convex(Math.exp(lo), atMiddle, Math.exp(hi), atMiddle);
    }

    /** A convex, monotonic function is above its tangent at the middle, and furthest from it at an end. */
    private AffineForm convex(double atLo, double atMiddle, double atHi, double slope) {
        double offset = atMiddle - slope * (lo + hi) / 2;
        double half = Math.max(0, Math.max(atLo - slope * lo, atHi - slope * hi) - offset) / 2;
        double pad = PAD * (atLo + atHi + Math.abs(offset));
        return scaled(slope, offset + half, half + pad, Math.min(atLo, atHi), Math.max(atLo, atHi));
    }

    private AffineForm scaled(double k, double offset, double moreError, double least, double most) {
        double total = Math.abs(k) * error + moreError + PAD * Math.abs(offset);
        return new AffineForm(k * centre + offset, k * e0, k * e1, k * e2, k * e3, k * e4, total, least, most);
    }

    /** A function of the symbols alone: a constant plus multiples of how far three forms are from their centres. */
    static AffineForm linear(double constant, double a, AffineForm x, double b, AffineForm y, double c, AffineForm z) {
        return new AffineForm(
                constant,
                a * x.e0 + b * y.e0 + c * z.e0,
                a * x.e1 + b * y.e1 + c * z.e1,
                a * x.e2 + b * y.e2 + c * z.e2,
                a * x.e3 + b * y.e3 + c * z.e3,
                a * x.e4 + b * y.e4 + c * z.e4,
                0,
                -Double.MAX_VALUE,
                Double.MAX_VALUE);
    }

    /** Gives the fifth symbol a new meaning: all the error of this form. Every other form must then release it. */
    AffineForm claimingError() {
        return new AffineForm(centre, e0, e1, e2, e3, Math.abs(e4) + error, 0, lo, hi);
    }

    AffineForm releasingError() {
        return new AffineForm(centre, e0, e1, e2, e3, 0, Math.abs(e4) + error, lo, hi);
    }
}

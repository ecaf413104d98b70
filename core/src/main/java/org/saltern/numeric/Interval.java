package org.saltern.numeric;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import org.apiguardian.api.API;

/**
 * A closed interval, whose ends may be infinite. It is empty if they are reversed. Differences, products and quotients
 * are widened by {@link #MARGIN}, so that they enclose the exact result in spite of round-off.
 */
@API(status = EXPERIMENTAL)
public record Interval(double low, double high) {
    /** The share by which computed bounds are widened: some ten thousand round-offs. */
    public static final double MARGIN = 1e-12;

    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval EMPTY = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    public static final Interval NON_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public boolean isEmpty() {
        return low > high;
    }

    public double width() {
        return high - low;
    }

    public double middle() {
        return (low + high) / 2;
    }

    /** The value of this interval that is nearest to the one given. */
    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    public Interval intersection(Interval other) {
        return new Interval(Math.max(low, other.low), Math.min(high, other.high));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The least of a multiple of its values, not widened. */
    public double least(double multiple) {
        return multiple * (multiple < 0 ? high : low);
    }

    public Interval widened() {
        return new Interval(low * (low > 0 ? 1 - MARGIN : 1 + MARGIN), high * (high > 0 ? 1 + MARGIN : 1 - MARGIN));
    }

    public Interval negated() {
        return new Interval(-high, -low);
    }

    public Interval minus(Interval other) {
        Interval mine = widened();
        Interval theirs = other.widened();
        return new Interval(mine.low - theirs.high, mine.high - theirs.low);
    }

    /** Zero times an infinite end counts as zero. */
    public Interval times(Interval other) {
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)))
                .widened();
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    /** For a divisor that is known not to be zero, even if its interval ends there. */
    public Interval over(Interval divisor) {
        if (divisor.low >= 0 && divisor.high > 0) {
            return times(new Interval(1 / divisor.high, 1 / Math.abs(divisor.low)));
        }
        return divisor.high <= 0 && divisor.low < 0 ? negated().over(divisor.negated()) : ALL;
    }

    /** The other factor, if this is a product and one factor is given. */
    public Interval factor(Interval known) {
        return holdsZero() && known.holdsZero() ? ALL : over(known);
    }

    private boolean holdsZero() {
        return low <= 0 && high >= 0;
    }
}

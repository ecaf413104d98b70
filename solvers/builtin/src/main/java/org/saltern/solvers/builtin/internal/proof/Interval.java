package org.saltern.solvers.builtin.internal.proof;

/** A closed range, whose ends may be infinite. Its arithmetic rounds outwards by {@link Program#MARGIN}. */
record Interval(double low, double high) {
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    Interval widened() {
        return new Interval(
                low * (low > 0 ? 1 - Program.MARGIN : 1 + Program.MARGIN),
                high * (high > 0 ? 1 + Program.MARGIN : 1 - Program.MARGIN));
    }

    Interval negated() {
        return new Interval(-high, -low);
    }

    Interval minus(Interval other) {
        Interval mine = widened();
        Interval theirs = other.widened();
        return new Interval(mine.low - theirs.high, mine.high - theirs.low);
    }

    Interval times(Interval other) {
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

    /** For a divisor that is known not to be zero, even if its range ends there. */
    Interval over(Interval divisor) {
        if (divisor.low >= 0 && divisor.high > 0) {
            return times(new Interval(1 / divisor.high, 1 / Math.abs(divisor.low)));
        }
        return divisor.high <= 0 && divisor.low < 0 ? negated().over(divisor.negated()) : ALL;
    }

    /** The other factor, if this is a product and one factor is given. */
    Interval factor(Interval known) {
        return holdsZero() && known.holdsZero() ? ALL : over(known);
    }

    private boolean holdsZero() {
        return low <= 0 && high >= 0;
    }
}

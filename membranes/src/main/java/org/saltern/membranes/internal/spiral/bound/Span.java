package org.saltern.membranes.internal.spiral.bound;

/** A closed interval. It is empty if its ends are reversed. */
record Span(double lo, double hi) {
    static final Span EMPTY = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    static final Span POSITIVE = new Span(0, Double.POSITIVE_INFINITY);

    static Span of(double value) {
        return new Span(value, value);
    }

    boolean isEmpty() {
        return lo > hi;
    }

    double width() {
        return hi - lo;
    }

    double middle() {
        return (lo + hi) / 2;
    }

    double nearest(double value) {
        return Math.max(lo, Math.min(hi, value));
    }

    Span and(Span other) {
        return new Span(Math.max(lo, other.lo), Math.min(hi, other.hi));
    }

    Span hull(Span other) {
        return new Span(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    /** The least of a multiple of its values. */
    double least(double multiple) {
        return multiple * (multiple < 0 ? hi : lo);
    }
}

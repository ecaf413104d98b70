package org.saltern.setting;

/** The values that a case allows, in SI and ends included. An end that it leaves open is infinite. */
public record Range(double min, double max) {
    /** No limit at either end. */
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Range {
        if (!(min <= max)) {
            throw new IllegalArgumentException("The range " + min + " to " + max + " is empty");
        }
    }
}

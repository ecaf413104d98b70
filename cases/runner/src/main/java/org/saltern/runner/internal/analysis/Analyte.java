package org.saltern.runner.internal.analysis;

/**
 * What the name of a measurement says.
 *
 * @param key a species, {@code pH}, {@code Alkalinity} or {@code Temperature}
 * @param unit as far as the name gives it
 * @param rank of several measurements of one thing, the lowest is used
 */
record Analyte(String key, LabUnit unit, Rank rank) {
    enum Rank {
        /** Of the filtered sample, or measured in the field. */
        PREFERRED,
        PLAIN,
        /** Such as calcium hardness for calcium. */
        INDIRECT
    }
}

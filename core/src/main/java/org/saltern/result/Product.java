package org.saltern.result;

/**
 * The water that a plant's figures per m3 refer to.
 *
 * @param name of its sink, or {@code all products}
 * @param m3PerS while the plant runs
 */
public record Product(String name, double m3PerS, double m3PerYear) {}

package org.saltern.result;

import org.apiguardian.api.API;

/**
 * The water that a plant's figures per m3 refer to.
 *
 * @param name of its sink, or {@code all products}
 * @param m3PerS while the plant runs
 */
@API(status = API.Status.EXPERIMENTAL)
public record Product(String name, double m3PerS, double m3PerYear) {}

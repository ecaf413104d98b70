package org.saltern.benchmarks;

/**
 * How far a solver got with a model. A missing design counts as an infinite cost, and a missing bound as minus infinity.
 *
 * @param closed whether it has a design, and a bound within the gap of it
 */
record Outcome(double cpuSeconds, double best, double bound, boolean closed) {}

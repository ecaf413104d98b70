package org.saltern.unit;

/** A unit model in plain Java. The same inputs must give the same outputs, on any thread. */
@FunctionalInterface
public interface Procedure {
    /** Reads the inlets and settings, and sets every outlet and result or else calls {@link Calculation#fail}. */
    void run(Calculation calculation);
}

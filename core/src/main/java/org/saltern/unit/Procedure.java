package org.saltern.unit;

/** A unit model in plain Java. The same inputs must give the same outputs, on any thread. */
@FunctionalInterface
public interface Procedure {
    void run(Calculation calculation);
}

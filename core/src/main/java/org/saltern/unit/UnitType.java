package org.saltern.unit;

import java.util.ServiceLoader;

/**
 * Plugin: a technology. It is found by {@link ServiceLoader}, keeps no state, and is called from many threads.
 *
 * <p>A search builds the model thousands of times and evaluates it beyond its limits on the way to meeting them, so
 * keep it cheap to build, and finite and smooth a little past each limit.
 */
public interface UnitType {
    /** The id, ports and settings. It is asked for often, so keep it in a constant. */
    UnitDeclaration declaration();

    /** Writes the model of one unit: every outlet, and its limits, quantities and costs. */
    void model(UnitModel unit);
}

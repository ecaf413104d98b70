package org.saltern.result;

import java.util.Locale;

/** What a result can be trusted for. */
public enum Status {
    /** The bound is proven, and the gap is within what was asked. */
    OPTIMAL,
    /** The best design found; it meets every limit. */
    FEASIBLE,
    /** There was nothing to decide, and every limit is met. */
    SIMULATED,
    /** Proven impossible, or a fixed design that breaks a limit. */
    INFEASIBLE,
    /** No design was found. The result shows the nearest one. */
    NOT_FOUND;

    public boolean meetsLimits() {
        return this != INFEASIBLE && this != NOT_FOUND;
    }

    /** As in the result JSON, such as {@code not-found}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

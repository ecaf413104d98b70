package org.saltern.thermal.internal;

/** A train, or why there is none. */
sealed interface Outcome {
    /** The balances hold to round-off. */
    record Solved(Train train) implements Outcome {}

    /** The reason is for the user. */
    record Impossible(String reason) implements Outcome {}
}

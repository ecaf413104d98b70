package org.saltern.thermal.internal;

/** A solved train, or the reason why its specification cannot be met. */
sealed interface TrainResult {
    /** The balances hold to round-off. */
    record Solved(EffectTrain train) implements TrainResult {}

    /** The reason is for the user. */
    record Impossible(String reason) implements TrainResult {}
}

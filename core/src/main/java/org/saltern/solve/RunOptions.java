package org.saltern.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** How to solve a case. One seed gives one design on any number of threads, unless the run is cut short. */
public final class RunOptions {
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeLimit = Optional.empty();
    private Optional<String> method = Optional.empty();
    private Optional<String> lpSolver = Optional.empty();
    private Consumer<Progress> progress = ignored -> {};
    private BooleanSupplier cancelled = () -> false;

    private RunOptions() {}

    /** Seed 1, all cores, no time limit. */
    public static RunOptions defaults() {
        return new RunOptions();
    }

    public RunOptions withSeed(long value) {
        RunOptions copy = copy();
        copy.seed = value;
        return copy;
    }

    public RunOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one thread is needed, but got " + count);
        }
        RunOptions copy = copy();
        copy.threads = count;
        return copy;
    }

    /** After this long the best design so far is returned. */
    public RunOptions withTimeLimit(Duration limit) {
        RunOptions copy = copy();
        copy.timeLimit = Optional.of(limit);
        return copy;
    }

    /** The id of a solver. */
    public RunOptions withMethod(String id) {
        RunOptions copy = copy();
        copy.method = Optional.of(id);
        return copy;
    }

    /** The id of a back end for linear programs. */
    public RunOptions withLpSolver(String id) {
        RunOptions copy = copy();
        copy.lpSolver = Optional.of(id);
        return copy;
    }

    /** The listener is called on the thread that asked for the run. */
    public RunOptions withProgress(Consumer<Progress> listener) {
        RunOptions copy = copy();
        copy.progress = listener;
        return copy;
    }

    /** Polled from any thread; once it says true, the best design so far is returned. */
    public RunOptions withCancellation(BooleanSupplier isCancelled) {
        RunOptions copy = copy();
        copy.cancelled = isCancelled;
        return copy;
    }

    private RunOptions copy() {
        RunOptions copy = new RunOptions();
        copy.seed = seed;
        copy.threads = threads;
        copy.timeLimit = timeLimit;
        copy.method = method;
        copy.lpSolver = lpSolver;
        copy.progress = progress;
        copy.cancelled = cancelled;
        return copy;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    public Optional<String> method() {
        return method;
    }

    public Optional<String> lpSolver() {
        return lpSolver;
    }

    public Consumer<Progress> progress() {
        return progress;
    }

    public BooleanSupplier cancellation() {
        return cancelled;
    }
}

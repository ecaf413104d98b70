package org.saltern.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** How to solve a case. One seed gives one design on any number of threads, unless the run is cut short. */
public final class RunOptions {
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Duration> timeLimit = Optional.empty();
    private OptionalDouble gap = OptionalDouble.empty();
    private Optional<String> method = Optional.empty();
    private Optional<String> lpSolver = Optional.empty();
    private Consumer<Progress> progress = ignored -> {};
    private BooleanSupplier cancelled = () -> false;

    private RunOptions() {}

    /** Seed 1, all cores, no time limit. */
    public static RunOptions defaults() {
        return new RunOptions();
    }

    /** The seed of every random choice of the search. */
    public RunOptions withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** The most threads that one run uses, the caller's among them. */
    public RunOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one thread is needed, but got " + count);
        }
        return changed(copy -> copy.threads = count);
    }

    /** After this long the best design so far is returned. */
    public RunOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("A time limit cannot be negative, but got " + limit);
        }
        return changed(copy -> copy.timeLimit = Optional.of(limit));
    }

    /** Asks for a proof that no design is better by more than this fraction. Without a time limit it gets five minutes. */
    public RunOptions withGap(double fraction) {
        if (!(fraction > 0 && fraction < 1)) {
            throw new IllegalArgumentException("A gap is a fraction above 0 and below 1, but got " + fraction);
        }
        return changed(copy -> copy.gap = OptionalDouble.of(fraction));
    }

    /** The id of a solver, or of a bounding method. */
    public RunOptions withMethod(String id) {
        return changed(copy -> copy.method = Optional.of(id));
    }

    /** The id of a back end for linear programs. */
    public RunOptions withLpSolver(String id) {
        return changed(copy -> copy.lpSolver = Optional.of(id));
    }

    /** The listener is called on the thread that asked for the run. */
    public RunOptions withProgress(Consumer<Progress> listener) {
        return changed(copy -> copy.progress = listener);
    }

    /**
     * Polled from any thread; once it says true, the best design so far is returned. Interrupting the thread that
     * asked for the run does the same, and leaves its flag set.
     */
    public RunOptions withCancellation(BooleanSupplier isCancelled) {
        return changed(copy -> copy.cancelled = isCancelled);
    }

    private RunOptions changed(Consumer<RunOptions> change) {
        RunOptions copy = new RunOptions();
        copy.seed = seed;
        copy.threads = threads;
        copy.timeLimit = timeLimit;
        copy.gap = gap;
        copy.method = method;
        copy.lpSolver = lpSolver;
        copy.progress = progress;
        copy.cancelled = cancelled;
        change.accept(copy);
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

    public OptionalDouble gap() {
        return gap;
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

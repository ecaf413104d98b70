package org.saltern.internal.run;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.saltern.solve.RunOptions;

/** Folds the time limit and interrupts into one cancellation, and keeps what the application's callbacks throw. */
final class Callbacks {
    private final RunOptions options;
    private final long startedNanos;
    private final Thread caller = Thread.currentThread();

    /** Once true it stays true, though a thread's flag is cleared while it waits and a host may change its mind. */
    private final AtomicBoolean stopped = new AtomicBoolean();

    /** Has room for the first only. */
    private final Queue<RuntimeException> thrown = new ArrayBlockingQueue<>(1);

    Callbacks(RunOptions options, long startedNanos) {
        this.options = options;
        this.startedNanos = startedNanos;
    }

    /** Solvers know one reason to stop, so the time limit and an interrupt of the caller become cancellations. */
    RunOptions forSolvers() {
        Duration limit = options.timeLimit().orElse(ChronoUnit.FOREVER.getDuration());
        return options.withProgress(progress -> guard(() -> options.progress().accept(progress)))
                .withCancellation(() -> {
                    guard(() -> {
                        Duration spent = Duration.ofNanos(System.nanoTime() - startedNanos);
                        if (options.cancellation().getAsBoolean()
                                || caller.isInterrupted()
                                || spent.compareTo(limit) >= 0) {
                            stopped.set(true);
                        }
                    });
                    return stopped.get();
                });
    }

    /** What a callback threw is the application's own, and would be blamed on the solver if it passed through it. */
    void rethrow() {
        RuntimeException first = thrown.peek();
        if (first != null) {
            throw first;
        }
    }

    private void guard(Runnable callback) {
        try {
            callback.run();
        } catch (RuntimeException failure) {
            thrown.offer(failure);
            stopped.set(true);
        }
    }
}

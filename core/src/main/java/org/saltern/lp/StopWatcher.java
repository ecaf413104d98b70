package org.saltern.lp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** For a back end whose library cannot ask whether to stop, but can be told to from another thread. */
@API(status = API.Status.EXPERIMENTAL)
public final class StopWatcher {
    /** Rows times columns: a smaller program is solved before a thread would pay. */
    private static final long WORTH_WATCHING = 100_000;

    private static final long POLL_MILLISECONDS = 50;

    private StopWatcher() {}

    /** Gives what {@code solve} gives, and meanwhile runs {@code abort} again and again once {@code stop} says true. */
    public static <T> T during(LinearProgram program, BooleanSupplier stop, Runnable abort, Supplier<T> solve) {
        if ((long) program.rows().size() * program.columnCount() < WORTH_WATCHING) {
            return solve.get();
        }
        CountDownLatch done = new CountDownLatch(1);
        CompletableFuture<Void> watching = CompletableFuture.runAsync(
                () -> watch(done, stop, abort), task -> new Thread(task, "saltern-lp-stop").start());
        try {
            return solve.get();
        } finally {
            done.countDown();
            watching.join();
        }
    }

    private static void watch(CountDownLatch done, BooleanSupplier stop, Runnable abort) {
        try {
            while (!done.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (stop.getAsBoolean()) {
                    abort.run();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

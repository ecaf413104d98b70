package org.saltern.runner.internal.study.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.saltern.Saltern;
import org.saltern.runner.study.Job;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.PointExecutor;
import org.saltern.runner.study.Row;

/** Solves points on threads of this process, with only a few waiting at any time. */
public final class ThreadExecutor implements PointExecutor {
    private static final int WAITING_PER_THREAD = 128;
    /** Waking for each of many quick rows would cost the solving threads more than saving it does. */
    private static final long NAP_MILLISECONDS = 10;

    @Override
    public void execute(Saltern saltern, Job job, Iterator<Point> points, Consumer<Row> finished) {
        int threads = job.options().threads();
        List<Point> first = new ArrayList<>();
        while (first.size() < (long) WAITING_PER_THREAD * threads && points.hasNext()) {
            first.add(points.next());
        }
        AtomicBoolean over = new AtomicBoolean();
        BooleanSupplier cancelled =
                () -> over.get() || job.options().cancellation().getAsBoolean();
        // Threads beyond the number of points go to each search.
        Job each = job.withOptions(job.options()
                .withThreads(Math.max(1, threads / Math.max(1, first.size())))
                .withCancellation(cancelled));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<Optional<Row>> rows = new ExecutorCompletionService<>(pool);
            first.forEach(point -> submit(rows, saltern, each, point));
            for (int pending = first.size(); pending > 0; pending--) {
                Optional<Row> row = next(rows).get();
                if (points.hasNext() && !cancelled.getAsBoolean()) {
                    submit(rows, saltern, each, points.next());
                    pending++;
                }
                row.ifPresent(finished);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure);
        } finally {
            over.set(true);
            pool.shutdown();
        }
    }

    private static <T> Future<T> next(CompletionService<T> results) throws InterruptedException {
        Future<T> ready = results.poll();
        if (ready != null) {
            return ready;
        }
        Thread.sleep(NAP_MILLISECONDS);
        return results.take();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It comes back through the completion service.
    private static void submit(CompletionService<Optional<Row>> rows, Saltern saltern, Job job, Point point) {
        BooleanSupplier cancelled = job.options().cancellation();
        rows.submit(() -> cancelled.getAsBoolean()
                ? Optional.empty()
                : Optional.of(job.solve(saltern, point)).filter(row -> !cancelled.getAsBoolean()));
    }
}

package org.saltern.membranes.internal.spiral.bound;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Shares cells among the calling thread and some more. It throws {@link CancellationException} when cancelled. */
final class Workers implements Survivors.Crew, AutoCloseable {
    private final int threads;
    private final BooleanSupplier cancelled;
    private final ExecutorService pool;
    private final AtomicLong graceBoxes;

    /** @param graceBoxes so many are done even if cancelled, unless {@link #endGrace} comes first */
    Workers(int threads, BooleanSupplier cancelled, long graceBoxes) {
        this.graceBoxes = new AtomicLong(graceBoxes);
        this.threads = threads;
        this.cancelled = cancelled;
        pool = Executors.newFixedThreadPool(threads, job -> {
            Thread thread = new Thread(job, "saltern-ro-train");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void forEach(List<Cell> cells, Consumer<Cell> job) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable work = () -> {
            for (int i = next.getAndIncrement();
                    i < cells.size() && (graceBoxes.get() > 0 || !cancelled.getAsBoolean());
                    i = next.getAndIncrement()) {
                job.accept(cells.get(i));
                done.incrementAndGet();
                graceBoxes.addAndGet(-cells.get(i).boxes());
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, threads)
                .mapToObj(i -> CompletableFuture.runAsync(work, pool))
                .toList();
        work.run();
        others.forEach(CompletableFuture::join);
        if (done.get() < cells.size()) {
            throw new CancellationException();
        }
    }

    void endGrace() {
        graceBoxes.set(0);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}

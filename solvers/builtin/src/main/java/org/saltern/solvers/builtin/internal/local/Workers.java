package org.saltern.solvers.builtin.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Maps a batch on several threads. The results are in order, so the number of threads changes nothing but the time. */
public final class Workers implements AutoCloseable {
    private final int helpers;
    private final ExecutorService pool;

    public Workers(int threads) {
        helpers = threads - 1;
        pool = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "saltern-search");
            thread.setDaemon(true);
            return thread;
        });
    }

    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        Map<Integer, R> results = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                results.put(i, work.apply(items.get(i)));
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        while (running.size() < Math.min(helpers, items.size() - 1)) {
            running.add(CompletableFuture.runAsync(share, pool));
        }
        try {
            share.run();
            running.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            next.set(items.size());
        }
        return List.copyOf(new TreeMap<>(results).values());
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}

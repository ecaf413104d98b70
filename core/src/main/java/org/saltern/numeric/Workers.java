package org.saltern.numeric;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;

/**
 * A parallel map, on the calling thread and some daemon threads. Results are in the order of the items, so the number
 * of threads changes nothing but the time. After a failure no further item starts; those under way finish, and the
 * failure of the earliest item is thrown as it is.
 */
@API(status = EXPERIMENTAL)
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "saltern-worker");
        thread.setDaemon(true);
        return thread;
    });

    public Workers(int threads) {
        this.threads = threads;
    }

    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        share(items.size(), i -> results.set(i, work.apply(items.get(i))));
        return Collections.unmodifiableList(results);
    }

    public <T> void forEach(List<T> items, Consumer<T> work) {
        share(items.size(), i -> work.accept(items.get(i)));
    }

    private void share(int count, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    work.accept(i);
                } catch (RuntimeException | Error failure) {
                    next.set(count);
                    failures.put(i, failure);
                }
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        while (others.size() < Math.min(threads, count) - 1) {
            others.add(CompletableFuture.runAsync(share, pool));
        }
        share.run();
        others.forEach(CompletableFuture::join);
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}

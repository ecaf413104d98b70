package org.saltern.solvers.builtin.internal.local;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** A cancellation that is delayed by a second, so that the best design can still be finished. */
public final class GracePeriod implements BooleanSupplier {
    public static final long NANOSECONDS = 1_000_000_000;

    private static final long NOT_YET = Long.MIN_VALUE;

    private final BooleanSupplier cancelled;
    private final LongSupplier nanoTime;
    private final AtomicLong began = new AtomicLong(NOT_YET);

    public GracePeriod(BooleanSupplier cancelled, LongSupplier nanoTime) {
        this.cancelled = cancelled;
        this.nanoTime = nanoTime;
    }

    @Override
    public boolean getAsBoolean() {
        if (!cancelled.getAsBoolean()) {
            return false;
        }
        long now = nanoTime.getAsLong();
        began.compareAndSet(NOT_YET, now);
        return now - began.get() >= NANOSECONDS;
    }
}

package org.saltern.membranes.internal.spiral.bound;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.saltern.numeric.Workers;

/** Shares cells among the calling thread and some more. It throws {@link CancellationException} when cancelled. */
final class CellWorkers implements BoxSet.CellExecutor, AutoCloseable {
    private final BooleanSupplier cancelled;
    private final Workers workers;
    private final AtomicLong graceBoxes;

    /** @param graceBoxes so many are done even if cancelled, unless {@link #endGrace} comes first */
    CellWorkers(int threads, BooleanSupplier cancelled, long graceBoxes) {
        this.graceBoxes = new AtomicLong(graceBoxes);
        this.cancelled = cancelled;
        workers = new Workers(threads);
    }

    @Override
    public void forEach(List<Cell> cells, Consumer<Cell> job) {
        workers.forEach(cells, cell -> {
            if (graceBoxes.get() <= 0 && cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            job.accept(cell);
            graceBoxes.addAndGet(-cell.boxes());
        });
    }

    void endGrace() {
        graceBoxes.set(0);
    }

    @Override
    public void close() {
        workers.close();
    }
}

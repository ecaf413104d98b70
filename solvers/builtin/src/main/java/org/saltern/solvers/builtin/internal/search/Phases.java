package org.saltern.solvers.builtin.internal.search;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.saltern.solve.Phase;

/** Phases that depend on what the earlier ones found, and so are chosen only when their turn comes. */
public final class Phases implements Phase {
    private final Supplier<List<Phase>> choice;
    private final Queue<Phase> waiting = new ArrayDeque<>();
    private boolean chosen;

    private Phases(Supplier<List<Phase>> choice) {
        this.choice = choice;
    }

    public static Phase later(Supplier<List<Phase>> choice) {
        return new Phases(choice);
    }

    public static Phase when(BooleanSupplier needed, Phase... phases) {
        return later(() -> needed.getAsBoolean() ? List.of(phases) : List.of());
    }

    @Override
    public boolean step() {
        if (!chosen) {
            chosen = true;
            waiting.addAll(choice.get());
        } else if (!waiting.element().step()) {
            waiting.remove();
        }
        return !waiting.isEmpty();
    }
}

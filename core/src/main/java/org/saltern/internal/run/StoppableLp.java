package org.saltern.internal.run;

import java.util.function.BooleanSupplier;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolver;

/** A back end tied to one run, so that every program that any solver opens heeds the run's cancellation. */
record StoppableLp(LpSolver backEnd, BooleanSupplier cancelled) implements LpSolver {
    @Override
    public String id() {
        return backEnd.id();
    }

    @Override
    public Session open(LinearProgram program) {
        return backEnd.open(program, cancelled);
    }

    @Override
    public Session open(LinearProgram program, BooleanSupplier stop) {
        return backEnd.open(program, () -> stop.getAsBoolean() || cancelled.getAsBoolean());
    }
}

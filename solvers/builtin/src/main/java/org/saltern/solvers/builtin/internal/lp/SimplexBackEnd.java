package org.saltern.solvers.builtin.internal.lp;

import java.util.function.BooleanSupplier;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolver;

/**
 * The default back end. It starts each solve from the last basis, which saves most of the work in branch and bound.
 * Where the simplex stalls or fails numerically, ojAlgo solves that program in its place.
 */
public final class SimplexBackEnd implements LpSolver {
    @Override
    public String id() {
        return "simplex";
    }

    @Override
    public int priority() {
        return 1;
    }

    @Override
    public Session open(LinearProgram program) {
        return open(program, () -> false);
    }

    @Override
    public Session open(LinearProgram program, BooleanSupplier stop) {
        return new DualSimplex(program, stop, 200 + 10 * program.rows().size());
    }
}

package org.saltern.solvers.builtin.internal.lp;

import java.util.function.BooleanSupplier;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolver;

/** The simplex method of ojAlgo, for {@code --lp ojalgo}. The library is not loaded until a program is opened. */
public final class OjAlgoBackEnd implements LpSolver {
    /** Entries of its dense tableau, of which it holds several copies on every thread. */
    private static final long MOST_ENTRIES = 2_000_000;

    /** Whether a program may be given to it unasked. */
    static boolean fitsInMemory(LinearProgram program) {
        long rows = program.rows().size();
        return rows * (program.columnCount() + 2 * rows) <= MOST_ENTRIES;
    }

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Session open(LinearProgram program) {
        return open(program, () -> false);
    }

    @Override
    public Session open(LinearProgram program, BooleanSupplier stop) {
        return (cost, lower, upper) -> new OjAlgoSolve(program, lower, upper, stop).minimise(cost);
    }
}

package org.saltern.lp;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/** Plugin: a back end for linear programs. */
public interface LpSolver {
    /** A program that is solved many times over, for one thread. It may start each solve where the last one ended. */
    interface Session {
        /** Minimises {@code cost'x} over the rows and a box that lies within the program's bounds. */
        LpSolution solve(double[] cost, double[] lower, double[] upper);

        /** Where the last solve ended: its basic columns and, numbered after them, its slack rows. Empty if unknown. */
        default BitSet basis() {
            return new BitSet();
        }

        /** A hint for the next solve, from {@link #basis} of this or a like program. It need not be a valid basis. */
        default void startFrom(BitSet basis) {}
    }

    /** What {@code --lp} selects. */
    String id();

    /**
     * Unless a run names one, the back end with the highest priority is used. The built-in simplex has 1, so by default
     * a back end runs only when it is named.
     */
    default int priority() {
        return -1;
    }

    /** Why it cannot run on this machine, as a clause; empty if it can. Asked only of one that is about to be used. */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    /** Called from many threads, each of which keeps its session to itself. */
    Session open(LinearProgram program);

    /**
     * The same for a run that may be stopped. Once {@code stop} says true, a solve that would take long should end as
     * {@link LpSolution.Status#FAILED}. It may be asked from any thread.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Session open(LinearProgram program, BooleanSupplier stop) {
        return open(program);
    }
}

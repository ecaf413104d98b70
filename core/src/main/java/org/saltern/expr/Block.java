package org.saltern.expr;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Nodes whose values come from an inner solver, as a function of the block's operands.
 *
 * @param parameters how many of the first operands the outputs have slopes along. The rest, bounds and starts, only
 *     guide the solver
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Block(int[] outputs, int[] operands, int parameters, Function<Plateaus, Solver> solvers) {
    /** The working state of one block in one evaluator. */
    interface Solver {
        /** Fills {@code outputs} and returns null, or returns why there is no solution. */
        @Nullable
        String solve(double[] operands, double[] outputs);

        /** Writes the slopes at the last solution from position {@code at} on, one row of parameters per output. */
        void differentiate(double[] operands, double[] outputs, double[] slopes, int at);
    }
}

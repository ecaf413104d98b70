package org.saltern.expr;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Nodes whose values come from an inner solver, as a function of the block's operands. */
final class Block {
    /** The working state of one block in one evaluator. */
    interface Solver {
        /** Fills {@code outputs} and returns null, or returns why there is no solution. */
        @Nullable
        String solve(double[] operands, double[] outputs);

        /** Writes the slopes at the last solution from position {@code at} on, one row of parameters per output. */
        void differentiate(double[] operands, double[] outputs, double[] slopes, int at);
    }

    private final int[] outputs;
    private final int[] operands;
    private final int parameters;
    private final Function<Plateaus, Solver> solvers;

    Block(int[] outputs, int[] operands, int parameters, Function<Plateaus, Solver> solvers) {
        this.outputs = outputs;
        this.operands = operands;
        this.parameters = parameters;
        this.solvers = solvers;
    }

    int[] outputs() {
        return outputs;
    }

    int[] operands() {
        return operands;
    }

    /** How many of the first operands the outputs have slopes along. The rest, bounds and starts, only guide the solver. */
    int parameters() {
        return parameters;
    }

    Solver newSolver(Plateaus plateaus) {
        return solvers.apply(plateaus);
    }
}

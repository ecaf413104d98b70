package org.saltern.solvers.ortools.internal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;
import org.saltern.lp.StopWatcher;

/**
 * GLOP's Java interface gives no ray for an infeasible program. The duals of a second program, which minimises by how
 * much the rows are broken, are one.
 */
final class GlopSession implements LpSolver.Session {
    private final LinearProgram program;
    private final BooleanSupplier stop;
    private final GlopModel strict;
    private @Nullable GlopModel elastic;

    GlopSession(LinearProgram program, BooleanSupplier stop) {
        this.stop = stop;
        this.program = program;
        strict = new GlopModel(program, false);
    }

    @Override
    public LpSolution solve(double[] cost, double[] lower, double[] upper) {
        LpSolution solution = solve(strict, cost, lower, upper);
        if (solution.status() == LpSolution.Status.OPTIMAL || stop.getAsBoolean()) {
            return solution;
        }
        if (elastic == null) {
            elastic = new GlopModel(program, true);
        }
        double[] free = new double[cost.length];
        LpSolution nearest = solve(elastic, free, lower, upper);
        boolean proven = program.provenBound(free, lower, upper, nearest.duals()) > 0;
        return new LpSolution(
                proven ? LpSolution.Status.INFEASIBLE : LpSolution.Status.FAILED, nearest.values(), nearest.duals());
    }

    private LpSolution solve(GlopModel model, double[] cost, double[] lower, double[] upper) {
        return StopWatcher.during(program, stop, model::interrupt, () -> model.solve(cost, lower, upper));
    }
}

package org.saltern.solvers.ortools.internal;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.lang.ref.Reference;
import java.util.Arrays;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;

/** One program in native memory, which is freed when this is collected. Each solve starts from the last basis. */
final class GlopModel {
    /** Presolve would lose the basis. Programs come scaled, and answers are checked by whoever asks. */
    private static final String SETTINGS = "use_preprocessing: false use_dual_simplex: true use_scaling: false"
            + " change_status_to_imprecise: false primal_feasibility_tolerance: 1e-9 dual_feasibility_tolerance: 1e-9"
            + " max_number_of_iterations: ";

    private static final int PIVOTS_PER_ROW_OR_COLUMN = 100;

    private final MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final MPObjective objective = solver.objective();
    private final MPVariable[] columns;
    private final MPConstraint[] rows;
    private final double[] heldCost;
    private final double[] heldLower;
    private final double[] heldUpper;

    /** In an elastic model any row may be broken, at a cost of one for each unit. */
    GlopModel(LinearProgram program, boolean elastic) {
        heldCost = new double[program.columnCount()];
        heldLower = program.lower();
        heldUpper = program.upper();
        columns = new MPVariable[heldCost.length];
        Arrays.setAll(columns, j -> solver.makeNumVar(heldLower[j], heldUpper[j], ""));
        rows = new MPConstraint[program.rows().size()];
        Arrays.setAll(rows, i -> add(program.rows().get(i), elastic));
        objective.setMinimization();
        solver.setSolverSpecificParametersAsString(
                SETTINGS + PIVOTS_PER_ROW_OR_COLUMN * (1L + rows.length + columns.length));
    }

    private MPConstraint add(LinearProgram.Row row, boolean elastic) {
        MPConstraint made = solver.makeConstraint(row.least(), row.most());
        for (int k = 0; k < row.size(); k++) {
            MPVariable column = columns[row.column(k)];
            made.setCoefficient(column, made.getCoefficient(column) + row.coefficient(k));
        }
        for (int sign = -1; elastic && sign <= 1; sign += 2) {
            if (Double.isFinite(sign > 0 ? row.least() : row.most())) {
                MPVariable breach = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
                made.setCoefficient(breach, sign);
                objective.setCoefficient(breach, 1);
            }
        }
        return made;
    }

    /** Optimal, or else failed with every number zero. */
    LpSolution solve(double[] cost, double[] lower, double[] upper) {
        try {
            change(cost, lower, upper);
            double[] values = new double[columns.length];
            double[] duals = new double[rows.length];
            if (solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL) {
                return new LpSolution(LpSolution.Status.FAILED, values, duals);
            }
            Arrays.setAll(values, j -> Math.max(lower[j], Math.min(upper[j], columns[j].solutionValue())));
            Arrays.setAll(duals, i -> rows[i].dualValue());
            return new LpSolution(LpSolution.Status.OPTIMAL, values, duals);
        } finally {
            // Columns and rows point into the solver's memory, but do not keep it alive.
            Reference.reachabilityFence(this);
        }
    }

    /** From any thread. */
    void interrupt() {
        solver.interruptSolve();
    }

    private void change(double[] cost, double[] lower, double[] upper) {
        for (int j = 0; j < columns.length; j++) {
            if (cost[j] != heldCost[j]) {
                objective.setCoefficient(columns[j], cost[j]);
                heldCost[j] = cost[j];
            }
            if (lower[j] != heldLower[j] || upper[j] != heldUpper[j]) {
                columns[j].setBounds(lower[j], upper[j]);
                heldLower[j] = lower[j];
                heldUpper[j] = upper[j];
            }
        }
    }
}

package org.saltern.solvers.builtin.internal.nlp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The quadratic program that gives one step, within the bounds and a trust radius. */
final class Subproblem {

    private final ScaledModel model;
    private final QuadraticProgram program;

    Subproblem(ScaledModel model, BooleanSupplier stop) {
        this.model = model;
        program = new QuadraticProgram(model.size + model.constraintCount, model.constraintCount, stop);
    }

    /** In scaled variables. */
    double[] step() {
        return program.solution;
    }

    double[] multipliers() {
        return program.multipliers;
    }

    /** A step that meets the linearised constraints, if there is one. */
    boolean solve(double[] point, DampedBfgs curvature, double radius) {
        fill(point, curvature, radius);
        return program.solve(model.size, model.constraintCount);
    }

    /**
     * A step that keeps the constraints that hold, and repairs the others as far as it can. Each broken one gets a
     * variable from 0 to 1: the part of its breach that may remain.
     *
     * @param repairWorth what repairing a target is worth against an objective of size one
     */
    boolean solveElastic(double[] point, DampedBfgs curvature, double radius, double repairWorth) {
        fill(point, curvature, radius);
        int size = model.size;
        for (int i = 0; i < model.constraintCount; i++) {
            Arrays.fill(program.rows[i], model.size, program.rows[i].length, 0);
            double breach = model.breach(i, model.values[1 + i]);
            if (breach > 0) {
                // Stretched by the root of its cost, the variable has curvature 1, which keeps H well conditioned.
                double stretch = Math.sqrt(0.1 * repairWorth * model.weighted(i, breach));
                Arrays.fill(program.hessian[size], 0);
                program.hessian[size][size] = 1;
                program.gradient[size] = 10 * stretch;
                program.lower[size] = 0;
                program.upper[size] = stretch;
                program.rows[i][size++] = -model.values[1 + i] / stretch;
            }
        }
        return program.solve(size, model.constraintCount);
    }

    /** The shortest step onto the linearised constraints, whatever it costs; without the targets if they are waived. */
    boolean solveProjection(double[] point, DampedBfgs identity, double radius, boolean waiveTargets) {
        fill(point, identity, radius);
        Arrays.fill(program.gradient, 0);
        for (int i = 0; waiveTargets && i < model.constraintCount; i++) {
            if (model.target[i] && model.breach(i, model.values[1 + i]) > 1e-3) {
                Arrays.fill(program.rows[i], 0);
                program.constants[i] = 0;
            }
        }
        return program.solve(model.size, model.constraintCount);
    }

    private void fill(double[] point, DampedBfgs curvature, double radius) {
        curvature.copyTo(program.hessian);
        System.arraycopy(model.slopes[0], 0, program.gradient, 0, model.size);
        for (int j = 0; j < model.size; j++) {
            program.lower[j] = Math.max(-radius, (model.min[j] - point[j]) / model.scale[j]);
            program.upper[j] = Math.min(radius, (model.max[j] - point[j]) / model.scale[j]);
        }
        for (int i = 0; i < model.constraintCount; i++) {
            System.arraycopy(model.slopes[1 + i], 0, program.rows[i], 0, model.size);
            program.constants[i] = model.values[1 + i];
            program.equality[i] = model.equality[i];
        }
    }
}

package org.saltern.solvers.builtin.internal.nlp;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.saltern.expr.Evaluator;
import org.saltern.solve.Decision;
import org.saltern.solve.Model;

/** A model at a current point, with variables, objective and constraints all scaled to a size near one. */
final class ScaledModel {
    /** A tenth of what the final check allows. */
    static final double FEASIBLE = 1e-7;
    /** How much worse it is to break a limit of the equipment than to miss a target. */
    private static final double EQUIPMENT_WEIGHT = 100;

    final int size;
    final int constraintCount;
    final boolean[] equality;
    final boolean[] target;
    final double[] min;
    final double[] max;
    final double[] scale;
    /** The objective, then the constraints, at the last point evaluated. */
    final double[] values;
    /** Their slopes along the scaled variables, at the last point differentiated. */
    final double[][] slopes;

    private final Model model;
    private final List<Decision> decisions;
    final Evaluator evaluator;
    private final double[] outputScale;

    ScaledModel(Model model, List<Decision> decisions) {
        this.model = model;
        this.decisions = decisions;
        evaluator = model.tape().evaluator();
        size = model.variables().size();
        constraintCount = model.constraints().size();
        equality = new boolean[constraintCount];
        target = new boolean[constraintCount];
        for (int i = 0; i < constraintCount; i++) {
            equality[i] = model.constraints().get(i).equality();
            target[i] = model.constraints().get(i).target();
        }
        min = new double[size];
        max = new double[size];
        for (int j = 0; j < size; j++) {
            min[j] = model.variables().get(j).min();
            max[j] = model.variables().get(j).max();
        }
        scale = new double[size];
        values = new double[1 + constraintCount];
        slopes = new double[1 + constraintCount][size];
        outputScale = new double[1 + constraintCount];
        Arrays.fill(outputScale, 1);
    }

    /** A flow or a count, as against a share or a setting such as a pressure. */
    boolean growsWithPlant(int variable) {
        int decision = model.variables().get(variable).decision();
        return decision >= 0 && decisions.get(decision).kind() != Decision.Kind.CONTINUOUS;
    }

    /** What its unit suggests for a variable at the last point evaluated. */
    OptionalDouble suggestion(int variable) {
        return model.suggestion(variable, evaluator);
    }

    double clip(int variable, double value) {
        return Math.max(min[variable], Math.min(max[variable], value));
    }

    /** Evaluates and differentiates a point, and takes the scales from it. */
    boolean rescaleAt(double[] point) {
        for (int j = 0; j < size; j++) {
            scale[j] = variableScale(model.variables().get(j), Math.abs(point[j]));
        }
        Arrays.fill(outputScale, 1);
        if (!evaluate(point) || !differentiate()) {
            return false;
        }
        outputScale[0] =
                Math.max(Double.MIN_NORMAL, Math.max(Math.abs(values[0]), 0.1 * Vectors.largest(slopes[0], size)));
        for (int i = 0; i < constraintCount; i++) {
            outputScale[1 + i] = model.size(i, evaluator);
        }
        for (int i = 0; i <= constraintCount; i++) {
            values[i] /= outputScale[i];
            for (int j = 0; j < size; j++) {
                slopes[i][j] /= outputScale[i];
            }
        }
        return true;
    }

    /** A range that spans orders of magnitude says little, so the size of the value stands in for it. */
    private double variableScale(Model.Variable variable, double magnitude) {
        double width = variable.max() - variable.min();
        if (variable.decision() < 0) {
            return width;
        }
        Decision decision = decisions.get(variable.decision());
        return Math.min(
                width,
                switch (decision.kind()) {
                    case FLOW ->
                        2 * Math.max(magnitude, 0.3 * decision.typical().orElse(1));
                    case INTEGER -> 2 * Math.max(magnitude, 1);
                    default -> Math.max(20 * magnitude, width / 1000);
                });
    }

    boolean evaluate(double[] point) {
        if (!evaluator.evaluate(point)) {
            return false;
        }
        double sum = 0;
        for (int i = 0; i <= constraintCount; i++) {
            values[i] = evaluator.output(i) / outputScale[i];
            sum += values[i];
        }
        return Double.isFinite(sum);
    }

    boolean differentiate() {
        evaluator.jacobian(slopes);
        double sum = 0;
        for (int i = 0; i <= constraintCount; i++) {
            double[] row = slopes[i];
            double perOutput = 1 / outputScale[i];
            for (int j = 0; j < size; j++) {
                row[j] *= scale[j] * perOutput;
                sum += row[j];
            }
        }
        return Double.isFinite(sum);
    }

    /** By how much a scaled value of a constraint breaks it; zero if it does not. */
    double breach(int constraint, double value) {
        return equality[constraint] ? Math.abs(value) : Math.max(0, value);
    }

    /** Levels off, so that a target missed a hundredfold does not outweigh all else. */
    double weighted(int constraint, double breach) {
        return (target[constraint] ? 1 : EQUIPMENT_WEIGHT) * breach / (1 + breach);
    }

    /** Of the last point evaluated, in the model's own terms. */
    Score score() {
        double violation = 0;
        for (int i = 0; i < constraintCount; i++) {
            double breach = model.breach(i, evaluator);
            violation += breach > FEASIBLE ? weighted(i, breach) : 0;
        }
        return new Score(violation, evaluator.output(Model.OBJECTIVE));
    }
}

package org.saltern.solvers.builtin.internal.nlp;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.saltern.expr.Evaluator;
import org.saltern.solve.Decision;
import org.saltern.solve.Model;

/**
 * Sequential quadratic programming after Han and Powell: BFGS curvature, an l1 merit function and a line search, with a
 * trust radius added so that wild starts take short steps. It finds a local optimum or a local least violation, and
 * guarantees neither: the score of its last point says which.
 */
public final class Sqp {
    /** The relative gain at which to stop, the most steps, and what a target is worth against the objective. */
    public enum Effort {
        /** Enough to rank layouts, while any design that meets the limits is welcome. */
        SEEK(1e-6, 60, 100),
        /** The same, once it is not worth doubling the cost to meet a target. */
        SCREEN(1e-6, 60, 1),
        /** For the design that is returned. */
        FINISH(1e-12, 200, 100);

        private final double tolerance;
        private final int steps;
        private final double repairWorth;

        Effort(double tolerance, int steps, double repairWorth) {
            this.repairWorth = repairWorth;
            this.tolerance = tolerance;
            this.steps = steps;
        }
    }

    private static final double LARGEST_RADIUS = 0.4;
    private static final int MOST_BACKTRACKS = 8;
    private static final int MOST_PROJECTIONS = 8;
    /** Steps in a row that gain next to nothing before the search gives up. */
    private static final int PATIENCE = 3;

    private final ScaledModel model;
    private final Subproblem subproblem;
    private final DampedBfgs curvature;
    private final BooleanSupplier cancelled;
    private final double[] penalties;
    private final double[] trial;
    private final double[] taken;
    private final double[] change;
    private double radius;

    public Sqp(Model model, List<Decision> decisions, BooleanSupplier cancelled) {
        this.model = new ScaledModel(model, decisions);
        this.cancelled = cancelled;
        subproblem = new Subproblem(this.model, cancelled);
        curvature = new DampedBfgs(this.model.size);
        penalties = new double[this.model.constraintCount];
        trial = new double[this.model.size];
        taken = new double[this.model.size];
        change = new double[this.model.size];
    }

    /** Narrows the range of a variable for the solves that follow. */
    public void restrict(int variable, double min, double max) {
        model.min[variable] = min;
        model.max[variable] = max;
    }

    /** Moves the point, and scores where it ends. After a cancellation it only scores it. */
    public Score solve(double[] point, Effort effort) {
        for (int j = 0; j < point.length; j++) {
            point[j] = model.clip(j, point[j]);
        }
        if (cancelled.getAsBoolean()) {
            return model.evaluate(point) ? model.score() : Score.WORST;
        }
        model.evaluator.tiltPlateaus(true);
        Score score = new FeasibilityStart(model).prepare(point) ? descend(point, effort) : Score.WORST;
        model.evaluator.tiltPlateaus(false);
        if (model.evaluator.reachedPlateau()) {
            score = model.rescaleAt(point) ? descend(point, effort) : Score.WORST;
        }
        return score;
    }

    /** At the point where the last solve ended. */
    public Evaluator evaluator() {
        return model.evaluator;
    }

    /** Where a first, untested step would lead: the point itself if that is a local optimum. */
    public double[] firstStep(double[] point) {
        curvature.reset();
        return model.rescaleAt(point) && subproblem.solve(point, curvature, LARGEST_RADIUS) ? moved(point, 1) : point;
    }

    private Score descend(double[] point, Effort effort) {
        curvature.reset();
        Arrays.fill(penalties, 0);
        radius = LARGEST_RADIUS;
        boolean wasElastic = false;
        int idle = 0;
        for (int step = 0; step < effort.steps && idle < PATIENCE && !cancelled.getAsBoolean(); step++) {
            boolean elastic = !subproblem.solve(point, curvature, radius);
            if (wasElastic && !elastic) {
                // Curvature and penalties learnt while repairing limits are far too large for the objective.
                model.rescaleAt(point);
                curvature.reset();
                Arrays.fill(penalties, 0);
                elastic = !subproblem.solve(point, curvature, radius);
            }
            wasElastic = elastic;
            double violation = violation();
            double gain = elastic && !subproblem.solveElastic(point, curvature, radius, effort.repairWorth)
                    ? Double.NaN
                    : advance(point, effort.tolerance);
            if (gain == 0 || (Double.isNaN(gain) && curvature.isFresh())) {
                break;
            }
            if (Double.isNaN(gain)) {
                curvature.reset();
            }
            boolean repairing = elastic && violation > 1e-4;
            boolean progressed = repairing
                    ? violation() < violation * (1 - 10 * Math.sqrt(effort.tolerance))
                    : gain > effort.tolerance;
            idle = progressed ? 0 : idle + 1;
        }
        return project(point, effort);
    }

    /** Searches along the step. Gives the gain in merit: zero if none is to be had, and NaN if none was found. */
    private double advance(double[] point, double tolerance) {
        double[] step = subproblem.step();
        double predicted = -Vectors.dot(model.slopes[0], step, model.size);
        for (int i = 0; i < penalties.length; i++) {
            double needed = 1.2 * Math.abs(subproblem.multipliers()[i]);
            penalties[i] = Math.max(needed, (penalties[i] + needed) / 2);
            double value = model.values[1 + i];
            predicted += penalties[i]
                    * (model.breach(i, value)
                            - model.breach(i, value + Vectors.dot(model.slopes[1 + i], step, model.size)));
        }
        if (predicted <= tolerance * 0.1) {
            return 0;
        }
        double before = merit();
        double length = 1;
        for (int backtrack = 0; backtrack < MOST_BACKTRACKS && !cancelled.getAsBoolean(); backtrack++) {
            double gain = model.evaluate(moved(point, length)) ? before - merit() : Double.NEGATIVE_INFINITY;
            if (gain >= 0.01 * length * predicted) {
                double reach = length * Vectors.largest(step, model.size);
                radius = Math.min(
                        LARGEST_RADIUS, length == 1 ? Math.max(radius, 2 * reach) : Math.max(radius / 4, 2 * reach));
                return accept(point) ? gain : 0;
            }
            double parabola = length * predicted / (2 * (length * predicted - gain));
            length *= Double.isFinite(gain) ? Math.max(0.1, Math.min(0.6, parabola)) : 0.3;
        }
        model.evaluate(point);
        return Double.NaN;
    }

    private boolean accept(double[] point) {
        Arrays.fill(change, 0);
        addLagrangianGradient(-1);
        for (int j = 0; j < point.length; j++) {
            taken[j] = (trial[j] - point[j]) / model.scale[j];
            point[j] = trial[j];
        }
        if (!model.differentiate()) {
            return false;
        }
        addLagrangianGradient(1);
        curvature.update(taken, change);
        return true;
    }

    private void addLagrangianGradient(double sign) {
        Vectors.addScaled(change, sign, model.slopes[0], model.size);
        for (int i = 0; i < penalties.length; i++) {
            if (subproblem.multipliers()[i] != 0) {
                Vectors.addScaled(change, sign * subproblem.multipliers()[i], model.slopes[1 + i], model.size);
            }
        }
    }

    /** Newton steps onto the constraints, since a descent that stops on the objective leaves them slightly broken. */
    private Score project(double[] point, Effort effort) {
        Score best = model.evaluate(point) ? model.score() : Score.WORST;
        boolean waiveTargets = false;
        curvature.reset();
        System.arraycopy(point, 0, taken, 0, point.length);
        for (int i = 0; i < MOST_PROJECTIONS && !best.equals(Score.WORST) && !cancelled.getAsBoolean(); i++) {
            if (effort != Effort.FINISH ? best.feasible() : violation() < 1e-13) {
                break;
            }
            if (!model.differentiate()) {
                break;
            }
            waiveTargets |= !subproblem.solveProjection(taken, curvature, 0.05, waiveTargets);
            if ((waiveTargets && !subproblem.solveProjection(taken, curvature, 0.05, true))
                    || Vectors.largest(subproblem.step(), model.size) < 1e-14
                    || !model.evaluate(moved(taken, 1))) {
                break;
            }
            System.arraycopy(trial, 0, taken, 0, point.length);
            if (model.score().violation() <= best.violation()) {
                best = model.score();
                System.arraycopy(trial, 0, point, 0, point.length);
            }
        }
        if (!Arrays.equals(taken, point)) {
            model.evaluate(point);
        }
        return best;
    }

    private double[] moved(double[] point, double length) {
        double[] step = subproblem.step();
        for (int j = 0; j < point.length; j++) {
            double value = point[j] + length * step[j] * model.scale[j];
            double snap = 1e-12 * model.scale[j];
            trial[j] = value < model.min[j] + snap ? model.min[j] : value > model.max[j] - snap ? model.max[j] : value;
        }
        return trial;
    }

    private double merit() {
        double merit = model.values[0];
        for (int i = 0; i < penalties.length; i++) {
            merit += penalties[i] * model.breach(i, model.values[1 + i]);
        }
        return merit;
    }

    private double violation() {
        double sum = 0;
        for (int i = 0; i < penalties.length; i++) {
            sum += (model.target[i] ? 1 : 100) * model.breach(i, model.values[1 + i]);
        }
        return sum;
    }
}

package org.saltern.internal.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.saltern.expr.Evaluator;
import org.saltern.numeric.DampedNewton;
import org.saltern.numeric.DampedNewton.Step;
import org.saltern.solve.Model;

/** Finds the free flows of a plain flowsheet from its demands, by Gauss-Newton steps within the flows' bounds. */
final class FlowSizer implements DampedNewton.Equations {
    private static final DampedNewton NEWTON = new DampedNewton(60, 19);
    private static final double MET = 1e-28;
    /** A unit may have no solution at the first guess, such as a membrane fed less than it lets through. */
    private static final double[] GUESSES = {1, 2, 4, 0.5, 10, 0.1};

    private final Model model;
    private final Evaluator at;
    private final int[] equalities;
    private double[] point = {};
    private double[] step = {};
    private double misfit;

    FlowSizer(Model model) {
        this.model = model;
        at = model.tape().evaluator();
        equalities = IntStream.range(0, model.constraints().size())
                .filter(i -> model.constraints().get(i).equality())
                .toArray();
    }

    /** The point that meets the demands, or comes nearest. */
    double[] size(double[] guess) {
        if (guess.length == 0 || equalities.length == 0) {
            return guess;
        }
        double[] best = guess;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < GUESSES.length && least > 1e-18; i++) {
            point = moved(new double[guess.length], guess, GUESSES[i]);
            misfit = misfit(point);
            NEWTON.solve(this);
            if (misfit < least) {
                least = misfit;
                best = point;
            }
        }
        return best;
    }

    @Override
    public Step nextStep() {
        if (!(misfit > MET && Double.isFinite(misfit))) {
            return misfit <= MET ? Step.SOLVED : Step.NONE;
        }
        step = leastSquaresStep();
        return Step.FRESH;
    }

    @Override
    public boolean tryStep(double share) {
        double[] trial = moved(point, step, share);
        double trialMisfit = Arrays.equals(trial, point) ? misfit : misfit(trial);
        if (!(trialMisfit < misfit)) {
            return false;
        }
        point = trial;
        misfit = trialMisfit;
        return true;
    }

    private double[] leastSquaresStep() {
        double[][] rows = new double[equalities.length][model.variables().size()];
        double[] residuals = new double[equalities.length];
        for (int k = 0; k < equalities.length; k++) {
            double size = model.size(equalities[k], at);
            at.gradient(1 + equalities[k], rows[k]);
            rows[k] = Arrays.stream(rows[k]).map(slope -> slope / size).toArray();
            residuals[k] = -at.output(1 + equalities[k]) / size;
        }
        return new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(residuals, false))
                .toArray();
    }

    private double[] moved(double[] point, double[] step, double fraction) {
        double[] moved = new double[point.length];
        for (int i = 0; i < moved.length; i++) {
            Model.Variable variable = model.variables().get(i);
            moved[i] = Math.max(variable.min(), Math.min(variable.max(), point[i] + fraction * step[i]));
        }
        return moved;
    }

    private double misfit(double[] point) {
        return at.evaluate(point)
                ? Arrays.stream(equalities)
                        .mapToDouble(i -> Math.pow(model.breach(i, at), 2))
                        .sum()
                : Double.POSITIVE_INFINITY;
    }
}

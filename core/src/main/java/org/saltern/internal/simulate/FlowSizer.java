package org.saltern.internal.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.saltern.expr.Evaluator;
import org.saltern.solve.Model;

/** Finds the free flows of a plain flowsheet from its demands, by Gauss-Newton steps within the flows' bounds. */
final class FlowSizer {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 20;
    private static final double MET = 1e-28;
    /** A unit may have no solution at the first guess, such as a membrane fed less than it lets through. */
    private static final double[] GUESSES = {1, 2, 4, 0.5, 10, 0.1};

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Fit(double[] point, double misfit) {}

    private final Model model;
    private final Evaluator at;
    private final int[] equalities;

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
            Fit fit = descend(moved(new double[guess.length], guess, GUESSES[i]));
            if (fit.misfit() < least) {
                least = fit.misfit();
                best = fit.point();
            }
        }
        return best;
    }

    private Fit descend(double[] start) {
        double[] point = start;
        double misfit = misfit(point);
        for (int iteration = 0; iteration < MOST_STEPS && misfit > MET && Double.isFinite(misfit); iteration++) {
            double[] step = step();
            double before = misfit;
            for (int halving = 0; halving < MOST_HALVINGS && misfit == before; halving++) {
                double[] trial = moved(point, step, Math.pow(0.5, halving));
                if (Arrays.equals(trial, point)) {
                    break;
                }
                double trialMisfit = misfit(trial);
                if (trialMisfit < misfit) {
                    point = trial;
                    misfit = trialMisfit;
                }
            }
            if (misfit == before) {
                break;
            }
        }
        return new Fit(point, misfit);
    }

    private double[] step() {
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

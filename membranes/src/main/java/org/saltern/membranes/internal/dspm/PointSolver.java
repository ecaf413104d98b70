package org.saltern.membranes.internal.dspm;

import org.saltern.numeric.DampedNewton;
import org.saltern.numeric.DampedNewton.Step;
import org.saltern.numeric.DenseLu;

/**
 * Solves the {@link Shooting} equations by Broyden's method, with a fresh Jacobian from differences whenever progress
 * slows. It keeps its last solution, so it belongs to one calculation on one thread.
 */
final class PointSolver implements DampedNewton.Equations {
    private static final double TOLERANCE = 1e-11;
    private static final DampedNewton NEWTON = new DampedNewton(200, 30);
    private static final double DIFFERENCE = 1e-7;
    private static final double LARGEST_STEP = 2;
    /** An updated Jacobian is kept while each step cuts the residual to this share. */
    private static final double GOOD_PROGRESS = 0.5;

    private static final int MOST_PRESSURE_STEPS = 200;

    private final Shooting equations;
    private final int size;
    final InverseJacobian inverse;
    private final DenseLu factors;
    private final double[][] jacobian;
    /** The solution; a caller may write a start here before {@link #solveWarm()}. */
    final double[] unknowns;

    private final double[] residuals;
    private final double[] step;
    private final double[] taken;
    private final double[] trial;
    private final double[] trialResiduals;
    private boolean reused;
    private double pressurePa;

    PointSolver(DspmDe model) {
        equations = new Shooting(model);
        size = model.solutes().size() + 1;
        inverse = new InverseJacobian(size);
        factors = new DenseLu(size);
        jacobian = new double[size][size];
        unknowns = new double[size];
        residuals = new double[size];
        step = new double[size];
        taken = new double[size];
        trial = new double[size];
        trialResiduals = new double[size];
    }

    void setFeed(double[] bulkMolPerM3, double pascal, double velocityMPerS) {
        pressurePa = pascal;
        equations.setFeed(bulkMolPerM3, velocityMPerS);
        equations.setPressure(pascal);
    }

    /** Holds the solution after a solve that succeeded. */
    Shooting solution() {
        return equations;
    }

    boolean solveWarm() {
        return iterate() || solveCold();
    }

    boolean solveCold() {
        equations.coldStart(unknowns);
        inverse.discard();
        return iterate() || raisePressure();
    }

    /** At a low pressure little is rejected, so the cold start is close. The steps shrink where one fails. */
    private boolean raisePressure() {
        double reached = pressurePa / 1024;
        equations.setPressure(reached);
        equations.coldStart(unknowns);
        inverse.discard();
        if (!iterate()) {
            return false;
        }
        double[] last = unknowns.clone();
        double factor = 2;
        for (int count = 0; count < MOST_PRESSURE_STEPS && reached < pressurePa && factor > 1.001; count++) {
            double next = Math.min(pressurePa, reached * factor);
            equations.setPressure(next);
            inverse.discard();
            if (iterate()) {
                reached = next;
                System.arraycopy(unknowns, 0, last, 0, size);
            } else {
                factor = Math.sqrt(factor);
                System.arraycopy(last, 0, unknowns, 0, size);
            }
        }
        return reached == pressurePa;
    }

    private boolean iterate() {
        return equations.residuals(unknowns, residuals) && NEWTON.solve(this) && finish();
    }

    /** One more step needs no march, and takes the flux and the permeate close to round-off, as differences need. */
    private boolean finish() {
        if (inverse.isUsable()) {
            inverse.newtonStep(residuals, step);
            for (int i = 0; i < size; i++) {
                unknowns[i] += step[i];
            }
        }
        return equations.adopt(unknowns);
    }

    @Override
    public Step nextStep() {
        if (norm(residuals) < TOLERANCE) {
            return Step.SOLVED;
        }
        reused = inverse.isUsable();
        if (!reused && !differentiate()) {
            return Step.NONE;
        }
        inverse.newtonStep(residuals, step);
        double scale = Math.min(1, LARGEST_STEP / norm(step));
        for (int i = 0; i < size; i++) {
            step[i] *= scale;
        }
        return reused ? Step.REUSED : Step.FRESH;
    }

    @Override
    public boolean tryStep(double share) {
        for (int i = 0; i < size; i++) {
            taken[i] = share * step[i];
            trial[i] = unknowns[i] + taken[i];
        }
        double progress = equations.residuals(trial, trialResiduals) ? norm(trialResiduals) / norm(residuals) : 1;
        for (int i = 0; progress < 1 && i < size; i++) {
            unknowns[i] = trial[i];
            trial[i] = trialResiduals[i] - residuals[i];
            residuals[i] = trialResiduals[i];
        }
        if (progress < GOOD_PROGRESS) {
            inverse.update(taken, trial);
        } else if (progress < 1 || reused) {
            inverse.discard();
        }
        return progress < 1;
    }

    private boolean differentiate() {
        for (int k = 0; k < size; k++) {
            System.arraycopy(unknowns, 0, trial, 0, size);
            trial[k] += DIFFERENCE;
            if (!equations.residuals(trial, trialResiduals)) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                jacobian[i][k] = (trialResiduals[i] - residuals[i]) / DIFFERENCE;
            }
        }
        return inverse.invert(jacobian, factors);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(InverseJacobian.dot(vector, vector));
    }
}

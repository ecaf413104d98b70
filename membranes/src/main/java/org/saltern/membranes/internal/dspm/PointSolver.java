package org.saltern.membranes.internal.dspm;

/**
 * Solves the {@link Shooting} equations by Broyden's method, with a fresh Jacobian from differences whenever progress
 * slows. It keeps its last solution, so it belongs to one calculation on one thread.
 */
final class PointSolver {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 30;
    private static final double DIFFERENCE = 1e-7;
    private static final double LARGEST_STEP = 2;
    /** An updated Jacobian is kept while each step cuts the residual to this share. */
    private static final double GOOD_PROGRESS = 0.5;

    private static final int MOST_PRESSURE_STEPS = 200;

    private final Shooting equations;
    private final int size;
    private final InverseJacobian inverse;
    private final double[][] jacobian;
    private final double[] unknowns;
    private final double[] residuals;
    private final double[] step;
    private final double[] trial;
    private final double[] trialResiduals;
    private double pressurePa;

    PointSolver(DspmDe model) {
        equations = new Shooting(model);
        size = model.solutes().size() + 1;
        inverse = new InverseJacobian(size);
        jacobian = new double[size][size];
        unknowns = new double[size];
        residuals = new double[size];
        step = new double[size];
        trial = new double[size];
        trialResiduals = new double[size];
    }

    void setFeed(double[] bulkMolPerM3, double pascal, double velocityMPerS) {
        pressurePa = pascal;
        equations.setFeed(bulkMolPerM3, velocityMPerS);
        equations.setPressure(pascal);
    }

    /** The solution; a caller may write a start here before {@link #solveWarm()}. */
    double[] unknowns() {
        return unknowns;
    }

    InverseJacobian inverse() {
        return inverse;
    }

    /** Holds the solution after a solve that succeeded. */
    Shooting solution() {
        return equations;
    }

    MembranePoint point() {
        return equations.point();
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
        if (!equations.residuals(unknowns, residuals)) {
            return false;
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double norm = norm(residuals);
            if (norm < TOLERANCE) {
                return finish();
            }
            boolean fresh = !inverse.isUsable();
            if (fresh && !differentiate()) {
                return false;
            }
            if (!descend(norm, fresh ? MOST_HALVINGS : 0)) {
                if (fresh) {
                    return false;
                }
                inverse.discard();
            }
        }
        return false;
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

    private boolean descend(double norm, int halvings) {
        inverse.newtonStep(residuals, step);
        double length = norm(step);
        double scale = length > LARGEST_STEP ? LARGEST_STEP / length : 1;
        for (int attempt = 0; attempt <= halvings; attempt++) {
            for (int i = 0; i < size; i++) {
                step[i] *= scale;
                trial[i] = unknowns[i] + step[i];
            }
            if (equations.residuals(trial, trialResiduals) && norm(trialResiduals) < norm) {
                accept(norm(trialResiduals) < GOOD_PROGRESS * norm);
                return true;
            }
            scale = 0.5;
        }
        return false;
    }

    private void accept(boolean keepJacobian) {
        for (int i = 0; i < size; i++) {
            unknowns[i] = trial[i];
            trial[i] = trialResiduals[i] - residuals[i];
            residuals[i] = trialResiduals[i];
        }
        if (keepJacobian) {
            inverse.update(step, trial);
        } else {
            inverse.discard();
        }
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
        return inverse.invert(jacobian);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(InverseJacobian.dot(vector, vector));
    }
}

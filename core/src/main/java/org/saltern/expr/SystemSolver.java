package org.saltern.expr;

import org.jspecify.annotations.Nullable;
import org.saltern.numeric.DampedNewton;
import org.saltern.numeric.DampedNewton.Step;
import org.saltern.numeric.DenseLu;

/** Damped Newton inside a box. Operands: the parameters, then low, high and start of each unknown. */
final class SystemSolver implements Block.Solver, DampedNewton.Equations {
    private static final DampedNewton NEWTON = new DampedNewton(40, 7);
    private static final double LAST_STEP = 1e-8;
    /** A loop that only gains or only loses seems to settle at a size where round-off swallows the difference. */
    private static final double LARGEST_IN_LOOP = 1e12;
    /** Passes round a loop before each try of Newton's method. */
    private static final int[] SUBSTITUTIONS = {1, 25};

    private final Evaluator body;
    private final boolean loop;
    private final String failure;
    private final int size;
    private final int parameters;
    private final double[] point;
    private final double[] base;
    private final double[] scale;
    private final double[] step;
    private final double[] correction;
    private final double[] lastSolution;
    private final double[][] jacobian;
    private final DenseLu factors;
    private double[] operands = {};
    private double stepLength;
    private boolean warm;

    SystemSolver(Evaluator body, boolean loop, String failure) {
        this.body = body;
        this.loop = loop;
        this.failure = failure;
        size = body.tape().outputCount();
        point = new double[body.tape().inputs];
        parameters = point.length - size;
        base = new double[size];
        scale = new double[size];
        step = new double[size];
        correction = new double[size];
        lastSolution = new double[size];
        jacobian = new double[size][point.length];
        factors = new DenseLu(size);
    }

    @Override
    public @Nullable String solve(double[] operands, double[] outputs) {
        this.operands = operands;
        System.arraycopy(operands, 0, point, size, parameters);
        System.arraycopy(lastSolution, 0, point, 0, size);
        if (!(warm && newton()) && !fromStart()) {
            return body.failure().orElse(failure);
        }
        warm = true;
        System.arraycopy(point, 0, lastSolution, 0, size);
        System.arraycopy(point, 0, outputs, 0, size);
        return null;
    }

    private boolean fromStart() {
        for (int passes : loop ? SUBSTITUTIONS : new int[] {0}) {
            for (int i = 0; i < size; i++) {
                point[i] = operands[parameters + 3 * i + 2];
            }
            for (int pass = 0; pass < passes && body.evaluateNested(point); pass++) {
                for (int i = 0; i < size; i++) {
                    point[i] = Math.max(0, point[i] - body.output(i));
                }
            }
            if (newton()) {
                return true;
            }
        }
        return false;
    }

    private boolean newton() {
        return body.evaluateNested(point) && NEWTON.solve(this) && !(loop && hasRunAway());
    }

    @Override
    public Step nextStep() {
        body.jacobian(jacobian);
        if (!factors.factor(jacobian)) {
            return Step.NONE;
        }
        System.arraycopy(point, 0, base, 0, size);
        newtonStep(step);
        updateScale();
        stepLength = scaledNorm(step);
        if (stepLength <= LAST_STEP) {
            move(1);
            return Step.SOLVED;
        }
        return Step.FRESH;
    }

    private boolean hasRunAway() {
        for (int i = 0; i < size; i++) {
            if (point[i] > LARGEST_IN_LOOP) {
                return true;
            }
        }
        return false;
    }

    /** Accepts a step when the next one, with the old Jacobian, is shorter: a test that needs no residual scales. */
    @Override
    public boolean tryStep(double share) {
        move(share);
        if (!body.evaluateNested(point)) {
            return false;
        }
        newtonStep(correction);
        return scaledNorm(correction) < (1 - share / 20) * stepLength;
    }

    private void newtonStep(double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = -body.output(i);
        }
        factors.solve(into);
    }

    private void move(double fraction) {
        for (int i = 0; i < size; i++) {
            double lowest = base[i] + 0.99 * (operands[parameters + 3 * i] - base[i]);
            double highest = base[i] + 0.99 * (operands[parameters + 3 * i + 1] - base[i]);
            point[i] = Math.max(lowest, Math.min(highest, base[i] + fraction * step[i]));
        }
    }

    private void updateScale() {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            scale[i] = Math.max(Math.abs(base[i]), Math.abs(base[i] + step[i]));
            largest = Math.max(largest, scale[i]);
        }
        for (int i = 0; i < size; i++) {
            double width = operands[parameters + 3 * i + 1] - operands[parameters + 3 * i];
            scale[i] += 1e-7 * (loop ? largest : Math.min(width, 1)) + Double.MIN_NORMAL;
        }
    }

    private double scaledNorm(double[] vector) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double scaled = vector[i] / scale[i];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }

    @Override
    public void differentiate(double[] operands, double[] outputs, double[] slopes, int at) {
        for (int p = 0; p < parameters; p++) {
            for (int i = 0; i < size; i++) {
                correction[i] = -jacobian[i][size + p];
            }
            factors.solve(correction);
            for (int i = 0; i < size; i++) {
                slopes[at + i * parameters + p] = correction[i];
            }
        }
    }
}

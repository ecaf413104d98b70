package org.saltern.expr;

import org.jspecify.annotations.Nullable;

/** Damped Newton inside a box. Operands: the parameters, then low, high and start of each unknown. */
final class SystemSolver implements Block.Solver {
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 8;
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
    private final LuFactors factors;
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
        factors = new LuFactors(size);
    }

    @Override
    public @Nullable String solve(double[] operands, double[] outputs) {
        System.arraycopy(operands, 0, point, size, parameters);
        System.arraycopy(lastSolution, 0, point, 0, size);
        if (!(warm && newton(operands)) && !fromStart(operands)) {
            return body.failure().orElse(failure);
        }
        warm = true;
        System.arraycopy(point, 0, lastSolution, 0, size);
        System.arraycopy(point, 0, outputs, 0, size);
        return null;
    }

    private boolean fromStart(double[] operands) {
        for (int passes : loop ? SUBSTITUTIONS : new int[] {0}) {
            for (int i = 0; i < size; i++) {
                point[i] = operands[parameters + 3 * i + 2];
            }
            for (int pass = 0; pass < passes && body.evaluateNested(point); pass++) {
                for (int i = 0; i < size; i++) {
                    point[i] = Math.max(0, point[i] - body.output(i));
                }
            }
            if (newton(operands)) {
                return true;
            }
        }
        return false;
    }

    private boolean newton(double[] operands) {
        if (!body.evaluateNested(point)) {
            return false;
        }
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            body.jacobian(jacobian);
            if (!factors.factor(jacobian)) {
                return false;
            }
            System.arraycopy(point, 0, base, 0, size);
            newtonStep(step);
            updateScale(operands);
            double length = scaledNorm(step);
            if (length <= LAST_STEP) {
                move(1, operands);
                return !(loop && hasRunAway());
            }
            if (!dampedMove(length, operands)) {
                return false;
            }
        }
        return false;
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
    private boolean dampedMove(double length, double[] operands) {
        double fraction = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, fraction /= 2) {
            move(fraction, operands);
            if (body.evaluateNested(point)) {
                newtonStep(correction);
                if (scaledNorm(correction) < (1 - fraction / 20) * length) {
                    return true;
                }
            }
        }
        return false;
    }

    private void newtonStep(double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = -body.output(i);
        }
        factors.solve(into);
    }

    private void move(double fraction, double[] operands) {
        for (int i = 0; i < size; i++) {
            double lowest = base[i] + 0.99 * (operands[parameters + 3 * i] - base[i]);
            double highest = base[i] + 0.99 * (operands[parameters + 3 * i + 1] - base[i]);
            point[i] = Math.max(lowest, Math.min(highest, base[i] + fraction * step[i]));
        }
    }

    private void updateScale(double[] operands) {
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

package org.saltern.expr;

import org.jspecify.annotations.Nullable;

/** Newton's method kept inside a shrinking bracket. Operands: the parameters, then low, high and start. */
final class RootSolver implements Block.Solver {
    private static final int MOST_STEPS = 120;
    /** Newton squares the error, so a step this small leaves only round-off once it is taken. */
    private static final double LAST_STEP = 1e-9;

    private final Evaluator body;
    private final String failure;
    private final double[] point;
    private final double[] gradient;
    private double lastRoot = Double.NaN;
    private boolean rising = true;

    RootSolver(Evaluator body, String failure) {
        this.body = body;
        this.failure = failure;
        point = new double[body.tape().inputs];
        gradient = new double[point.length];
    }

    @Override
    public @Nullable String solve(double[] operands, double[] outputs) {
        int parameters = point.length - 1;
        System.arraycopy(operands, 0, point, 1, parameters);
        double low = operands[parameters];
        double high = operands[parameters + 1];
        double start = lastRoot > low && lastRoot < high ? lastRoot : operands[parameters + 2];
        // The ends are often singular, so the direction of the residual is found by trial and not by evaluating them.
        for (int attempt = 0; attempt < 2; attempt++) {
            lastRoot = search(low, high, start > low && start < high ? start : between(low, high));
            if (!Double.isNaN(lastRoot)) {
                outputs[0] = lastRoot;
                return null;
            }
            rising = !rising;
        }
        return body.failure().orElse(failure);
    }

    private double search(double lowest, double highest, double start) {
        double low = lowest;
        double high = highest;
        double floor = 1e-15 * (Double.isFinite(highest - lowest) ? highest - lowest : Math.abs(start));
        double x = start;
        double stepBefore = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS && high - low > floor; i++) {
            point[0] = x;
            if (!body.evaluateNested(point)) {
                return Double.NaN;
            }
            double residual = body.output(0);
            body.gradient(0, gradient);
            double step = residual == 0 ? 0 : -residual / gradient[0];
            if (Math.abs(step) <= LAST_STEP * Math.abs(x) + floor) {
                return x + step;
            }
            if ((residual > 0) == rising) {
                high = x;
            } else {
                low = x;
            }
            boolean trusted = x + step > low && x + step < high && Math.abs(step) < 0.7 * stepBefore;
            double next = trusted ? x + step : between(low, high);
            stepBefore = trusted ? Math.abs(step) : high - low;
            x = next;
        }
        return Double.NaN;
    }

    /** The middle of a bracket; where one end is open, a stride towards that end. */
    private static double between(double low, double high) {
        if (Double.isInfinite(low)) {
            return Double.isInfinite(high) ? 0 : high - 1 - Math.abs(high);
        }
        return Double.isInfinite(high) ? low + 1 + Math.abs(low) : (low + high) / 2;
    }

    @Override
    public void differentiate(double[] operands, double[] outputs, double[] slopes, int at) {
        for (int i = 1; i < gradient.length; i++) {
            slopes[at + i - 1] = -gradient[i] / gradient[0];
        }
    }
}

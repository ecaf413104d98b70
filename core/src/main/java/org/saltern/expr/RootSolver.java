package org.saltern.expr;

import org.jspecify.annotations.Nullable;
import org.saltern.numeric.ScalarNewton;

/** The root of one equation of a tape. Operands: the parameters, then low, high and start. */
final class RootSolver implements Block.Solver {
    /** Newton squares the error, so a step this small leaves only round-off once it is taken. */
    private static final double LAST_STEP = 1e-9;

    private final ScalarNewton newton = new ScalarNewton(120, Double.POSITIVE_INFINITY, 0.7);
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
            lastRoot = search(low, high, start > low && start < high ? start : ScalarNewton.between(low, high));
            if (!Double.isNaN(lastRoot)) {
                outputs[0] = lastRoot;
                return null;
            }
            rising = !rising;
        }
        return body.failure().orElse(failure);
    }

    private double search(double low, double high, double start) {
        double floor = 1e-15 * (Double.isFinite(high - low) ? high - low : Math.abs(start));
        newton.start(start, low, high);
        while (newton.hasBudget() && newton.high() - newton.low() > floor) {
            point[0] = newton.x();
            if (!body.evaluateNested(point)) {
                return Double.NaN;
            }
            double residual = body.output(0);
            body.gradient(0, gradient);
            double step = residual == 0 ? 0 : -residual / gradient[0];
            if (Math.abs(step) <= LAST_STEP * Math.abs(point[0]) + floor) {
                return point[0] + step;
            }
            newton.advance(step, (residual > 0) != rising);
        }
        return Double.NaN;
    }

    @Override
    public void differentiate(double[] operands, double[] outputs, double[] slopes, int at) {
        for (int i = 1; i < gradient.length; i++) {
            slopes[at + i - 1] = -gradient[i] / gradient[0];
        }
    }
}

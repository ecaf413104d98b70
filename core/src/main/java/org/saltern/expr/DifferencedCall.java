package org.saltern.expr;

import org.jspecify.annotations.Nullable;

/** A call to an external function, with derivatives by one-sided finite differences. */
final class DifferencedCall implements Block.Solver {
    private static final double RELATIVE_STEP = 1e-7;
    private static final double STEP_AT_ZERO = 1e-11;

    private final ExternalFunction function;
    private final double[] shifted;

    DifferencedCall(ExternalFunction function, int outputs) {
        this.function = function;
        shifted = new double[outputs];
    }

    @Override
    public @Nullable String solve(double[] operands, double[] outputs) {
        return function.evaluate(operands.clone(), outputs).orElse(null);
    }

    @Override
    public void differentiate(double[] operands, double[] outputs, double[] slopes, int at) {
        for (int k = 0; k < operands.length; k++) {
            double step = operands[k] == 0 ? STEP_AT_ZERO : RELATIVE_STEP * operands[k];
            if (!evaluateShifted(operands, k, step)) {
                step = evaluateShifted(operands, k, -step) ? -step : Double.NaN;
            }
            for (int i = 0; i < outputs.length; i++) {
                slopes[at + i * operands.length + k] = Double.isNaN(step) ? 0 : (shifted[i] - outputs[i]) / step;
            }
        }
    }

    private boolean evaluateShifted(double[] operands, int index, double step) {
        double[] point = operands.clone();
        point[index] += step;
        return function.evaluate(point, shifted).isEmpty();
    }
}

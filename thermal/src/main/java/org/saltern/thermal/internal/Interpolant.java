package org.saltern.thermal.internal;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** The polynomial in two variables through a function's values on a grid, in Newton's form. At most quartic in x. */
final class Interpolant {
    private static final int MOST_XS = 5;

    private final double[] ys;
    /** For each divided difference in y, the coefficients of the powers of x. */
    private final double[][] rows;

    /** Of x alone. */
    Interpolant(double[] xs, DoubleUnaryOperator function) {
        this(xs, new double[1], y -> function);
    }

    /** The function takes y and then x, so that it can prepare once for each y. */
    Interpolant(double[] xs, double[] ys, DoubleFunction<DoubleUnaryOperator> function) {
        this.ys = ys;
        rows = new double[ys.length][MOST_XS];
        for (int j = 0; j < ys.length; j++) {
            double[] row = rows[j];
            DoubleUnaryOperator alongX = function.apply(ys[j]);
            for (int i = 0; i < xs.length; i++) {
                row[i] = alongX.applyAsDouble(xs[i]);
                for (int k = 0; k < i; k++) {
                    row[i] = (row[i] - row[k]) / (xs[i] - xs[k]);
                }
            }
            // Multiplies out Newton's form in x.
            for (int k = xs.length - 2; k >= 0; k--) {
                for (int i = k; i < xs.length - 1; i++) {
                    row[i] -= xs[k] * row[i + 1];
                }
            }
            for (int k = 0; k < j; k++) {
                for (int i = 0; i < xs.length; i++) {
                    row[i] = (row[i] - rows[k][i]) / (ys[j] - ys[k]);
                }
            }
        }
    }

    /** Turns this, which must be at most cubic in x, into its integral over x from zero. */
    Interpolant integrate() {
        for (double[] row : rows) {
            for (int i = MOST_XS - 1; i > 0; i--) {
                row[i] = row[i - 1] / i;
            }
            row[0] = 0;
        }
        return this;
    }

    /** Chebyshev points, with both ends among them. */
    static double[] grid(double first, double last, int count) {
        double[] points = new double[count];
        for (int i = 0; i < count; i++) {
            points[i] = first + (last - first) * (1 - Math.cos(Math.PI * i / (count - 1))) / 2;
        }
        return points;
    }

    double at(double x, double y) {
        double sum = 0;
        for (int j = ys.length - 1; j >= 0; j--) {
            double[] c = rows[j];
            sum = sum * (y - ys[j]) + (c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * c[4]))));
        }
        return sum;
    }

    /** At the first y of the grid. */
    double at(double x) {
        double[] c = rows[0];
        return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * c[4])));
    }
}

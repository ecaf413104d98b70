package org.saltern.thermal.internal;

import java.util.function.DoubleBinaryOperator;

/** The polynomial in two variables through a function's values on a grid, in Newton's form. */
final class Surface {
    private final double[] xs;
    private final double[] ys;
    /** Divided differences, by y and then by x. */
    private final double[][] differences;

    Surface(double[] xs, double[] ys, DoubleBinaryOperator function) {
        this.xs = xs;
        this.ys = ys;
        differences = new double[ys.length][xs.length];
        // Each value is reduced by the differences before it, first along x and then along y.
        for (int j = 0; j < ys.length; j++) {
            double[] row = differences[j];
            for (int i = 0; i < xs.length; i++) {
                row[i] = function.applyAsDouble(xs[i], ys[j]);
                for (int k = 0; k < i; k++) {
                    row[i] = (row[i] - row[k]) / (xs[i] - xs[k]);
                }
            }
            for (int k = 0; k < j; k++) {
                for (int i = 0; i < xs.length; i++) {
                    row[i] = (row[i] - differences[k][i]) / (ys[j] - ys[k]);
                }
            }
        }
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
            sum = sum * (y - ys[j]) + along(differences[j], x);
        }
        return sum;
    }

    /** At the first y of the grid. */
    double at(double x) {
        return along(differences[0], x);
    }

    private double along(double[] row, double x) {
        double sum = 0;
        for (int i = row.length - 1; i >= 0; i--) {
            sum = sum * (x - xs[i]) + row[i];
        }
        return sum;
    }
}

package org.saltern.salt.internal.pitzer;

/** Gaussian elimination with scaled rows and partial pivoting. */
public final class LinearSystem {
    private LinearSystem() {}

    /** Each of the first {@code size} rows holds its right-hand side at that position. The rows are overwritten. */
    public static double[] solve(double[][] rows, int size) {
        for (int i = 0; i < size; i++) {
            double largest = Double.MIN_NORMAL;
            for (int k = 0; k < size; k++) {
                double entry = Math.abs(rows[i][k]);
                if (entry > largest) {
                    largest = entry;
                }
            }
            double scale = 1 / largest;
            for (int k = 0; k <= size; k++) {
                rows[i][k] *= scale;
            }
        }
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int i = column + 1; i < size; i++) {
                best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int i = column + 1; i < size; i++) {
                double[] row = rows[i];
                double factor = row[column] / pivot[column];
                for (int k = column + 1; factor != 0 && k <= size; k++) {
                    row[k] -= factor * pivot[k];
                }
            }
        }
        double[] x = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double rest = rows[i][size];
            for (int k = i + 1; k < size; k++) {
                rest -= rows[i][k] * x[k];
            }
            x[i] = rest / rows[i][i];
        }
        return x;
    }
}

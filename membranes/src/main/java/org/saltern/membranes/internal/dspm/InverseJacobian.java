package org.saltern.membranes.internal.dspm;

/** The inverse of a small Jacobian, which Broyden's update keeps current from one step to the next. */
final class InverseJacobian {
    private final int size;
    private final double[][] rows;
    private final double[] left;
    private final double[] right;
    private boolean usable;

    InverseJacobian(int size) {
        this.size = size;
        rows = new double[size][size];
        left = new double[size];
        right = new double[size];
    }

    boolean isUsable() {
        return usable;
    }

    void discard() {
        usable = false;
    }

    void copyFrom(InverseJacobian other) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(other.rows[i], 0, rows[i], 0, size);
        }
        usable = other.usable;
    }

    /** Gauss-Jordan elimination with row pivoting, which uses the Jacobian up. */
    boolean invert(double[][] jacobian) {
        usable = false;
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                rows[i][k] = i == k ? 1 : 0;
            }
        }
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int i = column + 1; i < size; i++) {
                best = Math.abs(jacobian[i][column]) > Math.abs(jacobian[best][column]) ? i : best;
            }
            swap(jacobian, column, best);
            swap(rows, column, best);
            double pivot = jacobian[column][column];
            if (!(Math.abs(pivot) > 0)) {
                return false;
            }
            for (int k = 0; k < size; k++) {
                jacobian[column][k] /= pivot;
                rows[column][k] /= pivot;
            }
            for (int i = 0; i < size; i++) {
                if (i != column) {
                    double factor = -jacobian[i][column];
                    add(jacobian[i], factor, jacobian[column]);
                    add(rows[i], factor, rows[column]);
                }
            }
        }
        usable = true;
        return true;
    }

    void newtonStep(double[] residuals, double[] step) {
        for (int i = 0; i < size; i++) {
            step[i] = -dot(rows[i], residuals);
        }
    }

    /** Takes in that a step changed the residuals by so much. */
    void update(double[] step, double[] change) {
        for (int i = 0; i < size; i++) {
            left[i] = step[i] - dot(rows[i], change);
            right[i] = 0;
        }
        for (int i = 0; i < size; i++) {
            add(right, step[i], rows[i]);
        }
        double scale = dot(right, change);
        usable = Math.abs(scale) > 0;
        for (int i = 0; usable && i < size; i++) {
            add(rows[i], left[i] / scale, right);
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private static void swap(double[][] matrix, int a, int b) {
        double[] row = matrix[a];
        matrix[a] = matrix[b];
        matrix[b] = row;
    }
}

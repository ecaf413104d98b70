package org.saltern.membranes.internal.dspm;

import java.util.Arrays;
import org.saltern.numeric.DenseLu;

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

    /** Overwrites the Jacobian. */
    boolean invert(double[][] jacobian, DenseLu factors) {
        usable = factors.factor(jacobian);
        for (int k = 0; usable && k < size; k++) {
            Arrays.fill(left, 0);
            left[k] = 1;
            factors.solve(left);
            for (int i = 0; i < size; i++) {
                rows[i][k] = left[i];
            }
        }
        return usable;
    }

    void newtonStep(double[] residuals, double[] step) {
        for (int i = 0; i < size; i++) {
            step[i] = -dot(rows[i], residuals);
        }
    }

    /** Broyden's update, from a step and the change in the residuals that it made. */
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
}

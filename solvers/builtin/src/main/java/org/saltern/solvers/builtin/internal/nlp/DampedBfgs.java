package org.saltern.solvers.builtin.internal.nlp;

import java.util.Arrays;

/** The BFGS estimate of the Hessian of the Lagrangian, kept positive definite by Powell's damping. */
final class DampedBfgs {
    private final int size;
    private final double[][] matrix;
    private final double[] product;
    private boolean fresh;

    DampedBfgs(int size) {
        this.size = size;
        matrix = new double[size][size];
        product = new double[size];
    }

    void reset() {
        for (int i = 0; i < size; i++) {
            Arrays.fill(matrix[i], 0);
            matrix[i][i] = 1;
        }
        fresh = true;
    }

    boolean isFresh() {
        return fresh;
    }

    /** Takes in a step and the change of the Lagrangian's gradient over it; the change is overwritten. */
    void update(double[] step, double[] change) {
        for (int i = 0; i < size; i++) {
            product[i] = Vectors.dot(matrix[i], step, size);
        }
        double expected = Vectors.dot(step, product, size);
        double observed = Vectors.dot(step, change, size);
        if (!(expected > 1e-24)) {
            return;
        }
        if (observed < 0.2 * expected) {
            double share = 0.8 * expected / (expected - observed);
            for (int i = 0; i < size; i++) {
                change[i] = share * change[i] + (1 - share) * product[i];
            }
            observed = 0.2 * expected;
        }
        for (int i = 0; i < size; i++) {
            Vectors.addScaled(matrix[i], change[i] / observed, change, size);
            Vectors.addScaled(matrix[i], -product[i] / expected, product, size);
        }
        fresh = false;
    }

    void copyTo(double[][] target) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix[i], 0, target[i], 0, size);
        }
    }
}

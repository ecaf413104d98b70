package org.saltern.solvers.builtin.internal.nlp;

/** Loops over the first {@code length} entries of dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addScaled(double[] target, double factor, double[] vector, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * vector[i];
        }
    }

    public static double largest(double[] vector, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            largest = Math.max(largest, Math.abs(vector[i]));
        }
        return largest;
    }
}

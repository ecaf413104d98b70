package org.saltern.solvers.builtin.internal.lp;

import java.util.Arrays;

/** A sequence of matrices that each differ from the identity in one column, and the solves with them. */
final class EtaFile {
    /** Anything smaller is round-off, and would only fill the vectors. */
    static final double NEGLIGIBLE = 1e-15;

    private int[] starts = new int[65];
    private int[] pivotRows = new int[64];
    private double[] reciprocals = new double[64];
    private int[] rows = new int[512];
    private double[] values = new double[512];
    private int count;
    private int entries;

    int count() {
        return count;
    }

    int entries() {
        return entries;
    }

    void clear() {
        count = 0;
        entries = 0;
    }

    /** Adds an entry off the diagonal to the column that {@link #close} will end. */
    void add(int row, double value) {
        if (entries == rows.length) {
            rows = Arrays.copyOf(rows, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        rows[entries] = row;
        values[entries++] = value;
    }

    void close(int pivotRow, double pivot) {
        if (pivot == 1 && starts[count] == entries) {
            return;
        }
        if (count == pivotRows.length) {
            starts = Arrays.copyOf(starts, 2 * count + 1);
            pivotRows = Arrays.copyOf(pivotRows, 2 * count);
            reciprocals = Arrays.copyOf(reciprocals, 2 * count);
        }
        pivotRows[count] = pivotRow;
        reciprocals[count] = 1 / pivot;
        starts[++count] = entries;
    }

    /** Applies the inverses of the matrices from one up to, but not including, another; in either direction. */
    void solve(double[] vector, int from, int to) {
        int[] at = rows;
        double[] by = values;
        int step = from < to ? 1 : -1;
        for (int k = from; k != to; k += step) {
            double value = vector[pivotRows[k]];
            if (value > NEGLIGIBLE || value < -NEGLIGIBLE) {
                value *= reciprocals[k];
                vector[pivotRows[k]] = value;
                for (int e = starts[k], end = starts[k + 1]; e < end; e++) {
                    vector[at[e]] -= value * by[e];
                }
            } else {
                vector[pivotRows[k]] = 0;
            }
        }
    }

    /** The same with their transposes. */
    void solveTransposed(double[] vector, int from, int to) {
        int[] at = rows;
        double[] by = values;
        int step = from < to ? 1 : -1;
        for (int k = from; k != to; k += step) {
            double value = vector[pivotRows[k]];
            for (int e = starts[k], end = starts[k + 1]; e < end; e++) {
                value -= vector[at[e]] * by[e];
            }
            vector[pivotRows[k]] = value * reciprocals[k];
        }
    }
}

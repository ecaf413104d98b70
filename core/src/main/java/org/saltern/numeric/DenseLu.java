package org.saltern.numeric;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * LU factors of a small dense matrix, by Gaussian elimination with partial pivoting. It works in place and allocates
 * nothing, since it runs inside every evaluation of a recycle. An instance belongs to one thread.
 */
@API(status = EXPERIMENTAL)
public final class DenseLu {
    private final double[][] lu;
    private final int[] swappedWith;
    private final double[] rowScale;

    public DenseLu(int size) {
        lu = new double[size][];
        swappedWith = new int[size];
        rowScale = new double[size];
    }

    /**
     * Overwrites the leading square of the matrix with its factors, so leave that alone until the last {@link #solve}.
     * Further columns are not touched.
     *
     * @return false if the square is singular, or a pivot is not a number
     */
    public boolean factor(double[][] matrix) {
        System.arraycopy(matrix, 0, lu, 0, lu.length);
        Arrays.fill(rowScale, 1);
        return eliminate();
    }

    /** As {@link #factor}, but first scales each row to a largest entry of 1: for equations of very different sizes. */
    public boolean factorScaled(double[][] matrix) {
        int size = lu.length;
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            double largest = Double.MIN_NORMAL;
            for (int j = 0; j < size; j++) {
                double entry = Math.abs(row[j]);
                largest = entry > largest ? entry : largest;
            }
            double scale = 1 / largest;
            for (int j = 0; j < size; j++) {
                row[j] *= scale;
            }
            lu[i] = row;
            rowScale[i] = scale;
        }
        return eliminate();
    }

    private boolean eliminate() {
        int size = lu.length;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(lu[i][k]) > Math.abs(lu[pivot][k])) {
                    pivot = i;
                }
            }
            double[] pivotRow = lu[pivot];
            if (!(Math.abs(pivotRow[k]) > 0)) {
                return false;
            }
            lu[pivot] = lu[k];
            lu[k] = pivotRow;
            swappedWith[k] = pivot;
            for (int i = k + 1; i < size; i++) {
                double[] row = lu[i];
                if (row[k] != 0) {
                    double multiple = row[k] / pivotRow[k];
                    row[k] = multiple;
                    for (int j = k + 1; j < size; j++) {
                        row[j] -= multiple * pivotRow[j];
                    }
                }
            }
        }
        return true;
    }

    /** Replaces a right-hand side by the solution, for the matrix last factored with success. */
    public void solve(double[] b) {
        int size = lu.length;
        for (int i = 0; i < size; i++) {
            b[i] *= rowScale[i];
        }
        for (int i = 0; i < size; i++) {
            double sum = b[swappedWith[i]];
            b[swappedWith[i]] = b[i];
            double[] row = lu[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = b[i];
            double[] row = lu[i];
            for (int j = i + 1; j < size; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum / row[i];
        }
    }
}

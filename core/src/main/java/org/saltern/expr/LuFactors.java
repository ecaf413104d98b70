package org.saltern.expr;

/** LU with row pivoting that allocates nothing, since it runs inside every evaluation of a recycle. */
final class LuFactors {
    private final int size;
    private final double[][] lu;
    private final int[] swappedWith;

    LuFactors(int size) {
        this.size = size;
        lu = new double[size][size];
        swappedWith = new int[size];
    }

    /** Factors the leading square of the matrix; false if that is singular. */
    boolean factor(double[][] matrix) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix[i], 0, lu[i], 0, size);
        }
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

    /** Replaces the right-hand side by the solution. */
    void solve(double[] b) {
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

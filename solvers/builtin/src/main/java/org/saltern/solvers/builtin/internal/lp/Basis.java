package org.saltern.solvers.builtin.internal.lp;

import java.util.Arrays;
import org.saltern.lp.LinearProgram;

/** The dense inverse of a simplex basis for {@code Ax - s = 0}. Variables are the columns of A, then one s per row. */
final class Basis {
    final int rows;
    final int columns;
    final int[][] entryRows;
    final double[][] entries;
    final double[][] inverse;
    /** The squared norm of each row of the inverse: the dual steepest-edge weights. */
    final double[] weights;

    final int[] basic;
    final boolean[] isBasic;
    int pivotsSinceRefresh;

    Basis(LinearProgram program) {
        rows = program.rows().size();
        columns = program.columnCount();
        int[] counts = new int[columns];
        for (LinearProgram.Row row : program.rows()) {
            for (int k = 0; k < row.size(); k++) {
                counts[row.column(k)]++;
            }
        }
        entryRows = new int[columns + rows][];
        entries = new double[columns + rows][];
        for (int j = 0; j < columns + rows; j++) {
            entryRows[j] = j < columns ? new int[counts[j]] : new int[] {j - columns};
            entries[j] = j < columns ? new double[counts[j]] : new double[] {-1};
        }
        for (int i = 0; i < rows; i++) {
            LinearProgram.Row row = program.rows().get(i);
            for (int k = 0; k < row.size(); k++) {
                int at = --counts[row.column(k)];
                entryRows[row.column(k)][at] = i;
                entries[row.column(k)][at] = row.coefficient(k);
            }
        }
        inverse = new double[rows][rows];
        weights = new double[rows];
        basic = new int[rows];
        isBasic = new boolean[columns + rows];
        reset();
    }

    /** To the basis of all the s. */
    void reset() {
        Arrays.fill(isBasic, false);
        for (int i = 0; i < rows; i++) {
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = -1;
            weights[i] = 1;
            basic[i] = columns + i;
            isBasic[columns + i] = true;
        }
        pivotsSinceRefresh = 0;
    }

    /** Inverts afresh, which sheds round-off. A column that has become dependent leaves the basis. */
    void refresh(double[] scratch) {
        boolean[] wanted = isBasic.clone();
        reset();
        for (int j = 0; j < columns; j++) {
            if (wanted[j]) {
                transform(j, scratch);
                int best = -1;
                for (int i = 0; i < rows; i++) {
                    if (!wanted[basic[i]] && Math.abs(scratch[i]) > (best < 0 ? 1e-9 : Math.abs(scratch[best]))) {
                        best = i;
                    }
                }
                if (best >= 0) {
                    pivot(best, j, scratch);
                }
            }
        }
        pivotsSinceRefresh = 0;
    }

    double dot(double[] byRow, int variable) {
        int[] at = entryRows[variable];
        double[] values = entries[variable];
        double sum = 0;
        for (int k = 0; k < at.length; k++) {
            sum += byRow[at[k]] * values[k];
        }
        return sum;
    }

    /** The column of a variable, in terms of the basis. */
    void transform(int variable, double[] into) {
        for (int i = 0; i < rows; i++) {
            into[i] = dot(inverse[i], variable);
        }
    }

    void pivot(int row, int entering, double[] transformed) {
        double[] pivotRow = inverse[row];
        double reciprocal = 1 / transformed[row];
        for (int k = 0; k < rows; k++) {
            pivotRow[k] *= reciprocal;
        }
        weights[row] *= reciprocal * reciprocal;
        for (int i = 0; i < rows; i++) {
            double multiple = transformed[i];
            if (i != row && Math.abs(multiple) > 1e-15) {
                double[] other = inverse[i];
                double norm = 0;
                for (int k = 0; k < other.length; k++) {
                    double value = other[k] - multiple * pivotRow[k];
                    other[k] = value;
                    norm += value * value;
                }
                weights[i] = norm;
            }
        }
        isBasic[basic[row]] = false;
        isBasic[entering] = true;
        basic[row] = entering;
        pivotsSinceRefresh++;
    }
}

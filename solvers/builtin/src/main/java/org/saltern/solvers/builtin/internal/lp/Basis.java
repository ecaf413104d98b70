package org.saltern.solvers.builtin.internal.lp;

import java.util.Arrays;

/**
 * A simplex basis as sparse LU factors and the pivots made since. Singleton columns and rows are peeled off first, and
 * the rest is eliminated column by column with threshold pivoting. Position i holds the variable that pivots on row i.
 */
final class Basis {
    private static final double SINGULAR = 1e-10;
    private static final double THRESHOLD = 0.1;
    private static final int MOST_UPDATES = 60;

    final int[] basic;
    final boolean[] isBasic;

    private final SparseMatrix matrix;
    private final EtaFile lower = new EtaFile();
    private final EtaFile upper = new EtaFile();
    private final EtaFile updates = new EtaFile();
    /** By column and by row: the entries in what is still to be factored. */
    private final int[] columnCounts;

    private final int[] rowCounts;
    private final boolean[] waiting;
    private final int[] queue;
    private final double[] work;

    Basis(SparseMatrix matrix) {
        this.matrix = matrix;
        basic = new int[matrix.rows];
        isBasic = new boolean[matrix.columns + matrix.rows];
        columnCounts = new int[matrix.columns];
        rowCounts = new int[matrix.rows];
        waiting = new boolean[matrix.columns];
        queue = new int[matrix.columns + matrix.rows];
        work = new double[matrix.rows];
        reset();
    }

    /** To the basis of all the slacks. */
    void reset() {
        Arrays.fill(isBasic, 0, matrix.columns, false);
        Arrays.fill(isBasic, matrix.columns, isBasic.length, true);
        factor();
    }

    boolean isFresh() {
        return updates.count() == 0;
    }

    /** Whether factoring again would pay. */
    boolean isStale() {
        return updates.count() >= MOST_UPDATES
                || updates.entries() > 3 * (lower.entries() + upper.entries() + 2 * matrix.rows);
    }

    /** Factors whatever {@link #isBasic} holds. Dependent columns leave, and slacks fill the gaps. */
    void factor() {
        lower.clear();
        upper.clear();
        updates.clear();
        for (int i = 0; i < matrix.rows; i++) {
            basic[i] = isBasic[matrix.columns + i] ? matrix.columns + i : -1;
            rowCounts[i] = 0;
        }
        for (int j = 0; j < matrix.columns; j++) {
            waiting[j] = isBasic[j];
            isBasic[j] = false;
            columnCounts[j] = 0;
            for (int k = matrix.columnStart[j]; waiting[j] && k < matrix.columnStart[j + 1]; k++) {
                if (basic[matrix.rowAt[k]] < 0) {
                    columnCounts[j]++;
                    rowCounts[matrix.rowAt[k]]++;
                }
            }
        }
        peelColumns();
        peelRows();
        eliminateNucleus();
        for (int i = 0; i < matrix.rows; i++) {
            if (basic[i] < 0) {
                basic[i] = matrix.columns + i;
                isBasic[basic[i]] = true;
            }
        }
    }

    private void peelColumns() {
        int size = 0;
        for (int j = 0; j < matrix.columns; j++) {
            if (columnCounts[j] == 1) {
                queue[size++] = j;
            }
        }
        while (size > 0) {
            int column = queue[--size];
            int row = -1;
            for (int k = matrix.columnStart[column]; k < matrix.columnStart[column + 1]; k++) {
                row = basic[matrix.rowAt[k]] < 0 ? matrix.rowAt[k] : row;
            }
            if (row >= 0 && takeSingleton(column, row)) {
                for (int k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
                    if (waiting[matrix.columnAt[k]] && --columnCounts[matrix.columnAt[k]] == 1) {
                        queue[size++] = matrix.columnAt[k];
                    }
                }
            }
        }
    }

    private void peelRows() {
        int size = 0;
        for (int i = 0; i < matrix.rows; i++) {
            if (basic[i] < 0 && rowCounts[i] == 1) {
                queue[size++] = i;
            }
        }
        while (size > 0) {
            int row = queue[--size];
            int column = -1;
            for (int k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
                column = waiting[matrix.columnAt[k]] ? matrix.columnAt[k] : column;
            }
            if (column >= 0 && takeSingleton(column, row)) {
                for (int k = matrix.columnStart[column]; k < matrix.columnStart[column + 1]; k++) {
                    if (basic[matrix.rowAt[k]] < 0 && --rowCounts[matrix.rowAt[k]] == 1) {
                        queue[size++] = matrix.rowAt[k];
                    }
                }
            }
        }
    }

    /** A singleton fills nothing in, so its entries go to the factors as they are. False if its pivot is too small. */
    private boolean takeSingleton(int column, int row) {
        double pivot = 0;
        for (int k = matrix.columnStart[column]; k < matrix.columnStart[column + 1]; k++) {
            pivot = matrix.rowAt[k] == row ? matrix.byColumn[k] : pivot;
        }
        if (Math.abs(pivot) < SINGULAR) {
            return false;
        }
        for (int k = matrix.columnStart[column]; k < matrix.columnStart[column + 1]; k++) {
            store(matrix.rowAt[k], matrix.byColumn[k], row, pivot);
        }
        close(column, row, pivot);
        return true;
    }

    private void eliminateNucleus() {
        int firstEta = lower.count();
        int size = 0;
        for (int j = 0; j < matrix.columns; j++) {
            if (waiting[j]) {
                queue[size++] = Math.min(columnCounts[j], 1000) * matrix.columns + j;
            }
        }
        Arrays.sort(queue, 0, size);
        for (int n = 0; n < size; n++) {
            int column = queue[n] % matrix.columns;
            matrix.addColumn(column, 1, work);
            lower.solve(work, firstEta, lower.count());
            int filled = size;
            for (int i = 0; i < matrix.rows; i++) {
                if (work[i] != 0) {
                    queue[filled++] = i;
                }
            }
            int row = pivotRow(size, filled);
            double pivot = row < 0 ? 0 : work[row];
            for (int k = size; k < filled; k++) {
                if (row >= 0 && Math.abs(work[queue[k]]) > EtaFile.NEGLIGIBLE) {
                    store(queue[k], work[queue[k]], row, pivot);
                }
                work[queue[k]] = 0;
            }
            if (row >= 0) {
                close(column, row, pivot);
            }
        }
    }

    /** Of the open rows in a part of the queue whose entries are large enough, the sparsest; or -1. */
    private int pivotRow(int from, int to) {
        double least = SINGULAR;
        for (int k = from; k < to; k++) {
            double size = basic[queue[k]] < 0 ? THRESHOLD * Math.abs(work[queue[k]]) : 0;
            least = size > least ? size : least;
        }
        int best = -1;
        for (int k = from; k < to; k++) {
            int row = queue[k];
            if (basic[row] < 0 && Math.abs(work[row]) >= least && (best < 0 || rowCounts[row] < rowCounts[best])) {
                best = row;
            }
        }
        return best;
    }

    private void store(int row, double value, int pivotRow, double pivot) {
        if (basic[row] >= 0) {
            upper.add(row, value);
        } else if (row != pivotRow) {
            lower.add(row, value / pivot);
        }
    }

    private void close(int column, int row, double pivot) {
        lower.close(row, 1);
        upper.close(row, pivot);
        basic[row] = column;
        isBasic[column] = true;
        waiting[column] = false;
    }

    /** Turns a vector by row into its coordinates in the basis. */
    void solve(double[] vector) {
        lower.solve(vector, 0, lower.count());
        upper.solve(vector, upper.count() - 1, -1);
        updates.solve(vector, 0, updates.count());
    }

    /** Turns prices by position into multipliers by row. */
    void solveTransposed(double[] vector) {
        updates.solveTransposed(vector, updates.count() - 1, -1);
        upper.solveTransposed(vector, 0, upper.count());
        lower.solveTransposed(vector, lower.count() - 1, -1);
    }

    /** Puts a variable at a position, given its column in terms of the basis. */
    void replace(int position, int entering, double[] column) {
        for (int i = 0; i < column.length; i++) {
            if (i != position && Math.abs(column[i]) > EtaFile.NEGLIGIBLE) {
                updates.add(i, column[i]);
            }
        }
        updates.close(position, column[position]);
        isBasic[basic[position]] = false;
        isBasic[entering] = true;
        basic[position] = entering;
    }
}

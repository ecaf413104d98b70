package org.saltern.solvers.builtin.internal.lp;

import org.saltern.lp.LinearProgram;

/** The matrix of {@code Ax + s = 0}, by column and by row. Variables are the columns of A, then one slack per row. */
final class SparseMatrix {
    final int rows;
    final int columns;
    /** Where each variable's entries begin in {@link #rowAt} and {@link #byColumn}. */
    final int[] columnStart;

    final int[] rowAt;
    final double[] byColumn;
    /** Where each row's entries begin in {@link #columnAt} and {@link #byRow}, which leave the slacks out. */
    final int[] rowStart;

    final int[] columnAt;
    final double[] byRow;

    SparseMatrix(LinearProgram program) {
        rows = program.rows().size();
        columns = program.columnCount();
        rowStart = new int[rows + 1];
        for (int i = 0; i < rows; i++) {
            rowStart[i + 1] = rowStart[i] + program.rows().get(i).size();
        }
        int entries = rowStart[rows];
        columnAt = new int[entries];
        byRow = new double[entries];
        columnStart = new int[columns + rows + 1];
        for (int i = 0; i < rows; i++) {
            LinearProgram.Row row = program.rows().get(i);
            for (int k = 0; k < row.size(); k++) {
                columnAt[rowStart[i] + k] = row.column(k);
                byRow[rowStart[i] + k] = row.coefficient(k);
                columnStart[row.column(k) + 1]++;
            }
            columnStart[columns + i + 1] = 1;
        }
        for (int j = 0; j < columns + rows; j++) {
            columnStart[j + 1] += columnStart[j];
        }
        rowAt = new int[entries + rows];
        byColumn = new double[entries + rows];
        int[] next = columnStart.clone();
        for (int i = 0; i < rows; i++) {
            for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
                rowAt[next[columnAt[k]]] = i;
                byColumn[next[columnAt[k]]++] = byRow[k];
            }
            rowAt[entries + i] = i;
            byColumn[entries + i] = 1;
        }
    }

    /** Adds a multiple of a variable's column to a vector by row. */
    void addColumn(int variable, double multiple, double[] into) {
        for (int k = columnStart[variable]; k < columnStart[variable + 1]; k++) {
            into[rowAt[k]] += multiple * byColumn[k];
        }
    }

    /** Adds a multiple of a row, with its slack, to a vector by variable. */
    void addRow(int row, double multiple, double[] into) {
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            into[columnAt[k]] += multiple * byRow[k];
        }
        into[columns + row] += multiple;
    }
}

package org.saltern.solvers.builtin.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.saltern.lp.LinearProgram;

/** Collects a linear program in plant units, tightens its bounds, and normalises it. */
final class ProgramBuilder {
    /** A column with no bound of its own gets this many times its scale. */
    static final double FAR = 1e3;

    private static final int TIGHTENING_PASSES = 4;

    private final List<LinearProgram.Row> rows = new ArrayList<>();
    private final double[] scale;
    private final double[] lower;
    private final double[] upper;
    private final double far;
    private int columns;

    /** No column may exceed {@code far} times its scale. */
    ProgramBuilder(int mostColumns, double far) {
        this.far = far;
        scale = new double[mostColumns];
        lower = new double[mostColumns];
        upper = new double[mostColumns];
    }

    /** The bounds may be infinite; {@code typical} is the size of the column's values. */
    int column(double typical, double least, double most) {
        scale[columns] = typical;
        lower[columns] = least / typical;
        upper[columns] = most / typical;
        return columns++;
    }

    int columnCount() {
        return columns;
    }

    double scale(int column) {
        return scale[column];
    }

    boolean isFar(double normalised) {
        return normalised > 0.99 * far;
    }

    boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    boolean isFinite(int column) {
        return Double.isFinite(upper[column]);
    }

    /** Whether its upper bound in the program is its own. */
    boolean isBounded(int column) {
        return upper[column] <= Math.max(far, lower[column]);
    }

    /** The columns whose lower bounds in the program only stand in for their own. */
    BitSet openBelow() {
        return columnsWhere(column -> lower[column] < -far);
    }

    BitSet openAbove() {
        return columnsWhere(column -> !isBounded(column));
    }

    private BitSet columnsWhere(IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, columns).filter(test).forEach(found::set);
        return found;
    }

    /** In scales, the largest bound that the rows put on a column. */
    double largestBound() {
        return Arrays.stream(upper, 0, columns).filter(Double::isFinite).max().orElse(0);
    }

    /** In plant units. */
    double upper(int column) {
        return Math.min(upper[column], Math.max(far, lower[column])) * scale[column];
    }

    /** The size of a row's largest term when every column is at its scale. */
    double size(Map<Integer, Double> terms) {
        double largest = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            largest = Math.max(largest, Math.abs(term.getValue()) * scale[term.getKey()]);
        }
        return largest;
    }

    /** The same as a geometric mean, which one extreme term does not sway. */
    double meanSize(Map<Integer, Double> terms) {
        double logs = 0;
        int count = 0;
        double negligible = 1e-7 * size(terms);
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            double size = Math.abs(term.getValue()) * scale[term.getKey()];
            if (size > negligible) {
                logs += Math.log(size);
                count++;
            }
        }
        return count == 0 ? 0 : Math.exp(logs / count);
    }

    /** Adds {@code terms + constant <= 0}, or {@code = 0}. */
    void row(Map<Integer, Double> terms, double constant, boolean equality) {
        double largest = size(terms);
        double size = largest > 0 ? largest : Math.max(Math.abs(constant), Double.MIN_NORMAL);
        int[] at = new int[terms.size()];
        double[] coefficients = new double[at.length];
        int count = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            if (term.getValue() != 0) {
                at[count] = term.getKey();
                coefficients[count++] = term.getValue() * scale[term.getKey()] / size;
            }
        }
        double most = -constant / size;
        double least = equality ? most : Double.NEGATIVE_INFINITY;
        rows.add(new LinearProgram.Row(Arrays.copyOf(at, count), Arrays.copyOf(coefficients, count), least, most));
    }

    /** Lowers the upper bounds to what the rows allow. Fixed charges are spread over them, so they should be tight. */
    void tighten() {
        for (int pass = 0; pass < TIGHTENING_PASSES; pass++) {
            for (LinearProgram.Row row : rows) {
                tighten(row, 1, row.most());
                tighten(row, -1, -row.least());
            }
        }
    }

    private void tighten(LinearProgram.Row row, double sign, double most) {
        double least = 0;
        double terms = Math.abs(most);
        for (int k = 0; k < row.size(); k++) {
            double coefficient = sign * row.coefficient(k);
            double term = coefficient * (coefficient > 0 ? lower[row.column(k)] : upper[row.column(k)]);
            least += term;
            terms += Math.abs(term);
        }
        double room = most - least + 1e-13 * terms;
        for (int k = 0; Double.isFinite(room) && room >= 0 && k < row.size(); k++) {
            double coefficient = sign * row.coefficient(k);
            if (coefficient > 0) {
                upper[row.column(k)] = Math.min(upper[row.column(k)], lower[row.column(k)] + room / coefficient);
            }
        }
    }

    LinearProgram build() {
        double[] least = new double[columns];
        double[] most = new double[columns];
        Arrays.setAll(least, j -> Math.max(lower[j], -far));
        Arrays.setAll(most, j -> upper(j) / scale[j]);
        return new LinearProgram(rows, least, most);
    }
}

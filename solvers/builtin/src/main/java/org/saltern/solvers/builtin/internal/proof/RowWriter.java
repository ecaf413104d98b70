package org.saltern.solvers.builtin.internal.proof;

import java.util.Arrays;
import org.saltern.expr.Term;
import org.saltern.numeric.Interval;

/**
 * Turns rows over terms into rows over {@link Columns}. A term with no column, or with too
 * small a part in a row, is replaced by its range, and each side is moved out by the margin; so no point is cut off.
 */
final class RowWriter {
    private static final double NEGLIGIBLE = 1e-9;

    /** A row as written, to be multiplied by {@code scale} and added to something between the two constants. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    record Scaled(int[] columns, double[] coefficients, double scale, double leastConstant, double mostConstant) {}

    private final Box box;
    final Columns columns;
    private final int[] columnOf;
    private final double[] byTerm;
    private final boolean[] listed;
    private final int[] terms;
    private int count;
    private double constant;
    private double magnitude;

    RowWriter(Box box, Columns columns) {
        this.box = box;
        this.columns = columns;
        columnOf = columns.columnOf;
        byTerm = new double[columnOf.length];
        listed = new boolean[columnOf.length];
        terms = new int[columnOf.length];
    }

    RowWriter add(int term, double coefficient) {
        if (!listed[term]) {
            listed[term] = true;
            terms[count++] = term;
        }
        byTerm[term] += coefficient;
        magnitude += Math.abs(coefficient * columns.origin[term]);
        return this;
    }

    RowWriter add(Term.Operand operand, double coefficient) {
        add(coefficient * operand.offset());
        return operand.weight() == 0 ? this : add(operand.term(), coefficient * operand.weight());
    }

    RowWriter add(double number) {
        constant += number;
        magnitude += Math.abs(number);
        return this;
    }

    double coefficientOf(int term) {
        return byTerm[term];
    }

    /** Gives what was added, and starts afresh. The constants are NaN if a coefficient was not finite. */
    Scaled take() {
        double largest = 0;
        for (int k = 0; k < count; k++) {
            double size = columnOf[terms[k]] < 0 ? 0 : Math.abs(byTerm[terms[k]]) * columns.span[terms[k]];
            largest = size > largest ? size : largest;
        }
        double margin = Interval.MARGIN * (magnitude + 0.01 * largest);
        double least = constant - margin;
        double most = constant + margin;
        int[] at = new int[count];
        double[] coefficients = new double[count];
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int term = terms[k];
            double coefficient = byTerm[term];
            if (columnOf[term] >= 0 && Math.abs(coefficient) * columns.span[term] > NEGLIGIBLE * largest) {
                at[kept] = columnOf[term];
                coefficients[kept++] = coefficient * columns.span[term] / largest;
                least += coefficient * columns.origin[term];
                most += coefficient * columns.origin[term];
            } else if (coefficient != 0) {
                double atLeast = coefficient * (coefficient > 0 ? box.low[term] : box.high[term]);
                double atMost = coefficient * (coefficient > 0 ? box.high[term] : box.low[term]);
                least += atLeast - Interval.MARGIN * Math.abs(atLeast);
                most += atMost + Interval.MARGIN * Math.abs(atMost);
            }
            byTerm[term] = 0;
            listed[term] = false;
        }
        boolean finite = Double.isFinite(margin);
        count = 0;
        constant = 0;
        magnitude = 0;
        return new Scaled(
                kept == at.length ? at : Arrays.copyOf(at, kept),
                kept == at.length ? coefficients : Arrays.copyOf(coefficients, kept),
                largest > 0 ? largest : 1,
                finite ? least : Double.NaN,
                finite ? most : Double.NaN);
    }
}

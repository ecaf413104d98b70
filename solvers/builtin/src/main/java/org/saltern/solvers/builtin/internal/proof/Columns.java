package org.saltern.solvers.builtin.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import org.saltern.expr.Term;

/**
 * The columns of one box's linear program. A term is its origin plus its span times its column, which runs from 0 to 1
 * across the box. A flow with no upper end, and a term that grows with one, has a column that is open on that side.
 */
final class Columns {
    /** Where an open column ends in the program that the back end sees. No bound rests on it. */
    private static final double FAR = 1e4;

    /** By term; -1 for one that has no column. */
    final int[] columnOf;

    final int[] termOf;

    /** By term. */
    final double[] origin;

    final double[] span;

    /** By column. */
    final double[] lower;

    final double[] upper;
    final BitSet openBelow = new BitSet();
    final BitSet openAbove = new BitSet();

    /** The flow, in kg/s, is the span of one that has no upper end. */
    Columns(Program program, Box box, double largeFlow) {
        columnOf = new int[program.size];
        origin = box.low.clone();
        span = new double[program.size];
        int[] terms = new int[program.size];
        int count = 0;
        for (int term = 0; term < program.size; term++) {
            boolean closed = Double.isFinite(box.width(term));
            span[term] = closed ? box.width(term) : openSpan(program, box, term, largeFlow);
            if (!Double.isFinite(origin[term])) {
                origin[term] = Double.isFinite(box.high[term]) ? box.high[term] : 0;
            }
            boolean varies = Double.isFinite(span[term])
                    && span[term] > 1e-10 * Math.abs(closed ? box.high[term] : origin[term]) + 1e-200
                    && (program.used[term] || program.kinds[term] != Term.Kind.SUM);
            columnOf[term] = varies ? count : -1;
            if (varies) {
                terms[count++] = term;
            }
        }
        termOf = Arrays.copyOf(terms, count);
        lower = new double[count];
        upper = new double[count];
        for (int column = 0; column < count; column++) {
            boolean below = Double.isInfinite(box.low[termOf[column]]);
            boolean above = Double.isInfinite(box.high[termOf[column]]);
            openBelow.set(column, below);
            openAbove.set(column, above);
            lower[column] = below ? -FAR : 0;
            upper[column] = above ? FAR : below ? 0 : 1;
        }
    }

    /** The size of a term when the open flows are large; not finite if it has no end for another reason. */
    private double openSpan(Program program, Box box, int term, double largeFlow) {
        Term.Operand[] of = program.operands[term];
        return switch (program.kinds[term]) {
            case INPUT -> program.isFlow(term) ? Math.max(largeFlow, box.low[term]) : Double.NaN;
            case SUM, MIN, MAX ->
                Arrays.stream(of).mapToDouble(one -> size(box, one)).reduce(0, Math::max);
            case PRODUCT -> size(box, of[0]) * size(box, of[1]);
            case QUOTIENT -> box.low(of[1]) > 1e-3 * box.high(of[1]) ? size(box, of[0]) / box.high(of[1]) : Double.NaN;
            case POWER, EXP, LOG, TANH, IF_NEGATIVE -> Double.NaN;
        };
    }

    private double size(Box box, Term.Operand operand) {
        double size = Math.max(Math.abs(box.low(operand)), Math.abs(box.high(operand)));
        return Double.isFinite(size) ? size : Math.abs(operand.weight()) * span[operand.term()];
    }

    /** The least that a coefficient times a column can be; with the coefficient negated, minus the most. */
    double least(int column, double coefficient) {
        if (coefficient > 0) {
            return openBelow.get(column) ? Double.NEGATIVE_INFINITY : 0;
        }
        return openAbove.get(column) ? Double.NEGATIVE_INFINITY : coefficient * upper[column];
    }

    double value(int column, double share) {
        return origin[termOf[column]] + span[termOf[column]] * share;
    }
}

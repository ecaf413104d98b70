package org.saltern.solvers.builtin.internal.proof;

import org.saltern.expr.Term;
import org.saltern.numeric.Interval;

/** An interval for each term of a {@link Program}. */
final class Box {
    final double[] low;
    final double[] high;

    Box(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    Box copy() {
        return new Box(low.clone(), high.clone());
    }

    double width(int term) {
        return high[term] - low[term];
    }

    /** The least value of an operand, rounded down. */
    double low(Term.Operand operand) {
        return end(operand, operand.weight() > 0 ? low : high, -1);
    }

    double high(Term.Operand operand) {
        return end(operand, operand.weight() > 0 ? high : low, 1);
    }

    private static double end(Term.Operand operand, double[] ends, int outwards) {
        double scaled = operand.weight() == 0 ? 0 : operand.weight() * ends[operand.term()];
        double value = scaled + operand.offset();
        return value == 0 || Double.isInfinite(value)
                ? value
                : value + outwards * Interval.MARGIN * (Math.abs(scaled) + Math.abs(operand.offset()));
    }

    Interval range(Term.Operand operand) {
        return new Interval(low(operand), high(operand));
    }

    boolean isFixed(Term.Operand operand) {
        return operand.weight() == 0 || low[operand.term()] == high[operand.term()];
    }

    /** Half the size, for a node that waits. It is rounded outwards. */
    float[] packed() {
        float[] packed = new float[2 * low.length];
        for (int term = 0; term < low.length; term++) {
            float least = (float) low[term];
            float most = (float) high[term];
            packed[2 * term] = least > low[term] ? Math.nextDown(least) : least;
            packed[2 * term + 1] = most < high[term] ? Math.nextUp(most) : most;
        }
        return packed;
    }

    /** The part of this box that lies in a packed one. */
    Box within(float[] packed) {
        Box box = copy();
        for (int term = 0; term < low.length; term++) {
            box.low[term] = Math.max(low[term], packed[2 * term]);
            box.high[term] = Math.min(high[term], packed[2 * term + 1]);
        }
        return box;
    }
}

package org.saltern.expr;

import java.util.List;

/**
 * One step of a tape, for whoever encloses, relaxes or exports it. Its operands are earlier terms.
 *
 * @param constant what a sum adds, or the exponent of a power
 */
public record Term(Kind kind, List<Operand> operands, double constant) {
    /** What a term computes. */
    public enum Kind {
        /** The first terms of a tape are its inputs, in order. */
        INPUT,
        /** Of any number of operands, and the constant. */
        SUM,
        PRODUCT,
        QUOTIENT,
        /** With a fractional exponent, a negative base counts as zero. */
        POWER,
        EXP,
        LOG,
        TANH,
        MIN,
        MAX,
        /** The second operand if the first is negative, else the third. */
        IF_NEGATIVE
    }

    /** The value {@code weight * term + offset}. */
    public record Operand(int term, double weight, double offset) {
        /** Given the values of the terms. */
        public double at(double[] values) {
            return weight == 0 ? offset : weight * values[term] + offset;
        }
    }

    public Term {
        operands = List.copyOf(operands);
    }

    /** Given the values of the earlier terms. An input has none of its own. */
    public double value(double[] values) {
        double first = operands.isEmpty() ? 0 : operands.get(0).at(values);
        double second = operands.size() < 2 ? 0 : operands.get(1).at(values);
        return switch (kind) {
            case INPUT -> throw new IllegalStateException("An input is given, not computed");
            case SUM ->
                constant
                        + operands.stream()
                                .mapToDouble(operand -> operand.at(values))
                                .sum();
            case PRODUCT -> first * second;
            case QUOTIENT -> first / second;
            case POWER -> Elementary.power(first, constant);
            case EXP -> Math.exp(first);
            case LOG -> Math.log(first);
            case TANH -> Math.tanh(first);
            case MIN -> Math.min(first, second);
            case MAX -> Math.max(first, second);
            case IF_NEGATIVE -> first < 0 ? second : operands.get(2).at(values);
        };
    }
}

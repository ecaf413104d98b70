package org.saltern.solvers.builtin.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * A formulation as solvers like it: scaled, with a column for each shared or nested term, and so with rows that are
 * quadratic but for at most one function of one column. Names differ in any letter case, and are valid in every format.
 *
 * @param header lines of plain text, with no control character
 */
record FlatModel(List<String> header, List<Column> columns, Quadratic objective, List<Row> rows) {
    /** Either bound may be infinite. */
    record Column(String name, boolean whole, double lower, double upper) {
        boolean isBinary() {
            return whole && lower == 0 && upper == 1;
        }
    }

    /** Its polynomial plus its call is zero, or at most zero. */
    record Row(String name, Quadratic polynomial, Optional<Call> call, boolean equality) {}

    /** Functions that global solvers know, or that are easily written in those. */
    enum Function {
        POWER,
        EXP,
        LOG,
        TANH,
        ABS
    }

    /** The value {@code weight * function(slope * column + offset)}; only a power has an exponent. */
    record Call(double weight, Function function, double slope, int column, double offset, double exponent) {
        Call times(double factor) {
            return new Call(weight * factor, function, slope, column, offset, exponent);
        }
    }

    /** To 15 digits: scaling turns a limit of 2 into 1.9999999999999998, over which SCIP has cut off a whole model. */
    static String number(double exact) {
        double value = Double.isFinite(exact)
                ? BigDecimal.valueOf(exact).round(new MathContext(15)).doubleValue()
                : exact;
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "E");
    }
}

package org.saltern.solvers.builtin.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.proof.Formulation;

/** Collects the columns and rows of a {@link FlatModel}, and scales each by a power of ten. */
final class FlatModelBuilder {
    private static final int BOUND_DIGITS = 7;
    /** A bound beyond this many times the usual size does a solver's arithmetic more harm than good. */
    private static final double USEFUL_BOUND = 1e9;
    /** Beyond this many times the usual size, a binary that is whole within tolerance would let too much through. */
    private static final double USEFUL_BIG_M = 1e4;

    private final Names names = new Names();
    private final List<FlatModel.Column> columns = new ArrayList<>();
    private final List<FlatModel.Row> rows = new ArrayList<>();
    private final List<String> legend = new ArrayList<>();

    /** The value gives the bounds that follow from the constraints. */
    Value variable(Formulation.Variable variable, Value known) {
        boolean whole = variable.kind() == Formulation.Kind.WHOLE;
        double scale = whole ? 1 : powerOfTen(known.size());
        double lower = Math.max(variable.min() / scale, -roundedUp(-known.lower() / scale));
        double upper = Math.min(variable.max() / scale, roundedUp(known.upper() / scale));
        String name = names.of("x", variable.name());
        legend.add(name + " * " + FlatModel.number(scale) + " = " + variable.name());
        FlatModel.Column column =
                new FlatModel.Column(name, whole, whole ? Math.ceil(lower) : lower, whole ? Math.floor(upper) : upper);
        return new Value(add(column, scale), column.lower() * scale, column.upper() * scale, known.size());
    }

    /** A new column with the bounds and the size of a value. The next row must {@link #define} it. */
    Value helper(Value like) {
        double scale = powerOfTen(like.size());
        double lower = -roundedUp(-like.lower() / scale);
        double upper = roundedUp(like.upper() / scale);
        double least = lower < -USEFUL_BOUND ? Double.NEGATIVE_INFINITY : lower;
        double most = upper > USEFUL_BOUND ? Double.POSITIVE_INFINITY : upper;
        return like.as(add(new FlatModel.Column("t" + columns.size(), false, least, most), scale));
    }

    Quadratic binary() {
        return add(new FlatModel.Column("b" + columns.size(), true, 0, 1), 1);
    }

    /** The same value, linear in at most one column. */
    Value simple(Value value) {
        if (value.form().isSimple()) {
            return value;
        }
        Value column = helper(value);
        define(column.form().plus(-1, value.form()), Optional.empty());
        return column;
    }

    /** The equation of the last column. */
    void define(Quadratic polynomial, Optional<FlatModel.Call> call) {
        add("def_" + columns.get(columns.size() - 1).name(), polynomial, call, true, polynomial.largestCoefficient());
    }

    void constrain(String words, Quadratic polynomial, boolean equality) {
        if (polynomial.entries() > 0 || (equality ? polynomial.constant() != 0 : polynomial.constant() > 0)) {
            add(names.of("e", words), polynomial, Optional.empty(), equality, polynomial.largestCoefficient());
        }
    }

    static boolean isVast(Value value) {
        return value.upper() > USEFUL_BIG_M * value.size();
    }

    /** Keeps a value at or below zero while a gate, which is 0 or 1, is 1. */
    void constrainWhile(Quadratic gate, String words, Value value) {
        if (isVast(value)) {
            constrain(words, simple(value).form().times(gate), false);
        } else {
            Quadratic row = value.form().plus(roundedUp(Math.max(0, value.upper())), gate.plus(-1));
            add(names.of("e", words), row, Optional.empty(), false, value.form().largestCoefficient());
        }
    }

    FlatModel finished(List<String> notes, Quadratic objective) {
        List<String> header = new ArrayList<>(notes);
        header.add(
                "Each t is a shared or nested term, and each b the side of a piecewise law. Each x is scaled; in SI:");
        header.addAll(legend);
        return new FlatModel(header.stream().map(Names::oneLine).toList(), columns, objective, rows);
    }

    private Quadratic add(FlatModel.Column column, double scale) {
        columns.add(column);
        return Quadratic.column(columns.size() - 1, scale);
    }

    private void add(String name, Quadratic polynomial, Optional<FlatModel.Call> call, boolean equality, double size) {
        double factor = 1 / powerOfTen(size);
        rows.add(new FlatModel.Row(name, polynomial.times(factor), call.map(one -> one.times(factor)), equality));
    }

    /** The largest that is not above the size, round-off aside. */
    static double powerOfTen(double size) {
        return size > 0 ? Double.parseDouble("1e" + (int) Math.floor(Math.log10(size) + 1e-6)) : 1;
    }

    private static double roundedUp(double bound) {
        return Double.isFinite(bound)
                ? BigDecimal.valueOf(bound)
                        .round(new MathContext(BOUND_DIGITS, RoundingMode.CEILING))
                        .doubleValue()
                : bound;
    }
}

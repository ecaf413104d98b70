package org.saltern.internal.program;

import static org.saltern.internal.program.UnitEquations.LEAST_KELVIN;
import static org.saltern.internal.program.UnitEquations.MOST_KELVIN;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.expr.Term;
import org.saltern.internal.build.SinkLimits;
import org.saltern.internal.plant.Limit;
import org.saltern.proof.Formulation;
import org.saltern.result.Relation;
import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel.Purpose;
import org.saltern.solve.Superstructure;

/** Collects the variables and rows of the plant in pipe flows. */
final class Equations {
    /** A value that must be zero, or not above it; {@code unit} is the one that it belongs to, if any. */
    record Row(String name, Expr value, boolean equality, boolean implied, Purpose purpose, int unit) {}

    private record Hull(Expr value, List<Expr> parts, boolean fromBelowToo) {}

    final Graph graph = new Graph();

    final List<Expr> inputs = new ArrayList<>();
    private final List<Formulation.Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    private final List<Hull> hulls = new ArrayList<>();

    Expr variable(String name, Formulation.Kind kind, double min, double max) {
        return adopt(graph.variable(), name, kind, min, max);
    }

    /** For a variable of the graph that was made elsewhere. */
    Expr adopt(Expr variable, String name, Formulation.Kind kind, double min, double max) {
        inputs.add(variable);
        variables.add(new Formulation.Variable(name, kind, min, max));
        return variable;
    }

    Expr flow(String name) {
        return variable(name, Formulation.Kind.FLOW, 0, Double.POSITIVE_INFINITY);
    }

    Expr fraction(String name) {
        return variable(name, Formulation.Kind.CONTINUOUS, 0, 1);
    }

    Expr temperature(String name) {
        return variable(name + " temperature", Formulation.Kind.CONTINUOUS, LEAST_KELVIN, MOST_KELVIN);
    }

    Expr binary(String name) {
        return variable(name, Formulation.Kind.WHOLE, 0, 1);
    }

    /** What an expression that is a constant or one variable is, at values of the variables. */
    ToDoubleFunction<double[]> reader(Expr expr) {
        int position = inputs.indexOf(expr);
        double constant = position < 0 ? expr.value() : 0;
        return point -> position < 0 ? constant : point[position];
    }

    void atMostZero(String name, Expr value) {
        add(new Row(name, value, false, false, Purpose.BALANCE, Superstructure.TERMINAL));
    }

    void zero(String name, Expr value) {
        row(name, value, Purpose.BALANCE, Superstructure.TERMINAL);
    }

    /** An equation of a unit. */
    void row(String name, Expr value, Purpose purpose, int unit) {
        add(new Row(name, value, true, false, purpose, unit));
    }

    void implied(String name, Expr value, boolean equality) {
        add(new Row(name, value, equality, true, Purpose.BALANCE, Superstructure.TERMINAL));
    }

    /** Applies while the gate, which is not negative, is above zero. */
    void limit(Limit limit, Expr gate, int unit) {
        Expr excess = limit.excess();
        boolean equality = limit.relation() == Relation.EQUALS;
        boolean passes = excess.isConstant()
                && limit.bound().isConstant()
                && (equality ? Math.abs(excess.value()) : excess.value())
                        <= Limit.TOLERANCE * Limit.size(limit.bound().value(), limit.shownIn());
        if (!passes) {
            Purpose purpose = limit.target() && !limit.name().equals(SinkLimits.FLOW) ? Purpose.TARGET : Purpose.LIMIT;
            add(new Row(limit.owner() + " " + limit.name(), excess.times(gate), equality, false, purpose, unit));
        }
    }

    private void add(Row row) {
        Expr value = row.value();
        if (!value.isConstant() || (!row.implied() && (row.equality() ? value.value() != 0 : value.value() > 0))) {
            rows.add(row);
        }
    }

    void blend(Expr value, List<Expr> parts, boolean fromBelowToo) {
        if (!value.isConstant() && !parts.isEmpty()) {
            hulls.add(new Hull(value, parts.stream().distinct().toList(), fromBelowToo));
        }
    }

    Formulation compile(Expr objective, double typicalFlow, Function<double[], Design> designs) {
        List<Expr> outputs = new ArrayList<>(List.of(objective));
        rows.forEach(row -> outputs.add(row.value()));
        for (Hull hull : hulls) {
            outputs.add(hull.value());
            outputs.addAll(hull.parts());
        }
        Tape tape = graph.compile(inputs, outputs);
        Iterator<Term.Operand> next =
                IntStream.range(1, outputs.size()).mapToObj(tape::output).iterator();
        List<Formulation.Constraint> constraints = new ArrayList<>();
        rows.forEach(row ->
                constraints.add(new Formulation.Constraint(row.name(), next.next(), row.equality(), row.implied())));
        List<Formulation.Blend> blends = new ArrayList<>();
        for (Hull hull : hulls) {
            Term.Operand value = next.next();
            List<Term.Operand> parts = new ArrayList<>();
            hull.parts().forEach(part -> parts.add(next.next()));
            blends.add(new Formulation.Blend(value, parts, hull.fromBelowToo()));
        }
        return new Formulation(variables, tape.terms(), tape.output(0), constraints, blends, typicalFlow, designs);
    }
}

package org.saltern.solvers.builtin.internal.nlp;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.quantity.Measure;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Model;

/** A model written directly as expressions, whose constraints are all targets of size one. */
final class Textbook implements Model {
    final Graph graph = new Graph();
    private final List<Expr> inputs = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Expr> outputs = new ArrayList<>(List.of(Expr.ZERO));

    Expr variable(double min, double max) {
        variables.add(new Variable(inputs.size(), min, max));
        decisions.add(
                new Decision(List.of("x"), Decision.Kind.CONTINUOUS, min, max, OptionalDouble.empty(), Measure.NONE));
        inputs.add(graph.variable());
        return inputs.get(inputs.size() - 1);
    }

    void minimise(Expr objective) {
        outputs.set(0, objective);
    }

    void notPositive(Expr excess) {
        constraints.add(new Constraint(false, true));
        outputs.add(excess);
    }

    void zero(Expr excess) {
        constraints.add(new Constraint(true, true));
        outputs.add(excess);
    }

    Score solve(double[] point) {
        return new Sqp(this, decisions, () -> false).solve(point, Sqp.Effort.FINISH);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    @Override
    public Tape tape() {
        return graph.compile(inputs, outputs);
    }

    @Override
    public double size(int constraint, Evaluator at) {
        return 1;
    }

    @Override
    public OptionalDouble suggestion(int variable, Evaluator at) {
        return OptionalDouble.empty();
    }

    @Override
    public double flow(int pipe, Evaluator at) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double[] point(Design design) {
        return design.values();
    }

    @Override
    public Design design(double[] point, Design base) {
        return new Design(base.openPipes(), base.shares(), point);
    }
}

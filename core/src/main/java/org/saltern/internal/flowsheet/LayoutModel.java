package org.saltern.internal.flowsheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.expr.Tape;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.quantity.Measure;
import org.saltern.result.Relation;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Superstructure;

/** A flowsheet compiled for a solver. It keeps the tape, and lets go of the graph. */
public final class LayoutModel implements Model {
    private final Superstructure structure;
    private final List<Variable> variables;
    private final List<Integer> sharePipes;
    private final List<Constraint> constraints = new ArrayList<>();
    /** For the first constraints, their positions among the limits of the flowsheet. */
    private final List<Integer> limitPositions = new ArrayList<>();

    private final List<ToDoubleFunction<Evaluator>> sizes = new ArrayList<>();
    /** By pipe; zero for one that is closed. */
    private final int[] flowOutputs;

    private final Map<Integer, Integer> suggestionOutputs = new HashMap<>();
    private final Tape tape;

    public LayoutModel(Flowsheet flowsheet) {
        this(flowsheet, List.of());
    }

    public LayoutModel(Flowsheet flowsheet, List<Expr> lastOutputs) {
        structure = flowsheet.plant().structure();
        List<Expr> outputs = new ArrayList<>(List.of(flowsheet.objective()));
        for (int i = 0; i < flowsheet.limits().size(); i++) {
            Limit limit = flowsheet.limits().get(i);
            if (!limit.isAlwaysMet()) {
                limitPositions.add(i);
                constraints.add(new Constraint(limit.relation() == Relation.EQUALS, limit.target()));
                outputs.add(limit.excess());
            }
        }
        for (Expr remainder : flowsheet.streams().remainders()) {
            constraints.add(new Constraint(false, false));
            outputs.add(remainder.negate());
        }
        for (int position : limitPositions) {
            sizes.add(size(flowsheet.limits().get(position), outputs));
        }
        flowOutputs = new int[structure.pipes().size()];
        for (int pipe : flowsheet.pipeWork().keySet()) {
            flowOutputs[pipe] = outputs.size();
            outputs.add(flowsheet.streams().pipe(pipe).flow());
        }
        variables = List.copyOf(flowsheet.variables().declared);
        for (UnitBuilder unit : flowsheet.units()) {
            unit.suggestions().forEach((decision, value) -> {
                suggestionOutputs.put(decision, outputs.size());
                outputs.add(value);
            });
        }
        outputs.addAll(lastOutputs);
        tape = flowsheet.compile(outputs);
        sharePipes = List.copyOf(flowsheet.variables().pipes);
    }

    /** A bound that varies becomes a further output, after the constraints. */
    private static ToDoubleFunction<Evaluator> size(Limit limit, List<Expr> outputs) {
        if (limit.bound().isConstant()) {
            double size = Limit.size(limit.bound().value(), limit.shownIn());
            return at -> size;
        }
        int output = outputs.size();
        Measure shownIn = limit.shownIn();
        outputs.add(limit.bound());
        return at -> Limit.size(at.output(output), shownIn);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    @Override
    public Tape tape() {
        return tape;
    }

    /** For each of the first constraints, its position among the limits of the flowsheet. The rest bound shares. */
    public List<Integer> limitPositions() {
        return Collections.unmodifiableList(limitPositions);
    }

    @Override
    public double size(int constraint, Evaluator at) {
        return constraint < sizes.size() ? sizes.get(constraint).applyAsDouble(at) : 1;
    }

    @Override
    public OptionalDouble suggestion(int variable, Evaluator at) {
        Integer output = suggestionOutputs.get(variables.get(variable).decision());
        return output == null ? OptionalDouble.empty() : OptionalDouble.of(at.output(output));
    }

    @Override
    public double flow(int pipe, Evaluator at) {
        return flowOutputs[pipe] == 0 ? 0 : at.output(flowOutputs[pipe]);
    }

    @Override
    public double[] point(Design design) {
        double[] point = new double[variables.size()];
        for (int i = 0; i < point.length; i++) {
            Variable variable = variables.get(i);
            double value =
                    variable.decision() < 0 ? design.share(sharePipes.get(i)) : design.value(variable.decision());
            point[i] = Math.max(variable.min(), Math.min(variable.max(), value));
        }
        return point;
    }

    @Override
    public Design design(double[] point, Design base) {
        BitSet open = base.openPipes();
        double[] values = base.values();
        double[] shares = new double[structure.pipes().size()];
        for (int i = 0; i < point.length; i++) {
            if (variables.get(i).decision() < 0) {
                shares[sharePipes.get(i)] = point[i];
            } else {
                values[variables.get(i).decision()] = point[i];
            }
        }
        for (Superstructure.Port outlet : structure.outlets()) {
            int last = -1;
            double taken = 0;
            for (int pipe : outlet.pipes()) {
                if (open.get(pipe)) {
                    shares[pipe] = structure.pipes().get(pipe).fixedShare().orElse(shares[pipe]);
                    taken += shares[pipe];
                    last = pipe;
                }
            }
            if (last >= 0 && structure.pipes().get(last).fixedShare().isEmpty()) {
                shares[last] = Math.max(0, 1 - taken);
            }
        }
        return new Design(open, shares, values);
    }
}

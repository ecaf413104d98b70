package org.saltern.internal.contract;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.expr.Term;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.program.UnitEquations;
import org.saltern.solve.Design;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** The first unit of a plant at one point, written on numbers as a simulation does, or on variables as a proof does. */
final class LoneUnit {
    /** The terms that a proof encloses, the value of each at the point, and the figures that follow from them. */
    record Written(List<Term> terms, List<Double> values, Map<String, Double> figures) {}

    private enum Form {
        NUMBERS,
        VARIABLES,
        OPEN_ROOTS
    }

    private final Graph graph = new Graph();
    private final List<Expr> inputs = new ArrayList<>();
    private final List<Double> point = new ArrayList<>();
    private final Map<String, Expr> figures = new LinkedHashMap<>();
    private final UnitBuilder model;

    private LoneUnit(Plant plant, Design design, List<WaterStream> feeds, Form form) {
        DoubleFunction<Expr> given = form == Form.NUMBERS ? Expr::of : this::variable;
        List<Expr> decisions = IntStream.range(0, plant.structure().decisions().size())
                .mapToObj(i -> plant.isStructural(i) ? Expr.of(design.value(i)) : given.apply(design.value(i)))
                .toList();
        Plant.Unit unit = plant.units().get(0);
        List<StreamExpr> inlets = new ArrayList<>();
        for (UnitDeclaration.Inlet inlet : unit.declaration().inlets()) {
            WaterStream feed = feeds.get(inlets.size());
            inlets.add(StreamExpr.of(
                    plant.medium(),
                    given.apply(feed.flowKgPerS()),
                    i -> given.apply(feed.fraction(plant.speciesName(i))),
                    given.apply(feed.temperatureK()),
                    inlet.keepsPressure() ? given.apply(feed.pressurePa()) : Expr.of(plant.ambientPa())));
        }
        BuildContext context = new BuildContext(plant, graph, decisions::get);
        UnitBuilder blank = new UnitBuilder(0, unit, inlets, context);
        model = (form == Form.OPEN_ROOTS ? blank.leavingRootsOpen() : blank).written();
        for (UnitDeclaration.Outlet outlet : unit.declaration().outlets()) {
            StreamExpr made = model.outlet(outlet.name());
            figures.put("flow of " + outlet.name(), made.flow());
            figures.put("temperature of " + outlet.name(), made.temperature());
            figures.put("pressure of " + outlet.name(), made.pressure());
            plant.medium()
                    .species()
                    .forEach(one -> figures.put(one.name() + " of " + outlet.name(), made.fraction(one.name())));
        }
        for (Limit limit : context.limits()) {
            figures.put(limit.name(), limit.value());
            figures.put("limit on the " + limit.name(), limit.bound());
        }
        figures.put("annual cost", context.costBook().close());
    }

    private Expr variable(double value) {
        inputs.add(graph.variable());
        point.add(value);
        return inputs.get(inputs.size() - 1);
    }

    /** Whether a stream lies where every proof takes all streams to be. */
    static boolean isWithinProofs(WaterStream stream) {
        return stream.temperatureK() >= UnitEquations.LEAST_KELVIN
                && stream.temperatureK() <= UnitEquations.MOST_KELVIN
                && stream.pressurePa() >= 0
                && stream.pressurePa() <= UnitEquations.MOST_PA
                && stream.fractions().values().stream().allMatch(fraction -> fraction <= 1);
    }

    /** The outlets, limits and cost by name; NaN if the unit has no solution. */
    static Map<String, Double> onNumbers(Plant plant, Design design, List<WaterStream> feeds) {
        LoneUnit fixed = new LoneUnit(plant, design, feeds, Form.NUMBERS);
        return fixed.named(fixed.solved(List.copyOf(fixed.figures.values()))::get);
    }

    /** The same from the terms, with each inner unknown as an input at its solution. */
    static Written onVariables(Plant plant, Design design, List<WaterStream> feeds) {
        LoneUnit closed = new LoneUnit(plant, design, feeds, Form.VARIABLES);
        LoneUnit open = new LoneUnit(plant, design, feeds, Form.OPEN_ROOTS);
        List<Expr> outputs = new ArrayList<>(open.figures.values());
        open.model.openRoots().forEach(root -> outputs.add(root.residual()));
        open.inputs.addAll(open.model.unknowns());
        Tape tape = open.graph.compile(open.inputs, outputs);
        List<Double> given = new ArrayList<>(open.point);
        given.addAll(closed.solved(closed.model.unknowns()));
        List<Term> terms = tape.terms();
        double[] values = new double[terms.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = i < tape.inputCount() ? given.get(i) : terms.get(i).value(values);
        }
        return new Written(
                terms, Doubles.asList(values), open.named(i -> tape.output(i).at(values)));
    }

    private List<Double> solved(List<Expr> outputs) {
        Evaluator at = graph.compile(inputs, outputs).evaluator();
        boolean solved = at.evaluate(Doubles.toArray(point));
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> solved ? at.output(i) : Double.NaN)
                .toList();
    }

    private Map<String, Double> named(IntFunction<Double> values) {
        Map<String, Double> byName = new LinkedHashMap<>();
        figures.keySet().forEach(name -> byName.put(name, values.apply(byName.size())));
        return byName;
    }
}

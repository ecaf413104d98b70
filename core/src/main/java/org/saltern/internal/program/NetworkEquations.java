package org.saltern.internal.program;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.BuildOrder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.PipePrice;
import org.saltern.internal.plant.Plant;
import org.saltern.quantity.Dimension;
import org.saltern.solve.NetworkModel.Kind;
import org.saltern.solve.NetworkModel.Purpose;
import org.saltern.solve.NetworkModel.Variable;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/**
 * The plant in pipe flows, at one pressure and temperature, for a {@link NetworkModel}. It has no binaries: the rows and
 * costs of each unit are marked as that unit's, and the solver switches them and the pipes.
 */
final class NetworkEquations extends PipeFlowEquations {
    private static final Set<Dimension> EXTENSIVE =
            Set.of(Dimension.MASS_FLOW, Dimension.VOLUME_FLOW, Dimension.POWER, Dimension.LENGTH.pow(2));

    /** What each variable stands for. */
    final Map<Expr, Variable> meanings = new HashMap<>();

    /** What the other variables make of each. */
    final Map<Expr, Expr> implied = new LinkedHashMap<>();

    final Map<Integer, Expr> unitObjectives = new TreeMap<>();
    final Expr sharedObjective;

    private final Map<Integer, StreamExpr> unitInlets = new LinkedHashMap<>();

    /** The totals that units add to. Their quantities are in books of their own, which a constraint does not see. */
    private final Set<Plant.Goal> totalsOfUnits = EnumSet.of(Plant.Goal.ENERGY);

    NetworkEquations(Plant plant) {
        super(plant, unit -> true, Optional.of(plant.feedTemperature()));
        junctions.flows().forEach((pipe, flow) -> mark(flow, Kind.PIPE_FLOW, pipe, Superstructure.TERMINAL));
        addSources();
        BitSet all = new BitSet();
        all.set(0, structure.pipes().size());
        for (int unit : BuildOrder.of(structure, all)) {
            addUnit(unit);
        }
        unitInlets.forEach(this::addMixer);
        sharedObjective = finish();
    }

    private void addUnit(int unit) {
        Superstructure.Unit ports = plant.ports(unit);
        List<StreamExpr> inlets =
                ports.inlets().stream().map(inlet -> feed(unit, inlet)).toList();
        BuildContext own = new BuildContext(
                plant, equations.graph, index -> mark(context.decisions().apply(index), Kind.DECISION, index, unit));
        UnitBuilder model = new UnitBuilder(unit, plant.units().get(unit), inlets, own).written();
        for (int i = 0; i < ports.outlets().size(); i++) {
            addOutlet(unit, ports.outlets().get(i), model.outletAt(i));
        }
        for (Limit limit : own.limits()) {
            // Times the flow, a limit on a concentration is linear in the loads, and holds when there is no flow.
            boolean extensive = EXTENSIVE.contains(limit.shownIn().dimension());
            equations.limit(limit, extensive ? Expr.ONE : inlets.get(0).flow(), unit);
        }
        model.suggestions()
                .forEach((decision, value) -> implied.put(own.decisions().apply(decision), value));
        for (Plant.Goal goal : List.of(Plant.Goal.INTAKE, Plant.Goal.DISCHARGE)) {
            if (!own.costBook().total(goal).equals(Expr.ZERO)) {
                totalsOfUnits.add(goal);
            }
        }
        unitObjectives.put(unit, statement.objective(own.costBook()));
    }

    /** A fraction that all feeds share needs no variable, which is what keeps a simple case linear. */
    private StreamExpr feed(int unit, int inlet) {
        Superstructure.Port port = plant.inlet(inlet);
        StreamExpr stream = StreamExpr.of(
                plant.medium(),
                mark(equations.flow(port.name()), Kind.INLET_FLOW, inlet, unit),
                i -> junctions
                        .commonFraction(port, i)
                        .orElseGet(() -> mark(equations.fraction(port.name()), Kind.INLET_FRACTION, inlet, unit)),
                temperature.orElseThrow(),
                context.ambientPressure());
        unitInlets.put(inlet, stream);
        return stream;
    }

    /** Its fractions become variables, so that a solver can hold them. */
    private void addOutlet(int unit, int outlet, StreamExpr made) {
        Superstructure.Port port = plant.outlet(outlet);
        junctions.conserveFlow(port, made.flow());
        StreamExpr held = made.withFractions(i -> {
            if (made.fraction(i).isConstant()) {
                return made.fraction(i);
            }
            Expr fraction = mark(equations.fraction(port.name()), Kind.OUTLET_FRACTION, outlet, unit);
            implied.put(fraction, made.fraction(i));
            Expr excess = made.load(i).minus(junctions.flowIn(port).times(fraction));
            equations.row(port.name(), excess, Purpose.OUTLET_LOAD, unit);
            return fraction;
        });
        junctions.leave(outlet, new Junctions.Water(held, Map.of()));
    }

    private void addMixer(int inlet, StreamExpr mixed) {
        Superstructure.Port port = plant.inlet(inlet);
        Expr flow = junctions.flowIn(port);
        implied.put(mixed.flow(), flow);
        junctions.conserveFlow(port, mixed.flow());
        for (int i = 0; i < plant.medium().size(); i++) {
            if (!mixed.fraction(i).isConstant()) {
                implied.put(mixed.fraction(i), junctions.perKg(junctions.load(port, i), flow));
                junctions.conserveLoad(port, i, mixed.load(i));
            }
        }
    }

    private Expr mark(Expr variable, Kind kind, int owner, int unit) {
        meanings.putIfAbsent(variable, new Variable(kind, owner, unit));
        return variable;
    }

    /** What building a pipe adds to the objective. */
    double fixedCharge(int pipe) {
        CostBook book = new CostBook(plant.costing());
        new PipePrice.Bill()
                .addFixed(plant.pipeRules().get(pipe).price(), Expr.ONE)
                .post(book.ledger(CostBook.PIPES, ""));
        return statement.objective(book).value();
    }

    @Override
    public Expr arrivalPressure(int pipe) {
        return context.ambientPressure();
    }

    @Override
    public Expr inUse(int pipe) {
        return junctions.flow(pipe);
    }

    /** The solver adds the fixed charge and the least flow of each pipe that it opens. */
    @Override
    public Expr built(int pipe) {
        return Expr.ZERO;
    }

    /** Constraints on ports, units and power are left to the model of each layout, since a unit may be absent. */
    @Override
    public Optional<Gated> atPort(Constraint.AtPort ports, Function<StreamExpr, Expr> property) {
        return Optional.empty();
    }

    @Override
    public Optional<Gated> ofUnit(Constraint.OfUnit figure) {
        return Optional.empty();
    }

    @Override
    public boolean knowsTotal(Plant.Goal goal) {
        return !totalsOfUnits.contains(goal);
    }
}

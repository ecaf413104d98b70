package org.saltern.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.ConstraintTerms;
import org.saltern.internal.build.Terminals;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.BuildOrder;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.PipePrice;
import org.saltern.internal.plant.Plant;
import org.saltern.quantity.Dimension;
import org.saltern.result.Relation;
import org.saltern.solve.Decision;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.NetworkModel.Kind;
import org.saltern.solve.NetworkModel.Purpose;
import org.saltern.solve.Superstructure;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/** Writes the equations of a {@link NetworkModel}, from the same unit models that a flowsheet is built of. */
final class NetworkEquations {
    private static final int NONE = Superstructure.TERMINAL;
    private static final Set<Dimension> EXTENSIVE =
            Set.of(Dimension.MASS_FLOW, Dimension.VOLUME_FLOW, Dimension.POWER, Dimension.LENGTH.pow(2));

    final Graph graph = new Graph();
    final List<Expr> inputs = new ArrayList<>();
    final List<NetworkModel.Variable> variables = new ArrayList<>();
    final List<Expr> rows = new ArrayList<>();
    final List<NetworkModel.Constraint> constraints = new ArrayList<>();
    /** By variable. */
    final Map<Integer, Expr> implied = new LinkedHashMap<>();

    final Expr[] unitObjectives;
    Expr sharedObjective = Expr.ZERO;
    /** False once the case turns out to need more than these equations: pumps, heat, or a unit's inner solver. */
    boolean suitable = true;
    /** False if a constraint of the case had to be left out. */
    boolean complete = true;

    private final Plant plant;
    private final Superstructure structure;
    private final Medium medium;
    private final Expr temperature;
    private final Map<Integer, StreamExpr> outlets = new HashMap<>();
    private final Map<Integer, StreamExpr> unitInlets = new LinkedHashMap<>();
    private final Map<Integer, Expr> decisions = new HashMap<>();
    private final Map<Expr, Integer> positions = new HashMap<>();

    NetworkEquations(Plant plant) {
        this.plant = plant;
        structure = plant.structure();
        medium = plant.medium();
        temperature = plant.sources().get(0).water().temperature();
        unitObjectives = new Expr[structure.units().size()];
        Arrays.fill(unitObjectives, Expr.ZERO);
    }

    NetworkEquations build() {
        IntStream.range(0, structure.pipes().size()).forEach(pipe -> variable(Kind.PIPE_FLOW, pipe, NONE));
        BuildContext shared = bench(NONE);
        for (int source = 0; source < plant.sources().size(); source++) {
            addSource(source, new Terminals(shared));
        }
        BitSet all = new BitSet();
        all.set(0, structure.pipes().size());
        for (int unit : BuildOrder.of(structure, all)) {
            addUnit(unit);
        }
        unitInlets.forEach(this::addMixer);
        for (int sink = 0; sink < plant.sinks().size(); sink++) {
            addSink(sink, new Terminals(shared));
        }
        addPipes(shared);
        addConstraints(shared.accounts());
        sharedObjective = objective(shared.accounts());
        return this;
    }

    private void addSource(int index, Terminals terminals) {
        Plant.Source source = plant.sources().get(index);
        Expr flow = flowIn(structure.outlets().get(index));
        terminals.book(source, source.water().withFlow(flow));
        outlets.put(index, source.water());
        requireAmbient(source.water());
        if (source.flowDecision() < 0) {
            row(Purpose.BALANCE, true, NONE, flow.minus(source.water().flow()));
            return;
        }
        Decision range = structure.decisions().get(source.flowDecision());
        if (range.min() > 0) {
            row(Purpose.BALANCE, false, NONE, flow.negate().plus(range.min()));
        }
        if (Double.isFinite(range.max())) {
            row(Purpose.BALANCE, false, NONE, flow.minus(range.max()));
        }
    }

    private void addUnit(int unit) {
        Superstructure.Unit ports = structure.units().get(unit);
        List<StreamExpr> inlets =
                ports.inlets().stream().map(inlet -> inletOf(unit, inlet)).toList();
        BuildContext bench = bench(unit);
        UnitBuilder sheet = new UnitBuilder(unit, plant.units().get(unit), inlets, bench).written();
        suitable &= sheet.calls().isEmpty();
        IntStream.range(0, inlets.size()).forEach(i -> requireAmbient(sheet.inletAt(i)));
        for (int i = 0; i < ports.outlets().size(); i++) {
            addOutlet(unit, ports.outlets().get(i), sheet.outletAt(i));
        }
        for (Limit limit : bench.limits()) {
            // Times the flow, a limit on a concentration is linear in the loads, and holds when there is no flow.
            Expr excess = EXTENSIVE.contains(limit.shownIn().dimension())
                    ? limit.excess()
                    : limit.excess().times(inlets.get(0).flow());
            row(Purpose.LIMIT, limit.relation() == Relation.EQUALS, unit, excess);
        }
        sheet.suggestions()
                .forEach((decision, value) ->
                        implied.put(positionOf(bench.decisions().apply(decision)), value));
        unitObjectives[unit] = objective(bench.accounts());
    }

    /** A fraction that all feeds share needs no variable, which is what keeps a simple case linear. */
    private StreamExpr inletOf(int unit, int inlet) {
        List<Integer> feeders = structure.inlets().get(inlet).pipes().stream()
                .map(pipe -> structure.pipes().get(pipe).outlet())
                .toList();
        boolean known = outlets.keySet().containsAll(feeders);
        StreamExpr stream = StreamExpr.of(
                medium,
                variable(Kind.INLET_FLOW, inlet, unit),
                i -> {
                    List<Expr> fractions = known
                            ? feeders.stream()
                                    .map(outlet -> outlet(outlet).fraction(i))
                                    .distinct()
                                    .toList()
                            : List.of();
                    return fractions.size() == 1 && fractions.get(0).isConstant()
                            ? fractions.get(0)
                            : variable(Kind.INLET_FRACTION, inlet, unit);
                },
                temperature,
                Expr.of(plant.ambientPa()));
        unitInlets.put(inlet, stream);
        return stream;
    }

    private void addOutlet(int unit, int outlet, StreamExpr made) {
        requireAmbient(made);
        Expr flow = flowIn(structure.outlets().get(outlet));
        row(Purpose.BALANCE, true, unit, flow.minus(made.flow()));
        outlets.put(outlet, made.withFractions(i -> {
            if (made.fraction(i).isConstant()) {
                return made.fraction(i);
            }
            Expr fraction = variable(Kind.OUTLET_FRACTION, outlet, unit);
            implied.put(positionOf(fraction), made.fraction(i));
            row(Purpose.OUTLET_LOAD, true, unit, made.load(i).minus(flow.times(fraction)));
            return fraction;
        }));
    }

    private void addMixer(int inlet, StreamExpr mixed) {
        Superstructure.Port port = structure.inlets().get(inlet);
        Expr flow = flowIn(port);
        implied.put(positionOf(mixed.flow()), flow);
        row(Purpose.BALANCE, true, port.unit(), flow.minus(mixed.flow()));
        for (int i = 0; i < medium.size(); i++) {
            int species = i;
            if (!mixed.fraction(i).isConstant()) {
                Expr load = carriedTo(port, stream -> stream.fraction(species));
                implied.put(positionOf(mixed.fraction(i)), load.over(flow.plus(1e-20 * plant.typicalFlowKgPerS())));
                row(Purpose.BALANCE, true, port.unit(), load.minus(mixed.load(i)));
            }
        }
    }

    private void addSink(int index, Terminals terminals) {
        Plant.Sink sink = plant.sinks().get(index);
        Superstructure.Port port = structure.inlets().get(index);
        StreamExpr water = plant.sources().get(0).water().withFlow(flowIn(port));
        suitable &= sink.pressurePa() == plant.ambientPa();
        terminals.book(sink, water);
        for (Limit limit : Terminals.flowLimits(sink, Optional.of(water))) {
            row(Purpose.LIMIT, limit.relation() == Relation.EQUALS, NONE, limit.excess());
        }
        for (Plant.QualityLimit quality : sink.quality()) {
            Expr excess = carriedTo(
                    port,
                    stream -> Concentrations.of(
                                    stream, quality.species(), quality.limit().unit())
                            .minus(quality.limit().si()));
            row(
                    Purpose.TARGET,
                    quality.relation() == Relation.EQUALS,
                    NONE,
                    quality.relation() == Relation.AT_LEAST ? excess.negate() : excess);
        }
    }

    private void addPipes(BuildContext shared) {
        PipePrice.Bill bill = new PipePrice.Bill();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            Superstructure.Pipe ends = structure.pipes().get(pipe);
            bill.addVariable(
                    plant.pipeRules().get(pipe).price(), outlet(ends.outlet()).withFlow(inputs.get(pipe)));
        }
        FixedShares.write(structure, inputs::get, (inlet, excess) -> row(Purpose.BALANCE, true, NONE, excess));
        bill.post(shared.accounts().ledger("pipes", ""));
    }

    /** Power is left to the model of each layout, since a unit that is not built may still draw some here. */
    private void addConstraints(CostBook shared) {
        ConstraintTerms terms = new ConstraintTerms(term -> term instanceof Constraint.Flow flow
                ? Optional.of(Expr.sum(flow.pipes().stream().map(inputs::get).toList()))
                : term instanceof Constraint.Total total && total.goal() != Plant.Goal.ENERGY
                        ? Optional.of(shared.total(total.goal()))
                        : Optional.empty());
        for (Constraint constraint : plant.constraints()) {
            Optional<Limit> limit = terms.limit(constraint);
            limit.ifPresent(found -> row(Purpose.TARGET, found.relation() == Relation.EQUALS, NONE, found.excess()));
            complete &= limit.isPresent();
        }
    }

    double fixedCharge(int pipe) {
        CostBook accounts = new CostBook(plant.costing());
        new PipePrice.Bill()
                .addFixed(plant.pipeRules().get(pipe).price(), Expr.ONE)
                .post(accounts.ledger("pipes", ""));
        return objective(accounts).value();
    }

    /** A cost per volume can be shared out among the parts of the plant only if that volume is fixed. */
    private Expr objective(CostBook accounts) {
        suitable &= plant.objective().goal() != Plant.Goal.COST_PER_MASS;
        return accounts.objective(plant.objective(), () -> {
            Plant.FlowRange demand = plant.sinks().get(plant.objective().sink()).flow();
            suitable &= demand.isFixed();
            boolean byMass = demand.unit().dimension().equals(Dimension.MASS_FLOW);
            return byMass
                    ? Expr.of(demand.max()).over(plant.sources().get(0).water().density())
                    : Expr.of(demand.max());
        });
    }

    private BuildContext bench(int unit) {
        return new BuildContext(
                medium,
                Expr.of(plant.ambientPa()),
                graph,
                new CostBook(plant.costing()),
                new ArrayList<>(),
                decision -> decisions.computeIfAbsent(decision, key -> variable(Kind.DECISION, key, unit)));
    }

    private void requireAmbient(StreamExpr stream) {
        suitable &=
                stream.temperature().equals(temperature) && stream.pressure().equals(Expr.of(plant.ambientPa()));
    }

    private Expr flowIn(Superstructure.Port port) {
        return Expr.sum(port.pipes().size(), k -> inputs.get(port.pipes().get(k)));
    }

    private Expr carriedTo(Superstructure.Port inlet, Function<StreamExpr, Expr> perKg) {
        return Expr.sum(inlet.pipes().stream()
                .map(pipe -> inputs.get(pipe)
                        .times(perKg.apply(outlet(structure.pipes().get(pipe).outlet()))))
                .toList());
    }

    private StreamExpr outlet(int outlet) {
        return Objects.requireNonNull(outlets.get(outlet));
    }

    private int positionOf(Expr variable) {
        return Objects.requireNonNull(positions.get(variable));
    }

    private Expr variable(Kind kind, int owner, int unit) {
        Expr input = graph.variable();
        positions.put(input, inputs.size());
        inputs.add(input);
        variables.add(new NetworkModel.Variable(kind, owner, unit));
        return input;
    }

    private void row(Purpose purpose, boolean equality, int unit, Expr excess) {
        rows.add(excess);
        constraints.add(new NetworkModel.Constraint(purpose, equality, unit));
    }
}

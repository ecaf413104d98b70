package org.saltern.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.ConstraintTerms;
import org.saltern.internal.build.CostModelBuilder;
import org.saltern.internal.build.PipeWork;
import org.saltern.internal.build.Terminals;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.PipePrice;
import org.saltern.internal.plant.Plant;
import org.saltern.proof.Formulation;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Writes one {@link Formulation}, from the same unit and cost models that a flowsheet is built of. */
final class PlantEquations {
    /** A flow below this share of the plant's is round-off. */
    private static final double DRY = 1e-7;

    private final Plant plant;
    private final Superstructure structure;
    private final List<PlantFormulations.Filling> fillings;
    private final Map<Integer, LinearUnit> passive;
    private final Optional<Expr> temperature;
    private final Equations equations = new Equations();
    private final Map<Integer, Expr> decisions = new TreeMap<>();
    private final Map<Integer, UnitEquations> units = new TreeMap<>();
    private final Junctions junctions;
    private final BuildContext bench;

    /** The fillings are by slot. */
    PlantEquations(Plant plant, List<PlantFormulations.Filling> fillings, Map<Integer, LinearUnit> passive) {
        this(
                plant,
                fillings,
                passive,
                Optional.of(plant.sources().get(0).water().temperature()));
    }

    /** Most plants keep one temperature, so it varies only when a first attempt has shown that it must. */
    private PlantEquations(
            Plant plant,
            List<PlantFormulations.Filling> fillings,
            Map<Integer, LinearUnit> passive,
            Optional<Expr> temperature) {
        this.plant = plant;
        this.fillings = fillings;
        this.passive = passive;
        this.temperature = temperature;
        structure = plant.structure();
        BitSet candidates = new BitSet();
        fillings.forEach(filling -> filling.variants().forEach(variant -> candidates.set(variant.unit())));
        junctions = new Junctions(plant, equations, candidates, passive);
        bench = new BuildContext(
                plant.medium(),
                Expr.of(plant.ambientPa()),
                equations.graph,
                new CostBook(plant.costing()),
                new ArrayList<>(),
                index -> decisions.computeIfAbsent(index, this::decision));
    }

    Formulation written() {
        IntStream.range(0, plant.sources().size()).forEach(this::addSource);
        fillings.forEach(this::addSlot);
        units.values().forEach(UnitEquations::discharge);
        if (temperature.isPresent()
                && junctions.flows().keySet().stream()
                        .anyMatch(pipe ->
                                !junctions.in(pipe).stream().temperature().equals(temperature.get()))) {
            return new PlantEquations(plant, fillings, passive, Optional.empty()).written();
        }
        units.values().forEach(UnitEquations::connect);
        junctions.fixShares();
        IntStream.range(0, plant.sinks().size()).forEach(this::addSink);
        List<PipeWork> work = addPipes();
        for (Plant.Pricing pricing : plant.costing().models()) {
            new CostModelBuilder(pricing, bench.accounts(), work, bench.decisions()).written();
        }
        plant.constraints().forEach(this::addConstraint);
        if (plant.objective().goal() == Plant.Goal.COST_PER_MASS) {
            Expr made = bench.accounts().made(plant.objective().products());
            equations.atMostZero("some solid is made", made.negate().plus(CostBook.LEAST_SOLID_KG_PER_S));
        }
        Expr objective = bench.accounts().objective(plant.objective(), this::deliveredM3PerS);
        bench.limits().forEach(limit -> equations.limit(limit, Expr.ONE));
        return equations.compile(objective, plant.typicalFlowKgPerS(), designs());
    }

    private Expr decision(int index) {
        Decision range = structure.decisions().get(index);
        Formulation.Kind kind =
                range.kind() == Decision.Kind.INTEGER ? Formulation.Kind.WHOLE : Formulation.Kind.CONTINUOUS;
        return equations.variable(range.name(), kind, range.min(), range.max());
    }

    private void addSource(int index) {
        Plant.Source source = plant.sources().get(index);
        Expr flow = junctions.flowIn(structure.outlets().get(index));
        junctions.leave(index, new Junctions.Water(source.water(), Map.of()));
        new Terminals(bench).book(source, source.water().withFlow(flow));
        mayBeUnused(structure.outlets().get(index));
        if (source.flowDecision() < 0) {
            equations.zero(source.name() + " flow", flow.minus(source.water().flow()));
            return;
        }
        Decision range = structure.decisions().get(source.flowDecision());
        equations.atMostZero(source.name() + " least flow", flow.negate().plus(range.min()));
        if (Double.isFinite(range.max())) {
            equations.atMostZero(source.name() + " most flow", flow.minus(range.max()));
        }
    }

    /** A cost model may count the sources and sinks in use. */
    private void mayBeUnused(Superstructure.Port port) {
        if (!port.needsFlow() && !plant.costing().models().isEmpty()) {
            Expr used = equations.fraction(port.name() + " is used");
            bench.accounts().countAs(port.name(), used);
        }
    }

    private void addSlot(PlantFormulations.Filling filling) {
        UnitEquations.Context context = new UnitEquations.Context(
                plant, equations, junctions, bench.accounts(), bench.decisions(), temperature);
        boolean certain = filling.variants().size() == 1 && !filling.optional();
        Expr filled = Expr.ZERO;
        for (PlantFormulations.Variant variant : filling.variants()) {
            UnitEquations unit = units.computeIfAbsent(
                    variant.unit(),
                    index -> new UnitEquations(context, index, Optional.ofNullable(passive.get(index))));
            unit.add(variant, certain);
            filled = filled.plus(unit.copies().get(unit.copies().size() - 1).presence());
        }
        if (filling.optional()) {
            equations.atMostZero("one unit at most in a slot", filled.minus(1));
        } else {
            equations.zero("one unit in a slot", filled.minus(1));
        }
    }

    private void addSink(int index) {
        Plant.Sink sink = plant.sinks().get(index);
        Superstructure.Port port = structure.inlets().get(index);
        StreamExpr mixed = sinkStream(index);
        new Terminals(bench).book(sink, mixed);
        mayBeUnused(port);
        bench.limits().addAll(Terminals.flowLimits(sink, Optional.of(mixed)));
        for (Plant.QualityLimit quality : sink.quality()) {
            Measure unit = quality.limit().unit();
            Expr per = Concentrations.perFraction(unit, quality.species(), mixed::density, mixed::waterFraction);
            Expr load = Expr.sum(plant.medium().size(), i -> {
                Species one = plant.medium().species().get(i);
                boolean counts = quality.species().name().equals(Species.TDS)
                        ? one.countsAsTds()
                        : one.name().equals(quality.species().name());
                return counts ? junctions.load(port, i) : Expr.ZERO;
            });
            bench.limits()
                    .add(new Limit(
                            sink.name(),
                            quality.species().name(),
                            quality.relation(),
                            load.times(per),
                            mixed.flow().times(quality.limit().si()),
                            unit,
                            true));
        }
    }

    /** Its composition is a quotient, which stays out of the program unless a density or a constraint needs it. */
    private StreamExpr sinkStream(int index) {
        Superstructure.Port port = structure.inlets().get(index);
        Expr flow = junctions.flowIn(port);
        Expr some = flow.plus(1e-20 * plant.typicalFlowKgPerS());
        return StreamExpr.of(
                plant.medium(),
                flow,
                i -> junctions.load(port, i).over(some),
                temperature.orElseGet(
                        () -> junctions.carried(port, StreamExpr::temperature).over(some)),
                Expr.of(plant.sinks().get(index).pressurePa()));
    }

    private Expr deliveredM3PerS() {
        Plant.FlowRange demand = plant.sinks().get(plant.objective().sink()).flow();
        StreamExpr delivered = sinkStream(plant.objective().sink());
        if (!demand.isFixed()) {
            return delivered.volumeFlow();
        }
        return demand.unit().dimension().equals(Dimension.MASS_FLOW)
                ? Expr.of(demand.max()).over(delivered.density())
                : Expr.of(demand.max());
    }

    private List<PipeWork> addPipes() {
        PipePrice.Bill bill = new PipePrice.Bill();
        List<PipeWork> all = new ArrayList<>();
        junctions.flows().forEach((pipe, flow) -> {
            StreamExpr stream = junctions.in(pipe).stream().withFlow(flow);
            List<Limit> ifOpen = new ArrayList<>();
            all.add(PipeWork.of(
                    plant,
                    pipe,
                    stream,
                    inlet(structure.pipes().get(pipe).inlet()).pressure(),
                    ifOpen));
            ifOpen.forEach(limit -> equations.limit(limit, mustBeOpen(pipe) ? Expr.ONE : flow));
            PipePrice price = plant.pipeRules().get(pipe).price();
            bill.addVariable(price, stream);
            if (price.lengthM() * price.capitalPerM() != 0 || price.fixedPerS() != 0 || price.leastKgPerS() > 0) {
                String name = plant.pipeName(pipe);
                Expr built = equations.binary(name + " is built");
                bill.addFixed(price, built);
                equations.atMostZero(name + " is dry unless built", flow.times(Expr.ONE.minus(built)));
                if (price.leastKgPerS() > 0) {
                    equations.atMostZero(
                            name + " least flow",
                            built.times(price.leastKgPerS()).minus(flow));
                }
            }
        });
        bill.post(bench.accounts().ledger(Flowsheet.PIPES, ""));
        PipeWork.publish(all, bench.accounts());
        return all;
    }

    /** The only pipe into a unit that is certain to be there. */
    private boolean mustBeOpen(int pipe) {
        UnitEquations fed = units.get(structure.unitAfter(pipe));
        Superstructure.Port port =
                structure.inlets().get(structure.pipes().get(pipe).inlet());
        return fed != null
                && fed.presence().equals(Expr.ONE)
                && !passive.containsKey(port.unit())
                && junctions.pipesOf(port).stream()
                        .filter(other -> structure.unitBefore(other) != port.unit())
                        .toList()
                        .equals(List.of(pipe));
    }

    private StreamExpr inlet(int inlet) {
        int unit = structure.inlets().get(inlet).unit();
        if (unit < 0) {
            return sinkStream(inlet);
        }
        UnitEquations owner = Objects.requireNonNull(units.get(unit));
        int at = structure.units().get(unit).inlets().indexOf(inlet);
        return StreamExpr.of(
                plant.medium(),
                junctions.flowIn(structure.inlets().get(inlet)),
                i -> owner.ofPresent(sheet -> sheet.inletAt(at).fraction(i), Expr.ZERO),
                owner.ofPresent(sheet -> sheet.inletAt(at).temperature(), Expr.ONE),
                owner.ofPresent(sheet -> sheet.inletAt(at).pressure(), Expr.of(plant.ambientPa())));
    }

    /** A constraint applies only while all that it names is in use, so it is multiplied by their presence or flow. */
    private void addConstraint(Constraint constraint) {
        Set<Expr> gates = new LinkedHashSet<>();
        new ConstraintTerms(term -> named(term, gates))
                .limit(constraint)
                .ifPresent(limit -> equations.limit(limit, gates.stream().reduce(Expr.ONE, Expr::times)));
    }

    private Optional<Expr> named(Constraint.Term term, Set<Expr> gates) {
        if (term instanceof Constraint.Flow flow) {
            return Optional.of(
                    Expr.sum(flow.pipes().stream().map(junctions::flow).toList()));
        }
        if (term instanceof Constraint.Total total) {
            return Optional.of(bench.accounts().total(total.goal()));
        }
        Map<Integer, Expr> byUnit = new TreeMap<>();
        if (term instanceof Constraint.AtPort at) {
            for (int index : at.ports()) {
                Superstructure.Port port = (at.outlet() ? structure.outlets() : structure.inlets()).get(index);
                if (port.unit() < 0 || units.containsKey(port.unit())) {
                    StreamExpr stream = at.outlet() ? junctions.outlet(index).stream() : inlet(index);
                    byUnit.put(port.unit(), ConstraintTerms.property(stream, at.property()));
                }
                if (port.unit() < 0) {
                    gates.add(port.needsFlow() ? Expr.ONE : junctions.flowIn(port));
                    return Optional.ofNullable(byUnit.get(port.unit()));
                }
            }
        } else if (term instanceof Constraint.OfUnit of) {
            units.forEach((index, unit) -> {
                if (of.units().contains(index)
                        && unit.copies().stream()
                                .allMatch(copy -> copy.sheet().figure(of.name()).isPresent())) {
                    byUnit.put(
                            index,
                            unit.ofPresent(
                                    sheet -> sheet.figure(of.name())
                                            .orElseThrow()
                                            .si(),
                                    Expr.ZERO));
                }
            });
        }
        Function<Integer, Expr> presence =
                index -> Objects.requireNonNull(units.get(index)).presence();
        Expr present = Expr.sum(byUnit.keySet().stream().map(presence).toList());
        gates.add(present);
        Expr value = Expr.sum(byUnit.entrySet().stream()
                .map(entry -> entry.getValue().times(presence.apply(entry.getKey())))
                .toList());
        // One in place of nothing keeps a quotient finite where the constraint does not apply.
        return byUnit.isEmpty() ? Optional.empty() : Optional.of(value.plus(Expr.ONE.minus(present)));
    }

    /** Holds on to positions only, so that the graph can go. */
    private Function<double[], Design> designs() {
        Plant whole = plant;
        List<Integer> pipes = List.copyOf(junctions.flows().keySet());
        Map<Integer, ToDoubleFunction<double[]>> decided = new TreeMap<>();
        decisions.forEach((index, variable) -> decided.put(index, equations.reader(variable)));
        Map<PlantFormulations.Variant, ToDoubleFunction<double[]>> presences = new LinkedHashMap<>();
        units.values()
                .forEach(unit -> unit.copies()
                        .forEach(copy -> presences.put(copy.variant(), equations.reader(copy.presence()))));
        return point -> {
            double[] flows = new double[whole.structure().pipes().size()];
            for (int k = 0; k < pipes.size(); k++) {
                flows[pipes.get(k)] = point[k] > DRY * whole.typicalFlowKgPerS() ? point[k] : 0;
            }
            double[] values = new double[whole.structure().decisions().size()];
            decided.forEach((index, reader) -> values[index] = reader.applyAsDouble(point));
            presences.entrySet().stream()
                    .sorted(Comparator.comparingDouble(entry -> entry.getValue().applyAsDouble(point)))
                    .forEachOrdered(
                            entry -> entry.getKey().structural().forEach((index, value) -> values[index] = value));
            return FlowDesigns.of(whole, flows, values);
        };
    }
}

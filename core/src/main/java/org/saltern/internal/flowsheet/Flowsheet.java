package org.saltern.internal.flowsheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.ConstraintTerms;
import org.saltern.internal.build.CostModelBuilder;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.build.PipeWork;
import org.saltern.internal.build.Terminals;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.BuildOrder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.PipePrice;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.result.Relation;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solve.UnitDraft;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.StreamExpr;

/** The equations of one layout: each stream follows from the ones before it, and loops are torn and converged. */
public final class Flowsheet {
    public static final String PIPES = "pipes";

    private final Plant plant;
    private final Graph graph = new Graph();
    private final BitSet open;
    private final Variables variables;
    private final Streams streams;
    private final Recycles recycles;
    private final BuildContext bench;
    private final List<UnitBuilder> units = new ArrayList<>();
    private final List<ModelRecord> costModels = new ArrayList<>();
    private final Map<Integer, PipeWork> pipeWork = new LinkedHashMap<>();
    private final List<Constraint> appliedConstraints = new ArrayList<>();
    private Expr objective = Expr.ZERO;

    private Flowsheet(Plant plant, Design design, boolean tearsTemperature) {
        this.plant = plant;
        open = design.openPipes();
        variables = new Variables(plant.structure(), design, graph);
        streams = new Streams(plant, open, variables);
        recycles = new Recycles(plant, graph, streams, tearsTemperature);
        bench = new BuildContext(
                plant.medium(),
                Expr.of(plant.ambientPa()),
                graph,
                new CostBook(plant.costing()),
                new ArrayList<>(),
                variables::decision);
    }

    /** For the open pipes and structural values of a design. */
    public static Flowsheet of(Plant plant, Design design) {
        return of(plant, design, UnitBuilder.OWN_MODEL);
    }

    public static Flowsheet of(Plant plant, Design design, Consumer<UnitDraft> writer) {
        Flowsheet flowsheet = new Flowsheet(plant, design, false).build(writer);
        return flowsheet.recycles.missedTemperature() ? new Flowsheet(plant, design, true).build(writer) : flowsheet;
    }

    private Flowsheet build(Consumer<UnitDraft> writer) {
        Superstructure structure = plant.structure();
        Terminals terminals = new Terminals(bench);
        for (int source = 0; source < plant.sources().size(); source++) {
            if (!streams.openPipes(structure.outlets().get(source)).isEmpty()) {
                streams.leave(source, terminals.draw(plant.sources().get(source)));
            }
        }
        for (int unit : BuildOrder.of(structure, open)) {
            addUnit(unit, writer);
            recycles.closeIfComplete();
        }
        for (int sink = 0; sink < plant.sinks().size(); sink++) {
            List<Integer> feeds = streams.openPipes(structure.inlets().get(sink));
            if (!feeds.isEmpty()) {
                streams.arrive(
                        sink, streams.mix(feeds, Expr.of(plant.sinks().get(sink).pressurePa())));
            }
            terminals.receive(plant.sinks().get(sink), streams.inlet(sink));
        }
        addPipes();
        for (Plant.Pricing pricing : plant.costing().models()) {
            costModels.add(
                    new CostModelBuilder(pricing, bench.accounts(), pipeWork.values(), bench.decisions()).written());
        }
        addConstraints();
        demandSolidOfObjective();
        objective = bench.accounts()
                .objective(
                        plant.objective(),
                        () -> streams.inlet(plant.objective().sink())
                                .map(StreamExpr::volumeFlow)
                                .orElse(Expr.ZERO));
        return this;
    }

    private void addUnit(int index, Consumer<UnitDraft> writer) {
        Superstructure.Unit ports = plant.structure().units().get(index);
        List<StreamExpr> arriving = new ArrayList<>();
        for (int i = 0; i < ports.inlets().size(); i++) {
            boolean keepsPressure =
                    plant.units().get(index).declaration().inlets().get(i).keepsPressure();
            arriving.add(recycles.arriving(ports.inlets().get(i), bench.ambientPressure(), keepsPressure));
        }
        UnitBuilder sheet = new UnitBuilder(index, plant.units().get(index), arriving, bench).writtenBy(writer);
        units.add(sheet);
        limitScaling(plant.units().get(index), sheet);
        for (int i = 0; i < ports.inlets().size(); i++) {
            streams.arrive(ports.inlets().get(i), sheet.inletAt(i));
        }
        for (int i = 0; i < ports.outlets().size(); i++) {
            streams.leave(ports.outlets().get(i), sheet.outletAt(i));
        }
    }

    /** On the unit's concentrates, or on every outlet of a unit that has none. */
    private void limitScaling(Plant.Unit unit, UnitBuilder sheet) {
        if (!unit.highestIndices().isEmpty()) {
            List<UnitDeclaration.Outlet> concentrates = unit.concentrates();
            for (UnitDeclaration.Outlet outlet :
                    concentrates.isEmpty() ? unit.declaration().outlets() : concentrates) {
                bench.limits()
                        .addAll(StreamChemistry.limits(
                                unit.name(), outlet.name(), sheet.outlet(outlet.name()), unit.highestIndices()));
            }
        }
    }

    private void addPipes() {
        PipePrice.Bill bill = new PipePrice.Bill();

        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            Expr arrival = arrivalPa(plant.structure().pipes().get(pipe).inlet());
            PipeWork work = PipeWork.of(plant, pipe, streams.pipe(pipe), arrival, bench.limits());
            pipeWork.put(pipe, work);

            PipePrice price = plant.pipeRules().get(pipe).price();
            if (!price.isFree()) {
                bill.addFixed(price, Expr.ONE).addVariable(price, streams.pipe(pipe));
            }
            if (price.leastKgPerS() > 0) {
                bench.limits()
                        .add(new Limit(
                                plant.pipeName(pipe),
                                "flow",
                                Relation.AT_LEAST,
                                streams.pipe(pipe).flow(),
                                Expr.of(price.leastKgPerS()),
                                price.leastShownIn(),
                                false));
            }
        }
        bill.post(bench.accounts().ledger(PIPES, ""));
        PipeWork.publish(pipeWork.values(), bench.accounts());
    }

    /** A torn pressure is that of its pipes only to round-off, which would give them a pump. */
    private Expr arrivalPa(int inlet) {
        Expr pressure = streams.inlet(inlet).orElseThrow().pressure();
        return recycles.isTorn(pressure)
                ? streams.mix(streams.openPipes(plant.structure().inlets().get(inlet)))
                        .pressure()
                : pressure;
    }

    private void demandSolidOfObjective() {
        if (plant.objective().goal() == Plant.Goal.COST_PER_MASS) {
            List<String> solids = plant.objective().products();
            bench.limits()
                    .add(new Limit(
                            "objective",
                            String.join(" + ", solids),
                            Relation.AT_LEAST,
                            bench.accounts().made(solids),
                            Expr.of(CostBook.LEAST_SOLID_KG_PER_S),
                            Tag.SALT.shownIn(),
                            false));
        }
    }

    private void addConstraints() {
        ConstraintTerms terms = ConstraintTerms.of(this);
        for (Constraint constraint : plant.constraints()) {
            terms.limit(constraint).ifPresent(limit -> {
                bench.limits().add(limit);
                appliedConstraints.add(constraint);
            });
        }
    }

    /** Any expressions of this flowsheet, as functions of the variables of its model. */
    public Tape compile(List<Expr> outputs) {
        return graph.compile(variables.inputs(), outputs);
    }

    public Plant plant() {
        return plant;
    }

    public Streams streams() {
        return streams;
    }

    /** In the order of the flow. */
    public List<UnitBuilder> units() {
        return units;
    }

    public List<ModelRecord> costModels() {
        return costModels;
    }

    /** By open pipe. */
    public Map<Integer, PipeWork> pipeWork() {
        return pipeWork;
    }

    public CostBook accounts() {
        return bench.accounts();
    }

    public List<Limit> limits() {
        return bench.limits();
    }

    public List<Constraint> appliedConstraints() {
        return appliedConstraints;
    }

    /** In the unit of the plant's goal. */
    public Expr objective() {
        return objective;
    }

    Variables variables() {
        return variables;
    }
}

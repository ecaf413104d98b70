package org.saltern.internal.flowsheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.expr.Tape;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.build.PipeWork;
import org.saltern.internal.build.PlantStatement;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.BuildOrder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solve.UnitDraft;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.StreamExpr;

/** The equations of one layout: each stream follows from the ones before it, and loops are torn and converged. */
public final class Flowsheet {

    private final Plant plant;
    private final Graph graph = new Graph();
    private final BitSet open;
    private final Variables variables;
    private final Streams streams;
    private final Recycles recycles;
    private final BuildContext context;
    private final List<UnitBuilder> units = new ArrayList<>();
    private final PlantStatement statement;
    private Expr objective = Expr.ZERO;

    private Flowsheet(Plant plant, Design design, boolean tearsTemperature) {
        this.plant = plant;
        open = design.openPipes();
        variables = new Variables(plant.structure(), design, graph);
        streams = new Streams(plant, open, variables);
        recycles = new Recycles(plant, graph, streams, tearsTemperature);
        context = new BuildContext(plant, graph, variables::decision);
        statement =
                new PlantStatement(plant, context, new LayoutTerms(plant, streams, recycles, units, context.limits()));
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

        for (int source = 0; source < plant.sources().size(); source++) {
            if (!streams.openPipes(plant.outlet(source)).isEmpty()) {
                streams.leave(source, draw(plant.sources().get(source)));
            }
        }
        for (int unit : BuildOrder.of(structure, open)) {
            addUnit(unit, writer);
            recycles.closeIfComplete();
        }
        for (int sink = 0; sink < plant.sinks().size(); sink++) {
            List<Integer> feeds = streams.openPipes(plant.inlet(sink));
            if (!feeds.isEmpty()) {
                streams.arrive(
                        sink, streams.mix(feeds, Expr.of(plant.sinks().get(sink).pressurePa())));
            }
            statement.addSink(sink);
        }
        objective = statement.finish();
        return this;
    }

    private StreamExpr draw(Plant.Source source) {
        int decision = source.flowDecision();
        StreamExpr drawn = decision < 0 ? source.water() : source.water().withFlow(variables.decision(decision));
        statement.addSource(source, drawn);
        return drawn;
    }

    private void addUnit(int index, Consumer<UnitDraft> writer) {
        Superstructure.Unit ports = plant.ports(index);
        Plant.Unit unit = plant.units().get(index);
        List<StreamExpr> arriving = new ArrayList<>();
        for (int i = 0; i < ports.inlets().size(); i++) {
            boolean keepsPressure = unit.declaration().inlets().get(i).keepsPressure();
            arriving.add(recycles.arriving(ports.inlets().get(i), context.ambientPressure(), keepsPressure));
        }
        UnitBuilder model = new UnitBuilder(index, unit, arriving, context).writtenBy(writer);
        units.add(model);
        limitScaling(unit, model);
        for (int i = 0; i < ports.inlets().size(); i++) {
            streams.arrive(ports.inlets().get(i), model.inletAt(i));
        }
        for (int i = 0; i < ports.outlets().size(); i++) {
            streams.leave(ports.outlets().get(i), model.outletAt(i));
        }
    }

    /** On the unit's concentrates, or on every outlet of a unit that has none. */
    private void limitScaling(Plant.Unit unit, UnitBuilder model) {
        if (!unit.highestIndices().isEmpty()) {
            List<UnitDeclaration.Outlet> concentrates = unit.concentrates();
            for (UnitDeclaration.Outlet outlet :
                    concentrates.isEmpty() ? unit.declaration().outlets() : concentrates) {
                StreamExpr stream = model.outlet(outlet.name());
                limits().addAll(StreamChemistry.limits(unit.name(), outlet.name(), stream, unit.highestIndices()));
            }
        }
    }

    /** Any expressions of this flowsheet, as functions of the variables of its model. */
    public Tape compile(List<Expr> outputs) {
        return graph.compile(variables.inputs, outputs);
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
        return statement.costModels();
    }

    /** Those of the sources, and then of the units in the order of the flow. */
    public List<Integer> outlets() {
        List<Integer> outlets = new ArrayList<>();
        IntStream.range(0, plant.sources().size()).forEach(outlets::add);
        units.forEach(unit -> outlets.addAll(plant.ports(unit.index()).outlets()));
        return outlets;
    }

    /** By open pipe. */
    public Map<Integer, PipeWork> pipeWork() {
        return statement.pipeWork();
    }

    public CostBook costBook() {
        return context.costBook();
    }

    public List<Limit> limits() {
        return context.limits();
    }

    public List<Constraint> appliedConstraints() {
        return statement.appliedConstraints();
    }

    /** In the unit of the plant's goal. */
    public Expr objective() {
        return objective;
    }

    Variables variables() {
        return variables;
    }
}

package org.saltern.internal.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.saltern.expr.Expr;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.PlantStatement;
import org.saltern.internal.build.PlantTerms;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.proof.Formulation;
import org.saltern.quantity.Dimension;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/**
 * The plant with a flow for every pipe. Its two forms differ only in how a unit and a pipe can be absent: by binaries in
 * {@link GlobalEquations}, and by the solver's own switches in {@link NetworkEquations}.
 */
abstract class PipeFlowEquations implements PlantTerms {
    final Plant plant;
    final Superstructure structure;
    final Equations equations = new Equations();
    final Junctions junctions;
    final Map<Integer, Expr> decisions = new TreeMap<>();
    final BuildContext context;
    final PlantStatement statement;

    /** The one temperature of the whole plant, if it has only one. */
    final Optional<Expr> temperature;

    private final Map<Integer, Expr> sinkTemperatures = new HashMap<>();

    PipeFlowEquations(Plant plant, IntPredicate hasUnit, Optional<Expr> temperature) {
        this.plant = plant;
        this.temperature = temperature;
        structure = plant.structure();
        junctions = new Junctions(plant, equations, hasUnit);
        context = new BuildContext(plant, equations.graph, index -> decisions.computeIfAbsent(index, this::decision));
        statement = new PlantStatement(plant, context, this);
    }

    private Expr decision(int index) {
        Decision range = plant.decision(index);
        Formulation.Kind kind =
                range.kind() == Decision.Kind.INTEGER ? Formulation.Kind.WHOLE : Formulation.Kind.CONTINUOUS;
        return equations.variable(range.name(), kind, range.min(), range.max());
    }

    /** The first step. Units follow, and then {@link #finish}. */
    final void addSources() {
        for (int index = 0; index < plant.sources().size(); index++) {
            Plant.Source source = plant.sources().get(index);
            Superstructure.Port port = plant.outlet(index);
            Expr flow = junctions.flowIn(port);
            junctions.leave(index, new Junctions.Water(source.water(), Map.of()));
            statement.addSource(source, source.water().withFlow(flow));
            mayBeUnused(port);
            if (source.flowDecision() < 0) {
                junctions.conserveFlow(port, source.water().flow());
                continue;
            }
            Decision range = plant.decision(source.flowDecision());
            if (range.min() > 0) {
                equations.atMostZero(
                        source.name() + " least flow", flow.negate().plus(range.min()));
            }
            if (Double.isFinite(range.max())) {
                equations.atMostZero(source.name() + " most flow", flow.minus(range.max()));
            }
        }
    }

    /** Gives the objective. */
    final Expr finish() {
        junctions.fixShares();
        for (int sink = 0; sink < plant.sinks().size(); sink++) {
            statement.addSink(sink);
            mayBeUnused(plant.inlet(sink));
        }
        return statement.finish();
    }

    /** A cost model may count the sources and sinks in use. */
    private void mayBeUnused(Superstructure.Port port) {
        if (!port.needsFlow() && !plant.costing().models().isEmpty()) {
            context.costBook().countAs(port.name(), equations.fraction(port.name() + " is used"));
        }
    }

    @Override
    public final Optional<Inflow> inflow(int sink) {
        Superstructure.Port port = plant.inlet(sink);
        StreamExpr mixed = sinkStream(sink);
        return Optional.of(new Inflow(mixed, mixed.flow(), species -> junctions.load(port, species)));
    }

    /** Its composition is a quotient, which stays out of the program unless a density or a constraint needs it. */
    final StreamExpr sinkStream(int sink) {
        Superstructure.Port port = plant.inlet(sink);
        Expr flow = junctions.flowIn(port);
        return StreamExpr.of(
                plant.medium(),
                flow,
                i -> junctions.perKg(junctions.load(port, i), flow),
                temperature.orElseGet(
                        () -> sinkTemperatures.computeIfAbsent(sink, key -> junctions.mixedTemperature(port))),
                Expr.of(plant.sinks().get(sink).pressurePa()));
    }

    /** A fixed demand stands in for the flow, which keeps a quotient out of the objective. */
    @Override
    public final Expr delivered(int sink) {
        Plant.FlowRange demand = plant.sinks().get(sink).flow();
        if (!demand.isFixed()) {
            return sinkStream(sink).volumeFlow();
        }
        return demand.unit().dimension().equals(Dimension.MASS_FLOW)
                ? Expr.of(demand.max()).over(sinkStream(sink).density())
                : Expr.of(demand.max());
    }

    @Override
    public final SortedMap<Integer, StreamExpr> pipes() {
        SortedMap<Integer, StreamExpr> pipes = new TreeMap<>();
        for (int pipe : junctions.flows().keySet()) {
            pipes.put(pipe, junctions.stream(pipe).withFlow(junctions.flow(pipe)));
        }
        return pipes;
    }

    @Override
    public final void impose(Limit limit, Expr gate) {
        equations.limit(limit, gate, Superstructure.TERMINAL);
    }

    /** The pipes' flows come first in their array. Those of free sources replace their decisions, and all are kept in range. */
    static Design design(Plant plant, double[] flows, double[] decisions) {
        Superstructure structure = plant.structure();
        double[] decided = decisions.clone();
        double[] shares = new double[structure.pipes().size()];
        BitSet open = new BitSet();
        for (int outlet = 0; outlet < structure.outlets().size(); outlet++) {
            double flow = 0;
            for (int pipe : structure.outlets().get(outlet).pipes()) {
                flow += flows[pipe];
                open.set(pipe, flows[pipe] > 0);
            }
            for (int pipe : structure.outlets().get(outlet).pipes()) {
                shares[pipe] = open.get(pipe) ? flows[pipe] / flow : 0;
            }
            if (outlet < plant.sources().size() && plant.sources().get(outlet).flowDecision() >= 0) {
                decided[plant.sources().get(outlet).flowDecision()] = flow;
            }
        }
        for (int i = 0; i < decided.length; i++) {
            Decision range = structure.decisions().get(i);
            decided[i] = Math.max(range.min(), Math.min(range.max(), decided[i]));
        }
        return new Design(open, shares, decided);
    }
}

package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Decision;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/** Builds each unit and cost model once on unknown streams, so that what they refuse is known before any search. */
public final class DryRun {
    private final BuildContext context;

    public DryRun(Medium medium, double ambientPa, Plant.Costing costing, List<Decision> decisions) {
        Graph graph = new Graph();
        IntFunction<Expr> variables = i -> decisions.get(i).kind() == Decision.Kind.STRUCTURAL
                ? Expr.of(decisions.get(i).min())
                : graph.variable();
        context = new BuildContext(
                medium, Expr.of(ambientPa), graph, new CostBook(costing), new ArrayList<>(), variables);
    }

    /** Nothing is evaluated here, so the inner solvers are not compiled. */
    public UnitBuilder unit(int index, Plant.Unit unit) {
        return unit(index, unit, UnaryOperator.identity());
    }

    UnitBuilder unit(int index, Plant.Unit unit, UnaryOperator<StreamExpr> feed) {
        List<StreamExpr> inlets = unit.declaration().inlets().stream()
                .map(inlet -> feed.apply(anyStream()))
                .toList();
        return new UnitBuilder(index, unit, inlets, context).leavingRootsOpen().written();
    }

    /** The nodes that the models so far have written. */
    public int size() {
        return context.graph().size();
    }

    StreamExpr anyStream() {
        Graph graph = context.graph();
        return StreamExpr.of(
                context.medium(), graph.variable(), i -> graph.variable(), graph.variable(), context.ambientPressure());
    }

    /** How often the models so far have put in plain Java, as a procedure or through {@link Expr#call}. */
    int javaCalls() {
        return context.graph().callCount();
    }

    public ModelRecord costModel(Plant.Pricing pricing) {
        return new CostModelBuilder(pricing, context.costBook(), List.of(), context.decisions()).written();
    }

    /** The solid products of the units so far, each as {@code unit.quantity}. */
    public Set<String> solids() {
        return context.costBook().solids().keySet();
    }
}

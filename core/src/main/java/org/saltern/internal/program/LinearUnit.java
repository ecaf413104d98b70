package org.saltern.internal.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.build.BuildContext;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Superstructure;
import org.saltern.water.StreamExpr;

/**
 * A unit whose outlets are fixed shares of its feed, with no species made stronger, as in a pool or a treatment step.
 * With no flow it is as good as absent but for some constants, so its presence multiplies nothing.
 *
 * @param passages by outlet and species, the outlet's fraction over the feed's
 * @param idle the unit's limits with no flow: the excess of each, or NaN if that depends on the composition
 * @param idleUsdPerYear its cost with no flow
 */
record LinearUnit(List<List<Double>> passages, List<Double> idle, double idleUsdPerYear) {
    /** Empty for any other unit. */
    static Optional<LinearUnit> of(Plant plant, int unit) {
        Superstructure.Unit ports = plant.ports(unit);
        if (ports.inlets().size() != 1
                || !ports.decisions().isEmpty()
                || !plant.costing().models().isEmpty()
                || plant.constraints().stream().anyMatch(constraint -> mentions(plant, constraint, unit))) {
            return Optional.empty();
        }
        Graph graph = new Graph();
        StreamExpr feed = StreamExpr.of(
                plant.medium(), graph.variable(), i -> graph.variable(), graph.variable(), Expr.of(plant.ambientPa()));
        BuildContext context = context(plant, graph);
        UnitBuilder model = new UnitBuilder(unit, plant.units().get(unit), List.of(feed), context)
                .leavingRootsOpen()
                .written();
        List<List<Double>> passages = new ArrayList<>();
        boolean linear = model.calls().isEmpty()
                && model.openRoots().isEmpty()
                && model.inletAt(0).pressure().equals(feed.pressure());
        for (int i = 0; linear && i < ports.outlets().size(); i++) {
            StreamExpr made = model.outletAt(i);
            List<Expr> ratios = IntStream.range(0, plant.medium().size())
                    .mapToObj(k -> made.fraction(k).over(feed.fraction(k)))
                    .toList();
            linear = made.flow().over(feed.flow()).isConstant()
                    && made.pressure().equals(feed.pressure())
                    && made.temperature().equals(feed.temperature())
                    && ratios.stream()
                            .allMatch(ratio -> ratio.isConstant() && ratio.value() >= 0 && ratio.value() <= 1);
            passages.add(linear ? ratios.stream().map(Expr::value).toList() : List.of());
        }
        int limits = context.limits().size();
        return linear ? withoutFlow(plant, unit, feed, graph, passages, limits) : Optional.empty();
    }

    private static Optional<LinearUnit> withoutFlow(
            Plant plant, int unit, StreamExpr feed, Graph graph, List<List<Double>> passages, int limits) {
        BuildContext context = context(plant, graph);
        new UnitBuilder(unit, plant.units().get(unit), List.of(feed.withFlow(Expr.ZERO)), context).written();
        boolean publishesNothing = context.costBook().amounts().stream().allMatch(Expr.ZERO::equals);
        Expr cost = context.costBook().close();
        List<Double> idle = context.limits().stream()
                .map(limit -> limit.excess().isConstant() ? limit.excess().value() : Double.NaN)
                .toList();
        return publishesNothing
                        && cost.isConstant()
                        && Double.isFinite(cost.value())
                        && idle.size() == limits
                        && idle.stream().noneMatch(excess -> excess.isInfinite())
                ? Optional.of(new LinearUnit(passages, idle, cost.value()))
                : Optional.empty();
    }

    private static BuildContext context(Plant plant, Graph graph) {
        return new BuildContext(plant, graph, decision -> graph.variable());
    }

    private static boolean mentions(Plant plant, Constraint constraint, int unit) {
        Superstructure.Unit ports = plant.ports(unit);
        return constraint.words().stream()
                .flatMap(word -> word.term().stream())
                .anyMatch(term -> term instanceof Constraint.Total
                        || (term instanceof Constraint.OfUnit of && of.units().contains(unit))
                        || (term instanceof Constraint.AtPort at
                                && !Collections.disjoint(at.ports(), at.outlet() ? ports.outlets() : ports.inlets())));
    }
}

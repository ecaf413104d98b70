package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.quantity.Measure;
import org.saltern.result.Relation;
import org.saltern.water.StreamExpr;

/** The limits of a sink. One that is added here reaches the search, the network method, proofs and exports. */
public final class SinkLimits {
    /** The name of a limit on the amount of water. */
    public static final String FLOW = "flow";

    private SinkLimits() {}

    static List<Limit> of(Plant.Sink sink, Optional<PlantTerms.Inflow> inflow) {
        List<Limit> limits = new ArrayList<>();
        Plant.FlowRange range = sink.flow();
        Measure unit = range.unit();
        Expr flow = inflow.map(arriving -> amount(arriving.mixed(), unit)).orElse(Expr.ZERO);
        if (range.isFixed() || range.min() > 0) {
            Relation relation = range.isFixed() ? Relation.EQUALS : Relation.AT_LEAST;
            limits.add(new Limit(sink.name(), FLOW, relation, flow, Expr.of(range.min()), unit, false));
        }
        if (!range.isFixed() && Double.isFinite(range.max())) {
            boolean target = !sink.role().equals(Plant.Sink.PRODUCT);
            limits.add(new Limit(sink.name(), FLOW, Relation.AT_MOST, flow, Expr.of(range.max()), unit, target));
        }
        inflow.ifPresent(arriving -> {
            sink.quality().forEach(quality -> limits.add(concentration(sink, quality, arriving)));
            limits.addAll(StreamChemistry.limits(sink.name(), "", arriving.mixed(), sink.highestIndices()));
        });
        return limits;
    }

    private static Limit concentration(Plant.Sink sink, Plant.QualityLimit quality, PlantTerms.Inflow inflow) {
        Measure unit = quality.limit().unit();
        return new Limit(
                sink.name(),
                quality.species().name(),
                quality.relation(),
                Concentrations.of(inflow.mixed(), inflow.load(), quality.species(), unit),
                inflow.basis().times(quality.limit().si()),
                unit,
                true);
    }

    /** By volume if the unit of a flow or price has a length in it, else by mass. */
    static Expr amount(StreamExpr stream, Measure unit) {
        return unit.dimension().length() == 0 ? stream.flow() : stream.volumeFlow();
    }
}

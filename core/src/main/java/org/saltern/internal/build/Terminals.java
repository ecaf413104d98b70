package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.water.StreamExpr;

/** The limits, quantities and prices of sources and sinks. */
public final class Terminals {
    private final BuildContext bench;

    public Terminals(BuildContext bench) {
        this.bench = bench;
    }

    public StreamExpr draw(Plant.Source source) {
        StreamExpr stream = source.flowDecision() < 0
                ? source.water()
                : source.water().withFlow(bench.decisions().apply(source.flowDecision()));
        book(source, stream);
        return stream;
    }

    public void book(Plant.Source source, StreamExpr stream) {
        boolean intake = source.role().equals(Plant.Source.INTAKE);
        if (intake) {
            bench.accounts().publish(source.name(), "intake", Tag.INTAKE, stream.volumeFlow());
        } else if (source.standsInForIntake()) {
            bench.accounts().countAsIntake(stream.volumeFlow());
        }
        source.price().ifPresent(price -> charge(source.name(), intake ? Tag.INTAKE.name() : "", stream, price));
    }

    public void receive(Plant.Sink sink, Optional<StreamExpr> arriving) {
        bench.limits().addAll(flowLimits(sink, arriving));
        arriving.ifPresent(stream -> {
            for (Plant.QualityLimit quality : sink.quality()) {
                Expr concentration = Concentrations.of(
                        stream, quality.species(), quality.limit().unit());
                bench.limits()
                        .add(limit(
                                sink,
                                quality.species().name(),
                                quality.relation(),
                                concentration,
                                quality.limit(),
                                true));
            }
            bench.limits().addAll(StreamChemistry.limits(sink.name(), "", stream, sink.highestIndices()));
            book(sink, stream);
        });
    }

    public static List<Limit> flowLimits(Plant.Sink sink, Optional<StreamExpr> arriving) {
        Plant.FlowRange range = sink.flow();
        Expr flow = arriving.map(stream -> amount(stream, range.unit())).orElse(Expr.ZERO);
        List<Limit> limits = new ArrayList<>();
        if (range.isFixed() || range.min() > 0) {
            limits.add(limit(
                    sink,
                    "flow",
                    range.isFixed() ? Relation.EQUALS : Relation.AT_LEAST,
                    flow,
                    Quantity.ofSi(range.min(), range.unit()),
                    false));
        }
        if (!range.isFixed() && Double.isFinite(range.max())) {
            limits.add(limit(
                    sink,
                    "flow",
                    Relation.AT_MOST,
                    flow,
                    Quantity.ofSi(range.max(), range.unit()),
                    !sink.role().equals(Plant.Sink.PRODUCT)));
        }
        return limits;
    }

    public void book(Plant.Sink sink, StreamExpr stream) {
        if (!sink.role().equals(Plant.Sink.REUSE)) {
            bench.accounts()
                    .publish(
                            sink.name(),
                            sink.role(),
                            sink.role().equals(Plant.Sink.PRODUCT) ? Tag.PRODUCT : Tag.DISCHARGE,
                            stream.volumeFlow());
        }
        sink.price().ifPresent(price -> charge(sink.name(), sink.role(), stream, price));
    }

    private static Limit limit(
            Plant.Sink sink, String name, Relation relation, Expr value, Quantity bound, boolean target) {
        return new Limit(sink.name(), name, relation, value, Expr.of(bound.si()), bound.unit(), target);
    }

    private void charge(String owner, String tag, StreamExpr stream, Quantity price) {
        Expr rate = amount(stream, price.unit()).times(Math.abs(price.si()));
        Ledger ledger = bench.accounts().ledger(owner, tag);
        if (price.si() < 0) {
            ledger.revenue("water", rate);
        } else {
            ledger.operating("water", rate);
        }
    }

    /** By volume if the unit of a flow or price has a length in it, else by mass. */
    private static Expr amount(StreamExpr stream, Measure unit) {
        return unit.dimension().length() == 0 ? stream.flow() : stream.volumeFlow();
    }
}

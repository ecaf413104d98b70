package org.saltern.internal.flowsheet;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.internal.build.PlantTerms;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.water.StreamExpr;

/** The terms of one layout, in which every pipe is built and every unit is installed, so nothing needs a gate. */
record LayoutTerms(Plant plant, Streams streams, Recycles recycles, List<UnitBuilder> units, List<Limit> limits)
        implements PlantTerms {
    @Override
    public Optional<Inflow> inflow(int sink) {
        return streams.inlet(sink).map(mixed -> new Inflow(mixed, Expr.ONE, mixed::fraction));
    }

    @Override
    public Expr delivered(int sink) {
        return streams.inlet(sink).map(StreamExpr::volumeFlow).orElse(Expr.ZERO);
    }

    @Override
    public SortedMap<Integer, StreamExpr> pipes() {
        return streams.pipes();
    }

    /** A torn pressure is that of its pipes only to round-off, which would give them a pump. */
    @Override
    public Expr arrivalPressure(int pipe) {
        int inlet = plant.structure().pipes().get(pipe).inlet();
        Expr pressure = streams.inlet(inlet).orElseThrow().pressure();
        return recycles.isTorn(pressure)
                ? streams.mix(streams.openPipes(plant.to(pipe))).pressure()
                : pressure;
    }

    @Override
    public Expr inUse(int pipe) {
        return Expr.ONE;
    }

    @Override
    public Expr built(int pipe) {
        return Expr.ONE;
    }

    @Override
    public Optional<Gated> atPort(Constraint.AtPort at, Function<StreamExpr, Expr> property) {
        return at.ports().stream()
                .flatMap(port -> (at.outlet() ? streams.outlet(port) : streams.inlet(port)).stream())
                .findFirst()
                .map(stream -> new Gated(property.apply(stream), Expr.ONE));
    }

    @Override
    public Optional<Gated> ofUnit(Constraint.OfUnit figure) {
        return units.stream()
                .filter(unit -> figure.units().contains(unit.index()))
                .findFirst()
                .flatMap(unit -> unit.figure(figure.name()))
                .map(found -> new Gated(found.si(), Expr.ONE));
    }

    @Override
    public void impose(Limit limit, Expr gate) {
        limits.add(limit);
    }
}

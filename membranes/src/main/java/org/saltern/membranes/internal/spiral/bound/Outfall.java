package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.List;

/** The way out for the last brine. */
final class Outfall implements CostToGo {
    private final Train train;
    private final Lagrangian lagrangian;
    private final Span allowed;
    private Span reached = Span.EMPTY;

    Outfall(Train train, Lagrangian lagrangian, Span allowed) {
        this.train = train;
        this.lagrangian = lagrangian;
        this.allowed = allowed;
    }

    @Override
    public List<Route> routes(Span salinity, Span pressurePa) {
        Span brine = salinity.and(allowed);
        List<Route> routes = new ArrayList<>(1);
        if (brine.isEmpty()) {
            return routes;
        }
        Plane charge = lagrangian.underBrine(brine);
        double endPa = train.outfallPa();
        for (PipeCost.Piece piece : train.outfall().pieces()) {
            Span startPa = pressurePa.and(
                    new Span(endPa - piece.risePa().hi(), endPa - piece.risePa().lo()));
            if (!startPa.isEmpty()) {
                Plane value = new Plane(charge.offset() + piece.price() * endPa, charge.bySalinity(), -piece.price());
                routes.add(new Route(value, brine, startPa));
            }
        }
        return routes;
    }

    @Override
    public void allow(Span salinity, Span pressurePa, double room) {
        reached = reached.hull(salinity.and(allowed));
    }

    /** The salinities that were allowed for. */
    Span reached() {
        return reached;
    }
}

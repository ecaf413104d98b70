package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.List;
import org.saltern.numeric.Interval;

/** The cost to go after the last stage: that of discharging its brine. */
final class Outfall implements CostToGo {
    private final Train train;
    private final Lagrangian lagrangian;
    private final Interval allowed;
    private Interval reached = Interval.EMPTY;

    Outfall(Train train, Lagrangian lagrangian, Interval allowed) {
        this.train = train;
        this.lagrangian = lagrangian;
        this.allowed = allowed;
    }

    @Override
    public List<Route> routes(Interval salinity, Interval pressurePa) {
        Interval brine = salinity.intersection(allowed);
        List<Route> routes = new ArrayList<>(1);
        if (brine.isEmpty()) {
            return routes;
        }
        Plane charge = lagrangian.underBrine(brine);
        double endPa = train.outfallPa();
        for (PipeCost.Piece piece : train.outfall().pieces()) {
            Interval startPa = pressurePa.intersection(new Interval(
                    endPa - piece.risePa().high(), endPa - piece.risePa().low()));
            if (!startPa.isEmpty()) {
                Plane value = new Plane(charge.offset() + piece.price() * endPa, charge.bySalinity(), -piece.price());
                routes.add(new Route(value, brine, startPa));
            }
        }
        return routes;
    }

    @Override
    public void allow(Interval salinity, Interval pressurePa, double slack) {
        reached = reached.hull(salinity.intersection(allowed));
    }

    /** The brine salinities at which a design can still beat the target. */
    Interval reached() {
        return reached;
    }
}

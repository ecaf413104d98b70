package org.saltern.membranes.internal.spiral.bound;

import java.util.List;
import org.saltern.numeric.Interval;

/** A lower bound on the cost of the later stages and the outfall, by brine salinity and pressure. */
interface CostToGo {
    /**
     * One linear piece of the bound.
     *
     * @param value a lower bound on the remaining cost for each kg/s of brine, on the two intervals
     */
    record Route(Plane value, Interval salinity, Interval pressurePa) {}

    /** Together the routes cover every brine within the intervals that can still beat the target. */
    List<Route> routes(Interval salinity, Interval pressurePa);

    /** Records that such a brine can beat the target if its remaining cost is at most this far above the bound. */
    void allow(Interval salinity, Interval pressurePa, double slack);
}

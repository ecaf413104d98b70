package org.saltern.membranes.internal.spiral.bound;

import java.util.List;
import org.saltern.numeric.Interval;

/** What the brine of a stage goes on to. */
interface CostToGo {
    /**
     * One way to go on.
     *
     * @param value below all that is still charged for each kg/s of brine, on the two spans
     */
    record Route(Plane value, Interval salinity, Interval pressurePa) {}

    /** Between them the routes hold every brine within the spans that can still beat the target. */
    List<Route> routes(Interval salinity, Interval pressurePa);

    /** Notes that brine within the spans can beat the target if what follows is up to this much above its plane. */
    void allow(Interval salinity, Interval pressurePa, double room);
}

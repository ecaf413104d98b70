package org.saltern.membranes.internal.spiral.bound;

import java.util.List;

/** What the brine of a stage goes on to. */
interface CostToGo {
    /**
     * One way to go on.
     *
     * @param value below all that is still charged for each kg/s of brine, on the two spans
     */
    record Route(Plane value, Span salinity, Span pressurePa) {}

    /** Between them the routes hold every brine within the spans that can still beat the target. */
    List<Route> routes(Span salinity, Span pressurePa);

    /** Notes that brine within the spans can beat the target if what follows is up to this much above its plane. */
    void allow(Span salinity, Span pressurePa, double room);
}

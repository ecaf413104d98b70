package org.saltern.membranes.internal.spiral.bound;

import org.saltern.numeric.Interval;

/**
 * Whether a box can hold a number of vessels that the stage allows. The flow into a stage follows from its salinity,
 * since nearly all the salt of the intake reaches it.
 *
 * @param saltKgPerS in the fresh feed of the stage
 */
record VesselCount(Interval allowed, Interval saltKgPerS) {
    /** Covers the tolerance of the flow that fixes the plant's size. */
    private static final double SLACK = 1e-5;

    static VesselCount of(Train train, int stage, Interval recovery) {
        Interval intake = train.intakeKgPerS(recovery);
        double mostPassed = stage == 0 ? 0 : Math.min(train.salinity(), train.mostPermeate() * recovery.high());
        return new VesselCount(
                train.stages().get(stage).vessels(),
                new Interval(intake.low() * (train.salinity() - mostPassed), intake.high() * train.salinity()));
    }

    boolean fits(Interval salinity, StageEnclosure enclosure) {
        double least =
                Math.max(allowed.low(), enclosure.vessels().lo * saltKgPerS.low() / salinity.high() * (1 - SLACK));
        double most =
                Math.min(allowed.high(), enclosure.vessels().hi * saltKgPerS.high() / salinity.low() * (1 + SLACK));
        return !((allowed.width() > 0 ? Math.ceil(least) : least) > most);
    }
}

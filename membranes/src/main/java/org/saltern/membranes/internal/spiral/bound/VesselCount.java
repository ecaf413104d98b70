package org.saltern.membranes.internal.spiral.bound;

/**
 * Whether a box can hold a number of vessels that the stage allows. The flow into a stage follows from its salinity,
 * since nearly all the salt of the intake reaches it.
 *
 * @param saltKgPerS in the fresh feed of the stage
 */
record VesselCount(Span allowed, Span saltKgPerS) {
    /** Covers the tolerance of the flow that fixes the plant's size. */
    private static final double SLACK = 1e-5;

    static VesselCount of(Train train, int stage, Span recovery) {
        Span intake = train.intakeKgPerS(recovery);
        double mostPassed = stage == 0 ? 0 : Math.min(train.salinity(), train.mostPermeate() * recovery.hi());
        return new VesselCount(
                train.stages().get(stage).vessels(),
                new Span(intake.lo() * (train.salinity() - mostPassed), intake.hi() * train.salinity()));
    }

    boolean fits(Span salinity, StageEnclosure passage) {
        double least = Math.max(allowed.lo(), passage.vessels().lo * saltKgPerS.lo() / salinity.hi() * (1 - SLACK));
        double most = Math.min(allowed.hi(), passage.vessels().hi * saltKgPerS.hi() / salinity.lo() * (1 + SLACK));
        return !((allowed.width() > 0 ? Math.ceil(least) : least) > most);
    }
}

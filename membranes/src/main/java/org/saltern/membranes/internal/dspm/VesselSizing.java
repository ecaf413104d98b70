package org.saltern.membranes.internal.dspm;

import org.saltern.membranes.internal.dspm.Vessel.End;
import org.saltern.numeric.ScalarNewton;

/**
 * Finds the feed to one vessel at which it has a given recovery, by the secant method within a bracket. The unknown is
 * the logarithm of the membrane per feed, with which the recovery rises.
 */
final class VesselSizing {
    /** How the search ended. The vessel is left at the nearest flow that it can take, if there is one. */
    enum Outcome {
        MET,
        /** Any more feed would use up the pressure, yet the recovery is above the target. */
        OVERSHOT,
        /** The largest plant falls short of the target. */
        OSMOTIC_LIMIT,
        /** The vessel runs dry within one step, short of the target. */
        DRY,
        /** Every flow runs out of either pressure or water. */
        NO_FLOW_FITS,
        UNSOLVED
    }

    /** No plant is sized with more than this many times the membrane that pure water would need. */
    static final int MOST_OVERSIZE = 1000;

    private static final double TOLERANCE = 1e-13;
    /** What a residual may be if round-off stops it from falling further. */
    private static final double NOISE = 1e-11;

    private static final int COARSE_STEPS = 6;
    private static final double COARSE_TOLERANCE = 1e-3;
    private static final double NARROWEST_EDGE = 1e-4;
    private static final int MOST_PASSES = 80;

    private final double target;
    private final double pureWaterM3PerS;
    private double lnOversize = Math.log(3);
    private double slope = 0.7;

    private VesselSizing(Vessel vessel, double target) {
        this.target = target;
        pureWaterM3PerS = vessel.pureWaterM3PerS() / target;
    }

    static Outcome toRecovery(Vessel vessel, double target) {
        VesselSizing sizing = new VesselSizing(vessel, target);
        if (vessel.steps() >= 3 * COARSE_STEPS
                && sizing.search(vessel.inSteps(COARSE_STEPS), COARSE_TOLERANCE) != Outcome.MET) {
            sizing = new VesselSizing(vessel, target);
        }
        return sizing.search(vessel, TOLERANCE);
    }

    private Outcome search(Vessel vessel, double tolerance) {
        double largest = Math.log(MOST_OVERSIZE);
        ScalarNewton root = new ScalarNewton(MOST_PASSES, 1);
        root.start(lnOversize, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        End atLow = End.REACHED;
        End atHigh = End.REACHED;
        double last = Double.NaN;
        double lastExcess = Double.NaN;
        while (root.hasBudget()) {
            lnOversize = root.x();
            End end = vessel.pass(flowAt(lnOversize));
            double excess = end == End.OUT_OF_PRESSURE ? -1 : 1;
            if (end == End.REACHED) {
                excess = Math.log(vessel.recovery() / target);
                boolean stalled = Math.abs(excess) < NOISE && Math.abs(excess) > Math.abs(lastExcess) / 2;
                if (Math.abs(excess) < tolerance || stalled) {
                    return Outcome.MET;
                }
                double secant = (excess - lastExcess) / (lnOversize - last);
                slope = secant > 0 && Math.abs(lastExcess) > NOISE ? secant : slope;
                last = lnOversize;
                lastExcess = excess;
            }
            atLow = excess < 0 ? end : atLow;
            atHigh = excess < 0 ? atHigh : end;
            double step = Math.min(largest - lnOversize, -excess / slope);
            if (Math.abs(excess) < NOISE) {
                // The sign of round-off says nothing about the side of the root.
                root.move(step);
                continue;
            }
            root.advance(step, excess < 0);
            boolean narrow = root.high() - root.low() < NARROWEST_EDGE;
            if (root.low() >= largest - NOISE || (narrow && (atLow != End.REACHED || atHigh != End.REACHED))) {
                return atEdge(vessel, atLow, atHigh, atLow == End.REACHED ? root.low() : root.high());
            }
        }
        return Outcome.UNSOLVED;
    }

    private Outcome atEdge(Vessel vessel, End atLow, End atHigh, double nearest) {
        if (atHigh == End.UNSOLVED) {
            return Outcome.UNSOLVED;
        }
        if (Double.isInfinite(nearest) || vessel.pass(flowAt(nearest)) != End.REACHED) {
            return Outcome.NO_FLOW_FITS;
        }
        if (atLow != End.REACHED) {
            return Outcome.OVERSHOT;
        }
        return atHigh == End.DRY ? Outcome.DRY : Outcome.OSMOTIC_LIMIT;
    }

    private double flowAt(double lnFactor) {
        return pureWaterM3PerS * Math.exp(-lnFactor);
    }
}

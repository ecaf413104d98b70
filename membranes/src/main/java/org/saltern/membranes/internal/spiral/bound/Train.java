package org.saltern.membranes.internal.spiral.bound;

import java.util.List;
import org.saltern.numeric.Interval;

/**
 * A case as stages in series on the brine, in SI. Prices are in USD a year.
 *
 * @param salinity of the intake
 * @param mostPermeate the limit on the salinity of the blended permeate; at most 1
 * @param brineSalinity what the last brine may have
 * @param leftOut the limits of the case that the bound does not use
 */
record Train(
        double salinity,
        double intakePa,
        List<Stage> stages,
        PipeCost outfall,
        double outfallPa,
        double mostPermeate,
        Interval brineSalinity,
        Size size,
        Prices prices,
        List<String> leftOut) {

    /**
     * What fixes the size of the plant.
     *
     * @param kgPerS of the product, or else of the intake
     * @param m3PerYear for each kg/s of product if the objective is a cost per volume, and else zero
     */
    record Size(double kgPerS, boolean ofProduct, double m3PerYear) {}

    /**
     * @param intakeCapital at 1 kg/s
     * @param intake for each kg/s
     * @param brine for each kg/s
     */
    record Prices(double intakeCapital, double intake, double brine) {}

    /** Of the whole train, from what its last brine may be. */
    Interval recovery(Interval brine) {
        double most = mostPermeate < salinity ? (brine.high() - salinity) / (brine.high() - mostPermeate) : 1;
        return new Interval(Math.max(0, 1 - salinity / brine.low()), Double.isFinite(brine.high()) ? most : 1);
    }

    /** The annual cost at an objective, for each kg/s of the flow that is fixed or that it refers to. */
    double costPerKgPerS(double objective) {
        return Math.abs(objective) * (size.m3PerYear > 0 ? size.m3PerYear : 1 / size.kgPerS);
    }

    Interval intakeKgPerS(Interval recovery) {
        return size.ofProduct
                ? new Interval(size.kgPerS / recovery.high(), size.kgPerS / recovery.low())
                : Interval.of(size.kgPerS);
    }
}

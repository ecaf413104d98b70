package org.saltern.membranes.internal.spiral.bound;

import org.saltern.membranes.internal.cost.RoPlant;
import org.saltern.numeric.Interval;

/**
 * The function whose sign is proved. For each kg/s of intake it is the annual cost less the target, plus a multiple of
 * the salt that the permeate has beyond its limit. It is below zero for a design that meets the limits and beats the
 * target. Apart from the intake's capital, it is a sum over the stages.
 */
final class Lagrangian {
    private static final double ROOT = 1 - RoPlant.INTAKE_EXPONENT;

    private final Train train;
    final Interval recovery;
    /** Times the recovery to the power {@link #ROOT}, the capital of the intake. */
    private final double concave;

    /** The size of its terms. */
    final double scale;

    final double perIntake;
    private final double perBrine;
    final double perSaltPassed;

    /**
     * @param multiplier on the permeate's limit, in USD a year for each kg/s of salt
     * @param brine what the last brine may be, among the designs that are left
     */
    Lagrangian(Train train, double target, double multiplier, Interval brine) {
        this.train = train;
        recovery = train.recovery(brine);
        Train.Size size = train.size();
        double capital = train.prices().intakeCapital() / Math.pow(size.kgPerS(), ROOT);
        concave = size.ofProduct() ? capital : 0;
        boolean perVolume = size.m3PerYear() > 0;
        double targetPerPermeate =
                perVolume ? target * size.m3PerYear() : size.ofProduct() ? target / size.kgPerS() : 0;
        double targetPerIntake = perVolume || size.ofProduct() ? 0 : target / size.kgPerS();
        double perPermeate = -targetPerPermeate - multiplier * train.mostPermeate();
        scale = Math.abs(targetPerPermeate) + Math.abs(targetPerIntake) + multiplier * train.salinity() + capital;
        // The permeate is the intake less the brine.
        perIntake = train.prices().intake() + capital - concave - targetPerIntake + perPermeate;
        perBrine = train.prices().brine() - perPermeate;
        // Salt that passes raises the recovery at a given brine, and is missing from what curve() is charged on.
        perSaltPassed = multiplier
                + concave * Math.pow(recovery.low(), ROOT) / train.salinity()
                + (recovery.high() > 0 ? concave * ROOT * Math.pow(recovery.high(), ROOT - 1) / brine.high() : 0);
    }

    /** Below the charge on each kg/s of the last brine, over these salinities. */
    Plane underBrine(Interval salinity) {
        double from = Math.max(salinity.low(), train.salinity());
        double slope = salinity.high() > from ? (curve(salinity.high()) - curve(from)) / (salinity.high() - from) : 0;
        return new Plane(perBrine + curve(from) - slope * from, slope, 0);
    }

    /** The intake's capital for each kg/s of brine, if no salt passed. It is concave, and so above its chords. */
    private double curve(double salinity) {
        return concave * salinity / train.salinity() * Math.pow(1 - train.salinity() / salinity, ROOT);
    }

    /** How far below the target the objective can be, where this function is no further below zero than a deficit. */
    double shortfall(double deficit, Interval brine) {
        Interval left = train.recovery(brine);
        double m3PerYear = train.size().m3PerYear();
        return deficit
                * (m3PerYear > 0
                        ? 1 / (m3PerYear * left.low())
                        : train.intakeKgPerS(left).high());
    }
}

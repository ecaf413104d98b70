package org.saltern.membranes.internal.spiral.bound;

import org.saltern.numeric.Interval;

/** A linear function of the salinity and the pressure. */
record Plane(double offset, double bySalinity, double byPa) {
    static final Plane ZERO = new Plane(0, 0, 0);

    /**
     * The slopes through values at the corners of a rectangle, with no offset. Any slopes are valid, so those of a guess
     * stand in where infinite values leave none.
     *
     * @param corners the salinity is high in the odd ones, and the pressure in the last two
     */
    static Plane tilted(double[] corners, Interval salinity, Interval pressurePa, Plane guess) {
        return new Plane(
                0,
                slope(corners[1] - corners[0], corners[3] - corners[2], salinity.width(), guess.bySalinity),
                slope(corners[2] - corners[0], corners[3] - corners[1], pressurePa.width(), guess.byPa));
    }

    private static double slope(double one, double other, double width, double guess) {
        double rise = !Double.isFinite(one) ? other : Double.isFinite(other) ? (one + other) / 2 : one;
        return width > 0 && Double.isFinite(rise) ? rise / width : guess;
    }

    Plane withOffset(double value) {
        return new Plane(value, bySalinity, byPa);
    }

    /** The least that this is above another, on a rectangle. */
    double leastAbove(Plane other, Interval salinity, Interval pressurePa) {
        return offset
                - other.offset
                + salinity.least(bySalinity - other.bySalinity)
                + pressurePa.least(byPa - other.byPa);
    }
}

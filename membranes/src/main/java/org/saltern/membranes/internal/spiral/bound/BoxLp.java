package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.List;
import org.saltern.numeric.Interval;

/** A small linear program over a box, with limits of the form {@code excess <= 0}. Its dual gives a lower bound. */
final class BoxLp {
    private final AffineForm value;
    private final List<AffineForm> limits = new ArrayList<>(2);
    private boolean impossible;

    BoxLp(AffineForm value) {
        this.value = value;
    }

    BoxLp meeting(List<AffineForm> excesses) {
        for (AffineForm excess : excesses) {
            add(excess);
        }
        return this;
    }

    BoxLp keeping(AffineForm quantity, Interval within) {
        // The ends of a form may already be at the limit, which its linear part knows nothing of.
        if (within.high() <= quantity.hi) {
            add(quantity.plus(-within.high()));
        }
        if (within.low() >= quantity.lo) {
            add(quantity.times(-1).plus(within.low()));
        }
        return this;
    }

    private void add(AffineForm excess) {
        impossible |= excess.lo > 0;
        if (excess.centre - excess.error + excess.radius > 0) {
            limits.add(excess);
        }
    }

    /** About the least value at a corner of the salinity and the pressure, numbered as for {@link Plane#tilted}. */
    double atCorner(int corner) {
        return Math.max(value.lo, least(value, corner));
    }

    /** No more than the least that the value is above a form; infinite if the limits cannot be met. */
    double leastAbove(AffineForm floor) {
        AffineForm excess = value.minus(floor);
        return Math.max(excess.lo, least(excess, -1));
    }

    /** Gives each limit in turn its best multiplier. Any multipliers that are not negative give a bound. */
    private double least(AffineForm objective, int corner) {
        if (impossible) {
            return Double.POSITIVE_INFINITY;
        }
        int first = corner < 0 ? 0 : AffineForm.VESSELS;
        double constant = constant(objective, corner);
        double[] slopes = new double[AffineForm.SYMBOLS];
        for (int i = first; i < slopes.length; i++) {
            slopes[i] = objective.multiple(i);
        }
        for (AffineForm limit : limits) {
            double excess = constant(limit, corner);
            double multiplier = multiplier(slopes, limit, excess, first);
            if (multiplier == Double.POSITIVE_INFINITY) {
                return multiplier;
            }
            constant += multiplier * excess;
            for (int i = first; i < slopes.length; i++) {
                slopes[i] += multiplier * limit.multiple(i);
            }
        }
        for (double slope : slopes) {
            constant -= Math.abs(slope);
        }
        return constant;
    }

    /** Moves the symbols that satisfy the limit most cheaply, until it is met. */
    private static double multiplier(double[] slopes, AffineForm limit, double constant, int first) {
        double excess = constant;
        int movable = 0;
        for (int i = first; i < slopes.length; i++) {
            boolean opposed = slopes[i] * limit.multiple(i) < 0;
            excess += opposed ? Math.abs(limit.multiple(i)) : -Math.abs(limit.multiple(i));
            movable |= opposed ? 1 << i : 0;
        }
        double multiplier = 0;
        while (excess > 0 && movable != 0) {
            int cheapest = -1;
            for (int i = first; i < slopes.length; i++) {
                if ((movable & 1 << i) != 0 && (cheapest < 0 || -slopes[i] / limit.multiple(i) < multiplier)) {
                    cheapest = i;
                    multiplier = -slopes[i] / limit.multiple(i);
                }
            }
            movable &= ~(1 << cheapest);
            excess -= 2 * Math.abs(limit.multiple(cheapest));
        }
        return excess > 0 ? Double.POSITIVE_INFINITY : multiplier;
    }

    private static double constant(AffineForm form, int corner) {
        double least = form.centre - form.error;
        return corner < 0
                ? least
                : least
                        + (corner % 2 == 0 ? -1 : 1) * form.multiple(AffineForm.SALINITY)
                        + (corner < 2 ? -1 : 1) * form.multiple(AffineForm.PRESSURE);
    }
}

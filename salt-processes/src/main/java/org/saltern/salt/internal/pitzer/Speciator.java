package org.saltern.salt.internal.pitzer;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.saltern.numeric.DampedNewton;
import org.saltern.numeric.DampedNewton.Step;
import org.saltern.numeric.DenseLu;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;

/**
 * Shares the totals of the components among the solutes. With the activity coefficients held that is a convex problem
 * in the ln activities of the components, which Newton's method solves; the coefficients are renewed as it closes in.
 */
public final class Speciator implements DampedNewton.Equations {
    private static final DampedNewton NEWTON = new DampedNewton(1000, 0);
    /** From here on the coefficients move only part of the way, which calms strong acids and borates. */
    private static final int DAMPED_AFTER = 60;

    private static final double LONGEST_STEP = 2;
    /** After a shorter step the matrix has hardly changed, and the lag of the coefficients sets the pace. */
    private static final double KEEPS_FACTORS = 1e-3;

    private static final double TOLERANCE = 1e-11;

    public final double[] molalities;
    final double[] lnActivities;

    final Activities activities;

    private final List<Mixture.Compound> solutes;
    private final double[] totals;
    private final OptionalDouble pH;
    private final double[] lnK;
    private final double[] lnGamma;
    private final double[][] rows;
    private final double[] step;
    private final DenseLu factors;
    private int steps;
    private boolean settled;
    private double length = Double.POSITIVE_INFINITY;
    private double lnWater;
    private double scaleShift;

    /**
     * Leaves the activities at the solution. With a pH, the total of protons is ignored.
     *
     * @throws ArithmeticException if there is no solution
     */
    public Speciator(Activities activities, double[] molPerKgWater, OptionalDouble pH) {
        this.activities = activities;
        this.pH = pH;
        solutes = activities.mixture.solutes;
        totals = molPerKgWater.clone();
        molalities = new double[solutes.size()];
        lnGamma = new double[solutes.size()];
        lnK = new double[solutes.size()];
        for (int i = 0; i < lnK.length; i++) {
            lnK[i] = solutes.get(i).lnK().at(activities.powers);
        }
        lnActivities = new double[totals.length];
        rows = new double[totals.length][totals.length];
        step = new double[totals.length];
        factors = new DenseLu(totals.length);
        start();
        if (!NEWTON.solve(this)) {
            throw new ArithmeticException(
                    "the water is too far outside the range of the Pitzer model to have an equilibrium");
        }
    }

    /** The total of a component over all solutes. */
    double total(int component) {
        double sum = 0;
        for (int i = 0; i < molalities.length; i++) {
            sum += solutes.get(i).counts()[component] * molalities[i];
        }
        return sum;
    }

    private void start() {
        double acid = -activities.mixture.alkalinity(totals);
        double base = -totals[Mixture.PROTON];
        lnActivities[Mixture.PROTON] = pH.isPresent()
                ? -TemperatureLaw.LN_10 * pH.getAsDouble()
                : Math.log(acid > 1e-7 ? acid : base > 1e-7 ? 1e-14 / base : 3e-8);
        for (int j = 1; j < totals.length; j++) {
            totals[j] = Math.max(totals[j], Mixture.TRACE);
            lnActivities[j] = Math.log(totals[j]);
        }
        distribute();
        for (int j = 1; j < totals.length; j++) {
            lnActivities[j] += Math.log(totals[j] / total(j));
        }
    }

    private void distribute() {
        for (int i = 0; i < molalities.length; i++) {
            double lnActivity = i < totals.length
                    ? lnActivities[i]
                    : lnK[i] + solutes.get(i).lnProduct(lnActivities, lnWater);
            molalities[i] = Math.exp(lnActivity - lnGamma[i]);
        }
    }

    @Override
    public Step nextStep() {
        if (settled) {
            return Step.SOLVED;
        }
        distribute();
        System.arraycopy(totals, 0, step, 0, step.length);
        for (int i = 0; i < molalities.length; i++) {
            if (i < step.length) {
                step[i] -= molalities[i];
            } else {
                double[] counts = solutes.get(i).counts();
                for (int j = 0; j < step.length; j++) {
                    step[j] -= counts[j] * molalities[i];
                }
            }
        }
        if (pH.isPresent()) {
            step[Mixture.PROTON] = -TemperatureLaw.LN_10 * pH.getAsDouble() - scaleShift - lnActivities[Mixture.PROTON];
        }
        boolean fresh = length > KEEPS_FACTORS;
        if (fresh && !factors.factorScaled(jacobian())) {
            return Step.NONE;
        }
        factors.solve(step);
        return fresh ? Step.FRESH : Step.REUSED;
    }

    private double[][] jacobian() {
        for (int j = 0; j < rows.length; j++) {
            Arrays.fill(rows[j], 0);
            rows[j][j] = molalities[j];
        }
        for (int i = rows.length; i < molalities.length; i++) {
            double[] counts = solutes.get(i).counts();
            for (int j = 0; j < rows.length; j++) {
                double held = counts[j] * molalities[i];
                for (int k = 0; held != 0 && k < rows.length; k++) {
                    rows[j][k] += held * counts[k];
                }
            }
        }
        if (pH.isPresent()) {
            Arrays.fill(rows[Mixture.PROTON], 0);
            rows[Mixture.PROTON][Mixture.PROTON] = 1;
        }
        return rows;
    }

    /** Every finite step is taken, cut to the longest. */
    @Override
    public boolean tryStep(double share) {
        length = 0;
        for (double one : step) {
            length = Math.max(length, Math.abs(one));
        }
        for (int j = 0; j < step.length; j++) {
            lnActivities[j] += step[j] * Math.min(share, LONGEST_STEP / length);
        }
        if (length < 0.1) {
            settled = renewCoefficients(steps < DAMPED_AFTER ? 1 : 0.3) < TOLERANCE && length < TOLERANCE;
        }
        steps++;
        return Double.isFinite(length);
    }

    /** Gives the largest change. The components keep their molalities. */
    private double renewCoefficients(double share) {
        distribute();
        activities.update(molalities);
        double largest = 0;
        for (int i = 0; i < lnGamma.length; i++) {
            double change = activities.lnGamma[i] - lnGamma[i];
            largest = Math.max(largest, Math.abs(change));
            lnGamma[i] += share * change;
            if (i < totals.length) {
                lnActivities[i] += share * change;
            }
        }
        lnWater += share * (activities.lnWater - lnWater);
        scaleShift += share * (activities.scaleShift - scaleShift);
        return largest;
    }
}

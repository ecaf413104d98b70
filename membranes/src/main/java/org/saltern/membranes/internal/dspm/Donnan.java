package org.saltern.membranes.internal.dspm;

import java.util.Arrays;
import org.saltern.numeric.ScalarNewton;

/**
 * Donnan equilibrium at one face of the membrane: the electroneutral concentrations on one side, from the activities on
 * the other. Each call starts from the last one's solution.
 */
final class Donnan {
    private static final int MOST_ITERATIONS = 100;
    private static final double LARGEST_STEP = 2;
    /** Newton's method squares the error, so a step this small leaves only round-off. */
    private static final double LAST_STEP = 1e-8;

    private final ScalarNewton onStrength = new ScalarNewton(MOST_ITERATIONS, LARGEST_STEP);
    private final ScalarNewton onPotential = new ScalarNewton(MOST_ITERATIONS, LARGEST_STEP);
    private final int[] z;
    private final int highestCharge;
    private final double fixedCharge;
    private final double daviesLn;
    /** The activities, summed by charge from the most negative up. */
    private final double[] byCharge;

    private final double[] factors;
    private double potential;
    private double lnStrength = Double.NaN;

    Donnan(int[] charges, double fixedChargeMolPerM3, double daviesA) {
        z = charges;
        highestCharge = Arrays.stream(charges).map(Math::abs).max().orElse(0);
        fixedCharge = fixedChargeMolPerM3;
        daviesLn = daviesA * Math.log(10);
        byCharge = new double[2 * highestCharge + 1];
        factors = new double[byCharge.length];
    }

    /** This side's potential above the far side's, in units of R T/F. */
    double potential() {
        return potential;
    }

    /** In mol/L. */
    static double ionicStrength(int[] charges, double[] molPerM3) {
        double sum = 0;
        for (int i = 0; i < charges.length; i++) {
            sum += charges[i] * charges[i] * molPerM3[i];
        }
        return sum / 2000;
    }

    /** Each concentration times its activity coefficient. */
    void activities(double[] molPerM3, double[] activities) {
        weigh(Math.exp(-shielding(ionicStrength(z, molPerM3))), 1);
        for (int i = 0; i < z.length; i++) {
            activities[i] = molPerM3[i] * factors[highestCharge + z[i]];
        }
    }

    /** Whether there is a solution. */
    boolean equilibrate(double[] activities, double[] molPerM3) {
        Arrays.fill(byCharge, 0);
        for (int i = 0; i < z.length; i++) {
            byCharge[highestCharge + z[i]] += activities[i];
        }
        if (highestCharge == 0) {
            factors[0] = 1;
        } else if (!(daviesLn == 0 ? neutralise(0) : settleStrength(activities))) {
            potential = 0;
            lnStrength = Double.NaN;
            return false;
        }
        for (int i = 0; i < z.length; i++) {
            molPerM3[i] = activities[i] * factors[highestCharge + z[i]];
        }
        return true;
    }

    /** Newton's method on ln I, kept within a bracket. Plain substitution diverges in strong brine. */
    private boolean settleStrength(double[] activities) {
        if (Double.isNaN(lnStrength)) {
            lnStrength = Math.min(0, Math.log(ionicStrength(z, activities) + Math.abs(fixedCharge) / 2000));
        }
        onStrength.start(lnStrength, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        while (onStrength.hasBudget()) {
            lnStrength = onStrength.x();
            double strength = Math.exp(lnStrength);
            if (!neutralise(shielding(strength))) {
                return false;
            }
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int charge = -highestCharge; charge <= highestCharge; charge++) {
                double term = charge * charge * byCharge[highestCharge + charge] * factors[highestCharge + charge];
                second += term;
                third += charge * term;
                fourth += charge * charge * term;
            }
            double excess = Math.log(second / 2000) - lnStrength;
            double response = (fourth - third * third / second) / second;
            double step = excess / Math.max(0.1, 1 - response * shieldingSlope(strength));
            if (Math.abs(step) < LAST_STEP) {
                lnStrength += step;
                return neutralise(shielding(Math.exp(lnStrength)));
            }
            onStrength.advance(step, excess > 0);
        }
        return false;
    }

    /** Newton's method on the logarithm of positive over negative charge, which is nearly linear in the potential. */
    private boolean neutralise(double shielding) {
        double inverseCoefficient = Math.exp(shielding);
        onPotential.start(potential, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        while (onPotential.hasBudget()) {
            potential = onPotential.x();
            weigh(inverseCoefficient, Math.exp(-potential));
            double positive = fixedCharge > 0 ? fixedCharge : 0;
            double negative = fixedCharge < 0 ? -fixedCharge : 0;
            double positiveSlope = 0;
            double negativeSlope = 0;
            for (int charge = 1; charge <= highestCharge; charge++) {
                double cations = charge * byCharge[highestCharge + charge] * factors[highestCharge + charge];
                double anions = charge * byCharge[highestCharge - charge] * factors[highestCharge - charge];
                positive += cations;
                negative += anions;
                positiveSlope += charge * cations;
                negativeSlope += charge * anions;
            }
            double step = Math.log(positive / negative) / (positiveSlope / positive + negativeSlope / negative);
            if (!Double.isFinite(step)) {
                return false;
            }
            if (Math.abs(step) < LAST_STEP) {
                potential += step;
                weigh(inverseCoefficient, Math.exp(-potential));
                return true;
            }
            onPotential.advance(step, step > 0);
        }
        return false;
    }

    /** Sets the factor of each charge z to a^(z z) b^z. */
    private void weigh(double a, double b) {
        double square = 1;
        double odd = a;
        double power = 1;
        factors[highestCharge] = 1;
        for (int charge = 1; charge <= highestCharge; charge++) {
            square *= odd;
            odd *= a * a;
            power *= b;
            factors[highestCharge + charge] = square * power;
            factors[highestCharge - charge] = square / power;
        }
    }

    /** Minus the logarithm of a monovalent ion's activity coefficient. */
    private double shielding(double strength) {
        double root = Math.sqrt(strength);
        return daviesLn * (root / (1 + root) - 0.3 * strength);
    }

    /** Along ln I. */
    private double shieldingSlope(double strength) {
        double root = Math.sqrt(strength);
        return daviesLn * (root / (2 * (1 + root) * (1 + root)) - 0.3 * strength);
    }
}

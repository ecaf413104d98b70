package org.saltern.salt.internal.pitzer;

import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.Arrays;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;

/**
 * The activity coefficients of one mixture at one temperature: the gradient of its {@link ExcessGibbs} energy in the
 * molalities. For one thread.
 */
public final class Activities {
    /** The ionic strength beyond which no coefficient was fitted; saturated MgCl2 is just below it. */
    public static final double STRONGEST = 20;

    public final Mixture mixture;
    final PureWater water;
    public final double[] powers;

    /** By solute, with no convention on single ions applied. */
    public final double[] lnGamma;

    public double ionicStrength;
    double osmoticCoefficient;
    public double lnWater;
    /** Times the charge, what takes an ion's ln gamma to the MacInnes scale. */
    public double scaleShift;

    private final ExcessGibbs gibbs;
    private final Isotherm isotherm;
    /** The factors of the terms, and the slope of the energy along each. */
    private final double[] x;

    private final double[] gradient;
    /** By function of the ionic strength: its value, its osmotic form, and I times its slope. */
    private final double[] value;

    private final double[] osmotic;
    private final double[] logSlope;

    public Activities(Mixture mixture, double kelvin) {
        this.mixture = mixture;
        gibbs = mixture.gibbs;
        isotherm = mixture.at(kelvin);
        water = isotherm.water;
        powers = isotherm.powers;
        lnGamma = new double[mixture.charges.length];
        x = new double[lnGamma.length + 1 + gibbs.sums.size()];
        gradient = new double[x.length];
        value = new double[gibbs.functions.size()];
        osmotic = new double[value.length];
        logSlope = new double[value.length];
    }

    /** Sets every field for these molalities of the solutes. */
    public void update(double[] m) {
        int[] z = mixture.charges;
        double total = 0;
        ionicStrength = 0;
        for (int i = 0; i < m.length; i++) {
            total += m[i];
            ionicStrength += 0.5 * z[i] * z[i] * m[i];
        }
        setFactors(m);
        setFunctions();
        Arrays.fill(gradient, 0);
        double osmolality = total;
        double alongLnStrength = 0;
        for (Isotherm.Terms group : isotherm.groups) {
            double product = addSlopes(group);
            osmolality += product * osmotic[group.function];
            alongLnStrength += product * logSlope[group.function];
        }
        double bySquaredCharge = 0.5 * alongLnStrength / ionicStrength;
        for (int i = 0; i < m.length; i++) {
            lnGamma[i] = gradient[i] + z[i] * z[i] * bySquaredCharge;
        }
        for (int s = 0; s < gibbs.sums.size(); s++) {
            int[] weights = gibbs.sums.get(s);
            double slope = gradient[m.length + 1 + s];
            for (int i = 0; i < m.length; i++) {
                lnGamma[i] += weights[i] * slope;
            }
        }
        osmoticCoefficient = osmolality / total;
        lnWater = -osmolality * WATER_KG_PER_MOL;
        scaleShift = isotherm.potassiumChloride.length == 0 ? 0 : lnGamma[Mixture.CHLORIDE] - lnMeanOfKcl();
    }

    private void setFactors(double[] m) {
        System.arraycopy(m, 0, x, 0, m.length);
        x[m.length] = 1;
        for (int s = 0; s < gibbs.sums.size(); s++) {
            int[] weights = gibbs.sums.get(s);
            double sum = 0;
            for (int i = 0; i < m.length; i++) {
                sum += weights[i] * m[i];
            }
            x[m.length + 1 + s] = sum;
        }
    }

    private void setFunctions() {
        Expr strength = Expr.of(ionicStrength);
        StrengthFunction.Point point =
                new StrengthFunction.Point(strength, strength.sqrt(), isotherm.slope, UnsymmetricalMixing::series);
        for (int f = 0; f < value.length; f++) {
            StrengthFunction function = gibbs.functions.get(f);
            StrengthFunction.Value found = function.at(point);
            value[f] = found.gibbs().value();
            osmotic[f] = found.osmotic().value();
            logSlope[f] = osmotic[f] - (function.degree() - 1) * value[f];
        }
    }

    /** Adds a group's slopes at a fixed ionic strength to the gradient, and gives its sum of w x1 x2 x3. */
    private double addSlopes(Isotherm.Terms group) {
        double[] factors = x;
        double[] slopes = gradient;
        double shared = value[group.function] * factors[group.third];
        double pairs = 0;
        for (int k = 0; k < group.weights.length; k++) {
            int first = group.first[k];
            int second = group.second[k];
            double weight = group.weights[k];
            double bySecond = weight * factors[second];
            pairs += bySecond * factors[first];
            slopes[first] += shared * bySecond;
            slopes[second] += shared * weight * factors[first];
        }
        slopes[group.third] += value[group.function] * pairs;
        return pairs * factors[group.third];
    }

    /** MacInnes gives chloride the mean activity coefficient of KCl at the same ionic strength. */
    private double lnMeanOfKcl() {
        double[] kcl = isotherm.potassiumChloride;
        double decay = value[ExcessGibbs.MONOVALENT] + osmotic[ExcessGibbs.MONOVALENT];
        return 0.5 * logSlope[ExcessGibbs.DEBYE_HUECKEL] / ionicStrength
                + ionicStrength * (2 * kcl[0] + kcl[1] * decay + 1.5 * kcl[2] * ionicStrength);
    }

    public double pH(double[] m) {
        return -(Math.log(m[Mixture.PROTON]) + lnGamma[Mixture.PROTON] + scaleShift) / TemperatureLaw.LN_10;
    }
}

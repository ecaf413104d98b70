package org.saltern.salt.internal.pitzer;

import java.util.Arrays;
import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.salt.internal.pitzer.database.Database;
import org.saltern.salt.internal.pitzer.database.PureWater;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;

/** Pitzer's equations for one mixture at one temperature, as Harvie, Moller and Weare (1984) write them. For one thread. */
public final class Activities {
    /** The ionic strength beyond which no coefficient was fitted; saturated MgCl2 is just below it. */
    public static final double STRONGEST = 20;

    /** Pitzer's b, in (kg/mol)^0.5. */
    static final double CLOSEST_APPROACH = 1.2;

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

    private final double slope;
    private final double[][] salts;
    private final double[] weights;
    private final double[] potassiumChloride;
    private final int highestCharge;

    public Activities(Mixture mixture, double kelvin) {
        this.mixture = mixture;
        water = PureWater.at(Expr.of(kelvin));
        powers = TemperatureLaw.powers(water.kelvin().value());
        slope = mixture.database.osmoticSlope(water).value();
        lnGamma = new double[mixture.charges.length];
        salts = new double[mixture.pairs.size()][];
        for (int p = 0; p < salts.length; p++) {
            Mixture.Pair pair = mixture.pairs.get(p);
            salts[p] = coefficients(pair.salt(), -mixture.charges[pair.cation()] * mixture.charges[pair.anion()]);
        }
        weights = new double[mixture.mixing.size()];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = mixture.mixing.get(k).weight().at(powers);
        }
        Database.Salt reference = mixture.database.salts.get(List.of("K+", "Cl-"));
        potassiumChloride =
                reference == null || !mixture.database.macInnesScale ? new double[0] : coefficients(reference, 1);
        int highest = 0;
        for (int charge : mixture.charges) {
            highest = Math.max(highest, Math.abs(charge));
        }
        highestCharge = mixture.database.unsymmetricalMixing ? highest : 0;
    }

    private double[] coefficients(Database.Salt salt, int chargeProduct) {
        return new double[] {
            salt.beta0.at(powers),
            salt.beta1.at(powers),
            salt.beta2.at(powers),
            salt.cPhi.at(powers) / (2 * Math.sqrt(chargeProduct))
        };
    }

    /** Sets every field for these molalities of the solutes. */
    public void update(double[] m) {
        int[] z = mixture.charges;
        double total = 0;
        double equivalents = 0;
        ionicStrength = 0;
        for (int i = 0; i < m.length; i++) {
            total += m[i];
            equivalents += Math.abs(z[i]) * m[i];
            ionicStrength += 0.5 * z[i] * z[i] * m[i];
        }
        double root = Math.sqrt(ionicStrength);
        double debyeHueckel = -slope
                * (root / (1 + CLOSEST_APPROACH * root) + 2 / CLOSEST_APPROACH * Math.log1p(CLOSEST_APPROACH * root));
        Sums sums = new Sums();
        sums.bySquaredCharge = debyeHueckel;
        sums.osmotic = -slope * ionicStrength * root / (1 + CLOSEST_APPROACH * root);
        Arrays.fill(lnGamma, 0);
        addSalts(m, root, equivalents, sums);
        addMixing(m, sums);
        for (int low = 1; low < highestCharge; low++) {
            for (int high = low + 1; high <= highestCharge; high++) {
                addUnsymmetrical(m, low, high, root, sums);
            }
        }
        for (int i = 0; i < m.length; i++) {
            lnGamma[i] += z[i] * z[i] * sums.bySquaredCharge + Math.abs(z[i]) * sums.byCharge;
        }
        osmoticCoefficient = 1 + 2 * sums.osmotic / total;
        lnWater = -osmoticCoefficient * total * PureWater.KG_PER_MOL;
        scaleShift = potassiumChloride.length == 0 ? 0 : lnGamma[Mixture.CHLORIDE] - lnMeanOfKcl(debyeHueckel, root);
    }

    /** What all ions share. */
    private static final class Sums {
        double bySquaredCharge;
        double byCharge;
        double osmotic;
    }

    private void addSalts(double[] m, double root, double equivalents, Sums sums) {
        double[] decay = new double[mixture.alphas.size()];
        double[] g = new double[decay.length];
        for (int k = 0; k < decay.length; k++) {
            double x = mixture.alphas.get(k) * root;
            decay[k] = Math.exp(-x);
            g[k] = 2 * (1 - (1 + x) * decay[k]) / (x * x);
        }
        for (int p = 0; p < salts.length; p++) {
            Mixture.Pair pair = mixture.pairs.get(p);
            double[] salt = salts[p];
            double b = salt[0] + salt[1] * g[pair.alpha1()] + salt[2] * g[pair.alpha2()];
            double bPhi = salt[0] + salt[1] * decay[pair.alpha1()] + salt[2] * decay[pair.alpha2()];
            double both = m[pair.cation()] * m[pair.anion()];
            double each = 2 * b + equivalents * salt[3];
            lnGamma[pair.cation()] += m[pair.anion()] * each;
            lnGamma[pair.anion()] += m[pair.cation()] * each;
            sums.bySquaredCharge += both * (bPhi - b) / ionicStrength;
            sums.byCharge += both * salt[3];
            sums.osmotic += both * (bPhi + equivalents * salt[3]);
        }
    }

    private void addMixing(double[] m, Sums sums) {
        for (int k = 0; k < weights.length; k++) {
            Mixture.Mixing term = mixture.mixing.get(k);
            double both = m[term.first()] * m[term.second()];
            double weight = weights[k];
            if (term.third() >= 0) {
                lnGamma[term.third()] += weight * both;
                weight *= m[term.third()];
            }
            lnGamma[term.first()] += weight * m[term.second()];
            lnGamma[term.second()] += weight * m[term.first()];
            sums.osmotic += weight * both * (term.third() >= 0 ? 1 : 0.5);
        }
    }

    /** The terms depend on the charges alone, so all ions of one charge count as one. */
    private void addUnsymmetrical(double[] m, int low, int high, double root, Sums sums) {
        double x = 6 * slope * root;
        UnsymmetricalMixing.Integral mixed = UnsymmetricalMixing.at(x * low * high);
        UnsymmetricalMixing.Integral lows = UnsymmetricalMixing.at(x * low * low);
        UnsymmetricalMixing.Integral highs = UnsymmetricalMixing.at(x * high * high);
        double factor = low * high / (4 * ionicStrength);
        double theta = factor * (mixed.value() - (lows.value() + highs.value()) / 2);
        double thetaPhi = factor / 2 * (mixed.logSlope() - (lows.logSlope() + highs.logSlope()) / 2);
        int[] z = mixture.charges;
        for (int sign = -1; sign <= 1; sign += 2) {
            double ofLow = 0;
            double ofHigh = 0;
            for (int i = 0; i < m.length; i++) {
                ofLow += z[i] == sign * low ? m[i] : 0;
                ofHigh += z[i] == sign * high ? m[i] : 0;
            }
            for (int i = 0; i < m.length; i++) {
                lnGamma[i] += 2 * theta * (z[i] == sign * low ? ofHigh : z[i] == sign * high ? ofLow : 0);
            }
            sums.bySquaredCharge += ofLow * ofHigh * (thetaPhi - theta) / ionicStrength;
            sums.osmotic += ofLow * ofHigh * thetaPhi;
        }
    }

    /** MacInnes gives chloride the mean activity coefficient of KCl at the same ionic strength. */
    private double lnMeanOfKcl(double debyeHueckel, double root) {
        double x = 2 * root;
        double decay = Math.exp(-x);
        double g = 2 * (1 - (1 + x) * decay) / (x * x);
        return debyeHueckel
                + ionicStrength
                        * (2 * potassiumChloride[0]
                                + potassiumChloride[1] * (g + decay)
                                + 3 * potassiumChloride[3] * ionicStrength);
    }

    public double pH(double[] m) {
        return -(Math.log(m[Mixture.PROTON]) + lnGamma[Mixture.PROTON] + scaleShift) / TemperatureLaw.LN_10;
    }
}

package org.saltern.internal.fluid;

import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.water.Fluid;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The correlations of Sharqawy, Lienhard and Zubair, Desalination and Water Treatment 16 (2010) 354, equations 8 and
 * 49, with the dilute branch of Nayar et al., Desalination 390 (2016) 1. Osmotic pressure counts the particles that
 * the water really holds, and takes its coefficient from the seawater of the same molality.
 */
public final class SeawaterFluid implements Fluid {
    /** The mean particle of sea salt, from Millero et al., Deep-Sea Research I 55 (2008) 50. */
    private static final double SEA_SALT_KG_PER_MOL = 0.0314038218;
    /** The salinity at which the fit of the osmotic coefficient ends and the dilute branch starts. */
    private static final double DILUTE = 0.01;

    private static final double DILUTE_MOLALITY = DILUTE / (1 - DILUTE) / SEA_SALT_KG_PER_MOL;
    /** Assumed. Seawater has 8 %, and its NF concentrate about twice that. */
    private static final double MOST_DIVALENT_SHARE = 0.25;

    @Override
    public String id() {
        return "seawater";
    }

    @Override
    public String description() {
        return "Solutes add mass; density, viscosity and osmotic pressure follow the correlations for sea salt";
    }

    @Override
    public boolean solutesAddMass() {
        return true;
    }

    @Override
    public Expr densityKgPerM3(StreamExpr stream) {
        Expr t = celsius(stream);
        Expr salinity = stream.tds();
        Expr rise = t.polynomial(802.0, -2.001, 1.677e-2, -3.060e-5)
                .minus(t.pow(2).times(salinity).times(1.613e-5));
        return pureDensity(t).plus(rise.times(salinity));
    }

    @Override
    public Expr osmoticPressurePa(StreamExpr stream) {
        Expr t = celsius(stream);
        Expr molality = molPerKg(stream, species -> 1).over(stream.waterFraction());
        Expr constant = t.polynomial(0.89453, 4.1561e-4, -4.6262e-6, 0, 2.2211e-11);
        Expr linear = t.polynomial(-0.11445, -1.4783e-3, 0, -1.3526e-8);
        Expr square = t.polynomial(7.0132, 5.696e-2, -2.8624e-4);
        Expr salt = molality.times(SEA_SALT_KG_PER_MOL);
        Expr salinity = salt.over(salt.plus(1));
        Expr fitted = constant.plus(linear.plus(square.times(salinity)).times(salinity));

        // Below the fit, 1 - a sqrt(x) + b x with x = 1 at its end, where value and slope agree.
        Expr shortfall = Expr.ONE.minus(constant.plus(linear.times(DILUTE)).plus(square.times(DILUTE * DILUTE)));
        Expr slope = linear.plus(square.times(2 * DILUTE)).times(DILUTE * (1 - DILUTE));
        Expr x = molality.over(DILUTE_MOLALITY);
        Expr dilute = x.minus(x.pow(1.5).times(shortfall.plus(slope)).times(2))
                .plus(x.pow(2).times(shortfall.plus(slope.times(2))))
                .times(DILUTE_MOLALITY);
        return x.ifBelow(1, dilute, fitted.times(molality))
                .times(pureDensity(t).times(stream.temperature()).times(GAS_CONSTANT));
    }

    @Override
    public List<Validity> validities(StreamExpr stream) {
        Expr particles = molPerKg(stream, species -> 1);
        Expr divalent = molPerKg(stream, species -> Math.abs(species.charge()) > 1 ? 1 : 0);
        // In a thin water the coefficient is near 1 whatever the ions.
        Expr share = particles.ifBelow(0.1 * DILUTE_MOLALITY, Expr.ZERO, divalent.over(particles.max(1e-9)));
        return List.of(
                new Validity("salinity", stream.tds(), 0, 0.12, Measure.of("g/kg")),
                new Validity(
                        "temperature", stream.temperature(), ZERO_CELSIUS_K, ZERO_CELSIUS_K + 180, Measure.of("C")),
                new Validity("the share of divalent ions", share, 0, MOST_DIVALENT_SHARE, Measure.of("%")));
    }

    private static Expr molPerKg(StreamExpr stream, ToDoubleFunction<Species> weight) {
        List<Species> species = stream.medium().species();
        return Expr.sum(species.size(), i -> {
            Species one = species.get(i);
            double kgPerMol =
                    one.molarMassKgPerMol().orElse(one.countsAsTds() ? SEA_SALT_KG_PER_MOL : Double.POSITIVE_INFINITY);
            return stream.fraction(i).times(weight.applyAsDouble(one) / kgPerMol);
        });
    }

    private static Expr celsius(StreamExpr stream) {
        return stream.temperature().minus(ZERO_CELSIUS_K);
    }

    private static Expr pureDensity(Expr celsius) {
        return celsius.polynomial(999.9, 2.034e-2, -6.162e-3, 2.261e-5, -4.657e-8);
    }
}

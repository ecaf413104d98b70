package org.saltern.thermal.internal;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/**
 * The fluid's properties of water, steam and the brines of one duty. Temperatures are in C, and enthalpies in J/kg above
 * liquid at 0 C. A brine is given by its factor: how many times as strong as the feed it is.
 *
 * <p>A train needs thousands of values, so the fluid is asked on a small grid and the rest is interpolated. For the
 * built-in fluids that is exact for the enthalpies of water, feed and final brine, and so for the energy balance.
 */
final class Properties {
    /** In J/(kg K), for the slight superheat of vapour that leaves a brine. */
    private static final double VAPOUR_HEAT_CAPACITY = 1880;

    /** A step of an inversion that is this small, in K, is round-off. */
    private static final double SETTLED_K = 1e-13;

    private static final int MOST_ITERATIONS = 50;

    private final Fluid fluid;
    private final StreamExpr feed;
    private final StreamExpr pure;
    private final Surface enthalpy;
    private final Surface latentHeat;
    private final DoubleBinaryOperator boilingPointRise;

    /** The steam must be hotter than the last effect. */
    Properties(StreamExpr feed, Duty duty, boolean seawaterFit) {
        this.feed = feed;
        fluid = feed.medium().fluid();
        pure = feed.withFractions(i -> Expr.ZERO);
        double hottestC = Math.max(duty.steamC(), duty.feedC());
        enthalpy = new Surface(
                        Surface.grid(0, hottestC, 4),
                        new double[] {0, 1, duty.factor()},
                        factor -> byCelsius(brine(factor), fluid::heatCapacityJPerKgK))
                .integrate();
        latentHeat = new Surface(Surface.grid(0, hottestC, 5), byCelsius(pure, fluid::latentHeatJPerKg));
        boilingPointRise = seawaterFit ? (t, factor) -> seawaterRiseK(t, factor * duty.salinity()) : fluidRise(duty);
    }

    /** The rise over the molality, which follows the osmotic coefficient, is far flatter than the rise. */
    private DoubleBinaryOperator fluidRise(Duty duty) {
        double solutes = 1 - feed.waterFraction().value();
        Surface flat = new Surface(
                Surface.grid(duty.lastC(), duty.steamC(), 3),
                Surface.grid(1, duty.factor(), 3),
                factor -> byCelsius(
                        brine(factor), brine -> fluid.boilingPointRiseK(brine).times(1 / factor - solutes)));
        return (t, factor) -> flat.at(t, factor) * factor / (1 - factor * solutes);
    }

    /** Sharqawy 2010, equation 36, up to 120 g/kg. */
    private static double seawaterRiseK(double celsius, double salinity) {
        double quadratic = 17.95 + celsius * (0.2823 - celsius * 4.584e-4);
        double linear = 6.56 + celsius * (0.05267 + celsius * 1.536e-4);
        return salinity * (linear + salinity * quadratic);
    }

    private static DoubleUnaryOperator byCelsius(StreamExpr stream, Function<StreamExpr, Expr> property) {
        return celsius -> property.apply(stream.withTemperature(Expr.of(celsius + ZERO_CELSIUS_K)))
                .value();
    }

    private StreamExpr brine(double factor) {
        return feed.withFractions(i -> feed.fraction(i).times(factor));
    }

    private StreamExpr water(double celsius) {
        return pure.withTemperature(Expr.of(celsius + ZERO_CELSIUS_K));
    }

    double feedEnthalpy(double celsius) {
        return enthalpy.at(celsius, 1);
    }

    double brineEnthalpy(double celsius, double factor) {
        return enthalpy.at(celsius, factor);
    }

    double waterEnthalpy(double celsius) {
        return enthalpy.at(celsius);
    }

    /** The temperature of pure water that has this enthalpy. */
    double waterCelsius(double enthalpy) {
        double celsius = 0;
        double step = 1;
        for (int i = 0; i < MOST_ITERATIONS && Math.abs(step) > SETTLED_K; i++) {
            step = (enthalpy - waterEnthalpy(celsius)) / 4200;
            celsius += step;
        }
        return celsius;
    }

    double latentHeat(double celsius) {
        return latentHeat.at(celsius);
    }

    double steamEnthalpy(double celsius) {
        return waterEnthalpy(celsius) + latentHeat(celsius);
    }

    /** Of vapour that leaves a brine at this temperature, and so is superheated by the boiling-point rise. */
    double vapourEnthalpy(double celsius, double riseK) {
        return steamEnthalpy(celsius - riseK) + VAPOUR_HEAT_CAPACITY * riseK;
    }

    double boilingPointRiseK(double celsius, double factor) {
        return boilingPointRise.applyAsDouble(celsius, factor);
    }

    double vapourPressurePa(double celsius) {
        return fluid.vapourPressurePa(water(celsius)).value();
    }

    /** Secant steps along the Clausius-Clapeyron line, whose slope is within a tenth of 4900 K up to 250 C. */
    StreamExpr boilingWater(double pascal) {
        double inverse = 1 / 400.0;
        double slope = 4900;
        double excess = Math.log(vapourPressurePa(1 / inverse - ZERO_CELSIUS_K) / pascal);
        for (int i = 0; i < MOST_ITERATIONS && Math.abs(excess) > 1e-13; i++) {
            double step = excess / slope;
            inverse += step;
            double next = Math.log(vapourPressurePa(1 / inverse - ZERO_CELSIUS_K) / pascal);
            slope = (excess - next) / step;
            excess = next;
        }
        return water(1 / inverse - ZERO_CELSIUS_K);
    }
}

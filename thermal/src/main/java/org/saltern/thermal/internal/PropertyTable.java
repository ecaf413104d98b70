package org.saltern.thermal.internal;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.numeric.ScalarNewton;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/**
 * The fluid's properties of water, steam and the brines of one train. Temperatures are in C, and enthalpies in J/kg above
 * liquid at 0 C. A brine is given by its factor: how many times as strong as the feed it is.
 *
 * <p>A train needs thousands of values, so the fluid is asked on a small grid and the rest is interpolated. For the
 * built-in fluids that is exact for the enthalpies of water, feed and final brine, and so for the energy balance.
 */
final class PropertyTable {
    /** In J/(kg K), for the slight superheat of vapour that leaves a brine. */
    private static final double VAPOUR_HEAT_CAPACITY = 1880;

    /** After a secant step this short, only round-off is left. */
    private static final double LAST_STEP = 1e-11;

    private static final int MOST_ITERATIONS = 50;

    private final Fluid fluid;
    private final StreamExpr feed;
    private final StreamExpr pure;
    private final Interpolant enthalpy;
    private final Interpolant latentHeat;
    private final DoubleBinaryOperator boilingPointRise;

    /** The steam must be hotter than the last effect. */
    PropertyTable(StreamExpr feed, TrainSpec spec, boolean seawaterFit) {
        this.feed = feed;
        fluid = feed.medium().fluid();
        pure = feed.withFractions(i -> Expr.ZERO);
        double hottestC = Math.max(spec.steamC(), spec.feedC());
        enthalpy = new Interpolant(
                        Interpolant.grid(0, hottestC, 4),
                        new double[] {0, 1, spec.factor()},
                        factor -> byCelsius(brine(factor), fluid::heatCapacityJPerKgK))
                .integrate();
        latentHeat = new Interpolant(Interpolant.grid(0, hottestC, 5), byCelsius(pure, fluid::latentHeatJPerKg));
        boilingPointRise = seawaterFit ? (t, factor) -> seawaterRiseK(t, factor * spec.salinity()) : fluidRise(spec);
    }

    /** The rise over the molality, which follows the osmotic coefficient, is far flatter than the rise. */
    private DoubleBinaryOperator fluidRise(TrainSpec spec) {
        double solutes = 1 - feed.waterFraction().value();
        Interpolant flat = new Interpolant(
                Interpolant.grid(spec.lastC(), spec.steamC(), 3),
                Interpolant.grid(1, spec.factor(), 3),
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
        return root(celsius -> (waterEnthalpy(celsius) - enthalpy) / 4200, enthalpy / 4200);
    }

    double latentHeat(double celsius) {
        return latentHeat.at(celsius);
    }

    /** Of vapour that leaves a brine at this temperature, and so is superheated by the boiling-point rise. */
    double vapourEnthalpy(double celsius, double riseK) {
        return waterEnthalpy(celsius - riseK) + latentHeat(celsius - riseK) + VAPOUR_HEAT_CAPACITY * riseK;
    }

    double boilingPointRiseK(double celsius, double factor) {
        return boilingPointRise.applyAsDouble(celsius, factor);
    }

    double vapourPressurePa(double celsius) {
        return fluid.vapourPressurePa(water(celsius)).value();
    }

    /** Pure water that boils at this pressure. By Clausius and Clapeyron, ln p is nearly -4900 K / T plus a constant. */
    StreamExpr boilingWater(double pascal) {
        DoubleUnaryOperator celsius = x -> -4900 / x - ZERO_CELSIUS_K;
        double boiling = root(x -> Math.log(vapourPressurePa(celsius.applyAsDouble(x)) / pascal), -4900 / 400.0);
        return water(celsius.applyAsDouble(boiling));
    }

    /** The secant method, for a function whose slope is near 1. */
    private static double root(DoubleUnaryOperator function, double guess) {
        ScalarNewton secant = new ScalarNewton(MOST_ITERATIONS, Double.POSITIVE_INFINITY);
        double last = Double.NaN;
        double lastValue = Double.NaN;
        for (secant.start(guess, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY); secant.hasBudget(); ) {
            double x = secant.x();
            double value = function.applyAsDouble(x);
            double step = Double.isNaN(last) ? -value : -value * (x - last) / (value - lastValue);
            if (Math.abs(step) < LAST_STEP) {
                return x + step;
            }
            secant.advance(step, value < 0);
            last = x;
            lastValue = value;
        }
        throw new ArithmeticException("no temperature gives the fluid's water the enthalpy or vapour pressure needed");
    }
}

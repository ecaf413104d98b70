package org.saltern.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.fluid.IdealFluid;
import org.saltern.internal.fluid.SeawaterFluid;
import org.saltern.testsupport.TotalMassFluid;

class ThermalPropertiesTest {
    private static final Fluid SEA = new SeawaterFluid();

    /** The last has only the methods that a plugin of the first release has. */
    static Stream<Fluid> fluids() {
        return Stream.of(SEA, new IdealFluid(), new TotalMassFluid());
    }

    private static StreamExpr water(Fluid fluid, Expr salinity, Expr kelvin) {
        Medium medium = new Medium(fluid, List.of(Species.builtIn(Species.TDS)));
        return StreamExpr.of(medium, Expr.ONE, i -> salinity, kelvin, Expr.of(101_325));
    }

    private static StreamExpr water(Fluid fluid, double salinity, double celsius) {
        return water(fluid, Expr.of(salinity), Expr.of(celsius + 273.15));
    }

    /** IAPWS-95 on the saturation line, from CoolProp 8.0. Enthalpies are above the triple point. */
    @ParameterizedTest
    @CsvSource({
        "25, 3169.93, 4181.6, 104829, 2441676",
        "60, 19946.4, 4185.1, 251180, 2357655",
        "100, 101418, 4215.7, 419166, 2256404",
        "150, 476165, 4307.1, 632179, 2113746",
        "180, 1002811, 4405.0, 763054, 2014161"
    })
    void pureWaterAgreesWithTheSteamTables(
            double celsius, double pascal, double capacity, double enthalpy, double latent) {
        StreamExpr pure = water(SEA, 0, celsius);

        assertThat(SEA.vapourPressurePa(pure).value()).isCloseTo(pascal, withinPercentage(0.1));
        assertThat(SEA.heatCapacityJPerKgK(pure).value()).isCloseTo(capacity, withinPercentage(0.28));
        assertThat(SEA.enthalpyJPerKg(pure).value()).isCloseTo(enthalpy, withinPercentage(0.28));
        assertThat(SEA.latentHeatJPerKg(pure).value()).isCloseTo(latent, withinPercentage(0.02));
        assertThat(SEA.waterActivity(pure).value()).isEqualTo(1);
        assertThat(SEA.boilingPointRiseK(pure).value()).isZero();
    }

    /** From WaterTAP's test_seawater_prop_pack.py. Its latent heat is per kg of seawater. */
    @ParameterizedTest
    @CsvSource({"25, 0.035, 3111, 4001, 0.3093, 2356", "50, 0.010, 12290, 4130, 0.0989, 2358"})
    void seawaterAgreesWithWaterTap(
            double celsius, double salinity, double pascal, double capacity, double riseK, double latentKj) {
        StreamExpr sea = water(SEA, salinity, celsius);

        assertThat(SEA.vapourPressurePa(sea).value()).isCloseTo(pascal, withinPercentage(0.1));
        assertThat(SEA.heatCapacityJPerKgK(sea).value()).isCloseTo(capacity, withinPercentage(0.1));
        assertThat(SEA.boilingPointRiseK(sea).value()).isCloseTo(riseK, within(0.018));
        assertThat(SEA.latentHeatJPerKg(sea).value() * (1 - salinity) / 1000)
                .isCloseTo(latentKj, withinPercentage(0.2));
    }

    /** Sharqawy 2010, equation 36, a fit of its own that is good to 0.018 K; other correlations may differ by 0.03 K. */
    @ParameterizedTest
    @CsvSource({"10, 0.02", "60, 0.06", "40, 0.12", "100, 0.035", "100, 0.12"})
    void theBoilingPointRiseAgreesWithThePublishedFit(double t, double s) {
        double fit = (17.95 + 0.2823 * t - 4.584e-4 * t * t) * s * s + (6.56 + 0.05267 * t + 1.536e-4 * t * t) * s;

        assertThat(SEA.boilingPointRiseK(water(SEA, s, t)).value()).isCloseTo(fit, within(0.03));
    }

    /** Laliberte 2009 for NaCl, from the Python package thermo 0.6. */
    @ParameterizedTest
    @CsvSource({
        "0.10, 25, 3733",
        "0.10, 100, 3776",
        "0.18, 5, 3455",
        "0.18, 100, 3504",
        "0.26, 5, 3272",
        "0.26, 60, 3283",
        "0.26, 120, 3309"
    })
    void theHeatCapacityHoldsForStrongSodiumChloride(double salinity, double celsius, double capacity) {
        assertThat(SEA.heatCapacityJPerKgK(water(SEA, salinity, celsius)).value())
                .isCloseTo(capacity, withinPercentage(2));
    }

    /** The fit of WaterTAP's NaCl property package, at 25 C. */
    @ParameterizedTest
    @CsvSource({"0.002, 3", "0.035, 3", "0.1, 3", "0.18, 7", "0.26, 7"})
    void theDiffusivityAgreesWithWaterTap(double w, double percent) {
        double fit = 1.51e-9 + w * (-2e-9 + w * (3.01e-8 + w * (-1.22e-7 + w * 1.53e-7)));

        assertThat(SEA.diffusivityM2PerS(water(SEA, w, 25)).value()).isCloseTo(fit, withinPercentage(percent));
    }

    /** Water has 0.8900 mPa s at 25 C and 0.4660 at 60 C (IAPWS). */
    @Test
    void theDiffusivityFollowsStokesAndEinstein() {
        double ratio = SEA.diffusivityM2PerS(water(SEA, 0, 60))
                .over(SEA.diffusivityM2PerS(water(SEA, 0, 25)))
                .value();

        assertThat(ratio).isCloseTo(333.15 / 298.15 * 0.8900 / 0.4660, withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource("fluids")
    void thePropertiesAgreeWithEachOther(Fluid fluid) {
        Graph graph = new Graph();
        List<Expr> inputs = List.of(graph.variable(), graph.variable());
        StreamExpr varying = water(fluid, inputs.get(0), inputs.get(1));
        List<Function<StreamExpr, Expr>> properties = List.of(
                fluid::enthalpyJPerKg, fluid::heatCapacityJPerKgK, fluid::boilingPointRiseK, fluid::diffusivityM2PerS);
        Evaluator tape = graph.compile(
                        inputs, properties.stream().map(p -> p.apply(varying)).toList())
                .evaluator();
        SplittableRandom random = new SplittableRandom(1);
        double[] slopes = new double[2];
        for (int i = 0; i < 200; i++) {
            double salinity = random.nextDouble(0.28);
            double celsius = random.nextDouble(1, 180);
            StreamExpr brine = water(fluid, salinity, celsius);
            assertThat(tape.evaluate(new double[] {salinity, celsius + 273.15})).isTrue();
            for (int k = 0; k < properties.size(); k++) {
                assertThat(properties.get(k).apply(brine).value()).isCloseTo(tape.output(k), withinPercentage(1e-7));
            }
            tape.gradient(0, slopes);
            assertThat(slopes[1]).isCloseTo(tape.output(1), withinPercentage(1e-9));

            StreamExpr boilingAlike = water(fluid, 0, celsius - tape.output(2));
            assertThat(fluid.vapourPressurePa(boilingAlike).value())
                    .isCloseTo(fluid.vapourPressurePa(brine).value(), withinPercentage(1e-5));

            double m3PerMol = 0.018015 / water(fluid, 0, celsius).density().value();
            double lnActivity = fluid.waterActivity(brine).log().value();
            assertThat(-lnActivity * 8.314462618 * (celsius + 273.15) / m3PerMol)
                    .isCloseTo(brine.osmoticPressure().value(), withinPercentage(1e-8));
        }
    }
}

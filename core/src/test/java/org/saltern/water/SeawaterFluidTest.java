package org.saltern.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.internal.fluid.IdealFluid;
import org.saltern.internal.fluid.SeawaterFluid;
import org.saltern.internal.units.Treatment;
import org.saltern.result.Result;
import org.saltern.testing.UnitTrial;

class SeawaterFluidTest {
    private static final Fluid FLUID = new SeawaterFluid();

    private static StreamExpr water(Map<String, Double> fractions, double celsius) {
        Medium medium = new Medium(FLUID, Species.builtIn());
        return StreamExpr.of(
                medium,
                Expr.ONE,
                i -> Expr.of(fractions.getOrDefault(medium.species().get(i).name(), 0.0)),
                Expr.of(celsius + 273.15),
                Expr.of(101_325));
    }

    private static StreamExpr nacl(double fraction, double celsius) {
        return water(Map.of("Na", fraction * 22.990 / 58.443, "Cl", fraction * 35.453 / 58.443), celsius);
    }

    private static double osmoticBar(StreamExpr water) {
        return FLUID.osmoticPressurePa(water).value() / 1e5;
    }

    /** From WaterTAP's test_seawater_prop_pack.py, which uses the same correlations. */
    @ParameterizedTest
    @CsvSource({"0.035, 25, 1023.5, 0.9588, 25.88, 0.9068", "0.010, 50, 995.4, 0.5596, 7.710, 0.9029"})
    void seaSaltAgreesWithWaterTap(
            double salinity, double celsius, double density, double centipoise, double bar, double phi) {
        StreamExpr sea = water(Map.of("TDS", salinity), celsius);

        assertThat(sea.density().value()).isCloseTo(density, withinPercentage(0.02));
        assertThat(FLUID.viscosityPaS(sea).value() * 1000).isCloseTo(centipoise, withinPercentage(0.02));
        assertThat(osmoticBar(sea)).isCloseTo(bar, withinPercentage(0.05));
        double idealBar = salinity
                / (1 - salinity)
                / 0.0314038
                * water(Map.of(), celsius).density().value()
                * 8.31446
                * (celsius + 273.15)
                / 1e5;
        assertThat(osmoticBar(sea) / idealBar).isCloseTo(phi, withinPercentage(0.05));
    }

    /** From WaterTAP's test_NaCl_T_dep_prop_pack.py. */
    @Test
    void sodiumChlorideHasItsOsmoticPressureButIsTooDenseAndViscous() {
        StreamExpr salt = nacl(0.05, 50);

        assertThat(osmoticBar(salt)).isCloseTo(44.58, withinPercentage(2));
        // Sea salt holds magnesium and sulphate. The fluid pitzer knows the ions, and is within 0.3 % and 5 %.
        assertThat(salt.density().value() / 1021.7).isBetween(1.003, 1.004);
        assertThat(FLUID.viscosityPaS(salt).value() / 0.5802e-3).isBetween(1.05, 1.07);
    }

    @Test
    void aPermeateTendsToTheIdealLaw() {
        StreamExpr permeate = nacl(1e-6, 25);

        assertThat(osmoticBar(permeate))
                .isCloseTo(new IdealFluid().osmoticPressurePa(permeate).value() / 1e5, withinPercentage(1));
        assertThat(osmoticBar(nacl(0, 25))).isZero();
    }

    @Test
    void theDiluteBranchJoinsTheFitInValueAndSlope() {
        double below = osmoticBar(water(Map.of("TDS", 0.01 - 1e-6), 25));
        double at = osmoticBar(water(Map.of("TDS", 0.01), 25));
        double above = osmoticBar(water(Map.of("TDS", 0.01 + 1e-6), 25));

        assertThat(at - below).isCloseTo(above - at, withinPercentage(0.01));
    }

    private static UnitTrial treating(Object water) {
        return UnitTrial.of(new Treatment())
                .feed(new Treatment().declaration().inlets().get(0).name(), "100 m3/h", water)
                .set("removal", Value.table("Na", 0.5))
                .with("fluid", "seawater");
    }

    @Test
    void aSourceByVolumeHoldsTheGramsPerLitreItWasGiven() {
        Result result = treating("typical").run();

        WaterStream taken = result.plant().orElseThrow().sources().get(0).water();
        assertThat(taken.loadKgPerS("Cl")).isCloseTo(18.980 * 100 / 3600, withinPercentage(1e-8));
        assertThat(result.warnings()).isEmpty();
        assertThat(treating("typical").contractBreaches()).isEmpty();
    }

    @Test
    void warnsOfAStrongBrineAndOfAWaterUnlikeSeawater() {
        assertThat(treating(Value.table("Na", "10.2 %", "Cl", "15.8 %")).run().warnings())
                .anyMatch(text -> text.contains("salinity is 260 g/kg") && text.contains("only up to 120 g/kg"));
        assertThat(treating(Value.table("Na", "10 mg/L", "Mg", "2.4 g/L", "SO4", "9.6 g/L"))
                        .run()
                        .warnings())
                .anyMatch(text -> text.contains("divalent"));
    }
}

package org.saltern.thermal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.result.PlantResult;
import org.saltern.result.Profile;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.TotalMassFluid;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** Expected values are from an independent reference calculation, unless a test says otherwise. */
class MedTest {
    private static final UnitTrial MED = trial(new Med());
    private static final UnitTrial TVC = trial(new MedTvc());

    private static UnitTrial trial(UnitType type) {
        return UnitTrial.of(type)
                .feed("feed", "55 kg/s", Value.table("TDS", "28 g/kg"))
                .set("brine_tds", "90 g/kg");
    }

    @Test
    void medMatchesTheReference() {
        PlantResult med = plant(MED);

        assertClose(outlet(med, "distillate").flowKgPerS(), 37.8889);
        assertClose(result(med, "steam", "kg/s"), 3.73821);
        assertClose(result(med, "heat", "kW"), 8439.57);
        assertClose(result(med, "gain_output_ratio", ""), 10.1356);
        assertClose(result(med, "effect_area", "m2"), 654.745);
        assertClose(result(med, "condenser_area", "m2"), 495.523);
        assertClose(result(med, "condenser_heat", "kW"), 7213.30);
        assertClose(result(med, "cooling_water", "kg/s"), 212.370);
        assertThat(MED.run().warnings()).isEmpty();
    }

    @Test
    void medTvcMatchesTheReference() {
        PlantResult tvc = plant(TVC);

        assertClose(result(tvc, "motive_per_entrained", ""), 3.16739);
        assertClose(result(tvc, "steam", "kg/s"), 4.00839);
        assertClose(result(tvc, "heat", "kW"), 8207.03);
        assertClose(result(tvc, "gain_output_ratio", ""), 9.45241);
        assertClose(result(tvc, "effect_area", "m2"), 1388.58);
        assertClose(result(tvc, "condenser_area", "m2"), 585.123);
        assertClose(result(tvc, "condenser_heat", "kW"), 8517.61);
    }

    /** The fluid's rise and the fit agree within 0.03 K, of steps of about 4 K. */
    @Test
    void asksARealFluidUnlessTheFitIsNamed() {
        UnitTrial sea = MED.with("fluid", "seawater");
        UnitTrial fitted = sea.set("boiling_point_rise", "sharqawy-2010");

        assertThat(sea.run().warnings()).isEmpty();
        assertThat(sea.set("brine_tds", "150 g/kg").run().warnings())
                .anyMatch(warning -> warning.startsWith("unit: brine salinity is 150 g/kg"));
        assertThat(result(plant(sea), "effect_area", "m2")).isCloseTo(654.745, withinPercentage(0.75));
        assertClose(result(plant(fitted), "effect_area", "m2"), 654.745);
        assertThat(fitted.run().warnings()).singleElement().asString().contains("not from the fluid 'seawater'");
    }

    /** 0.8 bar for each g/kg gives 72 bar in the last brine; Clausius and Clapeyron turn that into pi T / (rho L). */
    @Test
    void takesTheBoilingPointRiseOfAPluginsFluid() {
        Profile<Double> effects = plant(MED.with("fluid", TotalMassFluid.ID))
                .unit("unit")
                .orElseThrow()
                .profiles()
                .get("effects");
        double condensingK =
                effects.series("condensing_temperature").orElseThrow().si().get(12);

        assertThat(311.15 - 0.3 - condensingK).isCloseTo(72e5 * 310.2 / (1000 * 2.412e6), withinPercentage(0.5));
    }

    @Test
    void givesAProfileOfItsEffects() {
        Profile<Double> effects =
                plant(MED).unit("unit").orElseThrow().profiles().get("effects");

        assertThat(effects.axis().si()).hasSize(13);
        assertClose(effects.series("brine_temperature").orElseThrow().si().get(6), 273.15 + 67.4201);
        assertClose(effects.series("vapour").orElseThrow().si().get(12), 2.66229);
    }

    /** The LT-MED test of WaterTAP-REFLO, a fitted model of a plant of another design. */
    @Test
    void agreesWithAnOutsideModelToATenth() {
        PlantResult med = plant(MED.feed("feed", "47.9167 kg/s", Value.table("TDS", "33.816 g/kg"))
                .set("brine_tds", "65.24 g/kg")
                .set("effects", 12)
                .set("steam_temperature", "80 C")
                .set("last_temperature", "35 C")
                .set("approach", "3 K"));

        assertThat(result(med, "gain_output_ratio", "")).isCloseTo(9.913, withinPercentage(10));
        assertThat(result(med, "heat", "kW")).isCloseTo(5358, withinPercentage(10));
        assertThat(result(med, "area", "m2")).isCloseTo(7918, withinPercentage(10));
    }

    /** From the reported figures alone. Bought steam enters saturated, and leaves as water from the first effect. */
    @ParameterizedTest
    @CsvSource({"false, 25, 13", "false, 10, 1", "false, 60, 13", "true, 25, 8", "true, 45, 8"})
    void closesItsEnergyBalance(boolean ejector, double feedC, int effects) {
        PlantResult med = plant((ejector ? TVC : MED)
                .with("sources.feed.temperature", feedC + " C")
                .set("effects", effects));
        double steamC = ejector ? 70 : 99.6;
        StreamExpr bought = ejector ? PropertyTableTest.FITTED.boilingWater(8e5) : Brines.of(steamC, 0);
        double steamJPerKg = Brines.FLUID
                .enthalpyJPerKg(bought)
                .plus(Brines.FLUID.latentHeatJPerKg(bought))
                .value();

        double in = 55 * Brines.enthalpy(feedC, 0.028)
                + result(med, "steam", "kg/s") * (steamJPerKg - Brines.enthalpy(steamC, 0));
        double out = result(med, "rejected_heat", "W")
                + enthalpy(outlet(med, "brine"))
                + enthalpy(outlet(med, "distillate"));
        assertThat(out).isCloseTo(in, withinPercentage(1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void meetsATargetForSodiumAsNacl(String fluid) {
        PlantResult med =
                plant(MED.feed("feed", "55 kg/s", Value.table("Na", "9 g/kg", "Ca", "1 g/kg", "Cl", "15.6 g/kg"))
                        .set("brine_tds", "none")
                        .set("brine_nacl", "9 %")
                        .with("fluid", fluid));

        assertClose(outlet(med, "brine").fraction("Na") * 58.443 / 22.990, 0.09);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "effects|80|80 effects are too many for the temperature span",
                "steam_temperature|35 C|must be hotter than the last effect",
                "brine_tds|20 g/kg|already 1.4 times as strong",
                "brine_tds|29 g/kg|too little for 13 effects",
                "cooling_temperature|35 C|cannot condense the last vapour"
            })
    void namesWhyThereIsNoSolution(String setting, String value, String cause) {
        Result result = MED.set(setting, value).run();

        assertThat(result.status().meetsLimits()).isFalse();
        assertThat(result.warnings()).anySatisfy(warning -> assertThat(warning).contains("unit: ", cause));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "brine_tds|150 g/kg|brine TDS is 150 g/kg, but the model holds only up to 120 g/kg",
                "steam_temperature|125 C|top brine temperature",
                "steam_temperature|80 C|motive steam per entrained vapour",
                "steam_temperature|48 C|compression ratio",
                "motive_pressure|20 bar|motive pressure is 20 bar"
            })
    void warnsOutsideTheRangeOfItsFits(String setting, String value, String warning) {
        assertThat(TVC.set(setting, value).run().warnings())
                .anySatisfy(text -> assertThat(text).contains(warning));
    }

    @Test
    void refusesATargetThatItCannotUse() {
        assertThatThrownBy(() -> MED.set("recovery", 0.5).run()).hasMessageContaining("takes the place of 'recovery'");
        assertThatThrownBy(() ->
                        MED.set("brine_tds", "none").set("brine_nacl", "9 %").run())
                .hasMessageContaining("no water of the case lists Na");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepsTheContract(String fluid) {
        UnitTrial decided = UnitTrial.of(new Med())
                .feed("feed", "55 kg/s", "typical")
                .set("effects", Value.table("min", 1, "max", 20))
                .set("steam_temperature", Value.table("min", "65 C", "max", "110 C"));

        assertThat(decided.with("fluid", fluid).contractBreaches()).isEmpty();
        assertThat(TVC.with("fluid", fluid).contractBreaches()).isEmpty();
    }

    private static PlantResult plant(UnitTrial trial) {
        Result result = trial.run();
        assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.SIMULATED);
        assertThat(result.plant().orElseThrow().balanceError()).isLessThan(1e-12);
        return result.plant().orElseThrow();
    }

    private static WaterStream outlet(PlantResult plant, String port) {
        return plant.sink(port).orElseThrow().water();
    }

    private static double enthalpy(WaterStream water) {
        return water.flowKgPerS() * Brines.enthalpy(water.temperatureK() - 273.15, water.fraction("TDS"));
    }

    private static double result(PlantResult plant, String name, String unit) {
        return plant.unit("unit").orElseThrow().results().get(name).in(unit);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.001));
    }
}

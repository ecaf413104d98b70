package org.saltern.membranes.internal.shortcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

/** Values for typical seawater come from an independent reference calculation of the thesis' equations. */
class RoShortcutTest {
    private static final UnitTrial OPEN = UnitTrial.of(new RoShortcut()).feed("feed", "1000 m3/d", "typical");
    private static final UnitTrial RO = OPEN.set("recovery", 0.5);

    private static UnitTrial on(Object... water) {
        return RO.feed("feed", "1000 m3/d", Value.table(water));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 231.556, 68357.9, 30.8969, 17.8293, 5.70298",
        "true, 204.516, 68384.9, 30.8794, 17.7942, 5.70622"
    })
    void matchesTheReference(
            boolean guarded, double chloride, double brineTds, double drivingBar, double marginBar, double modules) {
        Outcome ro = Outcome.of(RO.set("neutral_permeate", guarded).set("brine_end_limit", guarded));

        ro.assertIons("permeate", 0.84, 126.672, chloride, 2.6502, 6.194, 5.5629, 2.674);
        assertClose(ro.m3PerDay("permeate"), 500);
        assertClose(1e6 * ro.outlet("brine").tds(), brineTds);
        assertClose(ro.result("feed_osmotic_pressure", "bar"), 25.2214);
        assertClose(ro.result("driving_pressure", "bar"), drivingBar);
        assertClose(ro.result("brine_end_margin", "bar"), marginBar);
        assertClose(ro.result("modules", ""), modules);
        assertClose(ro.cost("membrane modules").investmentUsd(), 5000 * modules);
        assertThat(ro.brokenLimits()).isEmpty();
    }

    @Test
    void givesTheOsmoticPressureOfTheThesisBrine() {
        // The softener feed of thesis Table 14.
        Value brine = Outcome.water(635.02, 31424.74, 54945.65, 1812.82, 1090.33, 288.65, 262.87);

        assertClose(Outcome.of(RO.feed("feed", "1000 m3/d", brine)).result("feed_osmotic_pressure", "bar"), 70.0105);
    }

    @Test
    void theGuardStopsTheBrineEarlierThanTheThesisDoes() {
        // 63.8 % takes the brine to 69.1 bar: under the feed's 70, but over the 67.7 + 0.3 at the brine end.
        UnitTrial strong = RO.set("recovery", 0.638);

        assertThat(Outcome.of(strong).brokenLimits()).containsExactly("osmotic pressure at the brine end");
        assertThat(Outcome.of(strong.set("brine_end_limit", false)).brokenLimits())
                .isEmpty();
        assertThat(Outcome.of(strong.set("brine_end_limit", false).set("recovery", 0.645))
                        .brokenLimits())
                .containsExactly("brine osmotic pressure");
    }

    @Test
    void growsNoCheaperPastOsmoticEquilibrium() {
        Outcome beyond = Outcome.of(RO.set("recovery", 0.95));

        assertThat(beyond.brokenLimits()).contains("net driving pressure", "brine TDS");
        assertThat(beyond.result("modules", "")).isFinite().isGreaterThan(100);
    }

    @Test
    void takesLumpedSalt() {
        Outcome ro = Outcome.of(on("TDS", "34367 mg/L"));

        assertClose(ro.ppm("permeate", "TDS"), 0.011 * 34_367);
        assertClose(ro.result("feed_osmotic_pressure", "bar"), 0.068948 * 1.12 * 298 * 34.367 / 31.4);
    }

    @Test
    void takesAWaterWithoutChloride() {
        assertClose(Outcome.of(on("Na", "2299 mg/L", "SO4", "4803 mg/L")).ppm("permeate", "Na"), 0.012 * 2299);
        assertClose(
                Outcome.of(on("Na", "2299 mg/L", "SO4", "4803 mg/L", "Cl", "0 mg/L"))
                        .ppm("permeate", "Cl"),
                0);
    }

    @Test
    void treatsAnIonWithoutDataLikeOneOfItsCharge() {
        UnitTrial trial = on("Sr", "100 mg/L", "Br", "200 mg/L");
        Outcome ro = Outcome.of(trial);

        assertClose(ro.ppm("permeate", "Sr"), 0.21);
        assertClose(ro.ppm("permeate", "Br"), 2.44);
        assertThatThrownBy(trial.set("other_ions", "refuse")::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no passage for Sr");
    }

    @Test
    void assumesAPassageForBoronUntilOneIsGiven() {
        UnitTrial boron = on("Na", "393 mg/L", "Cl", "607 mg/L", "B", "5 mg/L");

        assertClose(Outcome.of(boron).ppm("permeate", "B"), 1.5);
        assertClose(Outcome.of(boron.set("passage", Value.table("B", 0.2))).ppm("permeate", "B"), 1);
    }

    @Test
    void canUseTheOsmoticLawOfTheFluid() {
        UnitTrial trial =
                on("TDS", "30000 ppm").with("fluid", TotalMassFluid.ID).set("osmotic_law", "fluid");

        assertClose(Outcome.of(trial).result("feed_osmotic_pressure", "bar"), 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepsTheContract(String fluid) {
        UnitTrial trial = OPEN.with("fluid", fluid).set("pressure", Value.table("min", "50 bar", "max", "80 bar"));

        assertThat(trial.contractBreaches()).isEmpty();
    }
}

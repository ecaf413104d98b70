package org.saltern.membranes.internal.pro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;

class ProTest {
    private static final UnitTrial OPEN = UnitTrial.of(new Pro());

    private static UnitTrial module(double drawKgPerS, double drawPpm, double feedKgPerS, double feedPpm) {
        return OPEN.feed("draw", drawKgPerS + " kg/s", Value.table("TDS", drawPpm + " ppm"))
                .feed("feed", feedKgPerS + " kg/s", Value.table("TDS", feedPpm + " ppm"))
                .set("modules", 1);
    }

    /** The values come from an independent reference calculation. Fluxes are in kg/(m2 s). */
    @ParameterizedTest
    @CsvSource({
        "4, 87000, 1.8, 35000, 3.25207e-3, 2.50000e-6, 0.565265, 3.14479, 84396.5, 37606.9",
        "2, 70000, 3, 5000, 8.20215e-3, 7.74290e-6, 0.192370, 7.64275, 60521.9, 5681.06"
    })
    void oneModuleMatchesTheReference(
            double drawKgPerS,
            double drawPpm,
            double feedKgPerS,
            double feedPpm,
            double waterFlux,
            double saltFlux,
            double dropBar,
            double inletBar,
            double dilutedPpm,
            double spentPpm) {
        Outcome module = Outcome.of(module(drawKgPerS, drawPpm, feedKgPerS, feedPpm));

        assertClose(module.result("flux", "L/(m2 s)"), waterFlux);
        assertClose(module.result("reverse_salt_flux", "kg/(m2 s)"), saltFlux);
        assertClose(module.result("pressure_drop", "bar"), dropBar);
        assertClose(module.result("draw_pressure", "bar"), inletBar);
        assertClose(module.ppm("diluted_draw", "TDS"), dilutedPpm);
        assertClose(module.ppm("spent_feed", "TDS"), spentPpm);
        assertThat(module.brokenLimits()).isEmpty();
    }

    @Test
    void eachSoluteDiffusesDownItsOwnGradient() {
        Outcome module = Outcome.of(module(4, 0, 1.8, 0)
                .feed("draw", "4 kg/s", Value.table("Na", "87000 ppm"))
                .feed("feed", "1.8 kg/s", Value.table("Cl", "35000 ppm")));

        assertThat(module.ppm("spent_feed", "Na")).isPositive();
        assertThat(module.ppm("diluted_draw", "Cl")).isPositive();
        // The first module of the reference calculation.
        assertClose(module.ppm("spent_feed", "Na") + module.ppm("spent_feed", "Cl"), 37_606.9);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 30000, 2, draw TDS (must be saltier than the feed)",
        "5, 87000, 2, vessel flow of draw",
        "3, 87000, 1, vessel flow of feed"
    })
    void namesTheOneLimitThatIsBroken(double drawKgPerS, double drawPpm, double feedKgPerS, String limit) {
        assertThat(Outcome.of(module(drawKgPerS, drawPpm, feedKgPerS, 35_000)).brokenLimits())
                .containsExactly(limit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 3, 500})
    void staysFiniteAndBalancedFarBeyondItsLimits(double drawKgPerS) {
        double[][] waters = {{0, 0}, {35_000, 35_000}, {0, 250_000}, {250_000, 0}};
        for (double feedKgPerS : new double[] {0, 0.01, 2, 500}) {
            for (double[] ppm : waters) {
                Outcome module = Outcome.of(module(drawKgPerS, ppm[0], feedKgPerS, ppm[1]));

                assertThat(module.result("draw_pressure", "bar")).isBetween(0.5, 100.0);
                assertThat(module.outlet("spent_feed").water().flowKgPerS()).isBetween(0.0, feedKgPerS);
                assertThat(module.ppm("diluted_draw", "TDS")).isBetween(0.0, 1e6);
                assertThat(module.ppm("spent_feed", "TDS")).isBetween(0.0, 1e6);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ideal, linear", "total-mass, linear", "total-mass, fluid", "seawater, fluid"})
    void keepsTheContract(String fluid, String law) {
        UnitTrial trial = OPEN.with("fluid", fluid)
                .set("osmotic_law", law)
                .feed("draw", "60 kg/s", Value.table("Na", "34000 ppm", "Cl", "53000 ppm"))
                .feed("feed", "45 kg/s", "typical");

        assertThat(trial.contractBreaches()).isEmpty();
        assertThat(trial.set("modules", Value.table("min", 15, "max", 25)).contractBreaches())
                .isEmpty();
    }
}

package org.saltern.cli.internal.reuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.reuse.Problem.SALTERN;
import static org.saltern.cli.internal.reuse.Problem.freshKgPerS;
import static org.saltern.cli.internal.reuse.Problem.wasteKgPerS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.Case;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** The cases without regeneration, which are linear. Flows, in kg/s, are from an independent reference calculation. */
class DirectReuseTest {
    /** With free pipes, the cheapest plant is the one that takes the least water. */
    private static PlantResult leastWater(Case input) {
        Result result = SALTERN.run(input.with("pipe_length", 0));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result.plant().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "P1_1, 1129.067, 855.977, 10",
        "P2_0, 90.9507, 68.0507, 11",
        "P3_0, 38.4267, 13.4867, 9",
        "P4_1, 9.7828, 7.2768, 9"
    })
    void provesTheOptimum(Problem problem, double fresh, double waste, int pipes) {
        problem.assertSolved();

        assertThat(problem.result().status()).isEqualTo(Status.OPTIMAL);
        assertThat(freshKgPerS(problem.plant())).isCloseTo(fresh, within(1e-5 * fresh));
        assertThat(wasteKgPerS(problem.plant())).isCloseTo(waste, within(1e-5 * waste));
        assertThat(problem.plant().streams()).hasSize(pipes);
    }

    @Test
    void thePrintedDischargeLimitOfTheFirstCaseTakesFarMoreWaterThanThePaperUses() {
        PlantResult plant = leastWater(Problem.P1_1.input().with("waste_limit", 0.3983));

        assertThat(freshKgPerS(plant)).isCloseTo(1347.20, within(0.005));
        assertThat(wasteKgPerS(plant)).isCloseTo(1074.11, within(0.005));
    }

    /** The salt that the demands cannot take must leave at 10 mol/m3, which needs 182.67 kg/s. The paper has 38 to 39. */
    @Test
    void soDoesThatOfTheSecond() {
        double supplied = 3.4 * 46 + 72.2 * 26;
        double taken = 32.6 * 4.6 + 3.4 * 12.5 + 72.2 * 0.2;
        double least = (supplied - taken) / 10;
        Case limited = Problem.P2_0.input().with("waste_limit", 10);
        Case oneSalt = limited.with("sources.s2.water.MgCl2", 0).with("sources.s4.water.MgCl2", 0);

        assertThat(wasteKgPerS(leastWater(oneSalt))).isCloseTo(least, within(1e-6 * least));
        assertThat(wasteKgPerS(leastWater(limited))).isGreaterThan(least * (1 - 1e-6));
    }

    @Test
    void theFourthCaseNeedsAboutHalfThePublishedFreshWater() {
        PlantResult plant = leastWater(Problem.P4_1.input());

        assertThat(freshKgPerS(plant)).isCloseTo(9.78121, within(5e-6));
        assertThat(wasteKgPerS(plant)).isCloseTo(7.27521, within(5e-6));
    }
}

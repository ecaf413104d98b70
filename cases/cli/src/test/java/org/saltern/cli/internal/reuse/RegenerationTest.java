package org.saltern.cli.internal.reuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.reuse.Problem.SALTERN;
import static org.saltern.cli.internal.reuse.Problem.freshKgPerS;
import static org.saltern.cli.internal.reuse.Problem.wasteKgPerS;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** The cases with regenerators, against an independent reference calculation. */
class RegenerationTest {
    private static final double ROUND_OFF = 1 + 1e-6;

    private static double stackUsdPerYear(PlantResult plant) {
        return plant.costs().stream()
                .filter(line -> line.owner().equals("ed"))
                .mapToDouble(CostLine::usdPerYear)
                .sum();
    }

    @Test
    void aFixedDesignCostsWhatTheReferenceSays() {
        Value pipes = Value.table(
                "s1", List.of("d1"),
                "s2", List.of("ed"),
                "s3", List.of("d2"),
                "s4", Value.table("ed", 1.36 / 7.22, "waste", 5.86 / 7.22),
                "fresh", Value.table("d2", 0.316 / 8.876, "d3", 1.34 / 8.876, "d4", 7.22 / 8.876),
                "ed.lean", List.of("d1"),
                "ed.rich", List.of("waste"));

        Result result = SALTERN.run(Problem.P4_3V
                .input()
                .with("units.ro", "none")
                .with("removal", 0.8890954)
                .with("units.ed.cell_pairs", 28)
                .with("connections", pipes));

        assertThat(result.status()).isEqualTo(Status.SIMULATED);
        PlantResult plant = result.plant().orElseThrow();
        assertThat(stackUsdPerYear(plant)).isCloseTo(3459.75, within(0.01));
        assertThat(plant.annualCostUsd()).isCloseTo(499_262, within(0.5));
    }

    @Test
    void aStackDesignedWithTheNetworkIsNoDearerThanOneSizedForABlackBox() {
        Problem.P2_1.assertSolved();
        Problem.P2_2F.assertSolved();
        Case afterwards = Problem.P2_1
                .result()
                .design()
                .orElseThrow()
                .with("units.ed.type", "ed-stack")
                .with("units.ed.cost", "none");

        Result sized = SALTERN.run(afterwards);

        assertThat(sized.status()).isEqualTo(Status.FEASIBLE);
        PlantResult plant = sized.plant().orElseThrow();
        assertThat(stackUsdPerYear(Problem.P2_1.plant())).isCloseTo(2945, within(0.5));
        assertThat(stackUsdPerYear(plant)).isCloseTo(75_828, within(0.5));
        assertThat(Problem.P2_2F.usdPerYear()).isLessThan(ROUND_OFF * plant.annualCostUsd());
    }

    @Test
    void choosesBetweenAStackAndABank() {
        Problem.P4_3F.assertSolved();
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void reachesTheReferenceOnEveryProblem(Problem problem) {
        problem.assertSolved();
    }

    @Tag("long")
    @Test
    void moreFreedomIsNeverDearer() {
        assertNoDearer(Problem.P1_3V, Problem.P1_2V);
        assertNoDearer(Problem.P1_2V, Problem.P1_2F);
        assertNoDearer(Problem.P1_2F, Problem.P1_1);
        assertNoDearer(Problem.P1_3V, Problem.P1_3F);
        assertNoDearer(Problem.P3_3, Problem.P3_2);
        assertNoDearer(Problem.P3_2, Problem.P3_1);
    }

    private static void assertNoDearer(Problem freer, Problem narrower) {
        assertThat(freer.usdPerYear())
                .as("%s against %s", freer, narrower)
                .isLessThan(ROUND_OFF * narrower.usdPerYear());
    }

    /** Every column of the paper's Table II has this difference, since no unit loses water. */
    @Tag("long")
    @ParameterizedTest
    @EnumSource(names = "P1_.*", mode = EnumSource.Mode.MATCH_ALL)
    void freshWaterExceedsWasteAsPublished(Problem problem) {
        assertThat(freshKgPerS(problem.plant()) - wasteKgPerS(problem.plant())).isCloseTo(273, within(0.5));
    }
}

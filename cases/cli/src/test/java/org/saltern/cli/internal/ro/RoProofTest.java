package org.saltern.cli.internal.ro;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;

/** The optima, in USD/y, come from an independent reference calculation. */
class RoProofTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final RunOptions TRAIN = RunOptions.defaults().withMethod("ro-train");
    private static final Case ONE = BundledCases.load("ro-1-stage");

    private static double proved(Case input, double gap) {
        Result result = SALTERN.run(input, TRAIN.withGap(gap));
        assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.OPTIMAL);
        return result.bound().orElseThrow();
    }

    @Test
    void provesOneStageAndReportsTheGapOnTheCallingThread() {
        Thread caller = Thread.currentThread();
        List<String> phases = new ArrayList<>();
        Result result = SALTERN.run(ONE, RunOptions.defaults().withGap(1e-4).withProgress(progress -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            phases.add(progress.phase());
        }));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        // The reference is rounded to a dollar.
        assertThat(result.bound().orElseThrow()).isBetween(0.9999 * 1_842_188.5, 1_842_189.5);
        assertThat(phases).last().isEqualTo("proving, gap 0.01 %");
    }

    @ParameterizedTest
    @CsvSource({"product_tds, 300", "product_flow, 3", "feed_flow, 250", "max_pressure, 65", "max_elements, 16"})
    void provesOneStageAtOtherValues(String parameter, double value) {
        assertThat(proved(ONE.with(parameter, value), 1e-3)).isPositive();
    }

    @Test
    void provesThatNoDesignMeetsALimit() {
        assertThat(SALTERN.run(ONE.with("product_tds", 50), TRAIN).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void hasABoundEvenIfCancelledAsTheProofStarts() {
        List<String> phases = new CopyOnWriteArrayList<>();
        Result result = SALTERN.run(
                ONE,
                TRAIN.withGap(1e-6)
                        .withProgress(progress -> phases.add(progress.phase()))
                        .withCancellation(() -> phases.stream().anyMatch(phase -> phase.startsWith("proving"))));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isBetween(0.0, 1_842_189.0);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "ro-2-stage, 35000, product_flow, 100, 0.001, 1778811",
        "ro-3-stage, 35000, product_flow, 100, 0.01, 1774725",
        "ro-2-stage, 50000, feed_flow, 50, 0.001, 551739"
    })
    void provesTheOthers(String name, double ppm, String sizedBy, double kgPerS, double gap, double usdPerYear) {
        assertThat(proved(BundledCases.load(name).with("salinity", ppm).with(sizedBy, kgPerS), gap))
                .isBetween((1 - gap) * usdPerYear, usdPerYear);
    }
}

package org.saltern.cli.internal.ro;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** The optima, in USD/y, come from an independent reference calculation. */
class RoOptimaTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final double ONE_STAGE = 1_842_189;
    private static final double TWO_STAGES = 1_778_811;
    private static final Case TWO_UNITS =
            BundledCases.load("ro-2-stage").with("constraints", "none").with("pipes.overrides", "none");

    private static PlantResult best(Case input) {
        Result result = SALTERN.run(input);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.plant().orElseThrow().balanceError()).isLessThan(1e-8);
        return result.plant().orElseThrow();
    }

    /** Far below the reference would mean a loophole. */
    private static void assertReaches(Case input, double usdPerYear) {
        assertThat(best(input).annualCostUsd()).isBetween(0.997 * usdPerYear, 1.0005 * usdPerYear);
    }

    @Test
    void oneAndTwoStages() {
        assertReaches(BundledCases.load("ro-1-stage"), ONE_STAGE);
        assertReaches(BundledCases.load("ro-2-stage"), TWO_STAGES);
    }

    @Test
    void aSmallFixedIntake() {
        assertReaches(BundledCases.load("ro-2-stage").with("salinity", 50_000).with("feed_flow", 50), 551_739);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "ro-3-stage, 35000, product_flow, 100, 1774725",
        "ro-2-stage, 30000, feed_flow, 450, 4637565",
        "ro-2-stage, 40000, feed_flow, 250, 2630554",
        "ro-2-stage, 35000, product_flow, 90, 1606924",
        "ro-pro-1, 35000, product_flow, 90, 1675500",
        "ro-pro-2, 35000, product_flow, 90, 1631992"
    })
    void theOthers(String name, double ppm, String sizedBy, double kgPerS, double usdPerYear) {
        assertReaches(BundledCases.load(name).with("salinity", ppm).with(sizedBy, kgPerS), usdPerYear);
    }

    @Test
    void parallelStagesDoAsWellAsOne() {
        Value parallel = Value.table(
                "sea", List.of("stage1", "stage2"),
                "stage1.permeate", List.of("product"),
                "stage2.permeate", List.of("product"),
                "stage1.brine", List.of("outfall"),
                "stage2.brine", List.of("outfall"));

        assertReaches(TWO_UNITS.with("connections", parallel), ONE_STAGE);
    }

    @Test
    void vesselsOfUpTo16ElementsBeatThoseOf8() {
        PlantResult plant = best(BundledCases.load("ro-1-stage").with("max_elements", 16));

        assertThat(plant.annualCostUsd()).isLessThan(0.99 * ONE_STAGE);
    }

    @Test
    @Tag("long")
    void aSecondPassOnAnIonAnalysisMeetsALimitThatOnePassCannot() {
        Value twoPasses = Value.table(
                "sea", List.of("stage1"),
                "stage1.permeate", List.of("stage2", "product"),
                "stage2.permeate", List.of("product"),
                "stage1.brine", List.of("outfall"),
                "stage2.brine", List.of("stage1"));

        PlantResult plant = best(TWO_UNITS
                .with("connections", twoPasses)
                .with("sources.sea.water", "typical")
                .with("product_tds", 20)
                .with("units.stage2", Value.table("type", "ro-spiral")));

        assertThat(plant.sink("product").orElseThrow().water().fraction("Cl")).isBetween(1e-7, 20e-6);
    }

    /** Every pipe includes a bypass of seawater into the product, so the series train can be beaten. */
    @Test
    @Tag("long")
    void everyPipeOnOfferIsNoWorseThanTheSeries() {
        assertThat(best(TWO_UNITS.with("connections", "all")).annualCostUsd())
                .isBetween(0.98 * TWO_STAGES, 1.0005 * TWO_STAGES);
    }
}

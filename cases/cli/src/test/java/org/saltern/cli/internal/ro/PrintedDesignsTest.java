package org.saltern.cli.internal.ro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.UnitResult;
import org.saltern.water.WaterStream;

/** The designs are those of Parra Lopez 2019. Expected values come from an independent reference calculation. */
class PrintedDesignsTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Case TABLE_10 = FixedDesigns.table10();

    private static PlantResult simulate(Case design) {
        PlantResult plant = SALTERN.run(design).plant().orElseThrow();
        assertThat(plant.balanceError()).isLessThan(1e-10);
        return plant;
    }

    private static double result(PlantResult plant, String owner, String name, String unit) {
        UnitResult found = plant.unit(owner).orElse(plant.costModels().get(0));
        return Objects.requireNonNull(found.results().get(name), name).in(unit);
    }

    private static List<WaterStream> pipesTo(PlantResult plant, String inlet) {
        return plant.streams().stream()
                .filter(pipe -> pipe.to().startsWith(inlet))
                .map(PipeResult::water)
                .toList();
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-5 * expected));
    }

    /** Permeate, its TDS, brine TDS, TDS into stage 1, pressure out of it, RO power, capital and annual cost. */
    private static void assertFigures(PlantResult plant, double... expected) {
        WaterStream product = plant.sink("product").orElseThrow().water();
        List<WaterStream> feeds = pipesTo(plant, "stage1");
        double feedSalt =
                feeds.stream().mapToDouble(feed -> feed.loadKgPerS("TDS")).sum();
        assertClose(product.flowKgPerS(), expected[0]);
        assertClose(1e6 * product.fraction("TDS"), expected[1]);
        assertClose(result(plant, "stage2", "brine_tds", "ppm"), expected[2]);
        assertClose(
                1e6
                        * feedSalt
                        / feeds.stream().mapToDouble(WaterStream::flowKgPerS).sum(),
                expected[3]);
        assertClose(pipesTo(plant, "stage2").get(0).pressurePa() / 1e5, expected[4]);
        assertClose(result(plant, "ro-plant", "ro_power", "kW"), expected[5]);
        assertClose(result(plant, "ro-plant", "total_capital", "USD"), expected[6]);
        assertClose(plant.annualCostUsd(), expected[7]);
    }

    /** Tables 10, 11, 16 and 17, in that order. */
    @ParameterizedTest
    @CsvSource({
        "ro-2-stage, 35000, 166.57, 63/64/8 79.4/37/8, 0, 1780673",
        "ro-2-stage, 35000, 167.65, 67.6/78.3/8 79.9/24.5/8, 0, 1806314",
        "ro-2-stage, 30000, 450, 55.8/246/8 73.5/156/8, 0, 4698485",
        "ro-2-stage, 40000, 250, 65.9/104/7 75.3/74/8, 0, 2628035",
        "ro-2-stage, 50000, 50, 78.1/20/5 76.8/13/7, 0, 551857",
        "ro-2-stage, 35000, 150, 59.7/70/8 74.9/47/8, 0, 1615717",
        "ro-pro-2, 35000, 152.97, 63.9/58/8 76.5/40/8, 16, 1628258",
        "ro-pro-1, 35000, 178.62, 63.6/58/8 76.5/40/8, 16, 1677828",
        "ro-pro-2, 30000, 250, 59.8/100/8 77.2/68/8, 22, 2613146",
        "ro-pro-2, 40000, 250, 68.3/95/8 75.4/64/8, 30, 2622393",
        "ro-pro-2, 50000, 250, 77.1/87/8 76.8/61/8, 37, 2661242"
    })
    void costWhatTheReferenceFindsWithinTheLimitsOfTheUnits(
            String name, double ppm, double intakeKgPerS, String stages, int proModules, double usdPerYear) {
        PlantResult plant = simulate(FixedDesigns.of(name, ppm, intakeKgPerS, stages, proModules));

        assertThat(plant.annualCostUsd()).isCloseTo(usdPerYear, within(1e-6 * usdPerYear));
        assertThat(plant.limits())
                .filteredOn(limit -> plant.unit(limit.owner()).isPresent())
                .isNotEmpty()
                .noneMatch(limit -> limit.state() == LimitResult.State.BROKEN);
    }

    @Test
    void table10InDetail() {
        PlantResult plant = simulate(TABLE_10);

        assertFigures(plant, 99.8165, 381.580, 86_764.9, 35_000, 61.1007, 1229.12, 8_673_034, 1_780_673);
        assertClose(result(plant, "ro-plant", "intake_equipment", "USD"), 2_112_262);
        assertClose(result(plant, "ro-plant", "pump_equipment", "USD"), 2_261_530);
        assertClose(result(plant, "ro-plant", "turbine_equipment", "USD"), 952_623);
        assertClose(result(plant, "ro-plant", "membrane_equipment", "USD"), 606_000);
        assertClose(result(plant, "ro-plant", "vessel_equipment", "USD"), 101_000);
    }

    @Test
    void table10WithRecyclesOf20And10KgPerS() {
        // A case fixes shares and not flows, so the shares are adjusted until they carry these flows.
        PlantResult plant = simulate(TABLE_10);
        for (int pass = 0; pass < 8; pass++) {
            double first = 20 / (20 + onward(plant, "stage1.brine", "stage2"));
            double second = 10 / (10 + onward(plant, "stage2.brine", "outfall"));
            plant = simulate(
                    TABLE_10.with("connections.stage1.brine", Value.table("stage1", first, "stage2", 1 - first))
                            .with("connections.stage2.brine", Value.table("stage2", second, "outfall", 1 - second)));
        }

        assertFigures(plant, 99.0364, 383.239, 85_764.6, 37_666.3, 60.5244, 1248.06, 8_720_680, 1_792_035);
    }

    private static double onward(PlantResult plant, String from, String to) {
        return plant.streams().stream()
                .filter(pipe -> pipe.from().equals(from) && pipe.to().startsWith(to))
                .mapToDouble(pipe -> pipe.water().flowKgPerS())
                .sum();
    }

    @Test
    void table16InDetail() {
        PlantResult first = simulate(FixedDesigns.of("ro-pro-1", 35_000, 178.62, "63.6/58/8 76.5/40/8", 16));
        PlantResult second = simulate(FixedDesigns.of("ro-pro-2", 35_000, 152.97, "63.9/58/8 76.5/40/8", 16));

        assertFigures(first, 89.7536, 420.193, 86_670.5, 35_000, 61.7440, 1086.99, 8_286_982, 1_677_828);
        assertFigures(second, 89.6149, 422.230, 86_584.0, 35_459.4, 62.0076, 1095.61, 7_969_676, 1_628_258);
    }

    @Test
    void theCostExponentAppliesToEachMachine() {
        PlantResult plant = simulate(TABLE_10.with("pump_cost_exponent", 0.7));
        // Duties in bar m3/h: the feed pump by hand, the others from the prices at 52 USD for each.
        double feedPump = 3.6 * 166.57 * 62;
        double booster = 2_261_530 / 52.0 - feedPump;

        assertClose(
                result(plant, "ro-plant", "pump_equipment", "USD"),
                52 * (Math.pow(feedPump, 0.7) + Math.pow(booster, 0.7)));
        assertClose(result(plant, "ro-plant", "turbine_equipment", "USD"), 52 * Math.pow(952_623 / 52.0, 0.7));
    }

    @Test
    void membranePlantTakesOverTheElementsAndLeavesTheVessels() {
        PlantResult plant =
                simulate(TABLE_10.with("costing.models", Value.table("membrane-plant", Value.table("trains", 1))));

        assertClose(result(plant, "membrane-plant", "train_modules", "USD"), 606_000);
        assertThat(plant.costs())
                .filteredOn(line -> line.owner().startsWith("stage"))
                .extracting(CostLine::name)
                .containsExactly("pressure vessels", "pressure vessels");
    }
}

package org.saltern.cli.internal.watertap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.inject.multibindings.Multibinder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.cli.internal.watertap.WaterTapStage.State;
import org.saltern.cost.CostModel;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.CaseFiles;
import org.saltern.unit.UnitType;
import org.saltern.water.Fluid;
import org.saltern.water.WaterStream;

/** Expected values are those of WaterTAP's tests of its RO units and of its plant with energy recovery. */
class WaterTapRoTest {
    private static final Saltern SALTERN = Saltern.create(binder -> {
        Multibinder.newSetBinder(binder, Fluid.class).addBinding().toInstance(new WaterTapNacl());
        Multibinder.newSetBinder(binder, UnitType.class).addBinding().toInstance(new TwoPointRo());
        Multibinder.newSetBinder(binder, CostModel.class).addBinding().toInstance(new WaterTapCosts());
    });
    private static final String ONE_STAGE = """
            format: 1
            fluid: watertap-nacl
            ambient: {pressure: 1 atm}
            sources: {sea: {flow: 1 L/s, water: {TDS: 3.5 %}}}
            sinks: {product: {}, outfall: {}}
            units: {ro: {type: two-point-ro}}
            connections: {sea: [ro], ro.permeate: [product], ro.brine: [outfall]}
            pipes: {drop: valve, pump_efficiency: 0.8}
            """;

    /** WaterTAP's schemes are too coarse to meet directly, so the reference is first held to them and then refined. */
    @ParameterizedTest
    @CsvSource({
        "R1, 0, 1, 50, 50, 2.5, 0.002, 0.75, 1.1, 3e5, 0.2360885, 7.87884e-5",
        "R2, 0, 1, 50, 50, 2.5, 0.002, 0.75, NaN, 3e5, 0.2281220, 7.96338e-5",
        "R3, 0, 0.27777778, 70, 19, 0.59375, 0.001, 0.97, NaN, NaN, 0.1372427, 4.01386e-5",
        "R4, 3, 1, 50, 144.307, 2.5, 0.002, 0.75, 1, 0, 0.3895746, 2.65183e-4",
        "R5, 3, 1, 50, 19, 1.1875, 0.002, 0.75, NaN, NaN, 0.0958194, 2.79456e-5"
    })
    void aStageAgreesWithWaterTapsModelOnAFineGrid(
            String name,
            int cells,
            double kgPerS,
            double bar,
            double area,
            double width,
            double height,
            double porosity,
            double modulus,
            double dropPa,
            double water,
            double salt) {
        WaterTapStage stage = new WaterTapStage(area, area / (2 * width), width, height, porosity, modulus, dropPa);
        State feed = State.feed(kgPerS, bar);

        State coarse = cells == 0 ? stage.twoPoint(feed) : stage.cells(feed, cells);
        assertThat(coarse.water()).as(name).isCloseTo(water, withinPercentage(0.1));
        assertThat(coarse.salt()).as(name).isCloseTo(salt, withinPercentage(0.1));

        State fine = stage.cells(feed, 1000);
        for (int elements : List.of(8, 16)) {
            PlantResult ours = ours(stage, feed, elements);
            WaterStream permeate = product(ours);
            assertThat(permeate.flowKgPerS() - permeate.loadKgPerS("TDS"))
                    .isCloseTo(fine.water(), withinPercentage(0.5));
            // Ours takes the density and viscosity of the stage's feed all along it.
            assertThat(permeate.loadKgPerS("TDS")).isCloseTo(fine.salt(), withinPercentage(2.5));
            assertThat(ro(ours).number("pressure_drop").si() + 1).isCloseTo(fine.pa() + 1, withinPercentage(2));
        }
    }

    private static PlantResult ours(WaterTapStage stage, State feed, int elements) {
        Case input = parse(ONE_STAGE)
                .with("sources.sea.flow", feed.water() + feed.salt() + " kg/s")
                .with("units.ro.type", "ro-spiral")
                .with("units.ro.pressure", feed.pa() + " Pa")
                .with("units.ro.vessels", 1)
                .with("units.ro.elements", elements)
                .with("units.ro.data_sheet.area", stage.areaM2() / elements + " m2")
                .with("units.ro.data_sheet.length", stage.lengthM() / elements + " m")
                .with("units.ro.data_sheet.spacer", stage.heightM() + " m")
                .with("units.ro.data_sheet.porosity", stage.porosity())
                .with("units.ro.data_sheet.max_pressure", "83 bar")
                .with(
                        "units.ro.data_sheet.permeabilities.water",
                        WaterTapStage.WATER_PERMEABILITY * 1000 / 997 + " m/(s Pa)")
                .with("units.ro.data_sheet.permeabilities.salt", WaterTapStage.SALT_PERMEABILITY + " m/s")
                .with("units.ro.limits", Value.table("max_feed_flow", "4 m3/h", "min_brine_flow", "0.1 m3/h"));
        input = Double.isNaN(stage.modulus()) ? input : input.with("units.ro.polarisation", stage.modulus());
        return run(
                Double.isNaN(stage.dropPa())
                        ? input
                        : input.with("units.ro.element_pressure_drop", stage.dropPa() / elements + " Pa"));
    }

    @Test
    void ourExchangerAndPumpsGiveWaterTapsPlant() {
        PlantResult plant = run(withExchanger().with("units.ro.pressure", "74.93 bar"));

        assertPlant(plant, 54.3, 2.779, 0.4405);
        assertThat(1e6 * product(plant).fraction("TDS")).isCloseTo(240, withinPercentage(0.2));
        assertThat(ro(plant).number("brine_pressure").in("bar")).isCloseTo(72.42, withinPercentage(0.2));
        assertThat(plant.streams().stream().map(pipe -> Math.round(pipe.pumpPowerW() / 10) / 100.0))
                .contains(4.57, 0.38);
    }

    @Test
    void soDoesOurPumpAlone() {
        assertPlant(run(priced().with("units.ro.pressure", "74.93 bar")), 54.3, 5.181, 0.7418);
    }

    @Test
    void ourSearchFindsWaterTapsOptimum() {
        PlantResult plant = run(withExchanger());

        assertPlant(plant, 100.5, 2.250, 0.4155);
        assertThat(ro(plant).number("pressure").in("bar")).isCloseTo(58.46, withinPercentage(0.2));
        assertThat(plant.limits())
                .anyMatch(limit -> limit.name().equals("outlet flux") && limit.state() == LimitResult.State.BINDING);
    }

    private static void assertPlant(PlantResult plant, double areaM2, double kwhPerM3, double usdPerM3) {
        double watts =
                plant.streams().stream().mapToDouble(PipeResult::pumpPowerW).sum();
        double m3PerS = plant.sink("product").orElseThrow().volumeFlowM3PerS();
        double usdPerYear =
                plant.costs().stream().mapToDouble(CostLine::usdPerYear).sum();

        assertThat(ro(plant).number("area").si()).isCloseTo(areaM2, withinPercentage(0.2));
        assertThat(watts / m3PerS / 3.6e6).isCloseTo(kwhPerM3, withinPercentage(0.2));
        assertThat(usdPerYear / (m3PerS * plant.operatingSecondsPerYear())).isCloseTo(usdPerM3, withinPercentage(0.2));
    }

    /** The yearly charge on capital includes WaterTAP's 3 % for upkeep. */
    private static Case priced() {
        return parse(ONE_STAGE + """
                costing: {year: 2018, hours: 7889.4 h, capital_charge: 0.13, power_price: 0.07 USD/kWh,
                  models: {watertap: {}}}
                objective: {cost_per_m3_of: product}
                """).with("sinks.product.max.TDS", "500 ppm");
    }

    private static Case withExchanger() {
        return priced().with(
                        "units.px",
                        Value.table("type", "pressure-exchanger", "efficiency", 0.95, "leakage", 0, "mixing", 0))
                .with(
                        "connections",
                        Value.table(
                                "sea", List.of("px.feed"),
                                "px.rest", List.of("ro"),
                                "px.pressurised", List.of("ro"),
                                "ro.permeate", List.of("product"),
                                "ro.brine", List.of("px.brine"),
                                "px.spent", List.of("outfall")));
    }

    private static Case parse(String yaml) {
        return CaseFiles.parse(yaml, "watertap", Path.of(""));
    }

    private static PlantResult run(Case input) {
        return SALTERN.run(input).plant().orElseThrow();
    }

    private static UnitResult ro(PlantResult plant) {
        return plant.unit("ro").orElseThrow();
    }

    private static WaterStream product(PlantResult plant) {
        return plant.sink("product").orElseThrow().water();
    }
}

package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.result.CostLine;
import org.saltern.result.EnergyLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.solve.RunOptions;

/** What is shown is what is billed, in every bundled case and in every output. */
class HeadlineFiguresTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Set<String> POWER_TAGS = Set.of("power", "pump power", "recovered power");

    /** Names that stand for equipment, and so must carry an investment. */
    private static final Set<String> EQUIPMENT = Set.of("membranes", "modules", "pump", "turbine");

    /** One stage of 2,000 m3/d under a plant cost model, with a limit by volume on its product. */
    private static final String PLANT = """
            format: 1
            fluid: seawater
            sources: {sea: {water: {TDS: 35000 ppm}, flow: 2000 m3/d}}
            sinks: {product: {max: {TDS: 0.9 g/L}}, outfall: {}}
            units: {ro: {type: ro-shortcut, recovery: 0.4, pressure: 60 bar}}
            connections: {sea: [ro], ro.permeate: [product], ro.brine: [outfall]}
            costing: {power_price: 0.1 USD/kWh, hours: 8000 h, models: {ro-plant: {}}}
            """;

    static Stream<String> bundled() {
        return BundledCases.names().stream();
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-8 * Math.abs(expected) + 1e-6));
    }

    private static double usdPerYear(PlantResult plant, Predicate<CostLine> which) {
        return plant.costs().stream()
                .filter(which)
                .mapToDouble(CostLine::usdPerYear)
                .sum();
    }

    /** The books must agree for any design, so the search stops at its first. */
    @ParameterizedTest
    @MethodSource("bundled")
    void billsWhatItShows(String name) {
        Case priced = BundledCases.load(name)
                .with("costing.power_price", "0.07 USD/kWh")
                .with("costing.heat_price", "0.02 USD/kWh");
        for (String own : List.of("ed_power_price", "ro_power_price")) {
            priced = BundledCases.text(name).contains(own) ? priced.with(own, "0.07 USD/kWh") : priced;
        }
        AtomicBoolean found = new AtomicBoolean();
        Result result = SALTERN.run(
                priced,
                RunOptions.defaults()
                        .withProgress(progress ->
                                found.compareAndSet(false, progress.best().isPresent()))
                        .withCancellation(found::get));
        PlantResult plant = result.plant().orElseThrow();
        double kilohours = plant.operatingSecondsPerYear() / 3.6e6;
        Predicate<CostLine> running =
                line -> line.kind() == CostLine.Kind.OPERATING && !line.name().equals("upkeep");

        assertClose(
                usdPerYear(
                        plant,
                        running.and(line ->
                                POWER_TAGS.contains(line.tag()) || line.name().equals("power"))),
                plant.netPowerW() * kilohours * 0.07);
        assertClose(
                usdPerYear(plant, running.and(line -> line.tag().equals("heat"))), plant.heatW() * kilohours * 0.02);
        assertClose(plant.energy().stream().mapToDouble(EnergyLine::watts).sum(), plant.netPowerW() + plant.heatW());
        assertThat(plant.costs()).allSatisfy(line -> {
            if (line.kind() == CostLine.Kind.CAPITAL || EQUIPMENT.contains(line.name())) {
                // No case pays its equipment off in under 3 years or over 50.
                assertThat(line.investmentUsd() / line.usdPerYear()).isBetween(3.0, 50.0);
            } else {
                assertThat(line.investmentUsd()).isZero();
            }
        });
        assertThat(result.warnings()).noneMatch(warning -> warning.matches(".*(nowhere|it bills|the price of).*"));
    }

    @Test
    void everyOutputHasTheSameFigures(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.yaml"), PLANT);
        JsonNode json = saltern("run", file, "--json").json();
        double billedKw = json.get("costs")
                        .valueStream()
                        .filter(line -> line.get("name").asText().equals("power"))
                        .mapToDouble(line -> line.get("usd_per_year").asDouble())
                        .sum()
                / (0.1 * 8000);
        double kwhPerM3 = billedKw * 24 / json.get("product_m3_d").asDouble();
        assertClose(json.get("net_power_kw").asDouble(), billedKw);
        assertClose(json.get("energy_kwh_m3").asDouble(), kwhPerM3);
        assertClose(json.get("intake_m3_d").asDouble(), 2000);
        assertClose(json.get("recovery").asDouble(), json.get("product_m3_d").asDouble() / 2000);
        assertClose(
                json.get("investment_usd").asDouble(),
                json.at("/cost_models/0/results/total_capital/value").asDouble());

        String rounded = Numbers.of(kwhPerM3, 3);
        assertThat(saltern("run", file, "--out", folder.resolve("run")).out()).contains(rounded + " kWh/m3");
        assertThat(folder.resolve("run/report.html")).content().contains(rounded + " kWh/m³", "intake pump");

        saltern("sweep", file, "--vary", "costing.life=20 y,25 y", "--out", folder.resolve("study"));
        List<String> rows = Files.readAllLines(folder.resolve("study/points.csv"));
        List<String> headings = List.of(rows.get(0).split(",", -1));
        List<String> cells = List.of(rows.get(1).split(",", -1));
        for (String key : List.of("investment_usd", "energy_kwh_m3", "product_m3_d", "intake_m3_d")) {
            assertClose(
                    Double.parseDouble(cells.get(headings.indexOf(key))),
                    json.get(key).asDouble());
        }
    }

    @Test
    void aProductIsShownInTheUnitOfItsLimit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.yaml"), PLANT);
        String summary = saltern("run", file, "--out", folder.resolve("run")).out();
        String report = Files.readString(folder.resolve("run/report.html"));
        JsonNode json = saltern("run", file, "--json").json();
        JsonNode product = json.at("/sinks/0");
        double gramsPerLitre = product.get("tds_ppm").asDouble()
                * 1e-6
                * product.get("flow_kg_s").asDouble()
                * 86_400
                / product.get("flow_m3_d").asDouble();
        String shown = Numbers.of(gramsPerLitre) + " g/L";
        assertThat(summary).contains("TDS " + shown, "TDS mg/L").doesNotContain("TDS ppm");
        assertThat(report.substring(report.indexOf("Water in and out</h2>"), report.indexOf("Units</h2>")))
                .contains(shown)
                .doesNotContain("ppm");

        Files.writeString(file, PLANT.replace("0.9 g/L", "900 ppm"));
        assertThat(saltern("run", file).out()).contains("TDS ppm").doesNotContain("mg/L");
    }

    @Test
    void limitsKeepTheirBasisAndTheirGauge(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.yaml"), """
                format: 1
                ambient: {pressure: 1 bar}
                sources: {well: {water: {Na: 23 mg/L, NO3: 62 mg/L}, flow: 100 m3/d}}
                sinks: {product: {max: {NO3: 20 mg/L as N}, pressure: 3 bar}}
                connections: {well: [product]}
                constraints: [product.pressure <= 1.5 barg]
                """);
        assertThat(saltern("run", file, "--out", folder.resolve("run")).out())
                .contains("14.01 mg/L as N (max 20)", "is 2 barg, 0.5 bar above its limit of 1.5 barg");
        assertThat(folder.resolve("run/report.html")).content().contains("14.01 mg/L as N", "0.5 bar<");
    }
}

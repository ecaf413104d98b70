package org.saltern.runner.internal.report;

import java.util.Optional;
import org.saltern.result.PlantResult;
import org.saltern.result.Product;
import org.saltern.result.Result;
import org.saltern.result.TerminalResult;
import org.saltern.runner.internal.figures.Costs;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.Markup;

/** The key figures of a design, as tiles at the top of the report. */
final class Headlines {
    private Headlines() {}

    static Markup of(Result result, PlantResult plant) {
        Optional<Product> product = plant.product();
        String objectiveUnit = plant.objective().unit().symbol();
        Markup tiles = Markup.div("tiles");
        boolean isAnnualCost = objectiveUnit.equals("USD/y");
        if (!isAnnualCost) {
            String of = plant.objectiveProducts().isEmpty()
                    ? ""
                    : ": cost of " + String.join(" + ", plant.objectiveProducts());
            tiles.add(HtmlPage.tile(
                    "Objective" + of,
                    Numbers.of(plant.objective().value()),
                    HtmlFormat.unit(plant.objective().unit())));
        }
        if (isAnnualCost || !plant.costs().isEmpty()) {
            String label = (isAnnualCost ? "Objective: annual cost" : "Annual cost")
                    + (Costs.hasRevenue(plant.costs()) ? ", net of revenue" : "");
            tiles.add(money(label, plant.annualCostUsd(), "USD/y"));
            product.filter(it -> !objectiveUnit.equals("USD/m3"))
                    .ifPresent(it -> tiles.add(HtmlPage.tile(
                            "Cost of " + it.name(),
                            Numbers.of(plant.costUsdPerM3().orElseThrow()),
                            "USD/m³")));
        }
        if (plant.investmentUsd() > 0) {
            tiles.add(money("Investment", plant.investmentUsd(), "USD"));
        }
        addEnergy(tiles, plant, product);
        addFlows(tiles, plant);
        result.gap().ifPresent(gap -> tiles.add(HtmlPage.tile("Proven gap", BasisSection.percent(gap), "%")));
        return tiles;
    }

    private static void addEnergy(Markup tiles, PlantResult plant, Optional<Product> product) {
        if (plant.netPowerW() != 0) {
            tiles.add(HtmlPage.tile("Net electric power", HtmlFormat.kilowatts(plant.netPowerW()), "kW"));
            product.ifPresent(it -> tiles.add(HtmlPage.tile(
                    "Electricity for " + it.name(),
                    HtmlFormat.kilowattHours(plant.specificEnergyJPerM3().orElseThrow()),
                    "kWh/m³")));
        }
        if (plant.heatW() != 0) {
            tiles.add(HtmlPage.tile("Heat", HtmlFormat.kilowatts(plant.heatW()), "kW"));
        }
    }

    private static void addFlows(Markup tiles, PlantResult plant) {
        plant.product().ifPresent(it -> {
            boolean isOneOfSeveral = plant.sink(it.name()).isPresent()
                    && plant.sinks().stream()
                            .anyMatch(sink -> sink.role().equals("product")
                                    && !sink.name().equals(it.name()));
            tiles.add(HtmlPage.tile(
                    isOneOfSeveral ? "Product: " + it.name() : "Product", HtmlFormat.perDay(it.m3PerS()), "m³/d"));
        });
        boolean hasIntake =
                plant.sources().stream().anyMatch(source -> source.role().equals("intake"));
        if (plant.intakeM3PerS() > 0) {
            tiles.add(HtmlPage.tile(
                    hasIntake ? "Intake" : "Fresh water", HtmlFormat.perDay(plant.intakeM3PerS()), "m³/d"));
        }
        double fresh = plant.sources().stream()
                .filter(source -> source.role().equals("fresh"))
                .mapToDouble(TerminalResult::volumeFlowM3PerS)
                .sum();
        if (hasIntake && fresh > 0) {
            tiles.add(HtmlPage.tile("Fresh water", HtmlFormat.perDay(fresh), "m³/d"));
        }
        plant.recovery()
                .ifPresent(share ->
                        tiles.add(HtmlPage.tile("Recovery from all sources", Numbers.fixed(100 * share, 1), "%")));
        if (plant.dischargeM3PerS() > 0) {
            tiles.add(HtmlPage.tile("Discharge", HtmlFormat.perDay(plant.dischargeM3PerS()), "m³/d"));
        }
    }

    private static Markup money(String label, double usd, String unit) {
        return Math.abs(usd) >= 1e6
                ? HtmlPage.tile(label, Numbers.of(usd / 1e6), "million " + unit)
                : HtmlPage.tile(label, Numbers.of(usd), unit);
    }
}

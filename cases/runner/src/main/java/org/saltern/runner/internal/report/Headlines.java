package org.saltern.runner.internal.report;

import java.util.List;
import java.util.Optional;
import org.saltern.result.CostLine;
import org.saltern.result.EnergyLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.TerminalResult;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.shared.Numbers;
import org.saltern.runner.internal.shared.Product;

/** The figures that a design is known by. */
final class Headlines {
    private Headlines() {}

    static Markup of(Result result, PlantResult plant) {
        Optional<Product> product = Product.of(plant);
        String objectiveUnit = plant.objective().unit().symbol();
        Markup tiles = Markup.of("div").css("tiles");
        boolean isAnnualCost = objectiveUnit.equals("USD/y");
        if (!isAnnualCost) {
            String of = plant.objectiveProducts().isEmpty()
                    ? ""
                    : ": cost of " + String.join(" + ", plant.objectiveProducts());
            tiles.add(HtmlPage.tile(
                    "Objective" + of,
                    Numbers.of(plant.objective().value()),
                    Shown.unit(plant.objective().unit())));
        }
        if (isAnnualCost || !plant.costs().isEmpty()) {
            boolean earns = plant.costs().stream().anyMatch(line -> line.kind() == CostLine.Kind.REVENUE);
            String label =
                    (isAnnualCost ? "Objective: annual cost" : "Annual cost") + (earns ? ", net of revenue" : "");
            tiles.add(money(label, plant.annualCostUsd(), "USD/y"));
            product.filter(it -> !objectiveUnit.equals("USD/m3"))
                    .ifPresent(it -> tiles.add(HtmlPage.tile(
                            "Cost of " + it.name(), Numbers.of(plant.annualCostUsd() / it.m3PerYear()), "USD/m³")));
        }
        double investment =
                plant.costs().stream().mapToDouble(CostLine::investmentUsd).sum();
        if (investment > 0) {
            tiles.add(money("Investment", investment, "USD"));
        }
        addEnergy(tiles, plant, product);
        addFlows(tiles, plant);
        result.gap().ifPresent(gap -> tiles.add(HtmlPage.tile("Proven gap", BasisSection.percent(gap), "%")));
        return tiles;
    }

    private static void addEnergy(Markup tiles, PlantResult plant, Optional<Product> product) {
        if (plant.netPowerW() != 0) {
            tiles.add(HtmlPage.tile("Net electric power", Shown.kilowatts(plant.netPowerW()), "kW"));
            product.ifPresent(it -> tiles.add(HtmlPage.tile(
                    "Electricity for " + it.name(), EnergySection.perVolume(plant.netPowerW(), it), "kWh/m³")));
        }
        double heat = plant.energy().stream()
                .filter(line -> line.kind() == EnergyLine.Kind.HEAT)
                .mapToDouble(EnergyLine::watts)
                .sum();
        if (heat != 0) {
            tiles.add(HtmlPage.tile("Heat", Shown.kilowatts(heat), "kW"));
        }
    }

    private static void addFlows(Markup tiles, PlantResult plant) {
        double made = flow(plant.sinks(), "product");
        double intake = flow(plant.sources(), "intake");
        double discharge = flow(plant.sinks(), "discharge");
        double drawn = plant.sources().stream()
                .mapToDouble(TerminalResult::volumeFlowM3PerS)
                .sum();
        if (made > 0) {
            tiles.add(HtmlPage.tile("Product", Shown.perDay(made), "m³/d"));
        }
        if (intake > 0) {
            tiles.add(HtmlPage.tile("Intake", Shown.perDay(intake), "m³/d"));
        }
        double fresh = flow(plant.sources(), "fresh");
        if (fresh > 0) {
            tiles.add(HtmlPage.tile("Fresh water", Shown.perDay(fresh), "m³/d"));
        }
        if (made > 0 && intake > 0) {
            tiles.add(HtmlPage.tile("Recovery from all sources", Numbers.fixed(100 * made / drawn, 1), "%"));
        }
        if (discharge > 0) {
            tiles.add(HtmlPage.tile("Discharge", Shown.perDay(discharge), "m³/d"));
        }
    }

    private static double flow(List<TerminalResult> terminals, String role) {
        return terminals.stream()
                .filter(terminal -> terminal.role().equals(role))
                .mapToDouble(TerminalResult::volumeFlowM3PerS)
                .sum();
    }

    private static Markup money(String label, double usd, String unit) {
        return Math.abs(usd) >= 1e6
                ? HtmlPage.tile(label, Numbers.of(usd / 1e6), "million " + unit)
                : HtmlPage.tile(label, Numbers.of(usd), unit);
    }
}

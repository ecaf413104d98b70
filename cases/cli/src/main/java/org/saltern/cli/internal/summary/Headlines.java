package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.runner.internal.shared.Numbers;
import org.saltern.runner.internal.shared.Product;

/** The few figures that a design is known by: cost, energy, intake, and the product against its limits. */
final class Headlines {
    private static final int MOST_PRODUCTS = 4;

    private final PlantResult plant;
    private final Optional<Product> product;

    Headlines(PlantResult plant) {
        this.plant = plant;
        this.product = Product.of(plant);
    }

    List<String> lines() {
        TextTable table = new TextTable("ll");
        String unit = plant.objective().unit().symbol();
        table.row(
                "Objective",
                Numbers.of(plant.objective())
                        + (plant.objectiveProducts().isEmpty()
                                ? ""
                                : " of " + String.join(" + ", plant.objectiveProducts())));
        if (!plant.costs().isEmpty()) {
            table.row("Cost", cost(unit));
        }
        if (plant.netPowerW() != 0) {
            table.row(
                    "Energy",
                    product.map(it -> Numbers.of(plant.netPowerW() / it.m3PerS() / 3.6e6, 3) + " kWh/m3, ")
                                    .orElse("") + Numbers.of(plant.netPowerW() / 1e3) + " kW net electric");
        }
        double intake = plant.sources().stream()
                .filter(source -> source.role().equals("intake"))
                .mapToDouble(TerminalResult::volumeFlowM3PerS)
                .sum();
        if (intake > 0) {
            table.row("Intake", FlowsSection.perDay(intake) + " m3/d" + recovery());
        }
        List<TerminalResult> products = plant.sinks().stream()
                .filter(sink -> sink.role().equals("product"))
                .toList();
        products.stream().limit(MOST_PRODUCTS).forEach(sink -> table.row("Product", quality(sink)));
        if (products.size() > MOST_PRODUCTS) {
            table.row("", "and " + Numbers.count(products.size() - MOST_PRODUCTS, "more product"));
        }
        return table.lines("");
    }

    private String cost(String objectiveUnit) {
        double investment =
                plant.costs().stream().mapToDouble(CostLine::investmentUsd).sum();
        boolean hasRevenue = plant.costs().stream().anyMatch(line -> line.kind() == CostLine.Kind.REVENUE);
        return money(plant.annualCostUsd()) + "/y" + (hasRevenue ? " net of revenue" : "")
                + product.filter(it -> !objectiveUnit.equals("USD/m3"))
                        .map(it ->
                                ", " + Numbers.of(plant.annualCostUsd() / it.m3PerYear()) + " USD/m3 of " + it.name())
                        .orElse("")
                + (investment > 0 ? "; investment " + money(investment) : "");
    }

    static String money(double usd) {
        return Math.abs(usd) >= 1e6 ? Numbers.of(usd / 1e6) + " MUSD" : Numbers.of(usd) + " USD";
    }

    private String recovery() {
        double drawn = plant.sources().stream()
                .mapToDouble(TerminalResult::volumeFlowM3PerS)
                .sum();
        return product.map(it -> ", recovery " + Numbers.fixed(100 * it.m3PerS() / drawn, 1) + " %")
                .orElse("");
    }

    private String quality(TerminalResult sink) {
        List<LimitResult> limits = plant.limits().stream()
                .filter(limit ->
                        limit.owner().equals(sink.name()) && !limit.name().contains("flow"))
                .toList();
        List<String> parts = new ArrayList<>();
        parts.add(FlowsSection.perDay(sink.volumeFlowM3PerS()) + " m3/d"
                + (sink.name().equals("product") ? "" : " to " + sink.name()));
        if (sink.tds() > 0 && limits.stream().noneMatch(limit -> limit.name().contains("TDS"))) {
            parts.add("TDS " + Numbers.of(sink.tds() * 1e6) + " ppm");
        }
        for (LimitResult limit : limits) {
            parts.add(limit.name() + " " + Numbers.of(limit.value()) + " (" + LimitsSection.requirement(limit) + ")");
        }
        return parts.stream().map(part -> part.replace(' ', Page.TIE)).collect(Collectors.joining(", "));
    }
}

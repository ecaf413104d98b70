package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.runner.internal.figures.Costs;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Salinity;

/** The key figures of a design: cost, energy, intake, and the product against its limits. */
record Headlines(PlantResult plant) {
    private static final int MOST_PRODUCTS = 4;

    List<String> lines() {
        TextTable table = new TextTable("ll");
        String unit = plant.objective().unit().symbol();
        List<String> costed = plant.objectiveProducts();
        table.row(
                "Objective",
                Numbers.of(plant.objective()) + (costed.isEmpty() ? "" : " of " + String.join(" + ", costed)));
        if (!plant.costs().isEmpty()) {
            table.row("Cost", cost(unit));
        }
        if (plant.netPowerW() != 0) {
            table.row("Energy", energy(plant.specificEnergyJPerM3(), plant.netPowerW()) + " net electric");
        }
        if (plant.heatW() != 0) {
            table.row("Heat", energy(plant.specificHeatJPerM3(), plant.heatW()));
        }
        if (plant.intakeM3PerS() > 0) {
            table.row("Intake", intake());
        } else {
            plant.recovery().ifPresent(share -> table.row("Recovery", percent(share)));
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
        double investment = plant.investmentUsd();
        return money(plant.annualCostUsd()) + "/y" + (Costs.hasRevenue(plant.costs()) ? " net of revenue" : "")
                + plant.product()
                        .filter(it -> !objectiveUnit.equals("USD/m3"))
                        .map(it -> ", " + Numbers.of(plant.costUsdPerM3().orElseThrow()) + " USD/m3 of " + it.name())
                        .orElse("")
                + (investment > 0 ? "; investment " + money(investment) : "");
    }

    static String money(double usd) {
        return Math.abs(usd) >= 1e6 ? Numbers.of(usd / 1e6) + " MUSD" : Numbers.of(usd) + " USD";
    }

    private static String energy(OptionalDouble joulesPerM3, double watts) {
        return (joulesPerM3.isPresent()
                        ? Numbers.of(Numbers.kilowattHours(joulesPerM3.getAsDouble()), 3) + " kWh/m3, "
                        : "")
                + Numbers.of(watts / 1e3) + " kW";
    }

    private String intake() {
        boolean isFresh =
                plant.sources().stream().noneMatch(source -> source.role().equals("intake"));
        OptionalDouble recovery = plant.recovery();
        return FlowsSection.perDay(plant.intakeM3PerS()) + " m3/d" + (isFresh ? " of fresh water" : "")
                + (recovery.isPresent() ? ", recovery " + percent(recovery.getAsDouble()) : "");
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + " %";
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
            Salinity salinity = Salinity.of(plant);
            parts.add("TDS " + Numbers.of(salinity.of(sink)) + " " + salinity.unit());
        }
        for (LimitResult limit : limits) {
            parts.add(limit.name() + " " + Numbers.of(limit.value()) + " (" + LimitsSection.requirement(limit) + ")");
        }
        return parts.stream().map(part -> part.replace(' ', Page.TIE)).collect(Collectors.joining(", "));
    }
}

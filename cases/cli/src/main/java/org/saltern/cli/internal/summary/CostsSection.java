package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.CostLine;
import org.saltern.result.CostLine.Kind;
import org.saltern.result.PlantResult;
import org.saltern.result.Product;
import org.saltern.runner.internal.figures.Costs;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.Numbers;

/** Each kind of cost with its total and its largest lines: capital on the left, and the rest beside it. */
final class CostsSection {
    private static final int MOST_CAPITAL_ROWS = 9;
    private static final int MOST_OPERATING_ROWS = 6;
    private static final int MOST_REVENUE_ROWS = 3;

    private final PlantResult plant;
    private final Costs costs;
    private final Optional<Product> product;
    private final double m3PerYearOrOne;
    private final int decimals;

    CostsSection(PlantResult plant) {
        this.plant = plant;
        this.product = plant.product();
        this.m3PerYearOrOne = product.map(Product::m3PerYear).orElse(1.0);
        this.costs = new Costs(plant);
        this.decimals =
                Math.max(product.isPresent() ? 4 : 0, Numbers.decimalsFor(costs.turnoverUsd() / m3PerYearOrOne, 4));
    }

    List<String> lines() {
        if (plant.costs().stream().allMatch(line -> line.usdPerYear() == 0)) {
            return List.of();
        }
        TextTable capital = new TextTable("lr");
        TextTable running = new TextTable("lr");
        addRows(capital, Kind.CAPITAL, MOST_CAPITAL_ROWS);
        addRows(running, Kind.OPERATING, MOST_OPERATING_ROWS);
        addRows(running, Kind.REVENUE, MOST_REVENUE_ROWS);
        String heading =
                "Costs in " + product.map(it -> "USD/m3 of " + it.name()).orElse("USD/y") + ", together "
                        + amount(plant.annualCostUsd());
        List<String> lines = new ArrayList<>(List.of(heading));
        lines.addAll(Page.sideBySide(capital.lines(Page.INDENT), running.lines(Page.INDENT)));
        return lines;
    }

    private void addRows(TextTable table, Kind kind, int mostRows) {
        List<CostLine> lines = costs.largestFirst(kind).stream()
                .filter(line -> line.usdPerYear() != 0)
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        String yearly = product.isPresent() ? " (" + Headlines.money(Costs.usdPerYear(lines)) + "/y)" : "";
        table.row(Fields.word(kind) + yearly, amount(Costs.usdPerYear(lines)));
        int named = Numbers.named(lines.size(), mostRows);
        lines.subList(0, named).forEach(line -> table.row(Page.INDENT + label(line), amount(line.usdPerYear())));
        List<CostLine> rest = lines.subList(named, lines.size());
        if (!rest.isEmpty()) {
            table.row(Page.INDENT + rest.size() + " smaller lines", amount(Costs.usdPerYear(rest)));
        }
    }

    private String label(CostLine line) {
        return costs.isPlantWide(line) || line.name().startsWith(line.owner())
                ? line.name()
                : line.owner() + ": " + line.name();
    }

    private String amount(double usdPerYear) {
        return Numbers.fixed(usdPerYear / m3PerYearOrOne, decimals);
    }
}

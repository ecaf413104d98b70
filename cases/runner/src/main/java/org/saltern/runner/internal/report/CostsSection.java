package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Product;
import org.saltern.runner.internal.figures.Costs;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.KeyFigure;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.page.BarChart;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.page.Plot;
import org.saltern.runner.internal.page.Svg;

/** The largest cost lines as bars, and all of them as a table. */
final class CostsSection {
    private static final int MOST_BARS = 12;

    private final PlantResult plant;
    private final Costs costs;
    private final Optional<Product> product;
    private final boolean invests;
    private final int decimals;

    CostsSection(PlantResult plant) {
        this.plant = plant;
        product = plant.product();
        invests = plant.costs().stream().anyMatch(line -> line.investmentUsd() != 0);
        costs = new Costs(plant);
        decimals = Numbers.decimalsFor(costs.turnoverUsd(), 4);
    }

    static List<Markup> unpriced(PlantResult plant) {
        return plant.unpriced().isEmpty()
                ? List.of()
                : List.of(
                        Markup.of("p", "These are real costs that the figures leave out."),
                        HtmlPage.list(plant.unpriced()));
    }

    List<Markup> parts() {
        if (plant.costs().isEmpty()) {
            return List.of();
        }
        List<CostLine> lines = costs.largestFirst();
        return List.of(
                chart(lines),
                table(lines),
                HtmlPage.note("Capital is shown as its yearly charge, and revenue is negative. The plant runs "
                        + Numbers.of(KeyFigure.OPERATING_TIME.of(plant).orElseThrow()) + " hours a year."));
    }

    private Markup chart(List<CostLine> lines) {
        List<CostLine> largest = lines.stream().limit(MOST_BARS).toList();
        List<BarChart.Bar> bars = largest.stream()
                .map(line ->
                        new BarChart.Bar(label(line), line.usdPerYear(), money(line.usdPerYear()), colour(line.kind())))
                .toList();
        List<Plot.Key> keys = largest.stream()
                .map(CostLine::kind)
                .distinct()
                .sorted()
                .map(kind -> new Plot.Key(Fields.word(kind), colour(kind)))
                .toList();
        String caption =
                (lines.size() > MOST_BARS ? "The " + MOST_BARS + " largest lines" : "Annual cost") + ", in USD/y";
        return HtmlPage.figure(caption, BarChart.draw(caption, bars, keys, 960));
    }

    private Markup table(List<CostLine> lines) {
        HtmlTable table = new HtmlTable().words("Item").numbers("Annual", "USD/y");
        product.ifPresent(it -> table.numbers("Per m³ of " + it.name(), "USD/m³"));
        table.numbers("Share of costs", "%");
        if (invests) {
            table.numbers("Investment", "USD");
        }
        for (CostLine.Kind kind : CostLine.Kind.values()) {
            List<CostLine> ofKind = costs.largestFirst(kind);
            if (!ofKind.isEmpty()) {
                table.row("strong", row(HtmlFormat.capitalised(Fields.word(kind)), ofKind));
                ofKind.forEach(line -> table.row("part", row(label(line), List.of(line))));
            }
        }
        return table.row("total", row("Total", lines)).markup();
    }

    private List<String> row(String label, List<CostLine> lines) {
        double annual = Costs.usdPerYear(lines);
        double spent = plant.costs().stream()
                .filter(line -> line.kind() != CostLine.Kind.REVENUE)
                .mapToDouble(CostLine::usdPerYear)
                .sum();
        List<String> cells = new ArrayList<>(List.of(label, money(annual)));
        product.ifPresent(it -> cells.add(Numbers.fixed(annual / it.m3PerYear(), 4)));
        cells.add(spent <= 0 || Costs.hasRevenue(lines) ? "" : Numbers.fixed(100 * annual / spent, 1));
        if (invests) {
            double investment = Numbers.sum(lines, CostLine::investmentUsd);
            cells.add(investment == 0 ? "" : money(investment));
        }
        return cells;
    }

    private String label(CostLine line) {
        String name = HtmlFormat.words(line.name());
        return costs.isPlantWide(line) || line.name().equals(line.owner()) ? name : line.owner() + ": " + name;
    }

    private String money(double usd) {
        return Numbers.fixed(usd, decimals);
    }

    private static String colour(CostLine.Kind kind) {
        return switch (kind) {
            case CAPITAL -> Svg.colour(0);
            case OPERATING -> Svg.colour(1);
            case REVENUE -> Svg.colour(2);
        };
    }
}

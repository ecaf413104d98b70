package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Product;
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
    private final Optional<Product> product;
    private final boolean invests;
    private final int decimals;

    CostsSection(PlantResult plant) {
        this.plant = plant;
        product = plant.product();
        invests = plant.costs().stream().anyMatch(line -> line.investmentUsd() != 0);
        double turnover = plant.costs().stream()
                .mapToDouble(line -> Math.abs(line.usdPerYear()))
                .sum();
        decimals = Numbers.decimalsFor(turnover, 4);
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
        List<CostLine> lines = plant.costs().stream()
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.usdPerYear())))
                .toList();
        return List.of(
                chart(lines),
                table(lines),
                HtmlPage.note("Capital is shown as its yearly charge, and revenue is negative. The plant runs "
                        + Numbers.of(plant.operatingSecondsPerYear() / 3600) + " hours a year."));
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
                .map(kind -> new Plot.Key(Shown.lowerCase(kind), colour(kind)))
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
            List<CostLine> ofKind =
                    lines.stream().filter(line -> line.kind() == kind).toList();
            if (!ofKind.isEmpty()) {
                table.row("strong", row(Shown.capitalised(Shown.lowerCase(kind)), ofKind));
                ofKind.forEach(line -> table.row("part", row(label(line), List.of(line))));
            }
        }
        return table.row("total", row("Total", lines)).markup();
    }

    private List<String> row(String label, List<CostLine> lines) {
        double annual = lines.stream().mapToDouble(CostLine::usdPerYear).sum();
        double spent = plant.costs().stream()
                .filter(line -> !isRevenue(line))
                .mapToDouble(CostLine::usdPerYear)
                .sum();
        List<String> cells = new ArrayList<>(List.of(label, money(annual)));
        product.ifPresent(it -> cells.add(Numbers.fixed(annual / it.m3PerYear(), 4)));
        cells.add(
                spent <= 0 || lines.stream().anyMatch(CostsSection::isRevenue)
                        ? ""
                        : Numbers.fixed(100 * annual / spent, 1));
        if (invests) {
            double investment =
                    lines.stream().mapToDouble(CostLine::investmentUsd).sum();
            cells.add(investment == 0 ? "" : money(investment));
        }
        return cells;
    }

    private static boolean isRevenue(CostLine line) {
        return line.kind() == CostLine.Kind.REVENUE;
    }

    /** A line of the plant as a whole needs no owner. */
    private String label(CostLine line) {
        boolean plantWide = line.owner().isEmpty()
                || plant.costModels().stream().anyMatch(model -> model.name().equals(line.owner()));
        String name = Shown.words(line.name());
        return plantWide || line.name().equals(line.owner()) ? name : line.owner() + ": " + name;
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

package org.saltern.cli.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.saltern.cli.text.Numbers;
import org.saltern.cli.text.Page;
import org.saltern.cli.text.TextTable;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;

/** A row for each kind of cost, with its total and its largest lines. The totals add up to the annual cost. */
final class CostsSection {
    private static final int MOST_NAMED = 6;

    private final PlantResult plant;
    private final Optional<Product> product;
    private final double largestUsdPerYear;

    CostsSection(PlantResult plant) {
        this.plant = plant;
        this.product = Product.of(plant);
        this.largestUsdPerYear = List.of(CostLine.Kind.values()).stream()
                .mapToDouble(kind -> Math.abs(sum(linesOf(kind))))
                .max()
                .orElse(0);
    }

    List<String> lines() {
        if (plant.costs().stream().allMatch(line -> line.usdPerYear() == 0)) {
            return List.of();
        }
        TextTable table = new TextTable("lrrl")
                .row(
                        "Costs",
                        inMillions() ? "MUSD/y" : "USD/y",
                        product.isPresent() ? "USD/m3" : "",
                        "largest lines" + (product.isPresent() ? ", in USD/m3" : ""));
        for (CostLine.Kind kind : CostLine.Kind.values()) {
            List<CostLine> lines = linesOf(kind);
            if (!lines.isEmpty()) {
                table.row(
                        Page.INDENT + kind.name().toLowerCase(Locale.ROOT),
                        perYear(sum(lines)),
                        perM3(sum(lines)),
                        largest(lines));
            }
        }
        return table.row(Page.INDENT + "total", perYear(plant.annualCostUsd()), perM3(plant.annualCostUsd()))
                .lines("");
    }

    private List<CostLine> linesOf(CostLine.Kind kind) {
        return plant.costs().stream()
                .filter(line -> line.kind() == kind && line.usdPerYear() != 0)
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.usdPerYear())))
                .toList();
    }

    private String largest(List<CostLine> lines) {
        int named = lines.size() > MOST_NAMED + 1 ? MOST_NAMED : lines.size();
        List<String> parts = new ArrayList<>();
        lines.subList(0, named).forEach(line -> parts.add(label(line) + " " + amount(line.usdPerYear())));
        if (named < lines.size()) {
            parts.add((lines.size() - named) + " others " + amount(sum(lines.subList(named, lines.size()))));
        }
        return parts.stream().map(part -> part.replace(' ', Page.TIE)).collect(Collectors.joining(", "));
    }

    /** A line of the plant as a whole needs no owner. */
    private String label(CostLine line) {
        boolean plantWide = line.owner().isEmpty()
                || plant.costModels().stream().anyMatch(model -> model.name().equals(line.owner()));
        return plantWide || line.name().startsWith(line.owner()) ? line.name() : line.owner() + " " + line.name();
    }

    private String amount(double usdPerYear) {
        return product.isPresent() ? perM3(usdPerYear) : perYear(usdPerYear);
    }

    private String perM3(double usdPerYear) {
        return product.map(it -> Numbers.fixed(
                        usdPerYear / it.m3PerYear(),
                        Math.max(Numbers.decimalsFor(largestUsdPerYear / it.m3PerYear(), 4), 4)))
                .orElse("");
    }

    private String perYear(double usdPerYear) {
        return inMillions()
                ? Numbers.fixed(usdPerYear / 1e6, Numbers.decimalsFor(largestUsdPerYear / 1e6, 4))
                : Numbers.fixed(usdPerYear, 0);
    }

    private boolean inMillions() {
        return largestUsdPerYear >= 1e6;
    }

    private static double sum(List<CostLine> lines) {
        return lines.stream().mapToDouble(CostLine::usdPerYear).sum();
    }
}

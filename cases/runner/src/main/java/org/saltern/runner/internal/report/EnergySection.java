package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.saltern.result.EnergyLine;
import org.saltern.result.PlantResult;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.page.BarChart;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.page.Svg;

/** Where electricity and heat go. They are not added to each other. */
record EnergySection(PlantResult plant) {
    private static final int MOST_BARS = 14;

    List<Markup> parts() {
        List<Markup> parts = new ArrayList<>();
        for (EnergyLine.Kind kind : EnergyLine.Kind.values()) {
            List<EnergyLine> lines = plant.energy().stream()
                    .filter(line -> line.kind() == kind && HtmlFormat.isWorthShowing(line.watts(), plant))
                    .sorted(Comparator.comparingDouble(line -> -Math.abs(line.watts())))
                    .toList();
            if (!lines.isEmpty()) {
                parts.add(chart(kind, lines));
            }
        }
        if (!parts.isEmpty()) {
            plant.product().ifPresent(it -> parts.add(HtmlPage.note("Figures per m³ are of " + it.name() + ".")));
        }
        return parts;
    }

    private Markup chart(EnergyLine.Kind kind, List<EnergyLine> lines) {
        int named = Numbers.named(lines.size(), MOST_BARS);
        List<BarChart.Bar> bars = new ArrayList<>();
        for (EnergyLine line : lines.subList(0, named)) {
            bars.add(bar(
                    kind, line.owner().replace(" -> ", " → ") + ": " + HtmlFormat.words(line.name()), line.watts()));
        }
        if (named < lines.size()) {
            List<EnergyLine> rest = lines.subList(named, lines.size());
            bars.add(bar(kind, rest.size() + " smaller uses", Numbers.sum(rest, EnergyLine::watts)));
        }
        String caption = HtmlFormat.capitalised(Fields.word(kind)) + ", net: "
                + amount(kind == EnergyLine.Kind.HEAT ? plant.heatW() : plant.netPowerW());
        return HtmlPage.figure(caption, BarChart.draw(caption, bars, List.of(), 960));
    }

    private BarChart.Bar bar(EnergyLine.Kind kind, String name, double watts) {
        int drawn = kind == EnergyLine.Kind.HEAT ? 1 : 0;
        return new BarChart.Bar(name, watts, amount(watts), Svg.colour(watts < 0 ? 2 : drawn));
    }

    private String amount(double watts) {
        return HtmlFormat.kilowatts(watts) + " kW"
                + plant.product()
                        .map(it -> " (" + HtmlFormat.kilowattHours(watts / it.m3PerS()) + " kWh/m³)")
                        .orElse("");
    }
}

package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.quantity.Quantity;
import org.saltern.result.PlantResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.figures.Numbers;

/** The installed units: all that the solver chose for each, then as many of its results as the line has room for. */
final class UnitsSection {
    private static final String CHOSEN = "*";
    private static final int FEWEST_FIGURES = 2;

    private UnitsSection() {}

    static List<String> lines(PlantResult plant) {
        if (plant.units().isEmpty()) {
            return List.of();
        }
        int names = Page.widest(plant.units().stream().map(UnitResult::name).toList());
        int types = Page.widest(plant.units().stream().map(UnitResult::type).toList());
        int room = Page.WIDTH - names - types - 3 * Page.INDENT.length();
        TextTable table = new TextTable("lll");
        plant.units().forEach(unit -> table.row(unit.name(), unit.type(), figures(unit, room)));
        boolean anyChosen =
                plant.units().stream().anyMatch(unit -> !unit.decided().isEmpty());
        List<String> lines =
                new ArrayList<>(List.of(anyChosen ? "Units (" + CHOSEN + " chosen by the search)" : "Units"));
        lines.addAll(table.lines(Page.INDENT));
        return lines;
    }

    private static String figures(UnitResult unit, int room) {
        List<String> figures = new ArrayList<>();
        for (String name : unit.decided()) {
            Object value = unit.settings().get(name);
            if (value != null) {
                figures.add(figure(name, value) + CHOSEN);
            }
        }
        for (Map.Entry<String, Quantity> result : unit.results().entrySet()) {
            if (unit.decided().contains(result.getKey())) {
                continue;
            }
            String figure = figure(result.getKey(), result.getValue());
            if (figures.size() >= FEWEST_FIGURES && (String.join(", ", figures) + ", " + figure).length() > room) {
                break;
            }
            figures.add(figure);
        }
        return String.join(", ", figures);
    }

    private static String figure(String name, Object value) {
        return (name + " " + (value instanceof Quantity quantity ? Numbers.of(quantity) : value))
                .replace(' ', Page.TIE);
    }
}

package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.saltern.quantity.Quantity;
import org.saltern.result.PlantResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;
import org.saltern.water.Species;

/** Results and settings. Units of one type stand side by side, so that stages can be compared. */
final class UnitsSection {
    private static final int UNITS_IN_A_TABLE = 5;
    private static final int UNITS_IN_HALF_A_PAGE = 2;

    /** Fewer rows are not worth a table of their own. */
    private static final int FEWEST_ROWS = 4;

    private record Row(List<String> cells, boolean chosen) {}

    private final Set<String> absentSpecies;

    UnitsSection(PlantResult plant) {
        List<String> listed = ResultTables.species(plant.streams());
        absentSpecies = Species.builtIn().stream()
                .map(Species::name)
                .filter(name -> !listed.contains(name) && !name.equals(Species.TDS))
                .collect(Collectors.toSet());
    }

    private boolean isIdle(UnitResult unit, String setting) {
        return setting.contains(".")
                && absentSpecies.contains(setting.substring(setting.lastIndexOf('.') + 1))
                && !unit.decided().contains(setting);
    }

    private Map<String, Object> shownSettings(UnitResult unit) {
        Map<String, Object> shown = new LinkedHashMap<>(unit.settings());
        shown.keySet().removeIf(setting -> isIdle(unit, setting));
        return shown;
    }

    List<Markup> parts(List<UnitResult> units) {
        List<Markup> parts = new ArrayList<>();
        if (units.stream().anyMatch(unit -> !unit.decided().isEmpty())) {
            parts.add(HtmlPage.note("* Chosen by the search."));
        }
        if (units.stream()
                .anyMatch(unit -> shownSettings(unit).size() < unit.settings().size())) {
            parts.add(HtmlPage.note("Settings for species that no water lists are only in the workbook."));
        }
        for (List<UnitResult> alike : byType(units)) {
            for (List<UnitResult> some : Batches.of(alike, UNITS_IN_A_TABLE)) {
                String type = some.get(0).type();
                parts.add(Markup.of("h3", names(some) + " ")
                        .add(Markup.of("small", type.equals(names(some)) ? "" : type)));
                parts.add(tables(some));
            }
        }
        return parts;
    }

    static Collection<List<UnitResult>> byType(List<UnitResult> units) {
        return units.stream()
                .collect(Collectors.groupingBy(UnitResult::type, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static String names(List<UnitResult> units) {
        return units.stream().map(UnitResult::name).collect(Collectors.joining(", "));
    }

    /** Where there is room for two columns, the settings start under the results, so that both are as long. */
    private Markup tables(List<UnitResult> units) {
        List<Row> results = rows(units, UnitResult::results, unit -> List.of());
        List<Row> settings = rows(units, this::shownSettings, UnitResult::decided);
        boolean twoColumns = units.size() <= UNITS_IN_HALF_A_PAGE;
        int excess = (settings.size() - results.size()) / 2;
        int cut = twoColumns && excess >= FEWEST_ROWS ? excess : 0;
        Markup left = Markup.of("div")
                .add(table("Result", units, results))
                .add(table("Setting", units, settings.subList(0, cut)));
        Markup right = Markup.of("div").add(table("Setting", units, settings.subList(cut, settings.size())));
        return Markup.div(twoColumns ? "pair" : "").add(left, right);
    }

    private static List<Markup> table(String heading, List<UnitResult> units, List<Row> rows) {
        HtmlTable table = new HtmlTable().words(heading);
        units.forEach(unit -> table.numbers(units.size() == 1 ? "Value" : unit.name(), ""));
        table.words("Unit");
        rows.forEach(row -> table.row(row.chosen() ? "chosen" : "", row.cells()));
        return rows.isEmpty() ? List.of() : List.of(table.markup());
    }

    private static List<Row> rows(
            List<UnitResult> units,
            Function<UnitResult, Map<String, ?>> values,
            Function<UnitResult, List<String>> chosen) {
        List<Row> rows = new ArrayList<>();
        for (String key : units.stream()
                .flatMap(unit -> values.apply(unit).keySet().stream())
                .distinct()
                .toList()) {
            List<String> cells = new ArrayList<>(List.of(HtmlFormat.words(key)));
            String measure = null;
            for (UnitResult unit : units) {
                Object value = values.apply(unit).get(key);
                String shown = value == null ? "" : HtmlFormat.value(value);
                if (value instanceof Quantity quantity
                        && (measure == null || measure.equals(HtmlFormat.unit(quantity.unit())))) {
                    measure = HtmlFormat.unit(quantity.unit());
                    shown = HtmlFormat.number(quantity);
                }
                cells.add(shown + (chosen.apply(unit).contains(key) ? "*" : ""));
            }
            cells.add(measure == null ? "" : measure);
            rows.add(new Row(
                    cells, units.stream().anyMatch(unit -> chosen.apply(unit).contains(key))));
        }
        return rows;
    }
}

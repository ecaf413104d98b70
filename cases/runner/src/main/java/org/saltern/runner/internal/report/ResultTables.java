package org.saltern.runner.internal.report;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.saltern.quantity.Quantity;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Profile.Series;
import org.saltern.result.Result;
import org.saltern.result.TerminalResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.KeyFigure;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Verdict;
import org.saltern.water.WaterStream;

/** A result as tables, headed by the keys of the result JSON. Without a plant they have headings only. */
public final class ResultTables {
    private ResultTables() {}

    public static List<DataTable> all(Result result) {
        return List.of(
                summary(result),
                streams(result),
                terminals(result),
                costs(result),
                DataTable.of("Energy", Fields.ENERGY, each(result, PlantResult::energy)),
                DataTable.of("Limits", Fields.LIMIT, each(result, PlantResult::limits)),
                units(result),
                profiles(result),
                DataTable.of("Defaults", Fields.DEFAULT, result.defaults()));
    }

    private static DataTable summary(Result result) {
        DataTable table = DataTable.of("Summary", "item", "value", "unit");
        table.add("title", result.title(), "");
        table.add("status", result.status().label(), "");
        table.add("verdict", Verdict.of(result), "");
        result.plant().ifPresent(plant -> {
            String unit = plant.objective().unit().symbol();
            table.add("objective", plant.objective().value(), unit);
            result.bound().ifPresent(bound -> table.add("bound", bound, unit));
            result.gap().ifPresent(gap -> table.add("gap", 100 * gap, "%"));
            addFigures(table, plant);
            add(table, plant, Set.of(KeyFigure.OPERATING_TIME));
            table.add("balance error", plant.balanceError(), "");
            plant.unpriced().forEach(item -> table.add("not priced", item, ""));
        });
        result.warnings().forEach(warning -> table.add("warning", warning, ""));
        return table;
    }

    private static void addFigures(DataTable table, PlantResult plant) {
        add(table, plant, EnumSet.range(KeyFigure.ANNUAL_COST, KeyFigure.DISCHARGE));
        plant.product().ifPresent(product -> table.add("figures per m3 are of", product.name(), ""));
        add(table, plant, Set.of(KeyFigure.PRODUCT));
        plant.recovery().ifPresent(share -> table.add("recovery", 100 * share, "%"));
        add(table, plant, EnumSet.range(KeyFigure.COST_PER_M3, KeyFigure.SPECIFIC_HEAT));
        plant.sinks().stream()
                .filter(sink -> sink.role().equals("product"))
                .flatMap(sink -> Limits.onComposition(plant, sink).stream())
                .forEach(limit -> table.add(
                        limit.name() + " of " + limit.owner(),
                        limit.value().value(),
                        limit.value().unit().symbol()));
    }

    private static void add(DataTable table, PlantResult plant, Set<KeyFigure> figures) {
        figures.forEach(one -> one.of(plant).ifPresent(value -> table.add(one.label, value, one.unit)));
    }

    public static DataTable streams(Result result) {
        List<PipeResult> pipes = each(result, PlantResult::streams);
        List<String> species = species(pipes);
        DataTable table =
                waterTable("Streams", List.of("stream", "from", "to", "share", "pump_kw", "recovered_kw"), species);
        for (int i = 0; i < pipes.size(); i++) {
            PipeResult pipe = pipes.get(i);
            double pumpKw = pipe.pumpPowerW() / 1e3;
            double recoveredKw = pipe.recoveredPowerW() / 1e3;
            List<Object> cells =
                    new ArrayList<>(List.of(i + 1, pipe.from(), pipe.to(), pipe.share(), pumpKw, recoveredKw));
            cells.addAll(water(pipe.water(), pipe.volumeFlowM3PerS(), pipe.tds(), species));
            table.rows().add(cells);
        }
        return table;
    }

    private static DataTable terminals(Result result) {
        List<String> species = species(each(result, PlantResult::streams));
        DataTable table = waterTable("Water in and out", List.of("name", "kind", "role"), species);
        BiConsumer<String, TerminalResult> add = (kind, terminal) -> {
            List<Object> cells = new ArrayList<>(List.of(terminal.name(), kind, terminal.role()));
            cells.addAll(water(terminal.water(), terminal.volumeFlowM3PerS(), terminal.tds(), species));
            table.rows().add(cells);
        };
        each(result, PlantResult::sources).forEach(source -> add.accept("source", source));
        each(result, PlantResult::sinks).forEach(sink -> add.accept("sink", sink));
        return table;
    }

    static List<String> species(List<PipeResult> pipes) {
        return pipes.stream()
                .flatMap(pipe -> pipe.water().fractions().keySet().stream())
                .distinct()
                .toList();
    }

    private static DataTable waterTable(String name, List<String> first, List<String> species) {
        List<String> headings = new ArrayList<>(first);
        headings.addAll(List.of("flow_m3_d", "flow_kg_s", "pressure_bar", "temperature_c", "tds_ppm"));
        species.forEach(one -> headings.add("ppm_" + one));
        return new DataTable(name, headings, new ArrayList<>());
    }

    private static List<Double> water(WaterStream water, double m3PerS, double tds, List<String> species) {
        List<Double> cells = new ArrayList<>(List.of(
                Numbers.perDay(m3PerS),
                water.flowKgPerS(),
                water.pressurePa() / 1e5,
                water.temperatureK() - ZERO_CELSIUS_K,
                tds * 1e6));
        species.forEach(one -> cells.add(water.fraction(one) * 1e6));
        return cells;
    }

    public static DataTable costs(Result result) {
        return DataTable.of("Costs", Fields.COST, each(result, PlantResult::costs));
    }

    private static DataTable units(Result result) {
        DataTable table = DataTable.of("Units", "owner", "type", "kind", "name", "value", "unit");
        List<UnitResult> units = new ArrayList<>(each(result, PlantResult::units));
        units.addAll(each(result, PlantResult::costModels));
        for (UnitResult unit : units) {
            unit.settings()
                    .forEach((name, value) -> addFigure(
                            table, unit, unit.decided().contains(name) ? "decision" : "setting", name, value));
            unit.results().forEach((name, value) -> addFigure(table, unit, "result", name, value));
        }
        return table;
    }

    private static void addFigure(DataTable table, UnitResult unit, String kind, String name, Object value) {
        if (value instanceof Quantity quantity) {
            String symbol = quantity.unit().symbol();
            table.add(unit.name(), unit.type(), kind, name, quantity.value(), symbol);
        } else {
            table.add(unit.name(), unit.type(), kind, name, value.toString(), "");
        }
    }

    private static DataTable profiles(Result result) {
        DataTable table = DataTable.of(
                "Profiles", "owner", "profile", "axis", "position", "axis_unit", "series", "value", "unit");
        for (UnitResult unit : each(result, PlantResult::units)) {
            unit.profiles().forEach((name, profile) -> {
                Series<Double> axis = profile.axis();
                for (Series<Double> series : profile.series()) {
                    for (int i = 0; i < axis.si().size(); i++) {
                        table.add(
                                unit.name(),
                                name,
                                axis.name(),
                                axis.shownIn().fromSi(axis.si().get(i)),
                                axis.shownIn().symbol(),
                                series.name(),
                                series.shownIn().fromSi(series.si().get(i)),
                                series.shownIn().symbol());
                    }
                }
            });
        }
        return table;
    }

    /** A list of the plant; empty if there is no plant. */
    public static <T> List<T> each(Result result, Function<PlantResult, List<T>> part) {
        return result.plant().map(part).orElse(List.of());
    }
}

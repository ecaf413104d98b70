package org.saltern.runner.internal.report;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.saltern.quantity.Quantity;
import org.saltern.result.CaseSummary.DefaultInUse;
import org.saltern.result.CostLine;
import org.saltern.result.EnergyLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Profile.Series;
import org.saltern.result.Result;
import org.saltern.result.TerminalResult;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.figures.Limits;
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
                energy(result),
                limits(result),
                units(result),
                profiles(result),
                defaults(result));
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
            table.add("operating time", plant.operatingSecondsPerYear() / 3600, "h/y");
            table.add("balance error", plant.balanceError(), "");
            plant.unpriced().forEach(item -> table.add("not priced", item, ""));
        });
        result.warnings().forEach(warning -> table.add("warning", warning, ""));
        return table;
    }

    private static void addFigures(DataTable table, PlantResult plant) {
        table.add("annual cost", plant.annualCostUsd(), "USD/y");
        table.add("investment", plant.investmentUsd(), "USD");
        table.add("net power", plant.netPowerW() / 1e3, "kW");
        table.add("heat", plant.heatW() / 1e3, "kW");
        table.add("intake", plant.intakeM3PerS() * Shown.SECONDS_PER_DAY, "m3/d");
        table.add("discharge", plant.dischargeM3PerS() * Shown.SECONDS_PER_DAY, "m3/d");
        plant.product().ifPresent(product -> {
            table.add("figures per m3 are of", product.name(), "");
            table.add("product", product.m3PerS() * Shown.SECONDS_PER_DAY, "m3/d");
        });
        plant.recovery().ifPresent(share -> table.add("recovery", 100 * share, "%"));
        plant.costUsdPerM3().ifPresent(usd -> table.add("cost per m3", usd, "USD/m3"));
        plant.specificEnergyJPerM3()
                .ifPresent(joules -> table.add("specific energy", joules / Shown.JOULES_PER_KWH, "kWh/m3"));
        plant.specificHeatJPerM3()
                .ifPresent(joules -> table.add("specific heat", joules / Shown.JOULES_PER_KWH, "kWh/m3"));
        plant.sinks().stream()
                .filter(sink -> sink.role().equals("product"))
                .flatMap(sink -> Limits.onComposition(plant, sink).stream())
                .forEach(limit -> table.add(
                        limit.name() + " of " + limit.owner(),
                        limit.value().value(),
                        limit.value().unit().symbol()));
    }

    public static DataTable streams(Result result) {
        List<PipeResult> pipes = each(result, PlantResult::streams);
        List<String> species = species(pipes);
        DataTable table =
                waterTable("Streams", List.of("stream", "from", "to", "share", "pump_kw", "recovered_kw"), species);
        for (int i = 0; i < pipes.size(); i++) {
            PipeResult pipe = pipes.get(i);
            List<Object> cells = new ArrayList<>(List.of(
                    i + 1,
                    pipe.from(),
                    pipe.to(),
                    pipe.share(),
                    pipe.pumpPowerW() / 1e3,
                    pipe.recoveredPowerW() / 1e3));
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
                m3PerS * Shown.SECONDS_PER_DAY,
                water.flowKgPerS(),
                water.pressurePa() / 1e5,
                water.temperatureK() - ZERO_CELSIUS_K,
                tds * 1e6));
        species.forEach(one -> cells.add(water.fraction(one) * 1e6));
        return cells;
    }

    public static DataTable costs(Result result) {
        DataTable table = DataTable.of("Costs", "owner", "name", "kind", "tag", "usd_per_year", "investment_usd");
        for (CostLine line : each(result, PlantResult::costs)) {
            table.add(
                    line.owner(),
                    line.name(),
                    Shown.lowerCase(line.kind()),
                    line.tag(),
                    line.usdPerYear(),
                    line.investmentUsd());
        }
        return table;
    }

    private static DataTable energy(Result result) {
        DataTable table = DataTable.of("Energy", "owner", "name", "kind", "kw");
        for (EnergyLine line : each(result, PlantResult::energy)) {
            table.add(line.owner(), line.name(), Shown.lowerCase(line.kind()), line.watts() / 1e3);
        }
        return table;
    }

    private static DataTable limits(Result result) {
        DataTable table = DataTable.of(
                "Limits", "owner", "name", "state", "value", "relation", "limit", "unit", "excess", "worth");
        for (LimitResult limit : each(result, PlantResult::limits)) {
            table.add(
                    limit.owner(),
                    limit.name(),
                    Shown.lowerCase(limit.state()),
                    limit.value().value(),
                    limit.relation().symbol(),
                    limit.limit().value(),
                    limit.limit().unit().symbol(),
                    limit.excess(),
                    limit.worth().orElse(Double.NaN));
        }
        return table;
    }

    private static DataTable units(Result result) {
        DataTable table = DataTable.of("Units", "owner", "type", "kind", "name", "value", "unit");
        for (UnitResult unit : Stream.concat(
                        each(result, PlantResult::units).stream(), each(result, PlantResult::costModels).stream())
                .toList()) {
            unit.settings()
                    .forEach((name, value) -> addFigure(
                            table, unit, unit.decided().contains(name) ? "decision" : "setting", name, value));
            unit.results().forEach((name, value) -> addFigure(table, unit, "result", name, value));
        }
        return table;
    }

    private static void addFigure(DataTable table, UnitResult unit, String kind, String name, Object value) {
        if (value instanceof Quantity quantity) {
            table.add(
                    unit.name(),
                    unit.type(),
                    kind,
                    name,
                    quantity.value(),
                    quantity.unit().symbol());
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

    private static DataTable defaults(Result result) {
        DataTable table = DataTable.of("Defaults", "owner", "type", "setting", "value", "provenance", "note");
        for (DefaultInUse used : result.defaults()) {
            table.add(
                    used.owner(),
                    used.type(),
                    used.setting(),
                    used.value(),
                    Shown.lowerCase(used.provenance().kind()),
                    used.provenance().note());
        }
        return table;
    }

    private static <T> List<T> each(Result result, Function<PlantResult, List<T>> part) {
        return result.plant().map(part).orElse(List.of());
    }
}

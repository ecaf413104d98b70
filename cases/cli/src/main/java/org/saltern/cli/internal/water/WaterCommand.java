package org.saltern.cli.internal.water;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.input.WaterQuery;
import org.saltern.result.WaterReport;
import org.saltern.runner.CaseFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code saltern water}. */
@Command(
        name = "water",
        description = "Analyse a water: TDS, charge balance, osmotic pressure, scaling, and the value of its salts.")
public final class WaterCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "An analysis (CSV, TSV, XLSX, a USGS or Water Quality Portal export, or PHREEQC input), or a bundled water: typical or east-med.")
    private String water = "";

    @Option(
            names = "--charge-balance",
            paramLabel = "HOW",
            description = "Close the charge balance: by an ion such as Cl; add, for Na or Cl as needed; or scale.")
    private @Nullable String chargeBalance;

    @Option(
            names = "--temperature",
            paramLabel = "T",
            description = "Report at this temperature; a bare number is in C.")
    private @Nullable String temperature;

    @Option(names = "--sample", paramLabel = "NAME", description = "Which sample of the file, by name or number.")
    private @Nullable String sample;

    @Option(names = "--date", paramLabel = "DATE", description = "When it was taken, such as 2024-06-05 or 2024-06.")
    private @Nullable String date;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Which sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of concentrations that have none.")
    private @Nullable String unit;

    @Option(
            names = "--unit-of",
            paramLabel = "NAME=UNIT",
            description = "The unit or basis that a row or column lacks, such as 'Nitrate=as N'. Repeatable.")
    private Map<String, String> units = new LinkedHashMap<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, if the numbers do not show it.")
    private @Nullable String decimal;

    @Option(
            names = "--below-detection",
            paramLabel = "AS",
            description = "What <0.1 counts as: zero (the default), half or limit.")
    private @Nullable String belowDetection;

    @Option(
            names = "--row",
            paramLabel = "NAME=SPECIES",
            description = "What a row of the file is, or NAME=ignore. Repeatable.")
    private Map<String, String> rows = new LinkedHashMap<>();

    @Option(
            names = "--column",
            paramLabel = "HEADING=KIND",
            description = "What a column holds: name, value, unit, basis, qualifier, fraction, sample or date; or"
                    + " HEADING=ignore. Repeatable.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--price", paramLabel = "SALT=PRICE", description = "In USD/t; 0 leaves a salt out. Repeatable.")
    private Map<String, String> prices = new LinkedHashMap<>();

    @Option(
            names = "--fluid",
            paramLabel = "NAME",
            description = "For density and osmotic pressure: pitzer (the default), seawater or ideal.")
    private @Nullable String fluid;

    @Option(names = "--database", paramLabel = "FILE", description = "A Pitzer database in PHREEQC's format.")
    private @Nullable String database;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        WaterReport report = plugins.createSaltern().analyse(query());
        return print(json.isWanted() ? WaterJson.of(water, report) : WaterText.of(water, report));
    }

    private WaterQuery query() {
        List<Value.Entry> reading = new ArrayList<>();
        add(reading, "sample", sample);
        add(reading, "date", date);
        add(reading, "sheet", sheet);
        add(reading, "unit", unit);
        add(reading, "decimal", decimal);
        add(reading, "below_detection", belowDetection);
        addTable(reading, "rows", entries(rows, "--row"));
        addTable(reading, "units", entries(units, "--unit-of"));
        addTable(reading, "columns", entries(columns, "--column"));
        List<Value.Entry> chemistry = new ArrayList<>();
        add(chemistry, "database", database);
        List<Value.Entry> query = new ArrayList<>();
        Value given = water.startsWith("{") ? CaseFiles.parseValue(water, Origin.CODE) : Value.of(water);
        query.add(new Value.Entry("water", Origin.CODE, given));
        add(query, "charge_balance", chargeBalance);
        add(query, "temperature", temperature);
        add(query, "fluid", fluid);
        addTable(query, "analysis", reading);
        addTable(query, "chemistry", chemistry);
        addTable(query, "prices", entries(prices, "--price"));
        return new WaterQuery(new Value.Table(query, Origin.CODE));
    }

    /** Each option is named after its key. */
    private static void add(List<Value.Entry> entries, String key, @Nullable String value) {
        if (value != null) {
            entries.add(entry(key, value, "--" + key.replace('_', '-')));
        }
    }

    private static void addTable(List<Value.Entry> entries, String key, List<Value.Entry> table) {
        if (!table.isEmpty()) {
            Origin origin = table.get(0).origin();
            entries.add(new Value.Entry(key, origin, new Value.Table(table, origin)));
        }
    }

    private static List<Value.Entry> entries(Map<String, String> given, String option) {
        return given.entrySet().stream()
                .map(pair -> entry(pair.getKey(), pair.getValue(), option))
                .toList();
    }

    private static Value.Entry entry(String key, String value, String option) {
        Origin origin = Origin.of(option);
        return new Value.Entry(key, origin, new Value.Scalar(value, origin));
    }
}

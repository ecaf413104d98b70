package org.saltern.internal.schema;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.saltern.input.AnalysisReader;
import org.saltern.internal.read.PipeLengths;
import org.saltern.internal.read.StreamTable;
import org.saltern.internal.read.TerminalReader;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.water.AnalysisFile;
import org.saltern.internal.read.water.ChemistryReader;
import org.saltern.internal.read.water.WaterReader;
import org.saltern.water.Chemistry;
import org.saltern.water.Species;

/** The schemas of sources and sinks, and of the keys that units share with them. */
record StreamShapes(Definitions definitions, QuantityShapes quantities, List<Chemistry> chemistries) {
    private static final Shape DECIMAL =
            Shape.choice(List.of("point", "comma")).about("The decimal mark, if the numbers do not show it");
    private static final String CONDITIONS = Shape.anyCase(String.join(
            "|",
            AnalysisReader.TEMPERATURE,
            AnalysisReader.PH,
            AnalysisReader.ALKALINITY,
            String.join("|", SpeciesTable.CARBON_KEYS),
            WaterReader.IGNORED));

    Shape sources() {
        Shape source = definitions.shared("source", () -> Shape.closed(sourceKeys()));
        return section(source, source.requiring(List.of("water")));
    }

    Shape sinks() {
        Shape sink = definitions.shared("sink", () -> Shape.closed(sinkKeys()));
        return section(sink, sink);
    }

    /** What holds for a case that declares no species. */
    Shape withBuiltInSpeciesOnly() {
        String names = Species.builtIn().stream().map(Species::name).collect(Collectors.joining("|"));
        Shape limits = keysMatching(names);
        Shape source = Shape.ANY.properties(Map.of("water", keysMatching(names + "|" + CONDITIONS)));
        Shape sink = Shape.ANY.properties(new TreeMap<>(Map.of("max", limits, "min", limits, "equals", limits)));
        return Shape.ANY.properties(new TreeMap<>(Map.of(
                "sources", Shape.ANY.others(source),
                "sinks", Shape.ANY.others(sink))));
    }

    private static Shape keysMatching(String names) {
        return Shape.ANY.with(
                "propertyNames",
                Shape.ANY
                        .with("pattern", "^(" + names + ")$")
                        .with("patternErrorMessage", "Not a built-in species; declare it under 'species'."));
    }

    /** The keys of a sink or unit that place it, connect it and limit its scaling. */
    Map<String, Shape> receiverKeys() {
        Map<String, Shape> keys = new HashMap<>();
        keys.put("position", position());
        keys.put("from", Shape.NAMES.about("Its only feeders, whatever their roles"));
        keys.put("forbid", Shape.NAMES.about("Outlets that may not feed it"));
        Shape limits = definitions.shared("saturation limits", this::saturationLimits);
        keys.put(
                ChemistryReader.LIMITS,
                limits.about("From a mineral to its highest saturation index, such as {gypsum: 0.36}"));
        return keys;
    }

    private Shape saturationLimits() {
        Shape index = quantities.of("").within(-ChemistryReader.LARGEST_INDEX, ChemistryReader.LARGEST_INDEX);
        Map<String, Shape> minerals = new LinkedHashMap<>();
        chemistries.forEach(model -> model.minerals().forEach(mineral -> minerals.put(mineral, index)));
        // A database of the user's may know others.
        return Shape.mapOf(index).properties(minerals);
    }

    private Shape position() {
        Map<String, Shape> axes = Map.of(
                "x",
                quantities.of("m").about("Along the first axis"),
                "y",
                quantities.of("m").about("Along the second axis"));
        return definitions
                .shared("position", () -> Shape.closed(PipeLengths.AXES, axes).requiring(PipeLengths.AXES))
                .about("Its place on the site, which gives the lengths of its pipes");
    }

    /** Beside a table, a dotted path changes a row and {@code none} drops one. */
    private Shape section(Shape defaults, Shape stream) {
        Shape besideTable = Shape.ANY
                .properties(Map.of("table", Shape.ANY))
                .with("patternProperties", Map.of("\\.", Shape.ANY))
                .others(Shape.ANY.with("if", Shape.ANY.with("const", "none")).with("else", stream));
        return Shape.mapOf(Shape.ANY)
                .properties(Map.of("table", tables(defaults)))
                .with("if", Shape.ANY.requiring(List.of("table")))
                .with("then", besideTable)
                .with("else", Shape.ANY.others(stream));
    }

    private static Shape tables(Shape defaults) {
        Map<String, Shape> keys = Map.of(
                "file", Shape.TEXT.about("A CSV, TSV or XLSX file, relative to the case file"),
                "sheet", Shape.TEXT.about("The sheet of a workbook"),
                "columns", Shape.mapOf(Shape.TEXT).about("From your headings to the known ones, or to 'ignore'"),
                "defaults", defaults.about("Keys for the rows that lack them"),
                "empty", Shape.NAMES.about("Further texts that count as an empty cell"),
                "decimal", DECIMAL);
        Shape table = Shape.ofType("string", "object")
                .only(Shape.keys(StreamTable.KEYS, keys))
                .requiring(List.of("file"));
        return table.with("type", List.of("string", "object", "array"))
                .with("items", table)
                .about("A file with a row for each stream: its name, a map with 'file', or a list of either");
    }

    private Map<String, Shape> sourceKeys() {
        Map<String, Shape> keys =
                flowKeys("A flow that must all be taken, or {min, max}. Left out, as much as is needed");
        keys.putAll(Map.of(
                "water", water(),
                "analysis", analysis(),
                "charge_balance",
                        Shape.TEXT
                                .with("examples", List.of("none", "add", "scale", "Cl", "Na"))
                                .with("default", "none")
                                .about("How to make the water neutral: none, add, scale, or the ion to adjust"),
                "temperature", quantities.of("C").about("Its temperature, if not ambient"),
                "position", position(),
                "role",
                        Shape.choice(TerminalReader.SOURCE_ROLES)
                                .with("default", "intake")
                                .about("What kind of water it is, which says where 'connections: all' offers it")));
        return Shape.keys(TerminalReader.SOURCE_KEYS, keys);
    }

    private Map<String, Shape> sinkKeys() {
        Shape limits = definitions.shared(
                "concentration limits", () -> SettingShapes.bySpecies(quantities.analysedConcentration(), Map.of()));
        Map<String, Shape> keys = flowKeys("A demand, or {min, max}. Left out, whatever arrives");
        keys.putAll(receiverKeys());
        keys.putAll(Map.of(
                "max", limits.about("The highest concentrations of the mixed inflow, by species or TDS"),
                "min", limits.about("The lowest concentrations of the mixed inflow, by species or TDS"),
                "equals", limits.about("Concentrations that the mixed inflow must have, by species or TDS"),
                "role",
                        Shape.choice(TerminalReader.SINK_ROLES)
                                .about("Left out, a product if it is named so, has a demand, earns income or is named"
                                        + " by the objective; else a discharge")));
        return Shape.keys(TerminalReader.SINK_KEYS, keys);
    }

    private Map<String, Shape> flowKeys(String aboutFlow) {
        return new HashMap<>(Map.of(
                "flow", quantities.orRange("m3/d", quantities.of("m3/d")).about(aboutFlow),
                "price", quantities.of("USD/m3").about("Per mass or volume of water; a negative price is income"),
                "pressure", quantities.of("bar").about("Its pressure, absolute or gauge, if not ambient")));
    }

    private Shape water() {
        Shape amount = quantities.analysedConcentration();
        Map<String, Shape> conditions = new TreeMap<>();
        conditions.put(AnalysisReader.TEMPERATURE, quantities.of("C").about("At which the analysis holds"));
        conditions.put(AnalysisReader.PH, quantities.of("").within(0, 14).about("As measured"));
        conditions.put(AnalysisReader.ALKALINITY, amount.about("Such as 120 mg/L as CaCO3"));
        for (String key : SpeciesTable.CARBON_KEYS) {
            conditions.put(key, amount.about("Total inorganic carbon, as C unless it says otherwise"));
        }
        conditions.put(WaterReader.IGNORED, Shape.NAMES.about("What the analysis found and the water lacks"));
        Shape map = SettingShapes.bySpecies(amount, conditions)
                .others(Shape.anyOf(amount, quantities.of("C"), quantities.of("")));
        return Shape.ofType("object", "string")
                .with("if", Shape.ofType("object"))
                .with("then", map)
                .with("examples", new ArrayList<>(WaterReader.BUNDLED.keys()))
                .about("A map of concentrations, a bundled water, or an analysis file relative to the case file");
    }

    private static Shape analysis() {
        Shape texts = Shape.mapOf(Shape.TEXT);
        Shape roles = Shape.mapOf(Shape.choice(AnalysisReader.Request.COLUMN_ROLES));
        Shape share = Shape.choice(AnalysisFile.SHARES_OF_LIMIT).with("default", "zero");
        Map<String, Shape> keys = Map.ofEntries(
                entry("sample", Shape.TEXT.about("Which sample, by name or by number from 1")),
                entry("date", Shape.TEXT.about("When the sample was taken, such as 2024-06-05 or 2024-06")),
                entry(
                        "units",
                        texts.about(
                                "From a name or heading to the unit or basis that it lacks, such as {Nitrate: as N}")),
                entry("columns", roles.about("From the file's headings to what their columns hold")),
                entry("sheet", Shape.TEXT.about("The sheet of a workbook")),
                entry("unit", Shape.TEXT.about("For concentrations that have none")),
                entry("decimal", DECIMAL),
                entry("below_detection", share.about("What a value such as <0.1 counts as")),
                entry("rows", texts.about("From the file's names to species, or to 'ignore'")));
        return Shape.closed(AnalysisFile.KEYS, keys).about("How to read the analysis file");
    }
}

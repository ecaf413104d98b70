package org.saltern.internal.schema;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.input.Case;
import org.saltern.internal.plant.CostIndex;
import org.saltern.internal.read.CaseReader;
import org.saltern.internal.read.CostingReader;
import org.saltern.internal.read.PipeRuleReader;
import org.saltern.internal.read.document.Conditions;
import org.saltern.internal.read.document.Sections;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.water.ChemistryReader;
import org.saltern.unit.UnitType;

/**
 * The JSON Schema of case files. It takes every case that the reader takes, and refuses what can be seen to be wrong
 * without following a name or a parameter.
 */
public final class CaseSchema {
    private static final Shape PARAMETERS = Shape.mapOf(Shape.ANY)
            .about("Values that --set and studies change by name, and the case refers to as $name."
                    + " One written {unit: mg/L} has no value until it is set");
    private static final Shape WHEN = Shape.mapOf(Shape.mapOf(Shape.ANY))
            .about("From a parameter to changes, by dotted path, that apply once it has a value");

    private final Catalog catalog;
    private final Definitions definitions = new Definitions();
    private final QuantityShapes quantities = new QuantityShapes(definitions);
    private final SettingShapes settings = new SettingShapes(definitions, quantities);
    private final StreamShapes streams;

    private CaseSchema(Catalog catalog) {
        this.catalog = catalog;
        streams = new StreamShapes(definitions, quantities, catalog.chemistries());
    }

    public static Map<String, Object> of(Catalog catalog) {
        return new CaseSchema(catalog).document().tree();
    }

    private Shape document() {
        return Shape.ANY
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Saltern case, format " + Case.FORMAT)
                .with("type", "object")
                .only(Shape.keys(CaseReader.KEYS, sections()))
                .requiring(List.of("format", "sources", "sinks", "connections"))
                .with("if", Shape.ANY.requiring(List.of("species")))
                .with("else", streams.withBuiltInSpeciesOnly())
                .with("definitions", definitions.all());
    }

    private Map<String, Shape> sections() {
        UnitShapes units = new UnitShapes(
                catalog.units().stream().map(UnitType::declaration).toList(), settings, streams);
        Shape format = Shape.ANY.with("enum", List.of(Case.FORMAT, "" + Case.FORMAT));
        return Map.ofEntries(
                entry(Conditions.SCHEMA, Shape.TEXT.about("Where an editor finds this schema; Saltern ignores it")),
                entry("format", format.with("default", Case.FORMAT).about("The version of the case format")),
                entry("title", Shape.TEXT.about("Heads the summary and the report")),
                entry("parameters", PARAMETERS),
                entry("when", WHEN),
                entry("uncertain", uncertain()),
                entry("fluid", fluid()),
                entry("chemistry", chemistry()),
                entry("species", species()),
                entry(
                        "ambient",
                        settings.group(Sections.AMBIENT).about("The state of sources, sinks and open vessels")),
                entry("sources", streams.sources().about("The waters that are available, by name")),
                entry("sinks", streams.sinks().about("Where water must or may go, by name")),
                entry("units", Shape.mapOf(units.slot()).about("The technologies to consider, by name")),
                entry("connections", connections()),
                entry("forbid", Shape.mapOf(Shape.NAMES).about("From an outlet to the inlets that it may not feed")),
                entry("pipes", pipes()),
                entry("constraints", constraints()),
                entry("costing", costing()),
                entry("objective", objective()));
    }

    private static Shape uncertain() {
        Map<String, Shape> keys = new LinkedHashMap<>();
        keys.put("min", Shape.TEXT.about("The least value"));
        keys.put("max", Shape.TEXT.about("The largest value"));
        keys.put("mode", Shape.TEXT.about("The likeliest value. Left out, that of the case"));
        keys.put("mean", Shape.TEXT.about("The mean before any cut. Left out, the value of the case"));
        keys.put("sd", Shape.TEXT.about("The standard deviation"));
        keys.put("spread", Shape.TEXT.about("A percentage of the centre, in place of min and max, or of sd"));
        keys.put("values", Shape.ofType("array").with("minItems", 1).about("Equally likely values"));
        Map<String, List<String>> byType = new LinkedHashMap<>();
        byType.put("uniform", List.of("min", "max", "spread"));
        byType.put("triangular", List.of("min", "max", "mode", "spread"));
        byType.put("normal", List.of("mean", "sd", "spread", "min", "max"));
        byType.put("lognormal", List.of("mean", "sd", "spread", "min", "max"));
        byType.put("choice", List.of("values"));

        Map<String, Shape> common = new LinkedHashMap<>();
        common.put("type", Shape.choice(byType.keySet()).about("The kind of distribution"));
        common.put("source", Shape.TEXT.about("A note for the report"));
        List<Shape> rules = new ArrayList<>();
        byType.forEach((type, own) -> rules.add(Shape.when(
                Shape.having("type", Shape.ANY.with("const", type)),
                Shape.closed(
                        Stream.concat(common.keySet().stream(), own.stream()).toList(), keys))));
        Shape distribution = Shape.ofType("object").properties(common).requiring(List.of("type"));
        return Shape.mapOf(distribution.with("allOf", rules))
                .about("From a parameter or dotted path to its distribution, for 'saltern sample'");
    }

    private Shape fluid() {
        Map<String, String> fluids = new LinkedHashMap<>();
        catalog.fluids().forEach(fluid -> fluids.put(fluid.id(), fluid.description()));
        return Shape.choice(fluids).with("default", "ideal").about("The model of density and osmotic pressure");
    }

    private Shape chemistry() {
        Map<String, String> models = new LinkedHashMap<>();
        catalog.chemistries().forEach(model -> models.put(model.id(), model.description()));
        Map<String, Shape> keys = Map.of(
                "model", Shape.choice(models).about("A chemistry plugin other than pitzer"),
                "database", Shape.TEXT.about("A Pitzer database in PHREEQC's format, relative to the case file"));
        return Shape.closed(ChemistryReader.KEYS, keys).about("The model of pH and scaling");
    }

    private Shape species() {
        Map<String, Shape> keys = Map.of(
                "molar_mass", quantities.of("g/mol").about("Such as 85.468 g/mol; an ion needs one"),
                "charge", quantities.of("").within(-6, 6).about("A whole number"),
                "in_tds", Shape.FLAG.about("Whether it counts towards TDS. Left out, it does if it has a charge"));
        return Shape.ANY
                .with("items", Shape.TEXT)
                .others(Shape.closed(SpeciesTable.KEYS, keys))
                .about("Species that are not built in: a list of names, or a map from names to properties");
    }

    private Shape connections() {
        Shape destinations = Shape.ANY
                .with("items", Shape.TEXT)
                .others(quantities.of("").within(0, 1))
                .about("A list of inlets for the solver to choose among, a map from inlets to fixed shares, or 'all'");
        Shape others = Shape.choice(List.of("all"))
                .about("Offers each outlet that is not listed to every inlet that accepts it");
        return Shape.ofType("object", "string")
                .matching("'all', or a map from each outlet to where it may go", "^all$")
                .properties(Map.of("others", others))
                .others(destinations)
                .with("examples", List.of("all"))
                .about("From each outlet to where it may go; or 'all', for every sensible pipe");
    }

    private Shape pipes() {
        Map<String, Shape> ends = Map.of(
                "from", Shape.TEXT.about("The outlet, source or unit whose pipes it applies to"),
                "to", Shape.TEXT.about("The inlet, sink or unit whose pipes it applies to"));
        Shape override = Shape.closed(settings.properties(Sections.PIPES, Shape.keys(PipeRuleReader.ENDS, ends)));
        Map<String, Shape> keys = Map.of(
                "lengths", Shape.mapOf(Shape.mapOf(quantities.of("m"))).about("From outlet to inlet to length"),
                "overrides",
                        Shape.ofType("array", "string", "null")
                                .matching("a list")
                                .with("items", override)
                                .about("Other values for some pipes; a later one wins"));
        return Shape.closed(settings.properties(Sections.PIPES, Shape.keys(PipeRuleReader.KEYS, keys)))
                .about("Pumps, pressure drops and the cost of pipes");
    }

    private static Shape constraints() {
        Shape relation = Shape.ofType("string").matching("two sides joined by <=, >= or =", "=");
        return relation.with("type", List.of("array", "object", "string", "null"))
                .with("items", relation)
                .others(relation)
                .about("Relations such as 'flow(second.brine -> first) <= 0.2 * sea.flow': a list, or a map by name");
    }

    private Shape costing() {
        Map<String, Shape> models = new LinkedHashMap<>();
        catalog.costModels()
                .forEach(model ->
                        models.put(model.id(), settings.group(model.settings()).about(model.description())));
        Map<String, Shape> keys = Map.of(
                "models", Shape.closed(models).about("Plant cost models, with their settings"),
                "year",
                        Shape.ofType("integer", "string")
                                .matching("a year", "^\\d{4}(\\.0)?$")
                                .with("default", CostIndex.BUNDLED.year())
                                .about("The year whose money the case is costed in"),
                "cost_index", Shape.mapOf(quantities.of("")).about("Further or other values of the index, by year"));
        return Shape.closed(settings.properties(Sections.COSTING, Shape.keys(CostingReader.KEYS, keys)))
                .about("Prices, operating time and the charge on capital");
    }

    private static Shape objective() {
        Map<String, Shape> keys = Map.of(
                "cost_per_m3_of", Shape.TEXT.about("The sink per whose volume the annual cost is minimised"),
                "levelized_cost_of",
                        Shape.NAMES.about("A sink, or solids as unit.quantity, whose break-even price is minimised"));
        return Shape.ANY
                .only(Shape.keys(CostingReader.OBJECTIVE_KEYS, keys))
                .with("minProperties", 1)
                .with("if", Shape.ofType("object"))
                .with("else", Shape.choice(CostingReader.GOALS))
                .with("default", CostingReader.GOALS.get(0))
                .about("What to minimise");
    }
}

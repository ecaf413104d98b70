package org.saltern.internal.read;

import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.internal.build.DryRun;
import org.saltern.internal.build.ModelRecord;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.read.document.CaseLimit;
import org.saltern.internal.read.document.Conditions;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Parameters;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.Sections;
import org.saltern.internal.read.document.SettingsReader;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.water.ChemistryReader;
import org.saltern.internal.read.water.WaterReader;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.solve.Superstructure;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;

/** Validates a case, section by section, and makes a {@link Plant} of it. */
public final class CaseReader {
    /** The sections of a case. */
    public static final List<String> KEYS = List.of(
            "format",
            "title",
            "parameters",
            "when",
            "uncertain",
            "fluid",
            "chemistry",
            "species",
            "ambient",
            "sources",
            "sinks",
            "units",
            "connections",
            "forbid",
            "pipes",
            "constraints",
            "costing",
            "objective",
            Conditions.SCHEMA);

    private final Catalog catalog;
    private final Case input;
    private final Findings findings;
    private final Parameters parameters;
    private final Node root;
    private final SpeciesTable species;
    private final ChemistryReader chemistry;
    private final SettingsReader settings;
    private final UnitReader units;
    private final Ports ports = new Ports();
    private final List<TerminalReader.SourceDraft> sourceDrafts = new ArrayList<>();
    private final List<Plant.Sink> sinks = new ArrayList<>();
    private final List<UnitReader.SlotDraft> slots = new ArrayList<>();

    private CaseReader(Catalog catalog, Case input, Findings findings) {
        this.catalog = catalog;
        this.input = input;
        this.findings = findings;
        parameters = new Parameters(input, findings);
        root = Node.root(parameters.resolve(input.document(), "").orElseThrow(), findings)
                .allowing(KEYS);
        findings.found(CostingReader.index(root.section("costing")));
        species = new SpeciesTable(root.section("species"));
        settings = new SettingsReader(species);
        chemistry = new ChemistryReader(root.section("chemistry"), catalog.chemistries());
        units = new UnitReader(catalog.units(), settings, species, chemistry);
    }

    /**
     * Warnings and the defaults in use are left in {@code findings}.
     *
     * @throws InvalidInputException with every fault found
     */
    public static Plant read(Catalog catalog, Case input, Findings findings) {
        checkFormat(Node.root(input.document(), findings));
        Case whole = StreamTables.expanded(Conditions.applied(input, findings), catalog.streamTableReaders(), findings);
        Parameters.warnOfUnused(input, whole, findings);
        return new CaseReader(catalog, whole, findings).read();
    }

    /** The document of a plant's case, with each parameter put in its place. */
    public static Value.Table resolved(Case valid) {
        return (Value.Table) new Parameters(valid, new Findings())
                .resolve(valid.document(), "")
                .orElseThrow();
    }

    /** A newer format may mean anything, so nothing else is reported. */
    private static void checkFormat(Node document) {
        Optional<Node> written = document.require("format", "format: " + Case.FORMAT + " at the top");
        if (written.isEmpty()
                || written.get().isWord("" + Case.FORMAT)
                || written.get().isWord(Case.FORMAT + ".0")) {
            return;
        }
        Node format = written.get();
        format.text()
                .ifPresent(text -> format.fault(
                        text.matches("[2-9]|[1-9]\\d+")
                                ? "this file is in format " + text + ", but this version of Saltern reads format "
                                        + Case.FORMAT + "; it needs a later version"
                                : "expected " + Case.FORMAT + ", the version of the case format, but found '" + text
                                        + "'"));
        format.findings().throwIfFaulty();
    }

    private Plant read() {
        root.get("title").ifPresent(Node::text);
        root.section("parameters").entries();
        SettingValues ambient = settings.read(root.section("ambient"), Sections.AMBIENT, List.of(), "");
        double ambientPa = ambient.number(Sections.AMBIENT_PRESSURE).orElse(1e5);
        settings.readGaugesAbove(ambientPa);
        double ambientK = ambient.number(Sections.AMBIENT_TEMPERATURE).orElse(STANDARD_TEMPERATURE_K);
        Plant.Objective objective = readParts(ambientPa, ambientK);
        Plant.Costing costing = CostingReader.costing(root.section("costing"), catalog.costModels(), settings);
        PipeRuleReader pipeRules = new PipeRuleReader(root.section("pipes"), settings, ports);
        ConnectionReader connections = new ConnectionReader(ports, slots, root.section("connections"));
        root.require("connections", "connections: all, or a map from each outlet to where it may go");
        List<Superstructure.Pipe> candidates = connections.read(root.section("forbid"));

        Medium medium = medium(ambientPa, costing);
        double typicalFlow = typicalFlowKgPerS();
        boolean hasIntake = sourceDrafts.stream().anyMatch(draft -> draft.role().equals(Plant.Source.INTAKE));
        List<Plant.Source> sources = sourceDrafts.stream()
                .map(draft -> draft.finish(medium, settings.decisions(), typicalFlow, hasIntake))
                .toList();
        findings.throwIfFaulty();

        // What follows builds on names and settings, so it would only echo their faults.
        StructureBuilder builder = structureBuilder(connections, sources, objective);
        Superstructure whole = builder.with(candidates);
        List<Superstructure.Pipe> usable = new NetworkCheck(ports, connections, whole).usablePipes(findings);
        Superstructure structure = usable.size() == candidates.size() ? whole : builder.with(usable);
        DryRun dryRun = new DryRun(medium, ambientPa, costing, settings.decisions());
        List<ModelRecord> unitModels = buildOnce(dryRun, costing);
        findings.throwIfFaulty();
        CostingReader.checkProducts(
                root.get("objective"),
                Stream.concat(sinks.stream().map(Plant.Sink::name), dryRun.solids().stream())
                        .toList());
        Measure flowUnit = Quantities.flowByMass(usualFlowUnit());
        ConstraintNames names =
                new ConstraintNames(ports, structure, unitModels, units.units(), species, chemistry, flowUnit);
        List<Constraint> constraints =
                new ConstraintReader(names, parameters, ambientPa).read(root.section("constraints"));
        List<Plant.PipeRule> rules =
                structure.pipes().stream().map(pipeRules::ruleFor).toList();
        findings.throwIfFaulty();
        warnOfIdleLimits(medium);
        chemistry.warnOfIdleLimits(medium, constraints, findings);
        chemistry.warnOfOmissions(medium, sources, constraints, findings);
        return new Plant(
                input,
                medium,
                ambientPa,
                sources,
                sinks,
                units.units(),
                rules,
                structure,
                constraints,
                costing,
                objective,
                typicalFlow);
    }

    private Plant.Objective readParts(double ambientPa, double ambientK) {
        WaterReader waters = new WaterReader(species, catalog.analysisReaders(), fluid(), chemistry.chemistry());
        TerminalReader terminals = new TerminalReader(species, waters, ambientPa, ambientK);
        for (Node node : atLeastOne("sources", "a source, such as sea: {water: typical}")) {
            TerminalReader.SourceDraft draft = terminals.source(node);
            sourceDrafts.add(draft);
            ports.addSource(node, draft.role());
        }
        List<Node> sinkNodes = atLeastOne("sinks", "a sink, such as product: {flow: 1000 m3/d}");
        Plant.Objective objective = CostingReader.objective(
                root.get("objective"), sinkNodes.stream().map(Node::key).toList());
        for (Node node : sinkNodes) {
            Plant.Sink sink = terminals.sink(node, chemistry, objective.sink() == sinks.size());
            sinks.add(sink);
            ports.addSink(node, sink.role());
        }
        for (Node node : root.section("units").entries()) {
            UnitReader.SlotDraft slot = units.slot(node);
            ports.addSlot(slots.size(), slot, units.units());
            slots.add(slot);
        }
        return objective;
    }

    /** Without sources or sinks every connection would be reported too, so reading stops here. */
    private List<Node> atLeastOne(String section, String example) {
        List<Node> entries = root.section(section).entries();
        CaseLimit.STREAMS.check(entries.size(), root.section(section));
        if (entries.isEmpty()) {
            root.section(section).faultAtKey("the case needs " + example);
            findings.throwIfFaulty();
        }
        return entries;
    }

    /** A declared species that no water has is kept, since a plugin may make it, unless a unit has no data for it. */
    private Medium medium(double ambientPa, Plant.Costing costing) {
        Medium all = new Medium(fluid(), species.inUse(), chemistry.chemistry());
        if (!species.hasIdle() || findings.faultCount() > 0) {
            return all;
        }
        try {
            DryRun trial = new DryRun(all, ambientPa, costing, settings.decisions());
            for (int i = 0; i < units.units().size(); i++) {
                trial.unit(i, units.units().get(i));
                CaseLimit.OPERATIONS.check(trial.size(), root.section("units"));
            }
            return all;
        } catch (InvalidInputException refusal) {
            species.dropIdle();
            return new Medium(all.fluid(), species.inUse(), all.chemistry());
        }
    }

    private Fluid fluid() {
        return WaterReader.fluid(root, catalog.fluids(), List.of("ideal"));
    }

    /** What the case says of its size: its demands or supplies, or failing those, its largest cap. */
    private double typicalFlowKgPerS() {
        List<Plant.FlowRange> supplies =
                sourceDrafts.stream().map(TerminalReader.SourceDraft::flow).toList();
        List<Plant.FlowRange> demands = sinks.stream().map(Plant.Sink::flow).toList();
        double needed = Math.max(
                supplies.stream().mapToDouble(flow -> byMass(flow.min(), flow)).sum(),
                demands.stream().mapToDouble(flow -> byMass(flow.min(), flow)).sum());
        return needed > 0
                ? needed
                : Stream.concat(supplies.stream(), demands.stream())
                        .mapToDouble(flow -> byMass(flow.max(), flow))
                        .filter(cap -> cap > 0 && Double.isFinite(cap))
                        .max()
                        .orElse(10);
    }

    /** That of the first demand or supply that is written. */
    private Measure usualFlowUnit() {
        return Stream.concat(
                        sinks.stream().map(Plant.Sink::flow),
                        sourceDrafts.stream().map(TerminalReader.SourceDraft::flow))
                .filter(flow -> flow.min() > 0 || Double.isFinite(flow.max()))
                .map(Plant.FlowRange::unit)
                .findFirst()
                .orElse(TerminalReader.FLOW);
    }

    private static double byMass(double si, Plant.FlowRange flow) {
        return flow.unit().dimension().equals(Dimension.MASS_FLOW) ? si : si * Quantities.NOMINAL_DENSITY;
    }

    private StructureBuilder structureBuilder(
            ConnectionReader connections, List<Plant.Source> sources, Plant.Objective objective) {
        List<Superstructure.Slot> numbered = IntStream.range(0, slots.size())
                .mapToObj(i -> new Superstructure.Slot(
                        slots.get(i).node().key(),
                        slots.get(i).optional() || connections.mayIdle(i),
                        slots.get(i).units()))
                .toList();
        Set<String> needFlow = new HashSet<>();
        sources.stream().filter(source -> source.flow().min() > 0).forEach(source -> needFlow.add(source.name()));
        sinks.stream()
                .filter(sink -> sink.flow().min() > 0 || sinks.indexOf(sink) == objective.sink())
                .forEach(sink -> needFlow.add(sink.name()));
        return new StructureBuilder(ports, numbered, units.units(), settings.decisions(), needFlow);
    }

    private List<ModelRecord> buildOnce(DryRun dryRun, Plant.Costing costing) {
        List<ModelRecord> models = new ArrayList<>();
        for (int i = 0; i < units.units().size(); i++) {
            int unit = i;
            findings.attempt(() -> dryRun.unit(unit, units.units().get(unit))).ifPresent(models::add);
            SettingValues given = units.units().get(unit).settings();
            CaseLimit.OPERATIONS.check(dryRun.size(), given.origin(), given.path());
        }
        costing.models().forEach(pricing -> findings.attempt(() -> dryRun.costModel(pricing)));
        return models;
    }

    private void warnOfIdleLimits(Medium medium) {
        for (Plant.Sink sink : sinks) {
            sink.quality().stream()
                    .map(limit -> limit.species().name())
                    .filter(name -> !name.equals(Species.TDS) && medium.indexOf(name) < 0)
                    .forEach(name -> findings.warn(
                            sink.name() + " has a limit on " + name + ", but no water of the case lists " + name));
        }
    }
}

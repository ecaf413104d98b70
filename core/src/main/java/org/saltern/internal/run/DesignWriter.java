package org.saltern.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.saltern.input.Case;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plugin.UnitKeys;
import org.saltern.internal.read.UnitReader;
import org.saltern.internal.read.document.Parameters;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Writes a design as a case with nothing left to decide. It keeps the author's text and parameters where it can. */
final class DesignWriter {
    /** A share of zero would switch off the unit it feeds, which the design has installed. */
    private static final double LEAST_SHARE = 1e-12;

    private final Flowsheet flowsheet;
    private final Plant plant;
    private final Superstructure structure;
    private final Design design;

    DesignWriter(Flowsheet flowsheet, Design design) {
        this.flowsheet = flowsheet;
        this.design = design;
        plant = flowsheet.plant();
        structure = plant.structure();
    }

    /** With {@code fixFlows} false, sources keep the free flows that the case gave them. */
    Case write(boolean fixFlows) {
        Value.Table document = plant.input()
                .document()
                .without("forbid")
                .with("sources", sources(fixFlows))
                .with("sinks", sinks())
                .with("units", units())
                .with("connections", connections());
        for (int i = 0; i < structure.decisions().size(); i++) {
            if (plant.decision(i).path().get(0).equals("costing")) {
                document = decide(document, i, 0);
            }
        }
        document = withDatabase(withConstraints(withLengths(withOverrides(document))));
        return new Case(withUsedParameters(document));
    }

    private Value.Table sources(boolean fixFlows) {
        Value.Table sources = section("sources");
        for (int i = 0; i < plant.sources().size(); i++) {
            Plant.Source source = plant.sources().get(i);
            Value.Table written = table(sources.get(source.name()));
            if (source.analysis().isPresent()) {
                written = written.with("water", source.analysis().get()).without("analysis");
            }
            if (source.flowDecision() >= 0 && fixFlows) {
                written = flowsheet.streams().outlet(i).isPresent()
                        ? decide(written, source.flowDecision(), 2)
                        : written.with("flow", Value.of("0 kg/s"));
            }
            sources = sources.with(source.name(), written);
        }
        return sources;
    }

    private Value.Table sinks() {
        Value.Table sinks = section("sinks");
        for (Plant.Sink sink : plant.sinks()) {
            sinks = sinks.with(
                    sink.name(), table(sinks.get(sink.name())).without("from").without("forbid"));
        }
        return sinks;
    }

    private Value.Table units() {
        Value.Table units = Value.table();
        for (UnitBuilder model : flowsheet.units()) {
            Plant.Unit unit = plant.units().get(model.index());
            Value slot = referent(section("units").get(unit.name()).orElseThrow());
            Value.Table written = slot instanceof Value.Table table ? table : UnitReader.candidate(Value.table(), slot);
            if (unit.option() >= 0) {
                written = UnitReader.candidate(
                        written, referent(items(written.get("one_of")).get(unit.option())));
            }
            for (String key : UnitKeys.OF_SLOT) {
                written = written.without(key);
            }
            for (int decision : plant.ports(model.index()).decisions()) {
                written = decide(written, decision, 2);
            }
            units = units.with(unit.name(), written);
        }
        return units;
    }

    private Value.Table connections() {
        Value.Table connections = Value.table();
        for (int outlet : flowsheet.outlets()) {
            Map<String, Object> shares = new LinkedHashMap<>();
            for (int pipe : flowsheet.streams().openPipes(plant.outlet(outlet))) {
                shares.put(
                        plant.to(pipe).name(), new Quantity(Math.max(design.share(pipe), LEAST_SHARE), Measure.NONE));
            }
            connections = connections.with(
                    plant.outlet(outlet).name(), Value.of(shares.size() > 1 ? shares : shares.keySet()));
        }
        return connections;
    }

    /** Overrides that apply to no pipe of the design may name units that it does not have. */
    private Value.Table withOverrides(Value.Table document) {
        Value.Table pipes = section("pipes");
        if (pipes.get("overrides").isEmpty()) {
            return document;
        }
        List<Value> overrides = items(pipes.get("overrides"));
        List<Value> used = flowsheet.pipeWork().keySet().stream()
                .flatMap(pipe -> plant.pipeRules().get(pipe).overrides().stream())
                .distinct()
                .sorted()
                .map(overrides::get)
                .toList();
        return document.with(
                "pipes", used.isEmpty() ? pipes.without("overrides") : pipes.with("overrides", Value.of(used)));
    }

    /** The table of lengths likewise, so it is written again for the pipes that are built. */
    private Value.Table withLengths(Value.Table document) {
        Value.Table pipes = table(document.get("pipes"));
        if (pipes.get("lengths").isEmpty()) {
            return document;
        }
        Map<String, Map<String, Quantity>> lengths = new LinkedHashMap<>();
        for (int pipe : flowsheet.pipeWork().keySet()) {
            Quantity length = Quantity.of(plant.pipeRules().get(pipe).price().lengthM(), "m");
            lengths.computeIfAbsent(plant.from(pipe).name(), outlet -> new LinkedHashMap<>())
                    .put(plant.to(pipe).name(), length);
        }
        return document.with("pipes", pipes.with("lengths", Value.of(lengths)));
    }

    /** The design is saved in another folder than the case, so it names the database in full. */
    private Value.Table withDatabase(Value.Table document) {
        Value.Table chemistry = section("chemistry");
        if (chemistry.get("database").map(this::referent).orElse(null) instanceof Value.Scalar name) {
            Path file = name.origin().folder().resolve(name.text()).toAbsolutePath();
            return document.with(
                    "chemistry",
                    chemistry.with("database", Value.of(file.normalize().toString())));
        }
        return document;
    }

    private Value.Table withConstraints(Value.Table document) {
        Map<String, String> kept = new LinkedHashMap<>();
        for (Constraint constraint : flowsheet.appliedConstraints()) {
            kept.put(
                    constraint.name(),
                    constraint.words().stream().map(this::inDesign).collect(Collectors.joining(" ")));
        }
        if (kept.isEmpty()) {
            return document.without("constraints");
        }
        boolean unnamed =
                kept.entrySet().stream().allMatch(entry -> entry.getKey().equals(entry.getValue()));
        return document.with("constraints", Value.of(unnamed ? kept.values() : kept));
    }

    private String inDesign(Constraint.Word word) {
        boolean closed = word.term().orElse(null) instanceof Constraint.Flow flow
                && flow.pipes().stream().noneMatch(flowsheet.streams()::isOpen);
        return closed ? "0 kg/s" : word.text();
    }

    /** A parameter that nothing refers to any more would take a new value and change nothing. */
    private Value.Table withUsedParameters(Value.Table document) {
        Set<String> used = Parameters.usedIn(document, plant.input().parameters());
        List<Value.Entry> kept = plant.input().parameters().entries().stream()
                .filter(entry -> used.contains(entry.key()))
                .toList();
        return kept.isEmpty()
                ? document.without("parameters")
                : document.with("parameters", new Value.Table(kept, Origin.CODE));
    }

    /** Puts the value of a decision into a table that lies {@code depth} keys down its path. */
    private Value.Table decide(Value.Table table, int index, int depth) {
        Decision decision = plant.decision(index);
        String key = decision.path().get(depth);
        return table.with(
                key,
                depth == decision.path().size() - 1
                        ? Value.of(Quantity.ofSi(design.value(index), decision.shownIn()))
                        : decide(table(table.get(key)), index, depth + 1));
    }

    private Value.Table section(String key) {
        return table(plant.input().document().get(key));
    }

    private Value.Table table(Optional<Value> value) {
        return value.map(this::referent).orElse(null) instanceof Value.Table table && !Parameters.isUnset(table)
                ? table
                : Value.table();
    }

    private List<Value> items(Optional<Value> value) {
        Value list = referent(value.orElseThrow());
        return (list instanceof Value.Items items ? items.items() : List.of(list))
                .stream().filter(item -> !Parameters.isUnset(referent(item))).toList();
    }

    private Value referent(Value value) {
        return Parameters.referenceIn(value)
                .flatMap(plant.input().parameters()::get)
                .map(this::referent)
                .orElse(value);
    }
}

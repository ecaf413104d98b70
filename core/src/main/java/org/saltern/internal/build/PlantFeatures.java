package org.saltern.internal.build;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.solve.Decision;
import org.saltern.solve.Feature;
import org.saltern.solve.Superstructure;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/** Finds the features of a plant, each with the first part of the case that has it. */
public final class PlantFeatures {
    private final Plant plant;
    private final DryRun dryRun;
    private final Expr temperature;
    private final Map<Feature, String> found = new EnumMap<>(Feature.class);

    public PlantFeatures(Plant plant) {
        this.plant = plant;
        dryRun = new DryRun(
                plant.medium(),
                plant.ambientPa(),
                plant.costing(),
                plant.structure().decisions());
        temperature = plant.sources().get(0).water().temperature();
        ofFluid(plant.medium().fluid());
        plant.sources().forEach(source -> ofStream(source.water(), source.name()));
        IntStream.range(0, plant.units().size()).forEach(this::ofUnit);
        for (Plant.Sink sink : plant.sinks()) {
            note(sink.pressurePa() != plant.ambientPa(), Feature.PRESSURE, sink.name());
            note(!sink.highestIndices().isEmpty(), Feature.CHEMISTRY_LIMIT, sink.name());
        }
        for (Constraint constraint : plant.constraints()) {
            String name = "'" + constraint.name() + "'";
            note(true, Feature.CONSTRAINT, name);
            note(constraint.properties().anyMatch(StreamChemistry::isProperty), Feature.CHEMISTRY_LIMIT, name);
        }
        ofCosts();
    }

    public boolean has(Feature feature) {
        return found.containsKey(feature);
    }

    /** The features beyond those covered, each with its place in the case; empty if there is none. */
    public Optional<String> beyond(Set<Feature> covered) {
        String others = found.entrySet().stream()
                .filter(feature -> !covered.contains(feature.getKey()))
                .map(feature -> feature.getKey().words() + " (" + feature.getValue() + ")")
                .collect(Collectors.joining(", or "));
        return Optional.of(others).filter(words -> !words.isEmpty());
    }

    private void ofFluid(Fluid fluid) {
        String name = "the fluid " + fluid.id();
        StreamExpr stream = dryRun.anyStream();
        note(fluid.solutesAddMass(), Feature.SOLUTE_MASS, name);
        note(!fluid.suitsProofs(), Feature.DEEP_FLUID, name);
        note(
                dryRun.callsJava(stream::density) || dryRun.callsJava(stream::osmoticPressure),
                Feature.JAVA_FUNCTION,
                name);
    }

    private void ofUnit(int index) {
        Plant.Unit unit = plant.units().get(index);
        Superstructure.Unit ports = plant.structure().units().get(index);
        String name = unit.name() + ", of the type " + unit.declaration().id();
        note(ports.decisions().stream().anyMatch(this::isStructural), Feature.UNIT_STRUCTURE, name);
        note(!unit.highestIndices().isEmpty(), Feature.CHEMISTRY_LIMIT, unit.name());
        int calls = dryRun.javaCalls();
        UnitBuilder model = dryRun.unit(index, unit, stream -> stream.withTemperature(temperature));
        note(!model.calls().isEmpty(), Feature.PROCEDURE, name);
        note(model.calls().isEmpty() && dryRun.javaCalls() > calls, Feature.JAVA_FUNCTION, name);
        IntStream.range(0, ports.inlets().size()).forEach(i -> ofStream(model.inletAt(i), name));
        IntStream.range(0, ports.outlets().size()).forEach(i -> ofStream(model.outletAt(i), name));
    }

    private void ofStream(StreamExpr stream, String owner) {
        note(!stream.pressure().equals(Expr.of(plant.ambientPa())), Feature.PRESSURE, owner);
        note(!stream.temperature().equals(temperature), Feature.HEAT, owner);
    }

    private void ofCosts() {
        Superstructure structure = plant.structure();
        IntStream.range(0, structure.pipes().size())
                .filter(pipe -> !plant.pipeRules().get(pipe).price().isFree()
                        || plant.pipeRules().get(pipe).price().leastKgPerS() > 0)
                .findFirst()
                .ifPresent(pipe -> note(true, Feature.PIPE_PRICE, plant.pipeName(pipe)));
        for (Plant.Pricing pricing : plant.costing().models()) {
            note(true, Feature.COST_MODEL, pricing.model().id());
            note(
                    dryRun.callsJava(() -> dryRun.costModel(pricing)),
                    Feature.JAVA_FUNCTION,
                    pricing.model().id());
        }
        IntStream.range(0, structure.decisions().size())
                .filter(this::isStructural)
                .filter(index -> structure.units().stream()
                        .noneMatch(unit -> unit.decisions().contains(index)))
                .forEach(index -> note(
                        true,
                        Feature.COST_STRUCTURE,
                        structure.decisions().get(index).name()));
        switch (plant.objective().goal()) {
            case ANNUAL_COST -> {}
            case COST_PER_VOLUME -> {
                Plant.Sink sink = plant.sinks().get(plant.objective().sink());
                note(!sink.flow().isFixed(), Feature.COST_PER_FREE_VOLUME, sink.name());
            }
            case COST_PER_MASS -> note(true, Feature.COST_PER_MASS, "objective");
            case ENERGY, INTAKE, DISCHARGE -> note(true, Feature.PHYSICAL_OBJECTIVE, "objective");
        }
    }

    private boolean isStructural(int decision) {
        return plant.structure().decisions().get(decision).kind() == Decision.Kind.STRUCTURAL;
    }

    private void note(boolean present, Feature feature, String where) {
        if (present) {
            found.putIfAbsent(feature, where);
        }
    }
}

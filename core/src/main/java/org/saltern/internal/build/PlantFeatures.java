package org.saltern.internal.build;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.internal.fluid.Mixing;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.PipePrice;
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
        Superstructure structure = plant.structure();
        dryRun = new DryRun(plant.medium(), plant.ambientPa(), plant.costing(), structure.decisions());
        temperature = plant.feedTemperature();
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
        if (has(Feature.HEAT) && !has(Feature.PROCEDURE)) {
            ofVaryingTemperature();
        }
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
        noteJava(name, stream::density);
        noteJava(name, stream::osmoticPressure);
    }

    private void ofUnit(int index) {
        Plant.Unit unit = plant.units().get(index);

        String name = describe(unit);
        note(plant.ports(index).decisions().stream().anyMatch(plant::isStructural), Feature.UNIT_STRUCTURE, name);
        note(!unit.highestIndices().isEmpty(), Feature.CHEMISTRY_LIMIT, unit.name());
        int calls = dryRun.javaCalls();
        UnitBuilder model = dryRun.unit(index, unit, stream -> stream.withTemperature(temperature));
        note(!model.calls().isEmpty(), Feature.PROCEDURE, name);
        note(model.calls().isEmpty() && dryRun.javaCalls() > calls, Feature.JAVA_FUNCTION, name);
        Stream.concat(model.inlets(), model.outlets()).forEach(stream -> ofStream(stream, name));
    }

    /** Java that is called on the temperature alone folds to a constant, unless the plant has several temperatures. */
    private void ofVaryingTemperature() {
        StreamExpr stream = dryRun.anyStream();
        noteJava("the fluid " + plant.medium().fluid().id(), () -> Mixing.heatGained(stream, temperature));
        for (Plant.Unit unit : plant.units()) {
            noteJava(describe(unit), () -> dryRun.unit(plant.units().indexOf(unit), unit));
        }
    }

    private static String describe(Plant.Unit unit) {
        return unit.name() + ", of the type " + unit.declaration().id();
    }

    private void ofStream(StreamExpr stream, String owner) {
        note(!stream.pressure().equals(Expr.of(plant.ambientPa())), Feature.PRESSURE, owner);
        note(!stream.temperature().equals(temperature), Feature.HEAT, owner);
    }

    private void ofCosts() {
        Superstructure structure = plant.structure();
        for (int pipe = 0; pipe < structure.pipes().size() && !has(Feature.PIPE_PRICE); pipe++) {
            PipePrice price = plant.pipeRules().get(pipe).price();
            if (!price.isFree() || price.leastKgPerS() > 0) {
                found.put(Feature.PIPE_PRICE, plant.pipeName(pipe));
            }
        }
        for (Plant.Pricing pricing : plant.costing().models()) {
            String name = pricing.model().id();
            note(true, Feature.COST_MODEL, name);
            noteJava(name, () -> dryRun.costModel(pricing));
        }
        for (int i = 0; i < structure.decisions().size(); i++) {
            Decision decision = plant.decision(i);
            note(
                    plant.isStructural(i) && !decision.path().get(0).equals("units"),
                    Feature.COST_STRUCTURE,
                    decision.name());
        }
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

    private void noteJava(String where, Runnable step) {
        int calls = dryRun.javaCalls();
        step.run();
        note(dryRun.javaCalls() > calls, Feature.JAVA_FUNCTION, where);
    }

    private void note(boolean present, Feature feature, String where) {
        if (present) {
            found.putIfAbsent(feature, where);
        }
    }
}

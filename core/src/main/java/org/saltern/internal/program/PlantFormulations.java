package org.saltern.internal.program;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.internal.build.PlantFeatures;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SlotSymmetry;
import org.saltern.proof.Formulation;
import org.saltern.proof.Formulations;
import org.saltern.solve.Decision;
import org.saltern.solve.Superstructure;

/** Chooses the units and structural values of each {@link Formulation} of a plant. */
public final class PlantFormulations implements Formulations {
    private static final int MOST_PARTS = 2000;

    /** A unit, with a value for each of its structural decisions. */
    record Variant(int unit, Map<Integer, Double> structural) {}

    /** What may fill a slot. */
    record Filling(List<Variant> variants, boolean optional) {
        boolean has(int unit) {
            return variants.stream().anyMatch(variant -> variant.unit() == unit);
        }
    }

    private final Plant plant;
    private final PlantFeatures features;
    private final Superstructure structure;
    private final SlotSymmetry symmetry;
    private final Map<Integer, LinearUnit> linearUnits = new HashMap<>();

    public PlantFormulations(Plant plant, PlantFeatures features, SlotSymmetry symmetry) {
        this.features = features;
        this.plant = plant;
        this.symmetry = symmetry;
        structure = plant.structure();
        for (Superstructure.Slot slot : structure.slots()) {
            int unit = slot.units().get(0);
            if (slot.units().size() == 1) {
                LinearUnit.of(plant, unit).ifPresent(found -> linearUnits.put(unit, found));
            }
        }
    }

    @Override
    public Optional<String> obstacle() {
        return features.beyond(FEATURES).map(others -> "its equations do not cover " + others);
    }

    @Override
    public Formulation whole() {
        return GlobalEquations.of(
                plant, structure.slots().stream().map(this::everything).toList(), linearUnits);
    }

    @Override
    public List<Supplier<Formulation>> parts() {
        List<List<Filling>> options =
                structure.slots().stream().map(this::alternatives).toList();
        List<List<Integer>> picks = List.of(List.of());
        for (int slot = 0; slot < options.size() && picks.size() <= MOST_PARTS; slot++) {
            List<List<Integer>> longer = new ArrayList<>();
            int twin = symmetry.previous(slot);
            for (List<Integer> pick : picks) {
                for (int option = twin < 0 ? 0 : pick.get(twin);
                        option < options.get(slot).size();
                        option++) {
                    longer.add(Stream.concat(pick.stream(), Stream.of(option)).toList());
                }
            }
            picks = longer;
        }
        if (picks.size() > MOST_PARTS) {
            return List.of(this::whole);
        }
        return picks.stream()
                .<Supplier<Formulation>>map(pick -> () -> GlobalEquations.of(
                        plant,
                        Streams.zip(options.stream(), pick.stream(), List::get).toList(),
                        linearUnits))
                .toList();
    }

    private Filling everything(Superstructure.Slot slot) {
        return new Filling(slot.units().stream().flatMap(this::variants).toList(), slot.optional());
    }

    private List<Filling> alternatives(Superstructure.Slot slot) {
        if (linearUnits.containsKey(slot.units().get(0))) {
            return List.of(everything(slot));
        }
        return Stream.concat(
                        everything(slot).variants().stream().map(variant -> new Filling(List.of(variant), false)),
                        slot.optional() ? Stream.of(new Filling(List.of(), true)) : Stream.empty())
                .toList();
    }

    private Stream<Variant> variants(int unit) {
        Stream<Map<Integer, Double>> values = Stream.of(Map.of());
        for (int decision : plant.ports(unit).decisions()) {
            if (plant.isStructural(decision)) {
                Decision range = plant.decision(decision);
                values = values.flatMap(earlier -> IntStream.rangeClosed((int) range.min(), (int) range.max())
                        .mapToObj(value -> {
                            Map<Integer, Double> more = new TreeMap<>(earlier);
                            more.put(decision, (double) value);
                            return more;
                        }));
            }
        }
        return values.map(structural -> new Variant(unit, structural));
    }
}

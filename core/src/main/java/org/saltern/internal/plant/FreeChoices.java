package org.saltern.internal.plant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** What a plant leaves to be chosen. */
public final class FreeChoices {
    private final Plant plant;
    private final Superstructure structure;
    private final BitSet allPipes = new BitSet();

    public FreeChoices(Plant plant) {
        this.plant = plant;
        structure = plant.structure();
        allPipes.set(0, structure.pipes().size());
    }

    /** Each in words; none for a plain flowsheet. */
    public List<String> inWords() {
        List<String> choices = new ArrayList<>();
        BitSet usable = structure.installed(allPipes);
        for (Superstructure.Slot slot : structure.slots()) {
            List<Superstructure.Unit> units = slot.units().stream()
                    .filter(usable::get)
                    .map(structure.units()::get)
                    .toList();
            boolean optional = plant.units().get(slot.units().get(0)).optional();
            if (units.size() > 1 || (units.size() == 1 && optional)) {
                choices.add(slot.name() + ": "
                        + units.stream().map(Superstructure.Unit::type).collect(Collectors.joining(" or "))
                        + (slot.optional() ? ", or left out" : ""));
            }
            for (Superstructure.Unit unit : units) {
                String type = units.size() > 1 ? " (" + unit.type() + ")" : "";
                unit.decisions().forEach(decision -> choices.add(describe(decision, type)));
            }
        }
        boolean flowsAreFree = freeFlows() > equalities();
        for (int i = 0; i < structure.decisions().size(); i++) {
            Decision decision = plant.decision(i);
            if (decision.kind() == Decision.Kind.FLOW
                    ? flowsAreFree
                    : !decision.path().get(0).equals("units")) {
                choices.add(describe(i, ""));
            }
        }
        Map<String, Set<String>> targets = new LinkedHashMap<>();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            if (structure.pipes().get(pipe).fixedShare().isEmpty()) {
                targets.computeIfAbsent(plant.from(pipe).name(), name -> new LinkedHashSet<>())
                        .add(plant.to(pipe).name());
            }
        }
        targets.forEach((outlet, inlets) -> {
            if (inlets.size() > 1) {
                choices.add(outlet + ": shares to " + String.join(", ", inlets));
            }
        });
        return choices;
    }

    private String describe(int index, String type) {
        Decision decision = plant.decision(index);
        String from = Quantity.ofSi(decision.min(), decision.shownIn()).rounded(6);
        String to = Quantity.ofSi(decision.max(), decision.shownIn()).rounded(6);
        return String.join(".", decision.path().subList(1, decision.path().size())) + type + ": " + from
                + (Double.isFinite(decision.max()) ? " to " + to : " or more");
    }

    /** The only design of a plain flowsheet, with its free flows at a first guess. */
    public Design onlyDesign() {
        double[] shares = structure.pipes().stream()
                .mapToDouble(pipe -> pipe.fixedShare().orElse(1))
                .toArray();
        return new Design(
                allPipes,
                shares,
                structure.decisions().stream()
                        .mapToDouble(decision -> decision.typical().orElse(decision.min()))
                        .toArray());
    }

    private long freeFlows() {
        return IntStream.range(0, plant.sources().size())
                .filter(source -> plant.sources().get(source).flowDecision() >= 0
                        && !plant.outlet(source).pipes().isEmpty())
                .count();
    }

    /** The equations that free flows can be solved for: those of the sinks that they reach, and the case's own. */
    private long equalities() {
        BitSet fromFree = new BitSet();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            int outlet = structure.pipes().get(pipe).outlet();
            fromFree.set(
                    pipe,
                    structure.unitBefore(pipe) >= 0
                            || plant.sources().get(outlet).flowDecision() >= 0);
        }
        BitSet reached = structure.installed(fromFree);
        Predicate<Integer> carriesFree =
                pipe -> structure.unitBefore(pipe) < 0 ? fromFree.get(pipe) : reached.get(structure.unitBefore(pipe));
        long count = plant.constraints().stream()
                .filter(constraint -> constraint.relation() == Relation.EQUALS)
                .count();
        for (int i = 0; i < plant.sinks().size(); i++) {
            Plant.Sink sink = plant.sinks().get(i);
            if (plant.inlet(i).pipes().stream().anyMatch(carriesFree)) {
                count += (sink.flow().isFixed() ? 1 : 0)
                        + sink.quality().stream()
                                .filter(limit -> limit.relation() == Relation.EQUALS)
                                .count();
            }
        }
        return count;
    }
}

package org.saltern.internal.plant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Slots that differ only by name. Designs that swap them are one plant, so each is given one numbering. */
public final class SlotSymmetry {
    private final Plant plant;
    private final Superstructure structure;
    /** For each slot, all the slots of its kind, in order. */
    private final List<List<Integer>> groups = new ArrayList<>();

    private final Map<List<Integer>, Integer> pipeByEnds = new HashMap<>();

    public SlotSymmetry(Plant plant) {
        this.plant = plant;
        structure = plant.structure();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            Superstructure.Pipe ends = structure.pipes().get(pipe);
            pipeByEnds.put(List.of(ends.outlet(), ends.inlet()), pipe);
        }
        for (int i = 0; i < structure.slots().size(); i++) {
            int slot = i;
            List<Integer> group = groups.stream()
                    .filter(earlier -> areTwins(earlier.get(0), slot))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            group.add(slot);
            groups.add(group);
        }
    }

    /** A constraint may single out any slot, so with constraints none are twins. */
    private boolean areTwins(int first, int second) {
        if (!plant.constraints().isEmpty() || !contents(first).equals(contents(second))) {
            return false;
        }
        int[] swap = IntStream.range(0, structure.slots().size())
                .map(slot -> slot == first ? second : slot == second ? first : slot)
                .toArray();
        List<Superstructure.Pipe> pipes = structure.pipes();
        return IntStream.range(0, pipes.size()).allMatch(pipe -> {
            int image = movedPipe(pipe, swap);
            return image >= 0
                    && pipes.get(image).fixedShare().equals(pipes.get(pipe).fixedShare())
                    && plant.pipeRules().get(image).equals(plant.pipeRules().get(pipe));
        });
    }

    private List<Object> contents(int slot) {
        List<Object> contents =
                new ArrayList<>(List.of(structure.slots().get(slot).optional()));
        for (int unit : structure.slots().get(slot).units()) {
            contents.add(plant.ports(unit).type());
            contents.add(plant.units().get(unit).highestIndices());
            plant.units().get(unit).settings().flattened().forEach((name, given) -> {
                Decision decision = given.decision() < 0 ? null : plant.decision(given.decision());
                contents.add(decision == null ? List.of(name, given) : List.of(name, decision.min(), decision.max()));
            });
        }
        return contents;
    }

    /** The last slot before this one that is its twin, or -1. */
    public int previous(int slot) {
        int position = groups.get(slot).indexOf(slot);
        return position == 0 ? -1 : groups.get(slot).get(position - 1);
    }

    /** Twins are numbered in the order in which the main flows reach them. */
    public Design canonical(Design design) {
        BitSet open = design.openPipes();
        int[] moves = numbering(design, open);
        BitSet movedOpen = new BitSet();
        double[] shares = new double[structure.pipes().size()];
        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            int image = movedPipe(pipe, moves);
            movedOpen.set(image);
            shares[image] = design.share(pipe);
        }
        double[] values = design.values();
        for (int unit = 0; unit < structure.units().size(); unit++) {
            List<Integer> from = plant.ports(unit).decisions();
            List<Integer> to = movedUnit(unit, moves).decisions();
            for (int k = 0; k < from.size(); k++) {
                values[to.get(k)] = design.value(from.get(k));
            }
        }
        return new Design(movedOpen, shares, values);
    }

    private int[] numbering(Design design, BitSet open) {
        Set<Integer> order = new LinkedHashSet<>();
        for (int outlet = 0; outlet < plant.sources().size(); outlet++) {
            follow(outlet, design, open, order);
        }
        int[] moves = new int[groups.size()];
        for (int slot = 0; slot < moves.length; slot++) {
            order.add(slot);
        }
        int[] used = new int[moves.length];
        for (int slot : order) {
            moves[slot] = groups.get(slot).get(used[groups.get(slot).get(0)]++);
        }
        return moves;
    }

    private void follow(int outlet, Design design, BitSet open, Set<Integer> order) {
        List<Integer> branches = new ArrayList<>(4);
        for (Integer pipe : plant.outlet(outlet).pipes()) {
            if (open.get(pipe) && structure.unitAfter(pipe) >= 0) {
                branches.add(pipe);
            }
        }
        branches.sort((a, b) -> Double.compare(design.share(b), design.share(a)));
        for (int pipe : branches) {
            Superstructure.Unit unit = plant.ports(structure.unitAfter(pipe));
            if (order.add(unit.slot())) {
                unit.outlets().forEach(next -> follow(next, design, open, order));
            }
        }
    }

    private int movedPipe(int pipe, int[] moves) {
        Superstructure.Pipe ends = structure.pipes().get(pipe);
        int from = structure.unitBefore(pipe);
        int to = structure.unitAfter(pipe);
        int outlet = from < 0 ? ends.outlet() : movedPort(from, ends.outlet(), Superstructure.Unit::outlets, moves);
        int inlet = to < 0 ? ends.inlet() : movedPort(to, ends.inlet(), Superstructure.Unit::inlets, moves);
        return outlet == ends.outlet() && inlet == ends.inlet()
                ? pipe
                : pipeByEnds.getOrDefault(List.of(outlet, inlet), -1);
    }

    private int movedPort(int unit, int port, Function<Superstructure.Unit, List<Integer>> side, int[] moves) {
        return side.apply(movedUnit(unit, moves))
                .get(side.apply(plant.ports(unit)).indexOf(port));
    }

    private Superstructure.Unit movedUnit(int unit, int[] moves) {
        int slot = plant.ports(unit).slot();
        int option = structure.slots().get(slot).units().indexOf(unit);
        return plant.ports(structure.slots().get(moves[slot]).units().get(option));
    }
}

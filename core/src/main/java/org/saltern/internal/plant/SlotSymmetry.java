package org.saltern.internal.plant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Slots that differ only by name. Designs that swap them are one plant, so each is given one numbering. */
public final class SlotSymmetry {
    private final Superstructure structure;
    /** For each slot, all the slots of its kind, in order. */
    private final List<List<Integer>> groups = new ArrayList<>();

    private final Map<List<Integer>, Integer> pipeByEnds = new HashMap<>();

    public SlotSymmetry(Plant plant) {
        structure = plant.structure();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            pipeByEnds.put(
                    List.of(
                            structure.pipes().get(pipe).outlet(),
                            structure.pipes().get(pipe).inlet()),
                    pipe);
        }
        for (int i = 0; i < structure.slots().size(); i++) {
            int slot = i;
            List<Integer> group = groups.stream()
                    .filter(earlier -> areTwins(plant, earlier.get(0), slot))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            group.add(slot);
            groups.add(group);
        }
    }

    /** A constraint may single out any slot, so with constraints none are twins. */
    private boolean areTwins(Plant plant, int first, int second) {
        if (!plant.constraints().isEmpty() || !contents(plant, first).equals(contents(plant, second))) {
            return false;
        }
        int[] swap = IntStream.range(0, structure.slots().size())
                .map(slot -> slot == first ? second : slot == second ? first : slot)
                .toArray();
        return IntStream.range(0, structure.pipes().size()).allMatch(pipe -> {
            int image = movedPipe(pipe, swap);
            return image >= 0
                    && structure
                            .pipes()
                            .get(image)
                            .fixedShare()
                            .equals(structure.pipes().get(pipe).fixedShare())
                    && plant.pipeRules().get(image).equals(plant.pipeRules().get(pipe));
        });
    }

    private List<Object> contents(Plant plant, int slot) {
        List<Object> contents =
                new ArrayList<>(List.of(structure.slots().get(slot).optional()));
        for (int unit : structure.slots().get(slot).units()) {
            contents.add(structure.units().get(unit).type());
            contents.add(plant.units().get(unit).highestIndices());
            plant.units().get(unit).settings().flattened().forEach((name, given) -> {
                Decision decision = given instanceof SettingValues.Amount amount && amount.decision() >= 0
                        ? structure.decisions().get(amount.decision())
                        : null;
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
            List<Integer> from = structure.units().get(unit).decisions();
            List<Integer> to = movedUnit(unit, moves).decisions();
            for (int k = 0; k < from.size(); k++) {
                values[to.get(k)] = design.value(from.get(k));
            }
        }
        return new Design(movedOpen, shares, values);
    }

    private int[] numbering(Design design, BitSet open) {
        Set<Integer> order = new LinkedHashSet<>();
        for (int outlet = 0;
                outlet < structure.outlets().size()
                        && structure.outlets().get(outlet).unit() < 0;
                outlet++) {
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
        for (Integer pipe : structure.outlets().get(outlet).pipes()) {
            if (open.get(pipe) && structure.unitAfter(pipe) >= 0) {
                branches.add(pipe);
            }
        }
        branches.sort((a, b) -> Double.compare(design.share(b), design.share(a)));
        for (int pipe : branches) {
            Superstructure.Unit unit = structure.units().get(structure.unitAfter(pipe));
            if (order.add(unit.slot())) {
                unit.outlets().forEach(next -> follow(next, design, open, order));
            }
        }
    }

    private int movedPipe(int pipe, int[] moves) {
        Superstructure.Pipe ends = structure.pipes().get(pipe);
        int from = structure.unitBefore(pipe);
        int to = structure.unitAfter(pipe);
        int outlet = from < 0
                ? ends.outlet()
                : movedUnit(from, moves)
                        .outlets()
                        .get(structure.units().get(from).outlets().indexOf(ends.outlet()));
        int inlet = to < 0
                ? ends.inlet()
                : movedUnit(to, moves)
                        .inlets()
                        .get(structure.units().get(to).inlets().indexOf(ends.inlet()));
        return outlet == ends.outlet() && inlet == ends.inlet()
                ? pipe
                : pipeByEnds.getOrDefault(List.of(outlet, inlet), -1);
    }

    private Superstructure.Unit movedUnit(int unit, int[] moves) {
        int slot = structure.units().get(unit).slot();
        return structure
                .units()
                .get(structure
                        .slots()
                        .get(moves[slot])
                        .units()
                        .get(structure.slots().get(slot).units().indexOf(unit)));
    }
}

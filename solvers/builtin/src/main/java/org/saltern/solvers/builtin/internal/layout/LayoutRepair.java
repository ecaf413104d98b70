package org.saltern.solvers.builtin.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.saltern.solve.Superstructure;

/**
 * Connects whatever a draft has left loose, at random and with as few pipes as it can.
 *
 * @param chosen the units that may be connected, at most one of each slot; the repair may add to them
 */
record LayoutRepair(
        Superstructure structure, MutableDesign draft, RandomDraws draws, PipePriors priors, BitSet chosen) {
    /** Whether it could make a complete layout. */
    boolean complete() {
        int spareRounds = draws.tuning().piping().repairRounds();
        for (int round = 0; round < spareRounds + chosen.cardinality(); round++) {
            connectOutlets();
            if (!feedOneInlet() && !drainOneLoop()) {
                draft.dropUnfed();
                return draft.isComplete();
            }
        }
        return false;
    }

    private void connectOutlets() {
        for (boolean connected = true; connected; ) {
            connected = false;
            BitSet installed = draft.installed();
            for (Superstructure.Port outlet : structure.outlets()) {
                boolean flows = outlet.unit() < 0 ? outlet.needsFlow() : installed.get(outlet.unit());
                List<Integer> pipes = outlet.pipes();
                if (!pipes.isEmpty()
                        && structure.pipes().get(pipes.get(0)).fixedShare().isPresent()) {
                    connected |= (flows || !draft.openPipes(outlet).isEmpty()) && openFixedShares(outlet);
                } else if (flows && draft.openPipes(outlet).isEmpty()) {
                    connected |= connect(outlet);
                }
            }
        }
    }

    private boolean openFixedShares(Superstructure.Port outlet) {
        boolean opened = false;
        for (int pipe : outlet.pipes()) {
            if (!draft.isOpen(pipe) && (isChosen(structure.unitAfter(pipe)) || adopt(structure.unitAfter(pipe)))) {
                draft.open(pipe, 1);
                opened = true;
            }
        }
        return opened;
    }

    private boolean connect(Superstructure.Port outlet) {
        BitSet upstream = upstreamOf(outlet.unit());
        double recycleWeight = draws.tuning().piping().recycleWeight();
        int pipe = draws.pick(outlet.pipes(), candidate -> {
            int to = structure.unitAfter(candidate);
            if (!isChosen(to)) {
                return 0;
            }
            boolean unfed = draft.openPipes(draft.inletOf(candidate)).isEmpty();
            return priors.weight(candidate) * (to >= 0 && upstream.get(to) ? recycleWeight : unfed ? 2 : 1);
        });
        if (pipe < 0) {
            pipe = draws.pick(
                    outlet.pipes(), candidate -> draft.isSlotEmpty(structure.unitAfter(candidate), chosen) ? 1 : 0);
        }
        if (pipe >= 0) {
            adopt(structure.unitAfter(pipe));
            draft.open(pipe, 1);
        }
        return pipe >= 0;
    }

    /** Feeds one inlet that lacks water and that an outlet with water can reach. */
    private boolean feedOneInlet() {
        BitSet installed = draft.installed();
        List<Integer> feeds = new ArrayList<>();
        for (Superstructure.Port inlet : structure.inlets()) {
            boolean wanted = inlet.unit() < 0 ? inlet.needsFlow() : chosen.get(inlet.unit());
            if (wanted && (draft.openPipes(inlet).isEmpty() || (inlet.unit() >= 0 && !installed.get(inlet.unit())))) {
                for (int pipe : inlet.pipes()) {
                    if (structure.unitBefore(pipe) < 0 || installed.get(structure.unitBefore(pipe))) {
                        feeds.add(pipe);
                    }
                }
            }
        }
        // Units with many destinations go first, so that those at the end of a train have feeders to choose from.
        int pipe = draws.pick(feeds, feed -> priors.weight(feed) * reachOf(structure.unitAfter(feed)));
        if (pipe >= 0) {
            draft.divert(pipe, draws.between(0.2, 0.9));
        }
        return pipe >= 0;
    }

    private double reachOf(int unit) {
        double pipes = 0.1;
        for (int outlet :
                unit < 0 ? List.<Integer>of() : structure.units().get(unit).outlets()) {
            pipes += structure.outlets().get(outlet).pipes().size();
        }
        return pipes * pipes;
    }

    private boolean drainOneLoop() {
        BitSet installed = draft.installed();
        BitSet drained = draft.drained();
        List<Integer> exits = new ArrayList<>();
        for (int pipe : installed.equals(drained) ? List.<Integer>of() : draft.sparePipes()) {
            int from = structure.unitBefore(pipe);
            if (from >= 0
                    && !drained.get(from)
                    && (structure.unitAfter(pipe) < 0 || drained.get(structure.unitAfter(pipe)))) {
                exits.add(pipe);
            }
        }
        int pipe = draws.pick(exits);
        if (pipe >= 0) {
            draft.divert(pipe, draws.between(0.5, 1));
        }
        return pipe >= 0;
    }

    private BitSet upstreamOf(int unit) {
        BitSet upstream = new BitSet();
        Deque<Integer> next = new ArrayDeque<>(List.of(unit));
        while (!next.isEmpty()) {
            int current = next.pop();
            if (current >= 0 && !upstream.get(current)) {
                upstream.set(current);
                for (int inlet : structure.units().get(current).inlets()) {
                    for (int pipe : draft.openPipes(structure.inlets().get(inlet))) {
                        next.push(structure.unitBefore(pipe));
                    }
                }
            }
        }
        return upstream;
    }

    private boolean isChosen(int unit) {
        return unit < 0 || chosen.get(unit);
    }

    /** Takes on a unit that was not chosen, if its slot is free. */
    private boolean adopt(int unit) {
        boolean free = unit >= 0 && draft.isSlotEmpty(unit, chosen);
        if (free) {
            chosen.set(unit);
        }
        return free;
    }
}

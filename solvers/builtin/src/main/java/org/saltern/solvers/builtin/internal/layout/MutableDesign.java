package org.saltern.solvers.builtin.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** A design being edited. In between edits its layout need not be complete, nor its shares add up. */
public final class MutableDesign {

    private final Superstructure structure;
    private final BitSet open;
    private final double[] shares;
    private final double[] values;

    public MutableDesign(Superstructure structure, Design design) {
        this.structure = structure;
        open = design.openPipes();
        shares = design.shares();
        values = design.values();
    }

    public Design design() {
        for (Superstructure.Port outlet : structure.outlets()) {
            List<Integer> branches = openPipes(outlet);
            double sum = 0;
            for (int pipe : branches) {
                sum += shares[pipe];
            }
            for (int pipe : branches) {
                double share = sum > 0 ? shares[pipe] / sum : 1.0 / branches.size();
                shares[pipe] = structure.pipes().get(pipe).fixedShare().orElse(share);
            }
        }
        return new Design(open, shares, values);
    }

    boolean isOpen(int pipe) {
        return open.get(pipe);
    }

    public boolean isComplete() {
        return structure.isComplete(open);
    }

    public BitSet installed() {
        return structure.installed(open);
    }

    BitSet drained() {
        return structure.drained(open);
    }

    double share(int pipe) {
        return shares[pipe];
    }

    double value(int decision) {
        return values[decision];
    }

    public void setValue(int decision, double value) {
        values[decision] = value;
    }

    public List<Integer> openPipes() {
        List<Integer> pipes = new ArrayList<>();
        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            pipes.add(pipe);
        }
        return pipes;
    }

    List<Integer> openPipes(Superstructure.Port port) {
        List<Integer> pipes = new ArrayList<>(4);
        for (Integer pipe : port.pipes()) {
            if (open.get(pipe)) {
                pipes.add(pipe);
            }
        }
        return pipes;
    }

    Superstructure.Port outletOf(int pipe) {
        return structure.outlets().get(structure.pipes().get(pipe).outlet());
    }

    Superstructure.Port inletOf(int pipe) {
        return structure.inlets().get(structure.pipes().get(pipe).inlet());
    }

    /** Whether neither a unit nor any rival for its slot is among those chosen. */
    boolean isSlotEmpty(int unit, BitSet chosen) {
        int slot = structure.units().get(unit).slot();
        for (int rival : structure.slots().get(slot).units()) {
            if (chosen.get(rival)) {
                return false;
            }
        }
        return true;
    }

    /** The closed pipes that could be opened without installing anything. */
    public List<Integer> sparePipes() {
        BitSet installed = installed();
        List<Integer> spare = new ArrayList<>();
        for (int pipe = open.nextClearBit(0); pipe < shares.length; pipe = open.nextClearBit(pipe + 1)) {
            int from = structure.unitBefore(pipe);
            int to = structure.unitAfter(pipe);
            if ((from < 0 || installed.get(from)) && (to < 0 || installed.get(to))) {
                spare.add(pipe);
            }
        }
        return spare;
    }

    /** Opens a pipe, and leaves the other shares of its outlet as they are. */
    public void open(int pipe, double share) {
        shares[pipe] = (open.get(pipe) ? shares[pipe] : 0) + share;
        open.set(pipe);
    }

    /** Opens a pipe with a share that the other pipes of its outlet give up in proportion. */
    void divert(int pipe, double share) {
        for (int other : outletOf(pipe).pipes()) {
            shares[other] *= 1 - share;
        }
        open(pipe, share);
    }

    public void close(int pipe) {
        open.clear(pipe);
        shares[pipe] = 0;
    }

    /** Closes every pipe to or from a unit. */
    public void remove(int unit) {
        for (int pipe : openPipes()) {
            if (structure.unitBefore(pipe) == unit || structure.unitAfter(pipe) == unit) {
                close(pipe);
            }
        }
    }

    /** Closes the pipes from units that no water reaches. */
    void dropUnfed() {
        BitSet installed = installed();
        for (int pipe : openPipes()) {
            if (structure.unitBefore(pipe) >= 0 && !installed.get(structure.unitBefore(pipe))) {
                close(pipe);
            }
        }
    }

    /** Takes a unit out. Its feeds go on to where one of its outlets went, as far as there are pipes for that. */
    public void bypass(int unit, int outlet) {
        List<Integer> onward = openPipes(structure.outlets().get(outlet));
        for (int feed : openPipes()) {
            for (int pipe : structure.unitAfter(feed) == unit ? outletOf(feed).pipes() : List.<Integer>of()) {
                for (int old : onward) {
                    if (structure.pipes().get(pipe).inlet()
                                    == structure.pipes().get(old).inlet()
                            && structure.unitAfter(pipe) != unit) {
                        open(pipe, shares[feed] * shares[old]);
                    }
                }
            }
        }
        remove(unit);
    }

    /** The design, if what water still reaches is a complete plant. */
    public Optional<Design> finished() {
        dropUnfed();
        return isComplete() ? Optional.of(design()) : Optional.empty();
    }
}

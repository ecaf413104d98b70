package org.saltern.solve;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;

/**
 * Every plant that a case allows: candidate units, candidate pipes and decisions. They refer to each other by their
 * positions in these lists. A set of open pipes is a layout; a unit is installed if an open pipe feeds it.
 */
public record Superstructure(
        List<Slot> slots,
        List<Unit> units,
        List<Port> outlets,
        List<Port> inlets,
        List<Pipe> pipes,
        List<Decision> decisions) {
    /** Stands for the unit of a source or sink. */
    public static final int TERMINAL = -1;

    /** A place for one of its units; for none, if it is optional. */
    public record Slot(String name, boolean optional, List<Integer> units) {
        public Slot {
            units = List.copyOf(units);
        }
    }

    /** One type, with its settings, as a candidate for a slot. */
    public record Unit(int slot, String type, List<Integer> inlets, List<Integer> outlets, List<Integer> decisions) {
        public Unit {
            inlets = List.copyOf(inlets);
            outlets = List.copyOf(outlets);
            decisions = List.copyOf(decisions);
        }
    }

    /**
     * An outlet or an inlet. Sources come first among the outlets and sinks among the inlets, in the case's order.
     *
     * @param needsFlow whether a source or sink must be connected; the ports of an installed unit always must
     */
    public record Port(String name, int unit, boolean needsFlow, List<Integer> pipes) {
        public Port {
            pipes = List.copyOf(pipes);
        }
    }

    /** A candidate pipe; its share of the outlet's flow is a decision unless the case fixes it. */
    public record Pipe(int outlet, int inlet, OptionalDouble fixedShare) {}

    public Superstructure {
        slots = List.copyOf(slots);
        units = List.copyOf(units);
        outlets = List.copyOf(outlets);
        inlets = List.copyOf(inlets);
        pipes = List.copyOf(pipes);
        decisions = List.copyOf(decisions);
    }

    /** The unit a pipe comes from, or {@link #TERMINAL}. */
    public int unitBefore(int pipe) {
        return outlets.get(pipes.get(pipe).outlet()).unit();
    }

    /** The unit a pipe goes to, or {@link #TERMINAL}. */
    public int unitAfter(int pipe) {
        return inlets.get(pipes.get(pipe).inlet()).unit();
    }

    /** The units that water from the sources reaches through these pipes. */
    public BitSet installed(BitSet open) {
        return reached(open, this::unitBefore, this::unitAfter);
    }

    /** The units from which these pipes lead to a sink. */
    public BitSet drained(BitSet open) {
        return reached(open, this::unitAfter, this::unitBefore);
    }

    private static BitSet reached(BitSet open, IntUnaryOperator near, IntUnaryOperator far) {
        BitSet reached = new BitSet();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
                int from = near.applyAsInt(pipe);
                int to = far.applyAsInt(pipe);
                if (to != TERMINAL && !reached.get(to) && (from == TERMINAL || reached.get(from))) {
                    reached.set(to);
                    grew = true;
                }
            }
        }
        return reached;
    }

    /** Whether the pipes make a plant: slots filled as they must be, every port connected, and no dead ends. */
    public boolean isComplete(BitSet open) {
        BitSet installed = installed(open);
        if (!installed.equals(drained(open))) {
            return false;
        }
        for (Slot slot : slots) {
            int filled = 0;
            for (int unit : slot.units()) {
                filled += installed.get(unit) ? 1 : 0;
            }
            if (filled > 1 || (filled == 0 && !slot.optional())) {
                return false;
            }
        }
        return connected(outlets, installed, open) && connected(inlets, installed, open) && fixedSharesAddUp(open);
    }

    private static boolean connected(List<Port> ports, BitSet installed, BitSet open) {
        for (Port port : ports) {
            boolean used = false;
            for (int pipe : port.pipes()) {
                used |= open.get(pipe);
            }
            if (port.unit() == TERMINAL ? port.needsFlow() && !used : installed.get(port.unit()) != used) {
                return false;
            }
        }
        return true;
    }

    private boolean fixedSharesAddUp(BitSet open) {
        double[] sums = new double[outlets.size()];
        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            sums[pipes.get(pipe).outlet()] += pipes.get(pipe).fixedShare().orElse(0);
        }
        for (double sum : sums) {
            if (sum != 0 && Math.abs(sum - 1) > 1e-9) {
                return false;
            }
        }
        return true;
    }
}

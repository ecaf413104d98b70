package org.saltern.internal.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.saltern.solve.Superstructure;

/** Orders the installed units so that feeds come before what they feed, and few inlets have to be torn. */
public final class BuildOrder {
    private final BitSet[] feeders;
    private final BitSet[] upstream;
    private final BitSet fedBySource = new BitSet();
    private final BitSet left;

    private BuildOrder(Superstructure structure, BitSet open) {
        left = structure.installed(open);
        feeders = new BitSet[structure.units().size()];
        upstream = new BitSet[feeders.length];
        Arrays.setAll(feeders, unit -> new BitSet());
        BitSet fedByUnit = new BitSet();
        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            int from = structure.unitBefore(pipe);
            int to = structure.unitAfter(pipe);
            if (to != Superstructure.TERMINAL && from == Superstructure.TERMINAL) {
                fedBySource.set(to);
            } else if (to != Superstructure.TERMINAL) {
                feeders[to].set(from);
                fedByUnit.set(to);
            }
        }
        Arrays.setAll(upstream, unit -> (BitSet) feeders[unit].clone());
        // Warshall's closure.
        for (int via = fedByUnit.nextSetBit(0); via >= 0; via = fedByUnit.nextSetBit(via + 1)) {
            for (BitSet above : upstream) {
                if (above.get(via)) {
                    above.or(upstream[via]);
                }
            }
        }
    }

    public static List<Integer> of(Superstructure structure, BitSet open) {
        BuildOrder order = new BuildOrder(structure, open);
        List<Integer> units = new ArrayList<>();
        while (!order.left.isEmpty()) {
            int unit = order.next();
            units.add(unit);
            order.left.clear(unit);
        }
        return units;
    }

    /** Tells whether a unit's own water can come back to it. */
    public static IntPredicate looped(Superstructure structure, BitSet open) {
        BitSet[] upstream = new BuildOrder(structure, open).upstream;
        return unit -> upstream[unit].get(unit);
    }

    private int next() {
        int best = -1;
        int bestScore = -1;
        for (int unit = left.nextSetBit(0); unit >= 0; unit = left.nextSetBit(unit + 1)) {
            if (!feeders[unit].intersects(left)) {
                return unit;
            }
            int score = tearScore(unit);
            if (score > bestScore) {
                best = unit;
                bestScore = score;
            }
        }
        return best;
    }

    /** A tear belongs in a loop that waits for nothing outside itself, where water enters, and before many units. */
    private int tearScore(int unit) {
        int fed = 0;
        boolean entered = fedBySource.get(unit);
        for (int other = 0; other < feeders.length; other++) {
            if (left.get(other) && upstream[unit].get(other) && !upstream[other].get(unit)) {
                return 0;
            }
            entered |= !left.get(other) && feeders[unit].get(other);
            fed += left.get(other) && feeders[other].get(unit) ? 1 : 0;
        }
        return 1 + fed + (entered ? feeders.length : 0);
    }
}

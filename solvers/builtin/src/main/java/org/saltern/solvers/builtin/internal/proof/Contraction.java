package org.saltern.solvers.builtin.internal.proof;

import java.util.BitSet;
import java.util.List;

/**
 * Bound contraction on one part of a case (Faria and Bagajewicz 2012), with the extended interval elimination of Parra
 * López 2019: the interval that holds the relaxed solution is forbidden, then its neighbours too, until what is left
 * on one side cannot beat the best design and is cut off. When nothing can be cut, the intervals are doubled.
 */
final class Contraction {
    private static final int FIRST_INTERVALS = 4;
    private static final int MOST_INTERVALS = 1 << 16;
    private static final Branching.Cut NONE = new Branching.Cut(0, Double.NaN, Double.NaN);

    private final Part part;
    private final UpperBound upperBound;

    private final Box box;
    private int intervals = FIRST_INTERVALS;
    private double bound;

    Contraction(Part part) {
        this.part = part;
        upperBound = part.upperBound;
        box = part.root.copy();
        bound = part.solve(box, NONE, new BitSet()).map(Part.Solved::bound).orElse(Double.POSITIVE_INFINITY);
    }

    /** Of the points that are not ruled out. */
    double bound() {
        return bound;
    }

    boolean isExhausted() {
        return intervals > MOST_INTERVALS;
    }

    /** One lower bound, one local solve from it, and one try at each partitioned term. */
    void iterate() {
        List<Integer> terms = Partition.choose(part.program, box);
        BitSet partitioned = new BitSet();
        terms.forEach(partitioned::set);
        Partition partition = new Partition(part, box, partitioned, intervals);
        Partition.Lowest lowest = partition.lowest(box, NONE);
        bound = Math.max(bound, lowest.bound());
        if (bound < upperBound.cutoff()) {
            upperBound.polish(part.program.formulation, lowest.values());
            boolean contracted = false;
            for (int term : terms) {
                contracted |= eliminate(partition, term, partition.intervalOf(term, lowest.values()[term]));
            }
            intervals *= contracted ? 1 : 2;
            Propagator propagator = new Propagator(part.program, box).everything();
            if (!propagator.below(upperBound.cutoff()).run(10)) {
                bound = Double.POSITIVE_INFINITY;
            }
        }
    }

    private boolean eliminate(Partition partition, int term, int held) {
        boolean contracted = false;
        for (int step = 1; held + step < intervals && !contracted; step *= 2) {
            double edge = partition.edge(term, held + step);
            contracted = edge < box.high[term] && isHopeless(partition, new Branching.Cut(term, edge, Double.NaN));
            box.high[term] = contracted ? edge : box.high[term];
        }
        for (int step = 1; held + 1 - step > 0; step *= 2) {
            double edge = partition.edge(term, held + 1 - step);
            if (edge > box.low[term] && isHopeless(partition, new Branching.Cut(term, Double.NaN, edge))) {
                box.low[term] = edge;
                return true;
            }
        }
        return contracted;
    }

    private boolean isHopeless(Partition partition, Branching.Cut rest) {
        return !part.stop.getAsBoolean() && partition.lowest(box, rest).bound() >= upperBound.cutoff();
    }
}

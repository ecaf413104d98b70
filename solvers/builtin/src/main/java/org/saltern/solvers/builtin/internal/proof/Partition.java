package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;

/**
 * The lower-bound model of bound contraction: some terms are cut into equal intervals, and the bound is the least over
 * the relaxations of all their cells. That is the published mixed-integer program, solved by branching on intervals.
 */
final class Partition {
    /** A bound that is cut short by this is still valid, only weaker. */
    private static final int MOST_NODES = 200;

    /** The bound, which is infinite if it is past the cutoff, and the solution where it is reached. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    record Lowest(double bound, double[] values) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    private record Cell(double bound, Box box, double[] values, BitSet basis, Optional<Branching.Split> split) {}

    private final Part part;
    private final Box whole;
    private final BitSet partitioned;
    private final int intervals;

    private BitSet basis = new BitSet();

    Partition(Part part, Box whole, BitSet partitioned, int intervals) {
        this.part = part;
        this.whole = whole.copy();
        this.partitioned = partitioned;
        this.intervals = intervals;
    }

    /** The terms in the most nonlinearities, until each nonlinearity has one. */
    static List<Integer> choose(Program program, Box box) {
        BitSet covered = new BitSet();
        List<Integer> chosen = new ArrayList<>();
        ToIntFunction<Integer> uncovered = term -> (int) Arrays.stream(program.users[term])
                .filter(user -> user < program.size && program.isNonlinear(user) && !covered.get(user))
                .count();
        List<Integer> candidates = Arrays.stream(program.splittable)
                .filter(term -> box.width(term) > 0 && Double.isFinite(box.width(term)))
                .boxed()
                .sorted(Comparator.comparingInt(uncovered).reversed())
                .toList();
        for (int term : candidates) {
            if (uncovered.applyAsInt(term) > 0) {
                chosen.add(term);
                Arrays.stream(program.users[term]).forEach(covered::set);
            }
        }
        return chosen;
    }

    /** Where an interval starts; past the last, where that ends. */
    double edge(int term, int interval) {
        return interval == intervals ? whole.high[term] : whole.low[term] + whole.width(term) * interval / intervals;
    }

    int intervalOf(int term, double value) {
        return (int) Math.max(0, Math.min(intervals - 1, (value - whole.low[term]) / whole.width(term) * intervals));
    }

    /** Over the cells of a box that lie within a cut. */
    Lowest lowest(Box box, Branching.Cut within) {
        PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(Cell::bound));
        add(cells, part.solve(box.copy(), within, basis), Double.NEGATIVE_INFINITY);
        for (int nodes = 0; !cells.isEmpty(); nodes++) {
            Cell cell = cells.remove();
            basis = cell.basis();
            if (cell.split().isEmpty() || nodes >= MOST_NODES || part.stop.getAsBoolean()) {
                return new Lowest(cell.bound(), cell.values());
            }
            for (Branching.Cut cut :
                    List.of(cell.split().get().lower(), cell.split().get().upper())) {
                add(cells, part.solve(cell.box().copy(), cut, cell.basis()), cell.bound());
            }
        }
        return new Lowest(Double.POSITIVE_INFINITY, new double[0]);
    }

    private void add(PriorityQueue<Cell> cells, Optional<Part.Solved> outcome, double least) {
        outcome.ifPresent(solved -> {
            double[] values = solved.relaxation().values();
            Optional<Branching.Split> split = part.splits(solved, part.program.size).stream()
                    .flatMap(wanted -> onGrid(wanted, solved.box()).stream())
                    .findFirst();
            double bound = Math.max(least, solved.bound());
            cells.add(new Cell(bound, solved.box(), values, solved.relaxation().basis(), split));
        });
    }

    /** Choices that are discrete are split as they are, and a partitioned term at the edge nearest to its middle. */
    private Optional<Branching.Split> onGrid(Branching.Split wanted, Box box) {
        int term = wanted.term();
        if (part.program.whole[term] || wanted.lower().term() != term) {
            return Optional.of(wanted);
        }
        if (!partitioned.get(term)) {
            return Optional.empty();
        }
        double middle = (box.low[term] + box.high[term]) / 2;
        double edge = edge(term, (int) Math.round((middle - whole.low[term]) / whole.width(term) * intervals));
        double inside = 0.01 * whole.width(term) / intervals;
        return edge > box.low[term] + inside && edge < box.high[term] - inside
                ? Optional.of(Branching.Split.at(term, edge, edge, wanted.breach()))
                : Optional.empty();
    }
}

package org.saltern.solvers.builtin.internal.lp;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

/**
 * Minimises a linear program in which some columns are switches: zero, or between a least value and their bound at a
 * fixed charge. A binary is a switch whose least value is one. A branch only changes bounds and costs, so there are no
 * big-M rows, and a node is pruned only on a bound recomputed from its duals.
 */
public final class BranchAndBound {
    /** A value below this counts as zero. */
    public static final double ZERO = 1e-9;

    private static final int RESCALINGS = 8;

    /**
     * A column that is off or on.
     *
     * @param bounded false if the column's upper bound is only there to make it finite
     */
    public record Switch(int column, double charge, double least, boolean bounded) {}

    /** The choices on the way to a node, as a list that its children share. */
    private record Node(@Nullable Node parent, int chosen, boolean on, double bound, long serial) {}

    private final LinearProgram program;
    private final LpSolver.Session session;
    private final double[] cost;
    private final List<Switch> switches;
    private final double[] rootUpper;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::serial));
    private double[] best = {};
    private double bestCost = Double.POSITIVE_INFINITY;
    /** The least bound of the nodes that were left without being split. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private double tolerance;
    private long nodes;
    private long made;

    public BranchAndBound(LinearProgram program, double[] cost, List<Switch> switches, LpSolver backEnd) {
        this.program = program;
        this.cost = cost.clone();
        this.switches = List.copyOf(switches);
        session = backEnd.open(program);
        rootUpper = program.upper();
    }

    /** Searches until the gap is within an absolute tolerance, the nodes run out, or it is told to stop. */
    public BranchAndBound search(double absoluteGap, long mostNodes, BooleanSupplier stop) {
        tolerance = absoluteGap;
        Node root = new Node(null, -1, false, Double.NEGATIVE_INFINITY, made++);
        open.add(root);
        rescaleSlopes(root, stop);
        while (!open.isEmpty()
                && (nodes < mostNodes || (best.length == 0 && nodes < 20 * mostNodes))
                && !stop.getAsBoolean()) {
            // A dive keeps the basis warm and reaches designs; the queue keeps the bound rising.
            for (Node node = open.poll(); node != null; ) {
                node = split(node);
                if (node != null && ((nodes >= mostNodes && best.length > 0) || stop.getAsBoolean())) {
                    open.add(node);
                    node = null;
                }
            }
        }
        return this;
    }

    /** The best solution, if one was found. */
    public Optional<double[]> solution() {
        return best.length == 0 ? Optional.empty() : Optional.of(best.clone());
    }

    public double cost() {
        return bestCost;
    }

    /** No solution costs less. Infinite if it is proven that there is none. */
    public double bound() {
        return Math.min(
                closedBound,
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
    }

    public long nodes() {
        return nodes;
    }

    /** Spreads each charge over the column's last value and solves again (Kim and Pardalos, 1999): a quick first solution. */
    private void rescaleSlopes(Node root, BooleanSupplier stop) {
        Relaxation relaxed = new Relaxation(root);
        double last = Double.NaN;
        for (int round = 0; round < RESCALINGS && !stop.getAsBoolean(); round++) {
            LpSolution solution = session.solve(relaxed.costs, relaxed.lower, relaxed.upper);
            double[] values = solution.values();
            double reached = solution.status() == LpSolution.Status.OPTIMAL ? offer(values) : last;
            if (!(Math.abs(reached - last) > 1e-12) && round > 0) {
                return;
            }
            last = reached;
            for (Switch one : switches) {
                if (values[one.column()] > ZERO) {
                    relaxed.costs[one.column()] =
                            cost[one.column()] + one.charge() / Math.max(values[one.column()], 1e-5);
                }
            }
        }
    }

    /** Solves a node, queues one child and gives the other; null if it needs no children. */
    private @Nullable Node split(Node node) {
        if (node.bound() >= bestCost - tolerance) {
            return close(node.bound());
        }
        nodes++;
        Relaxation relaxed = new Relaxation(node);
        LpSolution solution = session.solve(relaxed.costs, relaxed.lower, relaxed.upper);
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            boolean proven =
                    program.provenBound(new double[cost.length], relaxed.lower, relaxed.upper, solution.duals()) > 0;
            return close(proven ? Double.POSITIVE_INFINITY : node.bound());
        }
        double bound = Math.max(
                node.bound(),
                relaxed.charges + program.provenBound(relaxed.costs, relaxed.lower, relaxed.upper, solution.duals()));
        double[] values = solution.values();
        offer(values);
        int chosen = bound >= bestCost - tolerance ? -1 : mostUnsettled(values, relaxed);
        if (chosen < 0) {
            return close(bound);
        }
        Switch one = switches.get(chosen);
        boolean onFirst = one.least() == 0
                ? values[one.column()] > 0.1 * rootUpper[one.column()]
                : values[one.column()] > 0.01 * one.least();
        open.add(new Node(node, chosen, !onFirst, bound, made++));
        return new Node(node, chosen, onFirst, bound, made++);
    }

    private @Nullable Node close(double bound) {
        closedBound = Math.min(closedBound, bound);
        return null;
    }

    /** A switch below its least value first; else the one whose charge the relaxation misses most, if it carries much. */
    private int mostUnsettled(double[] values, Relaxation relaxed) {
        int chosen = -1;
        double most = 0;
        for (int k = 0; k < switches.size(); k++) {
            Switch one = switches.get(k);
            double value = values[one.column()];
            if (!relaxed.decided.get(k) && value > ZERO) {
                double share = one.bounded() ? value / rootUpper[one.column()] : 0;
                double score = value < one.least() - ZERO
                        ? 1e9 * (1 + value)
                        : one.charge() * Math.max(0, 1 - share - ZERO) * Math.sqrt(value);
                if (score > most) {
                    most = score;
                    chosen = k;
                }
            }
        }
        return chosen;
    }

    /** Keeps a solution of a relaxation if it is one of the problem and the best yet. Gives its cost with all charges. */
    private double offer(double[] values) {
        double total = 0;
        for (int j = 0; j < values.length; j++) {
            total += cost[j] * values[j];
        }
        boolean valid = true;
        for (Switch one : switches) {
            if (values[one.column()] > ZERO) {
                total += one.charge();
                valid &= values[one.column()] >= one.least() - ZERO;
            }
        }
        if (valid && total < bestCost) {
            bestCost = total;
            best = values.clone();
        }
        return total;
    }

    /** The linear program of a node: a switch that is still free pays its charge in proportion to its value. */
    private final class Relaxation {
        private final double[] lower = program.lower();
        private final double[] upper = program.upper();
        private final double[] costs = cost.clone();
        private final BitSet decided = new BitSet();
        private double charges;

        Relaxation(Node node) {
            for (Node step = node; step != null && step.chosen() >= 0; step = step.parent()) {
                Switch one = switches.get(step.chosen());
                decided.set(step.chosen());
                if (step.on()) {
                    lower[one.column()] = Math.min(one.least(), upper[one.column()]);
                    charges += one.charge();
                } else {
                    upper[one.column()] = 0;
                }
            }
            for (int k = 0; k < switches.size(); k++) {
                Switch one = switches.get(k);
                if (upper[one.column()] < Math.max(ZERO, one.least() - ZERO)) {
                    upper[one.column()] = 0;
                } else if (!decided.get(k) && one.bounded()) {
                    costs[one.column()] += one.charge() / upper[one.column()];
                }
            }
        }
    }
}

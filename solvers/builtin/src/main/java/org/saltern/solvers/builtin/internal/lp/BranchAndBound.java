package org.saltern.solvers.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    private static final int RESCALINGS = 6;
    /** A search with no solution yet may take at least this many nodes. */
    private static final int NODES_FOR_A_FIRST = 500;

    /**
     * A column that is off or on.
     *
     * @param bounded false if the column's upper bound is only there to make it finite
     */
    public record Switch(int column, double charge, double least, boolean bounded) {}

    /** The last branch on the way to a node: how far it moved its switch, and from what bound. */
    private record Branch(int chosen, boolean on, double distance) {}

    /** The sets are of switches, and are shared between nodes, so they are never changed. */
    private record Node(BitSet on, BitSet off, @Nullable Branch branch, double bound, long serial) {}

    private final LinearProgram program;
    private final LpSolver.Session session;
    private final double[] cost;
    private final List<Switch> switches;
    private final double[] rootUpper;
    private final Incumbent incumbent;
    private final ChargeHeuristics heuristics;
    private final PseudoCosts pseudoCosts;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::serial));
    private double[] start;
    /** The least bound of the nodes that were left without being split. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private Optional<OpenColumns> openColumns = Optional.empty();

    /** Whether the bound of some node holds only as far as the stand-ins for infinity. */
    private boolean leansOnStandIn;

    private double tolerance;
    private long nodes;
    private long made;

    public BranchAndBound(LinearProgram program, double[] cost, List<Switch> switches, LpSolver backEnd) {
        this.program = program;
        this.cost = cost.clone();
        this.switches = List.copyOf(switches);
        session = backEnd.open(program);
        rootUpper = program.upper();
        for (Switch one : switches) {
            if (rootUpper[one.column()] < Math.max(ZERO, one.least() - ZERO)) {
                rootUpper[one.column()] = 0;
            }
        }
        start = new double[cost.length];
        incumbent = new Incumbent(this.cost, this.switches);
        heuristics = new ChargeHeuristics(session, this.cost, program.lower(), rootUpper, this.switches, incumbent);
        pseudoCosts = new PseudoCosts(switches.size());
        open.add(new Node(new BitSet(), new BitSet(), null, Double.NEGATIVE_INFINITY, made++));
    }

    /** Hints from a like program: values to spread the charges over at first, and a {@link #basis}. */
    public BranchAndBound near(double[] values, BitSet basis) {
        start = values.clone();
        if (!basis.isEmpty()) {
            session.startFrom(basis);
        }
        return this;
    }

    /** Names the columns whose lower, and whose upper, bounds only stand in for infinity. */
    public BranchAndBound withOpen(BitSet below, BitSet above) {
        openColumns = Optional.of(new OpenColumns(program, below, above));
        return this;
    }

    /** Whether {@link #bound} is proven only for solutions within the stand-ins for infinity. */
    public boolean leansOnStandIn() {
        return leansOnStandIn;
    }

    public BitSet basis() {
        return session.basis();
    }

    /** Looks for a solution with so many linear programs, and branches only if they give none. */
    public BranchAndBound glance(int programs, BooleanSupplier stop) {
        heuristics.rescaleSlopes(start, programs, stop);
        return branch(0, stop);
    }

    /** The same with one program, for a solution that pays much the same charges as the values given to {@link #near}. */
    public BranchAndBound stayNear(BooleanSupplier stop) {
        heuristics.stayNear(start);
        return branch(0, stop);
    }

    /** Tries the best solution without each of the chosen columns whose charge it pays. */
    public BranchAndBound thinOut(IntPredicate chosen, BooleanSupplier stop) {
        heuristics.dropEach(chosen, stop);
        return this;
    }

    /** Searches until the gap is within an absolute tolerance, the nodes run out, or it is told to stop. */
    public BranchAndBound search(double absoluteGap, long mostNodes, BooleanSupplier stop) {
        tolerance = absoluteGap;
        heuristics.rescaleSlopes(start, RESCALINGS, stop);
        if (mostNodes > NODES_FOR_A_FIRST) {
            heuristics.dropEach(column -> true, stop);
        }
        return branch(mostNodes, stop);
    }

    private BranchAndBound branch(long mostNodes, BooleanSupplier stop) {
        BooleanSupplier done = () -> nodes >= (incumbent.exists() ? mostNodes : Math.max(mostNodes, NODES_FOR_A_FIRST))
                || stop.getAsBoolean();
        while (!open.isEmpty() && !done.getAsBoolean()) {
            // A dive keeps the basis warm and reaches designs; the queue keeps the bound rising.
            for (Node node = open.poll(); node != null; ) {
                node = split(node);
                if (node != null && done.getAsBoolean()) {
                    open.add(node);
                    node = null;
                }
            }
        }
        return this;
    }

    /** The best solution, if one was found. */
    public Optional<double[]> solution() {
        return incumbent.exists() ? Optional.of(incumbent.values()) : Optional.empty();
    }

    /** The best solution with its columns as small as its switches and its cost allow; one that is free may be anywhere. */
    public Optional<double[]> smallestSolution() {
        return solution().map(best -> {
            double[] lower = program.lower();
            double[] upper = rootUpper.clone();
            for (Switch one : switches) {
                boolean on = best[one.column()] > ZERO;
                lower[one.column()] = on ? Math.min(one.least(), upper[one.column()]) : 0;
                upper[one.column()] = on ? upper[one.column()] : 0;
            }
            double[] nudged = new double[cost.length];
            Arrays.setAll(nudged, j -> cost[j] + (lower[j] >= 0 ? ZERO : 0));
            LpSolution solved = session.solve(nudged, lower, upper);
            double[] values = solved.values();
            double rise = IntStream.range(0, cost.length)
                    .mapToDouble(j -> cost[j] * (values[j] - best[j]))
                    .sum();
            return solved.status() == LpSolution.Status.OPTIMAL && rise <= tolerance ? values : best;
        });
    }

    public double cost() {
        return incumbent.cost();
    }

    /** No solution costs less. Infinite if it is proven that there is none. */
    public double bound() {
        return open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.element().bound());
    }

    public long nodes() {
        return nodes;
    }

    /** Solves a node, queues one child and gives the other; null if it needs no children. */
    private @Nullable Node split(Node node) {
        if (node.bound() >= cost() - tolerance) {
            return close(node.bound());
        }
        nodes++;
        Relaxation relaxed = new Relaxation(node);
        LpSolution solution = session.solve(relaxed.costs, relaxed.lower, relaxed.upper);
        double[] duals = solution.duals();
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            boolean proven = program.provenBound(new double[cost.length], relaxed.lower, relaxed.upper, duals) > 0;
            if (proven) {
                checkStandIns(new double[cost.length], relaxed, duals);
            }
            return close(proven ? Double.POSITIVE_INFINITY : node.bound());
        }
        double own = relaxed.charges + program.provenBound(relaxed.costs, relaxed.lower, relaxed.upper, duals);
        checkStandIns(relaxed.costs, relaxed, duals);
        double bound = Math.max(node.bound(), own);
        Branch last = node.branch();
        if (last != null && Double.isFinite(node.bound())) {
            pseudoCosts.record(last.chosen(), last.on(), (Math.min(bound, cost()) - node.bound()) / last.distance());
        }
        double[] values = solution.values();
        incumbent.offer(values);
        int chosen = bound >= cost() - tolerance ? -1 : mostUnsettled(values, node);
        if (chosen < 0) {
            return close(bound);
        }
        BitSet off = withHopeless(node, program.reducedCosts(relaxed.costs, duals), values, own);
        double share = share(switches.get(chosen), values);
        Node opened = new Node(with(node.on(), chosen), off, new Branch(chosen, true, 1 - share), bound, made++);
        Node shut = new Node(node.on(), with(off, chosen), new Branch(chosen, false, share), bound, made++);
        boolean onFirst = share > (switches.get(chosen).least() == 0 ? 0.1 : 0.01);
        open.add(onFirst ? shut : opened);
        return onFirst ? opened : shut;
    }

    private void checkStandIns(double[] costs, Relaxation relaxed, double[] duals) {
        leansOnStandIn |= openColumns.isPresent()
                && openColumns.get().provenBound(costs, relaxed.lower, relaxed.upper, duals)
                        == Double.NEGATIVE_INFINITY;
    }

    private static BitSet with(BitSet set, int member) {
        BitSet more = (BitSet) set.clone();
        more.set(member);
        return more;
    }

    /** Adds to a node's switches that are off those whose reduced costs show that being on cannot beat the incumbent. */
    private BitSet withHopeless(Node node, double[] reduced, double[] values, double bound) {
        BitSet off = (BitSet) node.off().clone();
        for (int k = off.nextClearBit(0); k < switches.size(); k = off.nextClearBit(k + 1)) {
            Switch one = switches.get(k);
            double most = rootUpper[one.column()];
            if (!node.on().get(k) && values[one.column()] <= ZERO && most > 0) {
                double slope = reduced[one.column()] - (one.bounded() ? one.charge() / most : 0);
                double ifOn = bound + (one.charge() + Math.min(slope * one.least(), slope * most)) * (1 - 1e-9);
                if (reduced[one.column()] > 0 && ifOn >= cost()) {
                    off.set(k);
                }
            }
        }
        return off;
    }

    private @Nullable Node close(double bound) {
        closedBound = Math.min(closedBound, bound);
        return null;
    }

    /** How far on a switch is in a relaxation; never quite zero or one. */
    private double share(Switch one, double[] values) {
        double value = values[one.column()];
        double full = value < one.least() - ZERO ? one.least() : rootUpper[one.column()];
        return Math.max(1e-6, Math.min(1 - 1e-6, value / full));
    }

    /** A switch below its least value first; else the one whose two branches promise most. */
    private int mostUnsettled(double[] values, Node node) {
        int chosen = -1;
        double most = 0;
        for (int k = 0; k < switches.size(); k++) {
            Switch one = switches.get(k);
            double value = values[one.column()];
            boolean tooSmall = value < one.least() - ZERO;
            boolean underpaid = one.charge() > 0 && (!one.bounded() || value < rootUpper[one.column()] * (1 - ZERO));
            if (value > ZERO && (tooSmall || underpaid) && !node.on().get(k)) {
                double share = share(one, values);
                double up = Math.max(one.charge(), pseudoCosts.expected(k, true, 0)) * (1 - share);
                double down = pseudoCosts.expected(k, false, 1) * share;
                double score = tooSmall ? 1e9 * (1 + value) : Math.max(up, 1e-12) * Math.max(down, 1e-12);
                if (score > most) {
                    most = score;
                    chosen = k;
                }
            }
        }
        return chosen;
    }

    /** The linear program of a node: a switch that is still free pays its charge in proportion to its value. */
    private final class Relaxation {
        private final double[] lower = program.lower();
        private final double[] upper = rootUpper.clone();
        private final double[] costs = cost.clone();
        private double charges;

        Relaxation(Node node) {
            for (int k = 0; k < switches.size(); k++) {
                Switch one = switches.get(k);
                if (node.on().get(k)) {
                    lower[one.column()] = Math.min(one.least(), upper[one.column()]);
                    charges += one.charge();
                } else if (node.off().get(k)) {
                    upper[one.column()] = 0;
                } else if (one.bounded() && upper[one.column()] > 0) {
                    costs[one.column()] += one.charge() / upper[one.column()];
                }
            }
        }
    }
}

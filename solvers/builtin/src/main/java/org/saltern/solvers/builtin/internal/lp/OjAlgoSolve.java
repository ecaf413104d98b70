package org.saltern.solvers.builtin.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.StopWatcher;
import org.saltern.solvers.builtin.internal.nlp.Vectors;

/**
 * One cold solve by ojAlgo, which gives wrong optima unless the program is normalised: every column runs from 0 to 1,
 * and the largest entry of the cost and of each row is 1. An answer that does not check out is reported as a failure.
 */
@SuppressWarnings("ArrayRecordComponent") // Its records are private, and never compared or changed.
final class OjAlgoSolve {
    /** By how much a normalised row may be missed, and the normalised cost may lie above its proven bound. */
    private static final double TOLERANCE = 1e-8;

    /** A normalised row, {@code entries't <= limit} or {@code = limit}, which is {@code factor} times the program's. */
    private record Side(int row, double factor, double[] entries, double limit, boolean equality) {}

    /** Normalised values, and a multiplier for each row of the program. */
    private record Answer(double[] shares, double[] duals) {}

    private final BooleanSupplier stop;
    private final LinearProgram program;
    private final double[] lower;
    private final double[] upper;
    /** The columns that the box does not fix. */
    private final int[] free;

    private final List<Side> sides = new ArrayList<>();

    OjAlgoSolve(LinearProgram program, double[] lower, double[] upper, BooleanSupplier stop) {
        this.stop = stop;
        this.program = program;
        this.lower = lower;
        this.upper = upper;
        free = IntStream.range(0, lower.length).filter(j -> upper[j] > lower[j]).toArray();
        for (int i = 0; i < program.rows().size() && !stop.getAsBoolean(); i++) {
            addSides(i);
        }
        // The order in which ojAlgo lists its multipliers.
        sides.sort(Comparator.comparing(Side::equality));
    }

    private void addSides(int index) {
        LinearProgram.Row row = program.rows().get(index);
        double[] entries = new double[free.length];
        double atLower = 0;
        double terms = 0;
        for (int k = 0; k < row.size(); k++) {
            int j = row.column(k);
            atLower += row.coefficient(k) * lower[j];
            terms += Math.abs(row.coefficient(k) * lower[j]);
            if (upper[j] > lower[j]) {
                entries[Arrays.binarySearch(free, j)] += row.coefficient(k) * (upper[j] - lower[j]);
            }
        }
        double size = largest(entries, terms > 0 ? terms : 1);
        boolean equality = row.least() == row.most();
        if (Double.isFinite(row.most())) {
            sides.add(new Side(index, 1 / size, over(entries, size), (row.most() - atLower) / size, equality));
        }
        if (Double.isFinite(row.least()) && !equality) {
            sides.add(new Side(index, -1 / size, over(entries, -size), (atLower - row.least()) / size, false));
        }
    }

    LpSolution minimise(double[] cost) {
        double[] perShare = Arrays.stream(free)
                .mapToDouble(j -> cost[j] * (upper[j] - lower[j]))
                .toArray();
        double size = largest(perShare, 1);
        return solve(over(perShare, size), false)
                .filter(answer -> sides.stream().allMatch(side -> holds(side, answer.shares())))
                .map(answer -> new LpSolution(
                        LpSolution.Status.OPTIMAL, values(answer.shares()), over(answer.duals(), 1 / size)))
                .filter(solution -> gap(cost, solution) <= TOLERANCE * size)
                .orElseGet(this::disprove);
    }

    /** The library gives no ray for an infeasible program, but the multipliers of the least breach of the rows are one. */
    private LpSolution disprove() {
        double[] ray = solve(new double[free.length], true)
                .map(Answer::duals)
                .orElseGet(() -> new double[program.rows().size()]);
        boolean proven = program.provenBound(new double[lower.length], lower, upper, ray) > 0;
        return new LpSolution(proven ? LpSolution.Status.INFEASIBLE : LpSolution.Status.FAILED, lower.clone(), ray);
    }

    /** If {@code elastic}, each row may be missed at a cost of one. */
    private Optional<Answer> solve(double[] cost, boolean elastic) {
        // A column to spare, since ojAlgo takes no program without any.
        int count = free.length + 1 + (elastic ? 2 * sides.size() : 0);
        double[] objective = Arrays.copyOf(cost, count);
        Arrays.fill(objective, free.length, count, 1);
        double[] most = new double[count];
        Arrays.setAll(most, j -> j < free.length ? 1 : Double.POSITIVE_INFINITY);
        LinearSolver.Builder builder =
                LinearSolver.newBuilder(objective).lower(new double[count]).upper(most);
        for (int i = 0; i < sides.size() && !stop.getAsBoolean(); i++) {
            Side side = sides.get(i);
            double[] entries = Arrays.copyOf(side.entries(), count);
            if (elastic) {
                entries[free.length + 2 * i] = -1;
                entries[free.length + 2 * i + 1] = 1;
            }
            if (side.equality()) {
                builder.equality(side.limit(), entries);
            } else {
                builder.inequality(side.limit(), entries);
            }
        }
        if (stop.getAsBoolean()) {
            return Optional.empty();
        }
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        // A count of work and not a time, so that the answer does not depend on the machine's load.
        options.iterations_abort = 1000 + 20 * (count + sides.size());
        Runnable abort = () -> options.iterations_abort = 0;
        Optimisation.Result result = StopWatcher.during(
                program, stop, abort, () -> builder.build(options).solve());
        return result.getState().isOptimal()
                ? result.getDualSolution().map(multipliers -> answer(result, multipliers.get()))
                : Optional.empty();
    }

    private Answer answer(Optimisation.Result result, Access1D<?> multipliers) {
        double[] shares = new double[free.length];
        Arrays.setAll(shares, k -> Math.max(0, Math.min(1, result.doubleValue(k))));
        double[] duals = new double[program.rows().size()];
        for (int i = 0; i < sides.size(); i++) {
            // Its multipliers are positive where an upper limit binds, and ours negative.
            duals[sides.get(i).row()] -=
                    multipliers.doubleValue(i) * sides.get(i).factor();
        }
        return new Answer(shares, duals);
    }

    private static boolean holds(Side side, double[] shares) {
        double excess = Vectors.dot(side.entries(), shares, shares.length) - side.limit();
        return (side.equality() ? Math.abs(excess) : excess) <= TOLERANCE;
    }

    private double gap(double[] cost, LpSolution solution) {
        return Vectors.dot(cost, solution.values(), cost.length)
                - program.provenBound(cost, lower, upper, solution.duals());
    }

    private double[] values(double[] shares) {
        double[] values = lower.clone();
        for (int k = 0; k < free.length; k++) {
            int j = free[k];
            values[j] = Math.min(upper[j], lower[j] + shares[k] * (upper[j] - lower[j]));
        }
        return values;
    }

    private static double largest(double[] entries, double ifAllZero) {
        return Arrays.stream(entries).map(Math::abs).filter(x -> x > 0).max().orElse(ifAllZero);
    }

    private static double[] over(double[] entries, double divisor) {
        return Arrays.stream(entries).map(entry -> entry / divisor).toArray();
    }
}

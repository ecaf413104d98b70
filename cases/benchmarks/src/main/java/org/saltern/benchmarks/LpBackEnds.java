package org.saltern.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.saltern.Saltern;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

/**
 * Times every back end on generated reuse networks with four contaminants: the first solve, then a dive that shuts one
 * used pipe after another, as branch and bound does. Times are the thread's CPU time, after one untimed round.
 */
public final class LpBackEnds {
    private static final int CONTAMINANTS = 4;
    private static final int PROGRAMS = 3;
    private static final int DIVE = 10;

    private LpBackEnds() {}

    /** Arguments: the numbers of sources, and as many sinks; by default 5, 10, 20 and 40. */
    public static void main(String[] args) {
        int[] sizes = args.length == 0
                ? new int[] {5, 10, 20, 40}
                : Arrays.stream(args).mapToInt(Integer::parseInt).toArray();
        List<LpSolver> backEnds = Saltern.create().catalog().lpSolvers();
        System.out.println("back end  rows x columns  first ms  next ms  proven  sum of first optima");
        for (int size : sizes) {
            for (LpSolver backEnd : backEnds) {
                measure(backEnd, size);
                System.out.println(measure(backEnd, size));
            }
        }
    }

    private static String measure(LpSolver backEnd, int size) {
        long first = 0;
        long next = 0;
        int proven = 0;
        double optima = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Random random = new Random(seed);
            LinearProgram program = network(size, random);
            double[] cost = new double[program.columnCount()];
            Arrays.setAll(cost, j -> j >= size * size ? 1 : 0.1 * random.nextDouble());
            double[] lower = program.lower();
            double[] upper = program.upper();
            long started = cpuNanos();
            LpSolver.Session session = backEnd.open(program);
            for (int step = 0; step <= DIVE; step++) {
                LpSolution solution = session.solve(cost, lower, upper);
                long spent = cpuNanos() - started;
                double[] values = solution.values();
                double reached = IntStream.range(0, cost.length)
                        .mapToDouble(j -> cost[j] * values[j])
                        .sum();
                first += step == 0 ? spent : 0;
                next += step == 0 ? 0 : spent;
                optima += step == 0 ? reached : 0;
                double gap = reached - program.provenBound(cost, lower, upper, solution.duals());
                proven += solution.status() == LpSolution.Status.OPTIMAL && Math.abs(gap) <= 1e-7 * reached ? 1 : 0;
                IntStream.range(0, size * size)
                        .filter(j -> values[j] > 1e-6)
                        .findFirst()
                        .ifPresent(j -> upper[j] = 0);
                started = cpuNanos();
            }
        }
        return String.format(
                Locale.ROOT,
                "%-9s %4d x %-7d %9.2f %8.2f  %3d/%d  %.8f",
                backEnd.id(),
                size * (2 + CONTAMINANTS),
                size * (size + 1),
                first / 1e6 / PROGRAMS,
                next / 1e6 / PROGRAMS / DIVE,
                proven,
                PROGRAMS * (DIVE + 1),
                optima);
    }

    /** Column {@code source * size + sink} is a pipe; the last source is clean fresh water. */
    private static LinearProgram network(int size, Random random) {
        List<LinearProgram.Row> rows = new ArrayList<>();
        double[][] quality = new double[CONTAMINANTS][];
        Arrays.setAll(quality, c -> Arrays.copyOf(random.doubles(size).toArray(), size + 1));
        double[] ones = new double[size + 1];
        Arrays.fill(ones, 1);
        for (int i = 0; i < size; i++) {
            int[] leaving = IntStream.range(i * size, (i + 1) * size).toArray();
            int[] arriving = IntStream.iterate(i, j -> j + size).limit(size + 1).toArray();
            double demand = random.nextDouble(0.1, 1);
            rows.add(new LinearProgram.Row(
                    leaving, Arrays.copyOf(ones, size), Double.NEGATIVE_INFINITY, random.nextDouble(0.1, 1)));
            rows.add(new LinearProgram.Row(arriving, ones, demand, demand));
            for (double[] concentrations : quality) {
                rows.add(new LinearProgram.Row(
                        arriving, concentrations, Double.NEGATIVE_INFINITY, demand * random.nextDouble(0.1, 0.6)));
            }
        }
        double[] upper = new double[size * (size + 1)];
        Arrays.fill(upper, 1);
        return new LinearProgram(rows, new double[upper.length], upper);
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}

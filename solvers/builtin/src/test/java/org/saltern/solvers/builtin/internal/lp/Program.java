package org.saltern.solvers.builtin.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

/** A linear program written densely, and the checks that make an answer to it a proof. */
final class Program {
    static final double OPEN = Double.POSITIVE_INFINITY;
    static final List<LpSolver> BACK_ENDS = List.of(new SimplexBackEnd(), new OjAlgoBackEnd());

    final double[] cost;
    final double[] lower;
    final double[] upper;
    final List<LinearProgram.Row> rows = new ArrayList<>();

    Program(double least, double most, double... cost) {
        this.cost = cost;
        lower = new double[cost.length];
        upper = new double[cost.length];
        Arrays.fill(lower, least);
        Arrays.fill(upper, most);
    }

    /** Small whole numbers make ties, and so degenerate vertices and dependent rows. Some programs are infeasible. */
    static Program random(Random random, int columns, int rowCount, boolean negatives) {
        boolean whole = random.nextBoolean();
        Program program = new Program(0, 1, new double[columns]);
        double[] inside = new double[columns];
        for (int j = 0; j < columns; j++) {
            program.cost[j] = draw(random, whole);
            program.lower[j] = negatives ? -random.nextInt(3) : 0;
            program.upper[j] = program.lower[j] + random.nextInt(4);
            double share = whole ? random.nextInt(3) / 2.0 : random.nextDouble();
            inside[j] = program.lower[j] + share * (program.upper[j] - program.lower[j]);
        }
        for (int i = 0; i < rowCount; i++) {
            double[] entries = new double[columns];
            Arrays.setAll(entries, j -> random.nextBoolean() ? draw(random, whole) : 0);
            double at = dot(entries, inside) + (random.nextInt(rowCount) == 0 ? draw(random, whole) : 0);
            switch (random.nextInt(4)) {
                case 0 -> program.row(at, at, entries);
                case 1 -> program.row(-OPEN, at + random.nextInt(2), entries);
                case 2 -> program.row(at - random.nextInt(2), OPEN, entries);
                default -> program.row(at - random.nextInt(2), at + 1, entries);
            }
        }
        return program;
    }

    private static double draw(Random random, boolean whole) {
        return whole ? random.nextInt(5) - 2 : random.nextGaussian();
    }

    Program row(double least, double most, double... entries) {
        int[] at =
                IntStream.range(0, entries.length).filter(j -> entries[j] != 0).toArray();
        rows.add(new LinearProgram.Row(
                at, Arrays.stream(at).mapToDouble(j -> entries[j]).toArray(), least, most));
        return this;
    }

    /** The same program in other units: each column and row is multiplied by up to {@code 10^decades}, or divided. */
    Program rescaled(Random random, int decades) {
        double[] scale = random.doubles(cost.length, -decades, decades)
                .map(power -> Math.pow(10, power))
                .toArray();
        Program other = new Program(0, 0, new double[cost.length]);
        Arrays.setAll(other.cost, j -> cost[j] / scale[j]);
        Arrays.setAll(other.lower, j -> lower[j] * scale[j]);
        Arrays.setAll(other.upper, j -> upper[j] * scale[j]);
        for (LinearProgram.Row row : rows) {
            double factor = Math.pow(10, random.nextDouble(-decades, decades));
            double[] entries = new double[cost.length];
            for (int k = 0; k < row.size(); k++) {
                entries[row.column(k)] = factor * row.coefficient(k) / scale[row.column(k)];
            }
            other.row(factor * row.least(), factor * row.most(), entries);
        }
        return other;
    }

    LinearProgram build() {
        return new LinearProgram(rows, lower, upper);
    }

    LpSolution solve(LpSolver backEnd) {
        return backEnd.open(build()).solve(cost, lower, upper);
    }

    /** The cost of a feasible point whose duals prove that none is cheaper; infinite if a ray proves that there is none. */
    double proven(LpSolution solution) {
        assertThat(solution.status()).isNotEqualTo(LpSolution.Status.FAILED);
        if (solution.status() == LpSolution.Status.INFEASIBLE) {
            assertThat(build().provenBound(new double[cost.length], lower, upper, solution.duals()))
                    .isPositive();
            return OPEN;
        }
        assertFeasible(solution.values());
        double reached = dot(cost, solution.values());
        assertThat(build().provenBound(cost, lower, upper, solution.duals()))
                .isCloseTo(reached, within(1e-7 * (1 + Math.abs(reached))));
        return reached;
    }

    void assertFeasible(double[] values) {
        for (int j = 0; j < values.length; j++) {
            assertThat(values[j]).isBetween(lower[j] - 1e-9, upper[j] + 1e-9);
        }
        for (LinearProgram.Row row : rows) {
            double sum = 0;
            double size = 1;
            for (int k = 0; k < row.size(); k++) {
                sum += row.coefficient(k) * values[row.column(k)];
                size += Math.abs(row.coefficient(k) * values[row.column(k)]);
            }
            assertThat(sum).isBetween(row.least() - 1e-8 * size, row.most() + 1e-8 * size);
        }
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }
}

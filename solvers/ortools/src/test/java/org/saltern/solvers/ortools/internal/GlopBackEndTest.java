package org.saltern.solvers.ortools.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

class GlopBackEndTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final LpSolver glop = ServiceLoader.load(LpSolver.class).findFirst().orElseThrow();

    private static LinearProgram.Row row(double least, double most, double... entries) {
        return new LinearProgram.Row(IntStream.range(0, entries.length).toArray(), entries, least, most);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }

    /** Hillier and Lieberman's Wyndor Glass. */
    @Test
    void givesTheTextbookOptimumAndShadowPrices() {
        LinearProgram program = new LinearProgram(
                List.of(row(-OPEN, 4, 1, 0), row(-OPEN, 12, 0, 2), row(-18, OPEN, -3, -2)),
                new double[2],
                new double[] {100, 100});
        LpSolution solution = glop.open(program).solve(new double[] {-3, -5}, program.lower(), program.upper());

        assertThat(glop.id()).isEqualTo("glop");
        assertThat(solution.values()).containsExactly(new double[] {2, 6}, within(1e-9));
        assertThat(solution.duals()).containsExactly(new double[] {0, -1.5, 1}, within(1e-9));
    }

    @Test
    void takesProgramsWithNothingInThem() {
        double[] none = {};
        double[] one = {1};

        assertThat(glop.open(new LinearProgram(List.of(), none, none))
                        .solve(none, none, none)
                        .status())
                .isEqualTo(LpSolution.Status.OPTIMAL);
        assertThat(glop.open(new LinearProgram(List.of(row(1, 2, 0)), one, one))
                        .solve(one, one, one)
                        .status())
                .isEqualTo(LpSolution.Status.INFEASIBLE);
    }

    @Test
    void provesEveryAnswerOfAWarmSession() {
        Random random = new Random(1);
        List<LpSolution.Status> seen = new ArrayList<>();
        for (int trial = 0; trial < 60; trial++) {
            LinearProgram program = program(random);
            LpSolver.Session session = glop.open(program);
            double[] cost = random.doubles(program.columnCount(), -1, 1).toArray();
            double[] lower = program.lower();
            double[] upper = program.upper();
            for (int step = 0; step < 30; step++) {
                int j = random.nextInt(cost.length);
                double cut = random.nextInt(3) - 1;
                lower[j] = random.nextInt(3) == 0 ? cut : -1;
                upper[j] = random.nextInt(3) == 0 ? cut : 1;
                cost[random.nextInt(cost.length)] = random.nextInt(5) - 2;
                LpSolution solution = session.solve(cost, lower, upper);
                seen.add(solution.status());
                assertProven(program, cost, lower, upper, solution);
            }
        }
        assertThat(seen).containsOnly(LpSolution.Status.OPTIMAL, LpSolution.Status.INFEASIBLE);
    }

    private static LinearProgram program(Random random) {
        int columns = 1 + random.nextInt(20);
        double[] inside = random.doubles(columns, -1, 1).toArray();
        List<LinearProgram.Row> rows = new ArrayList<>();
        for (int i = random.nextInt(15); i >= 0; i--) {
            double[] entries = random.ints(columns, -2, 3).asDoubleStream().toArray();
            double at = dot(entries, inside);
            rows.add(row(
                    random.nextBoolean() ? at : -OPEN,
                    random.nextInt(3) == 0 ? OPEN : at + random.nextInt(2),
                    entries));
        }
        return new LinearProgram(
                rows,
                IntStream.range(0, columns).mapToDouble(j -> -1).toArray(),
                IntStream.range(0, columns).mapToDouble(j -> 1).toArray());
    }

    private static void assertProven(
            LinearProgram program, double[] cost, double[] lower, double[] upper, LpSolution solution) {
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            assertThat(program.provenBound(new double[cost.length], lower, upper, solution.duals()))
                    .isPositive();
            return;
        }
        double[] values = solution.values();
        assertThat(program.provenBound(cost, lower, upper, solution.duals()))
                .isCloseTo(dot(cost, values), within(1e-7));
        for (LinearProgram.Row row : program.rows()) {
            assertThat(IntStream.range(0, row.size())
                            .mapToDouble(k -> row.coefficient(k) * values[row.column(k)])
                            .sum())
                    .isBetween(row.least() - 1e-7, row.most() + 1e-7);
        }
    }

    @Test
    void saysSoWhereItsNativeLibrariesAreMissing() throws IOException, ReflectiveOperationException {
        URL[] withoutNatives = {
            GlopBackEnd.class.getProtectionDomain().getCodeSource().getLocation(),
            Loader.class.getProtectionDomain().getCodeSource().getLocation()
        };
        ClassLoader rest = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.contains(".ortools.")) {
                    throw new ClassNotFoundException(name);
                }
                return Class.forName(name);
            }
        };
        try (URLClassLoader loader = new URLClassLoader(withoutNatives, rest)) {
            LpSolver stranded = (LpSolver) loader.loadClass(GlopBackEnd.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(stranded.obstacle()).get().asString().contains("native libraries of OR-Tools do not load");
            assertThatThrownBy(() -> stranded.open(new LinearProgram(List.of(), new double[0], new double[0])))
                    .hasMessageContaining("GLOP cannot be used");
        }
        assertThat(glop.obstacle()).isEmpty();
    }
}

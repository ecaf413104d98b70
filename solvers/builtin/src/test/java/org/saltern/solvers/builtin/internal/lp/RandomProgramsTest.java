package org.saltern.solvers.builtin.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

class RandomProgramsTest {
    private static Program program(Random random) {
        return Program.random(random, 1 + random.nextInt(25), 1 + random.nextInt(15), true);
    }

    private static double optimum(Program program) {
        return program.proven(program.solve(new SimplexBackEnd()));
    }

    @Property(tries = 400)
    @StatisticsReport(onFailureOnly = true)
    void theBackEndsAgreeAndProveWhatTheySay(@ForAll Random random) {
        Program program = program(random);
        double optimum = optimum(program);

        assertThat(program.proven(program.solve(new OjAlgoBackEnd()))).isCloseTo(optimum, within(1e-7));
        Statistics.collect(Double.isFinite(optimum));
        Statistics.coverage(feasible -> {
            feasible.check(true).percentage(share -> share > 50);
            feasible.check(false).percentage(share -> share > 5);
        });
    }

    @Property(tries = 60)
    void aWarmSessionAnswersAsAFreshOne(@ForAll Random random) {
        Program program = program(random);
        LinearProgram root = program.build();
        LpSolver.Session warm = new SimplexBackEnd().open(root);
        for (int step = 0; step < 40; step++) {
            int j = random.nextInt(program.cost.length);
            double cut = root.lower()[j] + random.nextInt(3) / 2.0 * (root.upper()[j] - root.lower()[j]);
            program.lower[j] = random.nextInt(4) == 0 ? cut : root.lower()[j];
            program.upper[j] = random.nextInt(4) == 0 ? cut : root.upper()[j];
            program.cost[random.nextInt(program.cost.length)] = random.nextInt(5) - 2;

            assertThat(program.proven(warm.solve(program.cost, program.lower, program.upper)))
                    .isCloseTo(optimum(program), within(1e-7));
        }
    }

    @Property(tries = 200)
    void unitsDoNotMatterToTheBackEndThatNormalises(@ForAll Random random) {
        Program program = program(random);
        Program rescaled = program.rescaled(random, 6);
        LpSolution solution = rescaled.solve(new OjAlgoBackEnd());

        assertThat(solution.status()).isNotEqualTo(LpSolution.Status.FAILED);
        assertThat(
                        solution.status() == LpSolution.Status.OPTIMAL
                                ? Program.dot(rescaled.cost, solution.values())
                                : Program.OPEN)
                .isCloseTo(optimum(program), within(1e-7));
    }

    @Property(tries = 200)
    void theSimplexBearsScalesWithinAHundredfold(@ForAll Random random) {
        Program program = program(random);

        assertThat(optimum(program.rescaled(random, 2))).isCloseTo(optimum(program), within(1e-6));
    }

    @Property(tries = 200)
    void noMultipliersProveTooMuch(@ForAll Random random) {
        Program program = program(random);
        Program rescaled = program.rescaled(random, 6);
        double[] anyDuals = random.doubles(program.rows.size(), -2, 2).toArray();
        double[] poorDuals = rescaled.solve(new SimplexBackEnd()).duals();
        double ceiling = optimum(program) + 1e-9;

        assertThat(program.build().provenBound(program.cost, program.lower, program.upper, anyDuals))
                .isLessThanOrEqualTo(ceiling);
        assertThat(rescaled.build().provenBound(rescaled.cost, rescaled.lower, rescaled.upper, poorDuals))
                .isLessThanOrEqualTo(ceiling);
    }
}

package org.saltern.solvers.builtin.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;

/** Where the simplex gives up, ojAlgo solves the program in its place. */
class FallbackTest {
    /** The Wyndor Glass problem of Hillier and Lieberman: a profit of 36 at (2, 6). */
    private static Program wyndor() {
        return new Program(0, 100, -3, -5)
                .row(-Program.OPEN, 4, 1, 0)
                .row(-Program.OPEN, 12, 0, 2)
                .row(-Program.OPEN, 18, 3, 2);
    }

    private static LpSolution withOnePivot(Program program, boolean stopped) {
        return new DualSimplex(program.build(), () -> stopped, 1).solve(program.cost, program.lower, program.upper);
    }

    @Test
    void solvesAProgramOnWhichThePivotsRunOut() {
        LpSolution solution = withOnePivot(wyndor(), false);

        assertThat(wyndor().proven(solution)).isCloseTo(-36, within(1e-9));
        assertThat(solution.values()).containsExactly(new double[] {2, 6}, within(1e-9));
    }

    /** Some of these are infeasible, and {@link Program#proven} checks each answer by its duals or its ray. */
    @Test
    void agreesWithTheSimplexThatHasItsUsualBudget() {
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            Program program = Program.random(random, 8, 6, true);

            assertThat(program.proven(withOnePivot(program, false)))
                    .isCloseTo(program.proven(program.solve(new SimplexBackEnd())), within(1e-7));
        }
    }

    /** The only entry is below the least pivot, so the simplex wrongly finds no solution. */
    @Test
    void solvesAProgramThatTheSimplexCallsInfeasibleWithoutProof() {
        Program program = new Program(0, 1e6, 1).row(5e-5, Program.OPEN, 1e-10);

        assertThat(program.proven(program.solve(new SimplexBackEnd()))).isCloseTo(5e5, within(1e-3));
    }

    @Test
    void isNotTriedAfterAStopRequestAndTheDualsStillGiveABound() {
        Program program = wyndor();

        LpSolution stopped = withOnePivot(program, true);

        assertThat(stopped.status()).isEqualTo(LpSolution.Status.FAILED);
        assertThat(program.build().provenBound(program.cost, program.lower, program.upper, stopped.duals()))
                .isFinite()
                .isLessThanOrEqualTo(-36);
    }

    @Test
    void isNotTriedOnAProgramTooLargeForADenseTableau() {
        double[] zeros = new double[1000];
        double[] ones = new double[1000];
        Arrays.fill(ones, 1);
        LinearProgram program = new LinearProgram(
                IntStream.range(0, 1000)
                        .mapToObj(j -> new LinearProgram.Row(new int[] {j}, new double[] {1}, 0.5, 1))
                        .toList(),
                zeros,
                ones);

        assertThat(new DualSimplex(program, () -> false, 1)
                        .solve(ones, zeros, ones)
                        .status())
                .isEqualTo(LpSolution.Status.FAILED);
    }
}

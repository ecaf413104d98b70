package org.saltern.solvers.builtin.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

class StoppingTest {
    private static final int SIZE = 200;

    static List<LpSolver> backEnds() {
        return List.of(new SimplexBackEnd(), new OjAlgoBackEnd());
    }

    /** Each column must be at least a half, which takes a pivot of its own. */
    @ParameterizedTest
    @MethodSource("backEnds")
    void aLongSolveEndsWhenItIsStoppedAndItsDualsStillGiveABound(LpSolver backEnd) {
        double[] zeros = new double[SIZE];
        double[] ones = new double[SIZE];
        Arrays.fill(ones, 1);
        LinearProgram program = new LinearProgram(
                IntStream.range(0, SIZE)
                        .mapToObj(j -> new LinearProgram.Row(new int[] {j}, new double[] {1}, 0.5, 1))
                        .toList(),
                zeros,
                ones);

        LpSolution stopped = backEnd.open(program, () -> true).solve(ones, zeros, ones);

        assertThat(stopped.status()).isEqualTo(LpSolution.Status.FAILED);
        assertThat(program.provenBound(ones, zeros, ones, stopped.duals())).isLessThan(SIZE / 2.0);
        assertThat(backEnd.open(program, () -> false).solve(ones, zeros, ones).status())
                .isEqualTo(LpSolution.Status.OPTIMAL);
    }
}

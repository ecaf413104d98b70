package org.saltern.solvers.builtin.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.solvers.builtin.internal.lp.Program.OPEN;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound.Switch;

class BranchAndBoundTest {
    private static final LpSolver SIMPLEX = new SimplexBackEnd();

    private static BranchAndBound search(Program program, List<Switch> switches, LpSolver backEnd, long nodes) {
        return new BranchAndBound(program.build(), program.cost, switches, backEnd).search(1e-9, nodes, () -> false);
    }

    private static List<Switch> binaries(int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> new Switch(j, 0, 1, true))
                .toList();
    }

    private static Program knapsack() {
        return new Program(0, 1, -8, -11, -6, -4).row(-OPEN, 14, 5, 7, 4, 3);
    }

    @Test
    void packsAKnapsackThatGreedGetsWrong() {
        BranchAndBound tree = search(knapsack(), binaries(4), SIMPLEX, 1000);

        assertThat(tree.solution().orElseThrow()).containsExactly(new double[] {0, 1, 1, 1}, within(1e-9));
        assertThat(tree.bound()).isCloseTo(-21, within(1e-8));
    }

    @Test
    void provesThatNoWholeSolutionExists() {
        BranchAndBound tree = search(new Program(0, 1, 1, 1, 1).row(3, 3, 2, 2, 2), binaries(3), SIMPLEX, 1000);

        assertThat(tree.solution()).isEmpty();
        assertThat(tree.bound()).isEqualTo(OPEN);
    }

    @Test
    void provesNothingWhenToldToStopAtOnce() {
        Program program = knapsack();

        assertThat(new BranchAndBound(program.build(), program.cost, binaries(4), SIMPLEX)
                        .search(0, 1000, () -> true)
                        .bound())
                .isLessThanOrEqualTo(-21);
    }

    @Test
    void doesNotBelieveABackEndThatCallsEverythingInfeasible() {
        LpSolver wrong = new LpSolver() {
            @Override
            public String id() {
                return "wrong";
            }

            @Override
            public int priority() {
                return 0;
            }

            @Override
            public Session open(LinearProgram program) {
                return (cost, lower, upper) -> new LpSolution(LpSolution.Status.INFEASIBLE, lower, new double[] {-1});
            }
        };

        assertThat(search(knapsack(), binaries(4), wrong, 1000).bound()).isLessThanOrEqualTo(-21);
    }

    @Property(tries = 200)
    void findsAndProvesWhatEnumerationFinds(@ForAll Random random) {
        Program program = Program.random(random, 6 + random.nextInt(6), 1 + random.nextInt(6), false);
        List<Switch> switches = IntStream.range(0, 6)
                .mapToObj(j -> new Switch(j, random.nextInt(4) / 2.0, random.nextInt(4) / 2.0, random.nextInt(4) > 0))
                .toList();
        double least = enumerate(program, switches);

        for (LpSolver backEnd : Program.BACK_ENDS) {
            BranchAndBound tree = search(program, switches, backEnd, 10_000);
            assertThat(tree.cost()).isCloseTo(least, within(1e-7));
            assertThat(tree.bound()).isCloseTo(least, within(1e-7));
            tree.solution().ifPresent(program::assertFeasible);
        }
        BranchAndBound cutShort = search(program, switches, SIMPLEX, 2);
        assertThat(cutShort.bound()).isLessThanOrEqualTo(least + 1e-9);
        assertThat(cutShort.cost()).isGreaterThanOrEqualTo(least - 1e-7);
    }

    private static double enumerate(Program program, List<Switch> switches) {
        double least = OPEN;
        for (int on = 0; on < 1 << switches.size(); on++) {
            Program fixed = new Program(0, 0, program.cost);
            fixed.rows.addAll(program.rows);
            System.arraycopy(program.upper, 0, fixed.upper, 0, program.upper.length);
            double charges = 0;
            for (Switch one : switches) {
                if ((on >> one.column() & 1) == 0) {
                    fixed.upper[one.column()] = 0;
                } else {
                    fixed.lower[one.column()] = one.least();
                    charges += one.least() > fixed.upper[one.column()] ? OPEN : one.charge();
                }
            }
            if (charges < OPEN) {
                least = Math.min(least, charges + fixed.proven(fixed.solve(SIMPLEX)));
            }
        }
        return least;
    }
}

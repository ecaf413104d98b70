package org.saltern.solvers.builtin.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.solvers.builtin.internal.lp.Program.OPEN;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

/** Programs whose answers are known from textbooks or by hand, for every back end. */
@ParameterizedClass
@MethodSource("backEnds")
class BackEndsTest {
    private final LpSolver backEnd;

    BackEndsTest(LpSolver backEnd) {
        this.backEnd = backEnd;
    }

    static List<LpSolver> backEnds() {
        return Program.BACK_ENDS;
    }

    private LpSolution assertOptimum(Program program, double expected) {
        LpSolution solution = program.solve(backEnd);
        assertThat(program.proven(solution)).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
        return solution;
    }

    private void assertInfeasible(Program program) {
        assertThat(program.proven(program.solve(backEnd))).isInfinite();
    }

    @Test
    void isAPluginAndTheSimplexComesFirst() {
        assertThat(ServiceLoader.load(LpSolver.class)).extracting(LpSolver::id).contains(backEnd.id());
        assertThat(backEnds().stream().max(Comparator.comparingInt(LpSolver::priority)))
                .containsInstanceOf(SimplexBackEnd.class);
    }

    /** Hillier and Lieberman's Wyndor Glass, with its shadow prices. */
    @Test
    void givesNegativeDualsWhereAnUpperLimitBinds() {
        LpSolution solution = assertOptimum(
                new Program(0, 100, -3, -5)
                        .row(-OPEN, 4, 1, 0)
                        .row(-OPEN, 12, 0, 2)
                        .row(-OPEN, 18, 3, 2),
                -36);

        assertThat(solution.values()).containsExactly(new double[] {2, 6}, within(1e-9));
        assertThat(solution.duals()).containsExactly(new double[] {0, -1.5, -1}, within(1e-9));
    }

    @Test
    void keepsTheDualsInTheOrderOfRowsOfMixedKinds() {
        LpSolution solution = assertOptimum(
                new Program(0, 10, 2, 3, -4, 5)
                        .row(1, 1, 1, 0, 0, 0)
                        .row(4, OPEN, 0, 2, 0, 0)
                        .row(-OPEN, OPEN, 1, 1, 1, 1)
                        .row(1, 3, 0, 0, 1, 0)
                        .row(-8, -4, 0, 0, 0, -1),
                16);

        assertThat(solution.duals()).containsExactly(new double[] {2, 1.5, 0, -4, -5}, within(1e-9));
    }

    /** Dantzig's canneries: two plants and three markets. */
    @Test
    void solvesATransportProblem() {
        assertOptimum(
                new Program(0, 1000, 0.225, 0.153, 0.162, 0.225, 0.162, 0.126)
                        .row(-OPEN, 350, 1, 1, 1, 0, 0, 0)
                        .row(-OPEN, 600, 0, 0, 0, 1, 1, 1)
                        .row(325, OPEN, 1, 0, 0, 1, 0, 0)
                        .row(300, OPEN, 0, 1, 0, 0, 1, 0)
                        .row(275, OPEN, 0, 0, 1, 0, 0, 1),
                153.675);
    }

    @Test
    void doesNotCycleOnBealesProgram() {
        assertOptimum(
                new Program(0, 100, -0.75, 150, -0.02, 6)
                        .row(-OPEN, 0, 0.25, -60, -0.04, 9)
                        .row(-OPEN, 0, 0.5, -90, -0.02, 3)
                        .row(-OPEN, 1, 0, 0, 1, 0),
                -0.05);
    }

    @Test
    void crossesTheCubeOfKleeAndMinty() {
        assertOptimum(
                new Program(0, 1000, -8, -4, -2, -1)
                        .row(-OPEN, 5, 1, 0, 0, 0)
                        .row(-OPEN, 25, 4, 1, 0, 0)
                        .row(-OPEN, 125, 8, 4, 1, 0)
                        .row(-OPEN, 625, 16, 8, 4, 1),
                -625);
    }

    @Test
    void takesRowsThatRepeatEachOther() {
        assertOptimum(
                new Program(0, 5, 1, 2, 3)
                        .row(2, 2, 1, 1, 0)
                        .row(2, 2, 0, 1, 1)
                        .row(4, 4, 1, 2, 1)
                        .row(4, 4, 2, 2, 0),
                4);
    }

    @Test
    void letsAFreeColumnGoNegative() {
        LpSolution solution = assertOptimum(
                new Program(-1000, 1000, 0, 1).row(-1, OPEN, -1, 1).row(-5, OPEN, 1, 1), -3);

        assertThat(solution.values()).containsExactly(new double[] {-2, -3}, within(1e-9));
    }

    @Test
    void endsAtTheBoxWhereTheRowsLeaveTheCostUnbounded() {
        assertOptimum(new Program(0, 1000, -1, -1).row(-1, 1, 1, -1), -2000);
    }

    @Test
    void provesInfeasibilityWithARay() {
        assertInfeasible(new Program(0, 10, 1, 1).row(-OPEN, 1, 1, 1).row(2, OPEN, 1, 1));
        assertInfeasible(new Program(0, 10, 1, 1).row(1, 1, 1, 1).row(3, 3, 2, 2));
        assertInfeasible(new Program(0, 1, 1, 1).row(2.000001, OPEN, 1, 1));
        assertInfeasible(new Program(0, 1, 1, 1).row(1, 2, 0, 0));
        assertInfeasible(new Program(1, 1, 1, 1).row(3, 3, 1, 1));
    }

    @Test
    void takesProgramsWithNothingInThem() {
        assertOptimum(new Program(-1, 2, 1, -1), -3);
        assertOptimum(new Program(0, 1), 0);
        assertOptimum(new Program(0, 1, 0, 0).row(1, 1, 1, 1).row(-1, 1, 0, 0), 0);
        assertOptimum(new Program(0.1, 0.1, 1, 2).row(0.3, 0.3, 1, 2), 0.3);
    }

    /** Of 3600 t/h, at most 1/120 may be brine of 60,000 ppm, and at most a half may hold 2e-6 of a trace. */
    @Test
    void blendsInPlantUnits() {
        assertOptimum(
                new Program(0, 3600, 8000, 0, 800)
                        .row(3600, 3600, 1, 1, 1)
                        .row(-OPEN, 500 * 3600, 0, 60_000, 0)
                        .row(-OPEN, 1e-6 * 3600, 0, 0, 2e-6),
                8000 * 1770 + 800 * 1800);
    }
}

package org.saltern.solvers.builtin.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.expr.Expr;

/** Problems, starts and optima are from Hock and Schittkowski's collection (1981). */
class SqpTest {
    private final Textbook model = new Textbook();

    @Test
    void solvesProblem39WithOnlyEqualities() {
        Expr[] x = variables(4, -10, 10);
        model.minimise(x[0].negate());
        model.zero(x[1].minus(x[0].pow(3)).minus(x[2].pow(2)));
        model.zero(x[0].pow(2).minus(x[1]).minus(x[3].pow(2)));

        assertOptimum(model.solve(new double[] {2, 2, 2, 2}), -1);
    }

    @Test
    void solvesProblem71() {
        Expr[] x = variables(4, 1, 5);
        model.minimise(x[0].times(x[3]).times(x[0].plus(x[1]).plus(x[2])).plus(x[2]));
        model.notPositive(x[0].times(x[1]).times(x[2]).times(x[3]).negate().plus(25));
        model.zero(Expr.sum(4, i -> x[i].pow(2)).minus(40));

        assertOptimum(model.solve(new double[] {1, 5, 5, 1}), 17.0140173);
    }

    @Test
    void solvesProblem100WhoseOptimumIsNoVertex() {
        Expr[] x = variables(7, -10, 10);
        model.minimise(Expr.sum(List.of(
                x[0].minus(10).pow(2),
                x[1].minus(12).pow(2).times(5),
                x[2].pow(4),
                x[3].minus(11).pow(2).times(3),
                x[4].pow(6).times(10),
                x[5].pow(2).times(7),
                x[6].pow(4),
                x[5].times(x[6]).times(-4),
                x[5].times(-10),
                x[6].times(-8))));
        model.notPositive(x[0].pow(2)
                .times(2)
                .plus(x[1].pow(4).times(3))
                .plus(x[2])
                .plus(x[3].pow(2).times(4))
                .plus(x[4].times(5))
                .minus(127));
        model.notPositive(x[0].times(7)
                .plus(x[1].times(3))
                .plus(x[2].pow(2).times(10))
                .plus(x[3])
                .minus(x[4])
                .minus(282));
        model.notPositive(x[0].times(23)
                .plus(x[1].pow(2))
                .plus(x[5].pow(2).times(6))
                .minus(x[6].times(8))
                .minus(196));
        model.notPositive(x[0].pow(2)
                .times(4)
                .plus(x[1].pow(2))
                .minus(x[0].times(x[1]).times(3))
                .plus(x[2].pow(2).times(2))
                .plus(x[5].times(5))
                .minus(x[6].times(11)));

        assertOptimum(model.solve(new double[] {1, 2, 0, 4, 0, 1, 1}), 680.6300573);
    }

    @Test
    void endsAtTheLeastViolationOfAnImpossibleLimit() {
        Expr x = model.variable(0, 3);
        model.minimise(x);
        model.notPositive(x.negate().plus(5));
        double[] point = {1};

        assertThat(model.solve(point).feasible()).isFalse();
        assertThat(point[0]).isEqualTo(3);
    }

    /** The yield starts at 0.8, and each unit of it earns 10 against a cost of 1 for each unit of x. */
    @Test
    void crossesThePlateauOfAYield() {
        Expr x = model.variable(0, 1);
        model.minimise(x.minus(x.minus(0.8).positivePart().times(10)));

        assertOptimum(model.solve(new double[] {0.2}), -1);
    }

    @Test
    void neverScoresANegativeYield() {
        Expr x = model.variable(0.1, 0.5);
        model.minimise(x.minus(x.minus(0.8).positivePart().times(10)));

        assertOptimum(model.solve(new double[] {0.2}), 0.1);
    }

    private Expr[] variables(int count, double min, double max) {
        return IntStream.range(0, count).mapToObj(i -> model.variable(min, max)).toArray(Expr[]::new);
    }

    private static void assertOptimum(Score score, double optimum) {
        assertThat(score.feasible()).isTrue();
        assertThat(score.objective()).isCloseTo(optimum, withinPercentage(1e-5));
    }
}

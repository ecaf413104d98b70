package org.saltern.numeric;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.saltern.numeric.DampedNewton.Step;

class NewtonTest {
    /** Of a function that rises; not a number if the budget runs out. */
    private static double root(ScalarNewton newton, DoubleUnaryOperator f, DoubleUnaryOperator slope) {
        while (newton.hasBudget()) {
            double value = f.applyAsDouble(newton.x());
            double step = -value / slope.applyAsDouble(newton.x());
            if (Math.abs(step) < 1e-10) {
                return newton.x() + step;
            }
            newton.advance(step, value < 0);
        }
        return Double.NaN;
    }

    private static ScalarNewton from(double guess, double longestStep, double contraction) {
        ScalarNewton newton = new ScalarNewton(40, longestStep, contraction);
        newton.start(guess, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        return newton;
    }

    @Test
    void findsWallisRootAndTheOmegaConstant() {
        assertThat(root(from(2, 1, POSITIVE_INFINITY), x -> x * x * x - 2 * x - 5, x -> 3 * x * x - 2))
                .isCloseTo(2.0945514815423266, within(1e-15));
        assertThat(root(from(-9, 2, POSITIVE_INFINITY), x -> x - Math.exp(-x), x -> 1 + Math.exp(-x)))
                .isCloseTo(0.5671432904097838, within(1e-15));
    }

    /** Plain Newton diverges on the arctangent from beyond 1.39, and cycles between 0 and 1 on the cubic. */
    @Test
    void convergesWherePlainNewtonDoesNot() {
        assertThat(root(from(10, POSITIVE_INFINITY, 0.7), Math::atan, x -> 1 / (1 + x * x)))
                .isCloseTo(0, within(1e-15));
        assertThat(root(from(0, POSITIVE_INFINITY, 0.7), x -> x * x * x - 2 * x + 2, x -> 3 * x * x - 2))
                .isCloseTo(-1.7692923542386314, within(1e-15));
    }

    /** Each Newton step on the exponential gains only 1, so from 300 only bisection arrives within the budget. */
    @Test
    void bisectsWhenStepsDoNotShrink() {
        for (double contraction : new double[] {0.7, POSITIVE_INFINITY}) {
            ScalarNewton newton = new ScalarNewton(40, POSITIVE_INFINITY, contraction);
            newton.start(300, -400, 400);
            double root = root(newton, x -> Math.exp(x) - 2, Math::exp);
            assertThat(Math.abs(root - Math.log(2)) < 1e-15).isEqualTo(contraction < 1);
        }
    }

    /** A circle and a line, in arctangents, on which whole steps diverge. */
    private static final class CircleAndLine implements DampedNewton.Equations {
        private final DenseLu lu = new DenseLu(2);
        private final boolean reuses;
        private double[] point = {3, 1};
        private double[] step = {};
        private boolean usable;
        private int jacobians;
        private int steps;

        CircleAndLine(boolean reuses) {
            this.reuses = reuses;
        }

        private static double[] residuals(double[] p) {
            return new double[] {Math.atan(p[0] * p[0] + p[1] * p[1] - 4), Math.atan(p[0] - p[1])};
        }

        private static double norm(double[] p) {
            return Math.hypot(residuals(p)[0], residuals(p)[1]);
        }

        @Override
        public Step nextStep() {
            if (norm(point) < 1e-13) {
                return Step.SOLVED;
            }
            steps++;
            step = residuals(point);
            if (!usable) {
                jacobians++;
                double a = Math.pow(Math.cos(step[0]), 2);
                double b = Math.pow(Math.cos(step[1]), 2);
                if (!lu.factor(new double[][] {{2 * a * point[0], 2 * a * point[1]}, {b, -b}})) {
                    return Step.NONE;
                }
            }
            lu.solve(step);
            return usable ? Step.REUSED : Step.FRESH;
        }

        @Override
        public boolean tryStep(double share) {
            double[] trial = {point[0] - share * step[0], point[1] - share * step[1]};
            boolean better = norm(trial) < norm(point);
            usable = reuses && norm(trial) < norm(point) / 2;
            point = better ? trial : point;
            return better;
        }
    }

    @Test
    void dampingSolvesASystemWithFreshOrReusedJacobians() {
        for (boolean reuses : new boolean[] {false, true}) {
            CircleAndLine equations = new CircleAndLine(reuses);
            assertThat(new DampedNewton(60, 10).solve(equations)).isTrue();
            assertThat(equations.point[0]).isCloseTo(equations.point[1], within(1e-12));
            assertThat(Math.abs(equations.point[0])).isCloseTo(Math.sqrt(2), within(1e-12));
            assertThat(equations.jacobians < equations.steps).isEqualTo(reuses);
        }
    }

    @Test
    void aSystemFailsWithoutDampingWithoutBudgetOrWithASingularJacobian() {
        assertThat(new DampedNewton(60, 0).solve(new CircleAndLine(false))).isFalse();
        CircleAndLine hurried = new CircleAndLine(false);
        assertThat(new DampedNewton(2, 10).solve(hurried)).isFalse();
        assertThat(hurried.steps).isEqualTo(2);
        CircleAndLine singular = new CircleAndLine(false);
        singular.point = new double[2];
        assertThat(new DampedNewton(60, 10).solve(singular)).isFalse();
    }
}

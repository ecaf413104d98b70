package org.saltern.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private static final double[] COST = {2, 3};
    private static final double[] LOWER = {0, 0};
    private static final double[] UPPER = {3, 10};

    /** With x + y at least 4, the least of 2x + 3y is 9, where the row is worth 3. */
    private static double bound(double[] cost, double[] upper, double dual) {
        LinearProgram.Row row =
                new LinearProgram.Row(new int[] {0, 1}, new double[] {1, 1}, 4, Double.POSITIVE_INFINITY);
        return new LinearProgram(List.of(row), LOWER, UPPER).provenBound(cost, LOWER, upper, new double[] {dual});
    }

    @Test
    void theRightMultiplierProvesTheOptimumAndOthersLess() {
        assertThat(bound(COST, UPPER, 3)).isBetween(9 - 1e-11, 9.0);
        assertThat(bound(COST, UPPER, 2)).isBetween(8 - 1e-11, 8.0);
        assertThat(bound(COST, UPPER, 4)).isBetween(-1e-11, 0.0);
    }

    @Test
    void aMultiplierOnAnOpenEndCountsAsZero() {
        assertThat(bound(COST, UPPER, -5)).isEqualTo(bound(COST, UPPER, 0));
    }

    @Test
    void aMultiplierThatIsNoNumberProvesNothing() {
        assertThat(bound(COST, UPPER, Double.NaN)).isLessThanOrEqualTo(0);
        assertThat(bound(COST, UPPER, Double.POSITIVE_INFINITY)).isLessThanOrEqualTo(0);
    }

    @Test
    void aRayProvesInfeasibilityOnlyOfABoxThatIsTooSmall() {
        assertThat(bound(new double[2], new double[] {3, 0.999}, 1)).isPositive();
        assertThat(bound(new double[2], new double[] {3, 1}, 1)).isLessThanOrEqualTo(0);
    }

    @Property(tries = 300)
    void roundOffNeverLiftsTheBoundAboveItsExactValue(@ForAll Random random) {
        double[] entries = random.doubles(3, -1e8, 1e8).toArray();
        double[] point = random.doubles(3, -1e3, 1e3).toArray();
        double dual = random.nextDouble();
        double least = entries[0] * point[0] + entries[1] * point[1] + entries[2] * point[2];
        double[] cost = {dual * entries[0], dual * entries[1], dual * entries[2]};
        LinearProgram.Row row = new LinearProgram.Row(new int[] {0, 1, 2}, entries, least, least);
        BigDecimal exact = new BigDecimal(dual).multiply(new BigDecimal(least));
        for (int j = 0; j < 3; j++) {
            BigDecimal priced = new BigDecimal(dual).multiply(new BigDecimal(entries[j]));
            exact = exact.add(new BigDecimal(cost[j]).subtract(priced).multiply(new BigDecimal(point[j])));
        }

        double bound =
                new LinearProgram(List.of(row), point, point).provenBound(cost, point, point, new double[] {dual});

        assertThat(new BigDecimal(bound)).isLessThanOrEqualTo(exact);
    }
}

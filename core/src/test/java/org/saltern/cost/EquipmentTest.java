package org.saltern.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.expr.Expr;

class EquipmentTest {
    private static final Equipment EXCHANGER = new Equipment(4.3247, -0.3030, 0.1634, 10, 1000);

    /** From an independent calculation of Turton's fit. */
    @Test
    void pricesOneItem() {
        assertThat(usd(600)).isCloseTo(55_470.5, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 10", "3, 1, 10", "1200, 2, 600", "2000, 2, 1000", "2001, 3, 667", "999999, 1000, 999.999"})
    void keepsEachItemWithinTheRangeOfTheFit(double size, int items, double each) {
        double log = Math.log10(each);
        assertThat(usd(size))
                .isCloseTo(items * Math.pow(10, 4.3247 - 0.3030 * log + 0.1634 * log * log), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"600, 600, 1", "3000, 3000, 1", "2500, 1000, 2.5"})
    void withoutStepsTheCostIsInProportionBeyondTheLargest(double size, double like, double times) {
        Economics money = new BaseMoney(Expr.ZERO, Expr.ZERO, Expr.ZERO);
        assertThat(EXCHANGER
                        .steplessInvestmentUsd(Expr.of(size), Expr.ONE, money)
                        .value())
                .isCloseTo(
                        times
                                * EXCHANGER
                                        .investmentUsd(Expr.of(like), Expr.ONE, money)
                                        .value(),
                        withinPercentage(1e-9));
    }

    private record BaseMoney(Expr powerUsdPerJoule, Expr heatUsdPerJoule, Expr operatingSecondsPerYear)
            implements Economics {
        @Override
        public double dollarOf(int year) {
            return 1;
        }

        @Override
        public double dollarAt(double costIndex) {
            return 1;
        }
    }

    private static double usd(double size) {
        return EXCHANGER.purchaseUsd(Expr.of(size)).value();
    }
}

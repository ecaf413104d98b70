package org.saltern.numeric;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntervalTest {
    /** The extremes lie at the corners, where BigDecimal gives them without round-off. */
    @Test
    void enclosesTheExactResultTightly() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Interval a = Interval.of(random.nextGaussian()).hull(Interval.of(random.nextGaussian()));
            Interval b = Interval.of(random.nextGaussian()).hull(Interval.of(random.nextGaussian()));
            assertEncloses(a.minus(b), a, b, BigDecimal::subtract);
            assertEncloses(a.times(b), a, b, BigDecimal::multiply);
            if (b.low() * b.high() > 0) {
                assertEncloses(a.over(b), a, b, (x, y) -> x.divide(y, MathContext.DECIMAL128));
            } else {
                assertThat(a.over(b)).isEqualTo(Interval.ALL);
            }
        }
    }

    private static void assertEncloses(Interval result, Interval a, Interval b, BinaryOperator<BigDecimal> exact) {
        List<BigDecimal> corners = Stream.of(a.low(), a.high())
                .flatMap(x -> Stream.of(b.low(), b.high()).map(y -> exact.apply(new BigDecimal(x), new BigDecimal(y))))
                .sorted()
                .toList();
        assertThat(new BigDecimal(result.low())).isLessThanOrEqualTo(corners.get(0));
        assertThat(new BigDecimal(result.high())).isGreaterThanOrEqualTo(corners.get(3));
        double width = corners.get(3).subtract(corners.get(0)).doubleValue();
        assertThat(result.width()).isCloseTo(width, within(1e-10 * (1 + Math.abs(result.middle()) + width)));
    }

    @Test
    void handlesZeroAndInfiniteEnds() {
        assertThat(Interval.of(0).times(Interval.ALL)).isEqualTo(Interval.of(0));
        assertThat(new Interval(1, 2).over(new Interval(0, 4)).high()).isEqualTo(POSITIVE_INFINITY);
        assertThat(new Interval(0, 1).factor(new Interval(0, 4))).isEqualTo(Interval.ALL);
        assertThat(new Interval(1, 2).intersection(new Interval(3, 4)).isEmpty())
                .isTrue();
        assertThat(Interval.EMPTY.hull(Interval.of(3))).isEqualTo(Interval.of(3));
        assertThat(Interval.NON_NEGATIVE.clamp(-1)).isZero();
        assertThat(new Interval(1, 2).least(-3)).isEqualTo(-6);
    }
}

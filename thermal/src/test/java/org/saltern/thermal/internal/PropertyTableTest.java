package org.saltern.thermal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyTableTest {
    private static final TrainSpec SPEC = new TrainSpec(13, 25, 0.03, 2 / 3.0, 99.6, 38, 5, 0.3);
    static final PropertyTable FITTED = new PropertyTable(Brines.of(25, 0.03), SPEC, true);

    /** From an independent calculation of the same fits. */
    @Test
    void matchTheReferenceAt60C() {
        assertThat(FITTED.brineEnthalpy(60, 2)).isCloseTo(232_875, withinPercentage(0.001));
        assertThat(FITTED.waterEnthalpy(60)).isCloseTo(251_266, withinPercentage(0.001));
        assertThat(FITTED.latentHeat(60)).isCloseTo(2_357_800, withinPercentage(0.001));
        assertThat(FITTED.boilingPointRiseK(60, 2)).isCloseTo(0.736046, withinPercentage(0.001));
        assertThat(FITTED.vapourPressurePa(60)).isCloseTo(19_943.8, withinPercentage(0.001));
        assertThat(HeatTransfer.evaporatorCoefficient(60)).isCloseTo(2438.77, withinPercentage(0.001));
        assertThat(HeatTransfer.condenserCoefficient(60)).isCloseTo(1926.25, withinPercentage(0.001));
    }

    /** The grid must add less error than the correlations have: 0.018 K, and 2 % in a strong brine's heat capacity. */
    @ParameterizedTest
    @CsvSource({"0.035, 0.07, 70", "0.002, 0.12, 110", "0.035, 0.26, 110"})
    void stayCloseToTheFluidBetweenThePointsOfTheGrid(double feed, double brine, double steamC) {
        TrainSpec spec = new TrainSpec(13, 25, feed, 1 - feed / brine, steamC, 38, 5, 0.3);
        PropertyTable properties = new PropertyTable(Brines.of(25, feed), spec, false);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            double celsius = random.nextDouble(38, steamC);
            double factor = random.nextDouble(1, spec.factor());
            assertThat(properties.boilingPointRiseK(celsius, factor))
                    .isCloseTo(
                            Brines.FLUID
                                    .boilingPointRiseK(Brines.of(celsius, feed * factor))
                                    .value(),
                            within(0.018));
            assertThat(properties.brineEnthalpy(celsius, factor))
                    .isCloseTo(Brines.enthalpy(celsius, feed * factor), withinPercentage(2));
        }
    }

    @Test
    void refuseAPressureThatWaterNeverReaches() {
        assertThatThrownBy(() -> FITTED.boilingWater(1e12)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 60, 99.6, 180, 250})
    void invertToRoundOff(double celsius) {
        assertThat(FITTED.boilingWater(FITTED.vapourPressurePa(celsius))
                        .temperature()
                        .value())
                .isCloseTo(celsius + 273.15, within(1e-10));
        assertThat(FITTED.waterCelsius(FITTED.waterEnthalpy(celsius))).isCloseTo(celsius, within(1e-10));
    }
}

package org.saltern.thermal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest {
    /** From an independent calculation of the same fits. */
    @Test
    void matchTheReferenceAt60C() {
        assertThat(Properties.brineEnthalpy(60, 0.06)).isCloseTo(232_875, withinPercentage(0.001));
        assertThat(Properties.waterEnthalpy(60)).isCloseTo(251_266, withinPercentage(0.001));
        assertThat(Properties.latentHeat(60)).isCloseTo(2_357_800, withinPercentage(0.001));
        assertThat(Properties.boilingPointElevationK(60, 0.06)).isCloseTo(0.736046, withinPercentage(0.001));
        assertThat(Properties.vapourPressurePa(60)).isCloseTo(19_943.8, withinPercentage(0.001));
        assertThat(Properties.evaporatorCoefficient(60)).isCloseTo(2438.77, withinPercentage(0.001));
        assertThat(Properties.condenserCoefficient(60)).isCloseTo(1926.25, withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 60, 99.6, 180, 250})
    void invertToRoundOff(double celsius) {
        assertThat(Properties.boilingCelsius(Properties.vapourPressurePa(celsius)))
                .isCloseTo(celsius, within(1e-10));
        assertThat(Properties.waterCelsius(Properties.waterEnthalpy(celsius))).isCloseTo(celsius, within(1e-10));
    }
}

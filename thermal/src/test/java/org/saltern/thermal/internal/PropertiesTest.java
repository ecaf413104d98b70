package org.saltern.thermal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** From WaterTAP's test_seawater_prop_pack.py. Its latent heat is per kg of seawater. */
    @ParameterizedTest
    @CsvSource({"25, 0.035, 3111, 4001, 0.3093, 2356", "50, 0.010, 12290, 4130, 0.0989, 2358"})
    void agreeWithWaterTapOnSeawater(
            double celsius, double salinity, double vapourPa, double heatCapacity, double riseK, double latentKj) {
        double elevation = Properties.boilingPointElevationK(celsius, salinity);

        assertThat(elevation).isCloseTo(riseK, within(0.03));
        assertThat(Properties.vapourPressurePa(celsius - elevation)).isCloseTo(vapourPa, withinPercentage(3));
        assertThat(Properties.brineEnthalpy(celsius + 0.5, salinity)
                        - Properties.brineEnthalpy(celsius - 0.5, salinity))
                .isCloseTo(heatCapacity, withinPercentage(2));
        assertThat(Properties.latentHeat(celsius) * (1 - salinity) / 1000).isCloseTo(latentKj, withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 60, 99.6, 180, 250})
    void invertToRoundOff(double celsius) {
        assertThat(Properties.boilingCelsius(Properties.vapourPressurePa(celsius)))
                .isCloseTo(celsius, within(1e-10));
        assertThat(Properties.waterCelsius(Properties.waterEnthalpy(celsius))).isCloseTo(celsius, within(1e-10));
    }
}

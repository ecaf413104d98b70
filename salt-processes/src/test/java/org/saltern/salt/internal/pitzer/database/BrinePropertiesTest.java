package org.saltern.salt.internal.pitzer.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.salt.internal.pitzer.PitzerChemistry;
import org.saltern.salt.internal.pitzer.PitzerFluid;
import org.saltern.salt.internal.pitzer.Waters;
import org.saltern.water.Composition;
import org.saltern.water.Speciation;
import org.saltern.water.StreamExpr;

/** Expected values are from WaterTAP's tests of its property packages, which use other correlations. */
class BrinePropertiesTest {
    private static final PitzerFluid FLUID = new PitzerFluid();
    private static final PitzerChemistry CHEMISTRY = new PitzerChemistry();

    private static Composition nacl(double fraction, double celsius) {
        return Waters.of("Na 1000 Cl 1000", fraction / (1 - fraction) / 0.058443, celsius);
    }

    private static double centipoise(Composition water) {
        return 1000 * FLUID.viscosityPaS(Waters.stream(water)).value();
    }

    private static double haliteIndex(double fraction, double celsius) {
        return CHEMISTRY.speciate(nacl(fraction, celsius)).saturationIndices().getOrDefault("halite", Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 50, 1021.7, 0.5802, 0.9322, 44.58, 12240, 3942, 0.2686",
        "0.26, 150, 1113.8, 0.3578, 1.134, 439.9, 368800, 3423, 0.2966"
    })
    void sodiumChloride(ArgumentsAccessor row) {
        double celsius = row.getDouble(1);
        Composition water = nacl(row.getDouble(0), celsius);
        StreamExpr stream = Waters.stream(water);
        Speciation found = CHEMISTRY.speciate(water);

        assertThat(stream.density().value()).isCloseTo(row.getDouble(2), withinPercentage(0.3));
        assertThat(centipoise(water)).isCloseTo(row.getDouble(3), withinPercentage(5));
        assertThat(found.osmoticCoefficient()).isCloseTo(row.getDouble(4), withinPercentage(2));
        assertThat(FLUID.osmoticPressurePa(stream).value() / 1e5).isCloseTo(row.getDouble(5), withinPercentage(2));
        assertThat(FLUID.vapourPressurePa(stream).value()).isCloseTo(row.getDouble(6), withinPercentage(3));
        assertThat(FLUID.heatCapacityJPerKgK(stream).value()).isCloseTo(row.getDouble(7), withinPercentage(2));
        assertThat(FLUID.waterActivity(stream).value()).isCloseTo(found.waterActivity(), withinPercentage(0.001));
        assertThat(haliteIndex(0.99 * row.getDouble(8), celsius)).isNegative();
        assertThat(haliteIndex(1.01 * row.getDouble(8), celsius)).isPositive();
    }

    @Test
    void theViscosityOfSeawaterFollowsFromItsIons() {
        assertThat(centipoise(Waters.named("SW1"))).isCloseTo(0.9588, withinPercentage(1));
    }

    @Test
    void magnesiumSulphateThickensWaterMoreThanSaltAndPotassiumChlorideLess() {
        assertThat(centipoise(Waters.of("Mg 1000 SO4 1000", 1, 25)))
                .isGreaterThan(1.5 * centipoise(Waters.named("N1")));
        assertThat(centipoise(Waters.of("K 1000 Cl 1000", 1, 25)))
                .isCloseTo(centipoise(Waters.of("", 1, 25)), withinPercentage(2));
    }
}

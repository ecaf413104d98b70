package org.saltern.salt.internal.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.result.PlantResult;
import org.saltern.salt.internal.pitzer.PitzerChemistry;
import org.saltern.salt.internal.pitzer.Waters;
import org.saltern.testing.UnitTrial;
import org.saltern.water.Species;
import org.saltern.water.WaterStream;

class DosingTest {
    private static UnitTrial dosed(String water, String chemical) {
        return Waters.trial(new Dosing(), Waters.named(water))
                .set("chemical", chemical)
                .set("wetness", 0);
    }

    /** From PHREEQC 3.8.8 with its pitzer.dat. */
    @ParameterizedTest
    @CsvSource({"100, 48.14, 4.036, 9.459", "230, 109.48, 4.065, 11.594"})
    void causticInSeawaterBrine(double millimoles, double brucite, double calcite, double pH) {
        PlantResult plant = Waters.run(dosed("SW2", "naoh")
                .set("minerals", "brucite, calcite")
                .set("dose", millimoles * 39.997 / Waters.kg(Waters.named("SW2"))));

        assertThat(Waters.millimoles(plant, "brucite")).isCloseTo(brucite, withinPercentage(1));
        assertThat(Waters.millimoles(plant, "calcite")).isCloseTo(calcite, withinPercentage(1));
        assertThat(Waters.si(plant, "ph")).isCloseTo(pH, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"hcl, 6.5, 0", "h2so4, 3, 0", "co2, 7, 0", "naoh, 11, 0", "lime, 10.5, 0", "soda-ash, 9, 1"})
    void theDoseFoundForAPhGivesThatPhAndConservesCarbon(String chemical, double pH, int carbonInSoda) {
        double dose =
                Waters.si(Waters.run(dosed("SW1", chemical).set("strength", 0.3).set("target_ph", pH)), "dose");

        PlantResult plant =
                Waters.run(dosed("SW1", chemical).set("strength", 0.3).set("dose", 1e6 * dose));

        assertThat(new PitzerChemistry().speciate(Waters.at(plant, "dosed")).pH())
                .isCloseTo(pH, within(1e-4));
        WaterStream out = plant.sink("dosed").orElseThrow().water();
        double carbon = Stream.of("CO2", "HCO3", "CO3")
                        .mapToDouble(one -> out.loadKgPerS(one)
                                / Species.builtIn(one).molarMassKgPerMol().orElseThrow())
                        .sum()
                + (pH > 8 ? Waters.millimoles(plant, "calcite") / 1000 : 0);
        double added = Waters.si(plant, "reagent") * (chemical.equals("co2") ? 1 / 0.044009 : carbonInSoda / 0.105989);
        assertThat(carbon).isCloseTo(2.04e-3 + added, withinPercentage(1e-3));
        assertThat(out.flowKgPerS() + Waters.si(plant, "solids"))
                .isCloseTo(Waters.kg(Waters.named("SW1")) * (1 + dose / 0.3), within(1e-9));
    }

    @Test
    void aFeedPastTheTargetGetsNothing() {
        assertThat(Waters.si(Waters.run(dosed("SW1", "hcl").set("target_ph", 9)), "dose"))
                .isZero();
    }

    @Test
    void aTargetOutOfReachSaysSo() {
        assertThat(dosed("SW1", "lime").set("target_ph", 13.4).run().warnings())
                .anyMatch(warning -> warning.contains("no dose of lime"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pitzer", "seawater", "ideal"})
    void keepsTheContract(String fluid) {
        assertThat(dosed("SW2", "naoh")
                        .with("fluid", fluid)
                        .set("dose", Value.table("min", 100, "max", 6000))
                        .contractBreaches())
                .isEmpty();
        assertThat(dosed("BRK", "h2so4")
                        .with("fluid", fluid)
                        .set("target_ph", Value.table("min", 5, "max", 7))
                        .contractBreaches())
                .isEmpty();
    }
}

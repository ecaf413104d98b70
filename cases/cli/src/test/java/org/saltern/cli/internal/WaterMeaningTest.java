package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.input.WaterQuery;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.result.WaterReport;
import org.saltern.runner.CaseFiles;

/** What a water's keys mean, from its report to a design, and what a result says of the models' gaps. */
class WaterMeaningTest {
    private static final Saltern ENGINE = Saltern.create();
    private static final String RO = """
            format: 1
            sources: {well: {water: %s, flow: 100 m3/h}}
            sinks: {product: {}, outfall: {}}
            units: {ro: {type: ro-shortcut, recovery: 0.4}}
            connections: {well: [ro], ro.permeate: [product], ro.brine: [outfall]}
            """;
    private static final String DOSED = """
            format: 1
            species: {Fe: {molar_mass: 55.845 g/mol, charge: 3}, Al: {}}
            sources: {well: {water: {Na: 230 mg/L, Cl: 284 mg/L, HCO3: 122 mg/L, pH: 7%s}, flow: 10 m3/h}}
            sinks: {product: {}}
            units: {base: {type: dosing, chemical: naoh, target_ph: 9.5}}
            connections: {well: [base], base: [product]}
            """;

    @TempDir
    Path folder;

    private Case read(String text) throws IOException {
        return CaseFiles.read(Files.writeString(folder.resolve("case.yaml"), text));
    }

    private static WaterReport water(Object... entries) {
        return ENGINE.analyse(WaterQuery.of(Value.table(entries)));
    }

    private static double mgPerL(WaterReport water, String species) {
        return water.solutes().stream()
                .filter(one -> one.species().name().equals(species))
                .mapToDouble(one -> 1000 * one.kgPerM3())
                .sum();
    }

    private static double pH(WaterReport water) {
        return water.speciation().orElseThrow().pH();
    }

    @Test
    void aPartialAnalysisKeepsItsIonsAndItsTds() {
        WaterReport partial = water("TDS", "35770 mg/L", "Cl", "18980 mg/L", "Ca", "400 mg/L", "SO4", "2649 mg/L");

        assertThat(mgPerL(partial, "Cl")).isCloseTo(18_980, within(1e-3));
        assertThat(mgPerL(partial, "TDS")).isCloseTo(35_770 - 18_980 - 400 - 2649, within(1e-3));
        assertThat(partial.warnings()).singleElement().asString().contains("partial", "13740 mg/L");
        assertThat(partial.speciation().orElseThrow().saturationIndices())
                .containsKey("gypsum")
                .doesNotContainKey("halite");
    }

    /** The bundled seawater has 34,367 mg/L. */
    @Test
    void aPartialSeawaterHasAboutTheOsmoticPressureOfAWholeOne() {
        assertThat(water("TDS", "34367 mg/L", "Cl", "18980 mg/L").osmoticPressurePa())
                .isCloseTo(ENGINE.analyse(WaterQuery.of("typical")).osmoticPressurePa(), withinPercentage(4));
    }

    @Test
    void chloridePassesAMembraneWithTheCationsThatAreLumped() throws IOException {
        String spiral = RO.replace(
                "ro-shortcut, recovery: 0.4",
                "ro-spiral, element: SW30HRLE-440i, elements: 6, vessels: 12, pressure: 20 bar");
        double[] chloride = new double[2];
        List<String> rest = List.of("Na: 1716 mg/L", "TDS: 4916 mg/L");
        for (int i = 0; i < chloride.length; i++) {
            Result result = ENGINE.run(read(spiral.formatted("{Cl: 3000 mg/L, Ca: 200 mg/L, " + rest.get(i) + "}")));
            chloride[i] = result.plant()
                    .orElseThrow()
                    .sink("product")
                    .orElseThrow()
                    .water()
                    .fraction("Cl");
        }

        assertThat(chloride[1]).isCloseTo(chloride[0], withinPercentage(10));
    }

    @Test
    void closingTheChargeOfAPartialAnalysisAddsNoSalt() {
        WaterQuery partial = WaterQuery.of(Value.table("TDS", "3000 mg/L", "Cl", "354.53 mg/L"));

        WaterReport closed = ENGINE.analyse(partial.with("charge_balance", "add"));

        assertThat(mgPerL(closed, "Na")).isCloseTo(229.9, within(0.01));
        assertThat(mgPerL(closed, "TDS")).isCloseTo(3000 - 354.53 - 229.9, within(0.01));
        assertThatThrownBy(() -> ENGINE.analyse(partial.with("charge_balance", "Cl")))
                .hasMessageContaining("partial");
    }

    @ParameterizedTest
    @CsvSource({"Chloride, 9000", "Silica, 80"})
    void theDesignOfAPartialAnalysisRunsAgainAndKeepsWhatItIgnores(String solute, int mgPerL) throws IOException {
        Files.writeString(
                folder.resolve("lab.csv"),
                "Parameter,Value,Unit\nTDS,20000,mg/L\n" + solute + "," + mgPerL + ",mg/L\nArsenic,0.05,mg/L\n");
        Result first = ENGINE.run(read(RO.formatted("lab.csv")));
        Files.delete(folder.resolve("lab.csv"));

        Result again = ENGINE.run(first.design().orElseThrow());

        for (Result result : List.of(first, again)) {
            assertThat(result.plant().orElseThrow().sources().get(0).tds()).isCloseTo(0.02, within(1e-9));
            assertThat(result.ignored()).containsExactly("Arsenic");
        }
    }

    /** At the pK of carbonic acid, 6.35, half of the carbon is bicarbonate. */
    @ParameterizedTest
    @CsvSource({"TIC, 1.2011 mg/L", "DIC, 0.1 mmol/L", "TIC, 4.4009 mg/L as CO2", "TIC, 10.0087 mg/L as CaCO3"})
    void carbonAndPhGiveTheAlkalinity(String key, String carbon) {
        WaterReport found = water("Na", "1.15 mg/L", key, carbon, "pH", 6.35);

        assertThat(found.alkalinityEquivalentsPerM3()).isCloseTo(0.05, withinPercentage(2));
        assertThat(pH(found)).isCloseTo(6.35, within(1e-6));
    }

    @Test
    void aBorateBrineNeedsItsCarbon() {
        Value.Table brine = Value.table("Na", "60 g/kg", "Cl", "92 g/kg", "B", "900 ppm", "HCO3", "100 ppm", "pH", 8);

        assertThatThrownBy(() -> ENGINE.analyse(WaterQuery.of(brine))).hasMessageContainingAll("TIC", "DIC");
        WaterReport found = ENGINE.analyse(WaterQuery.of(brine.with("TIC", Value.of("20 ppm"))));
        assertThat(pH(found)).isCloseTo(8, within(1e-6));
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("in place of"));
    }

    /** 1 meq/L of strong acid, with an activity coefficient of 0.965. */
    @Test
    void aNegativeAlkalinityIsAcid() {
        assertThat(pH(water("Cl", "35.45 mg/L", "Alkalinity", "-50.04 mg/L as CaCO3")))
                .isCloseTo(3.015, within(0.005));
        assertThat(water("Alkalinity", "-1 meq/L", "pH", 7).warnings())
                .anyMatch(warning -> warning.contains("in place of the -1 meq/kg"));
    }

    /** The pK of water falls from 14.00 to 13.26 at 50 C, and a caustic's pH with it. */
    @Test
    void aPhHoldsWhereItWasMeasured() {
        Value.Table caustic = Value.table("Na", "23 mg/L", "pH", 11);

        assertThat(pH(ENGINE.analyse(WaterQuery.of(caustic).with("temperature", "50 C"))))
                .isCloseTo(10.26, within(0.02));
        assertThat(pH(ENGINE.analyse(WaterQuery.of(caustic.with("Temperature", Value.of("50 C"))))))
                .isCloseTo(11, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"NH4, 30 mg/L as N", "Fe, 20 mg/L", "Al, 20 mg/L"})
    void aDoseSaysWhoseReactionsItLeavesOut(String species, String amount) throws IOException {
        assertThat(ENGINE.run(read(DOSED.formatted(""))).warnings()).noneMatch(one -> one.contains("reactions"));
        assertThat(ENGINE.run(read(DOSED.formatted(", " + species + ": " + amount)))
                        .warnings())
                .anyMatch(one -> one.startsWith("base:") && one.contains("reactions of " + species));
    }

    @Test
    void soDoALimitOnPhAndTheCheckForScale() throws IOException {
        Case ammonia = read(RO.formatted("{NH4: 90 mg/L, Na: 115 mg/L, Cl: 355 mg/L}"));

        assertThat(ENGINE.run(ammonia).warnings()).anyMatch(one -> one.matches("the check for scale.*NH4.*"));
        assertThat(ENGINE.check(ammonia.with("constraints", List.of("product.pH <= 9")))
                        .warnings())
                .anyMatch(one -> one.matches("limits on pH.*NH4.*"));
    }

    @ParameterizedTest
    @CsvSource({"seawater, linear, true", "pitzer, linear, true", "seawater, fluid, false", "ideal, linear, false"})
    void aUnitSaysThatItKeepsItsOwnOsmoticLaw(String fluid, String law, boolean warns) throws IOException {
        Case plant = read(RO.formatted("typical")).with("fluid", fluid).with("units.ro.osmotic_law", law);

        assertThat(ENGINE.run(plant).warnings().stream().anyMatch(one -> one.contains("own linear osmotic law")))
                .isEqualTo(warns);
    }

    @Test
    void aSpeciesThatNoWaterHasStopsNoUnit() throws IOException {
        String declared = RO + "species: [COD]\n";

        assertThat(ENGINE.run(read(declared.formatted("typical"))).status()).isEqualTo(Status.SIMULATED);
        assertThatThrownBy(() -> ENGINE.run(read(declared.formatted("{TDS: 9 g/L, COD: 9 mg/L}"))))
                .hasMessageContaining("COD");
    }
}

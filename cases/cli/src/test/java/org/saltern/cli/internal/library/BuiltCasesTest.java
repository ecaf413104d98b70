package org.saltern.cli.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.builder.Amount;
import org.saltern.builder.CaseBuilder;
import org.saltern.builder.Costing;
import org.saltern.builder.Objective;
import org.saltern.builder.Pipes;
import org.saltern.builder.Setup;
import org.saltern.builder.Sink;
import org.saltern.builder.Source;
import org.saltern.builder.Unit;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.quantity.Quantity;
import org.saltern.result.Result;

/** Every method of the builder writes a key that the reader knows. */
class BuiltCasesTest {
    private static final Saltern SALTERN = Saltern.create();

    @Test
    void aBuiltPlantIsThePlantOfItsCaseFile() {
        Result built = SALTERN.run(Plants.twoStages(35000));
        Result read = SALTERN.run(BundledCases.load("ro-2-stage"));

        assertThat(built.objective().orElseThrow().value())
                .isCloseTo(read.objective().orElseThrow().value(), withinPercentage(1e-4));
    }

    @Test
    void aReuseNetwork() {
        Source fresh = Source.named("fresh")
                .withPrice(q("1 USD/m3"))
                .withPressure(q("1 bar"))
                .withTemperature(q("25 C"));
        Source rinse = Source.named("rinse")
                .withRole(Source.Role.USED)
                .withConcentration("COD", q("100 ppm"))
                .withFlow(q("80 t/h"));
        Sink cooling = Sink.reuse("cooling")
                .withFlow(q("100 t/h"))
                .withMax("COD", q("40 ppm"))
                .withMin("COD", q("1 ppm"));
        Sink drain = Sink.discharge("drain")
                .withFlow(q("0 t/h"), q("90 t/h"))
                .withPrice(q("0.5 USD/m3"))
                .withPressure(q("1 bar"));
        Case site = CaseBuilder.titled("Site")
                .species("COD")
                .sources(fresh, rinse)
                .sinks(cooling, drain)
                .connectAll()
                .pipes(Pipes.defaults()
                        .withFixedCost(q("100 USD/y"))
                        .withFlowCost(q("0.01 USD/m3"))
                        .withLeastFlow(q("1 t/h"))
                        .withCapitalPerLength(q("10 USD/m"))
                        .withLength(q("100 m")))
                .require("drain", Amount.totalDischarge().atMost(Amount.totalIntake()))
                .require("strength", Amount.entering(cooling, "COD").atMost(Amount.leaving(rinse, "COD")))
                .costing(Costing.defaults()
                        .withHours(q("1000 h"))
                        .withAnnuity(q("10 y"), 0)
                        .withYear(2020))
                .build();

        // The COD limit takes 40 t/h of rinse water, which leaves 60 to buy and 40 to drain, in three pipes.
        double yearly = 1000 * (60 * 1 + 40 * 0.5 + 140 * 0.01) + 3 * (100 + 1000 / 10.0);
        assertThat(SALTERN.run(site).objective().orElseThrow().value()).isCloseTo(yearly, withinPercentage(1e-4));
    }

    @Test
    void aLabReportWithScalingLimitsAndEveryObjective(@TempDir Path folder) throws IOException {
        Path report = Files.writeString(folder.resolve("well.csv"), "Ion,mg/L\nNa,460\nCa,200\nCl,709\nSO4,480\n");
        Source well = Source.named("well").withAnalysis(report).withFlow(q("10 m3/h"), q("90 m3/h"));
        Source sea = Source.named("sea").withBundledWater("typical");
        Source spring = Source.named("spring")
                .withConcentration("Ca", q("40 mg/L"))
                .withAlkalinity(q("100 mg/L"))
                .withPh(7.5);
        Sink product = Sink.product("product").withFlow(q("30 m3/h")).withExactly("TDS", q("300 mg/L"));
        Sink outfall = Sink.discharge("outfall").withMaxSaturationIndex("gypsum", 0.3);
        Unit ro = Unit.of("ro", Setup.of("ro-spiral").with("element", "BW30-400/34i"))
                .withRecycle()
                .withMaxSaturationIndex("gypsum", 0.3);
        CaseBuilder plant = CaseBuilder.titled("Well")
                .fluid("seawater")
                .sources(well, sea, spring)
                .units(ro)
                .sinks(product, outfall)
                .connectAll()
                .require("vessels", Amount.of(ro, "vessels").exactly(Amount.of(q("4"))))
                .require("power", Amount.totalEnergy().atMost(Amount.of(q("1 MW"))))
                .costing(Costing.defaults().withHeatPrice(q("0.01 USD/kWh")));

        for (Objective objective : List.of(
                Objective.annualCost(),
                Objective.costPerVolumeOf(product),
                Objective.levelizedCostOf(product),
                Objective.energy(),
                Objective.discharge())) {
            assertThat(SALTERN.check(plant.minimise(objective).build()).species())
                    .contains("SO4", "Mg", "HCO3");
        }
        assertThatThrownBy(() -> SALTERN.check(
                        plant.minimise(Objective.levelizedCostOf(ro, "nacl")).build()))
                .hasMessageContainingAll("BuiltCasesTest.java:", "ro.nacl");
    }

    private static Quantity q(String text) {
        return Quantity.parse(text);
    }
}

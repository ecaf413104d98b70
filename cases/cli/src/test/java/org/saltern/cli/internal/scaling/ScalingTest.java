package org.saltern.cli.internal.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.result.LimitResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;
import org.saltern.solve.RunOptions;

/** PHREEQC puts the onset of gypsum in this seawater at 700.8 g of each kg of water removed, and of halite at 906.3 g. */
class ScalingTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Case POND = CaseFiles.parse("""
            format: 1
            fluid: pitzer
            sources:
              sea:
                flow: 1 kg/s
                water: {Na: 486.1 mmol/kgw, K: 10.58 mmol/kgw, Mg: 54.74 mmol/kgw, Ca: 10.66 mmol/kgw,
                        Cl: 568.96 mmol/kgw, SO4: 29.26 mmol/kgw}
            sinks: {outfall: {}}
            units:
              pond: {type: evaporation-pond, minerals: nothing, evaporated: {min: 0.1, max: 0.95}}
            connections: {sea: [pond], pond: [outfall]}
            objective: discharge
            """, "pond", Path.of(""));

    private static double evaporated(Result result) {
        return ((Quantity) result.plant()
                        .orElseThrow()
                        .unit("pond")
                        .orElseThrow()
                        .settings()
                        .get("evaporated"))
                .si();
    }

    @ParameterizedTest
    @CsvSource({
        "pitzer, units.pond.max_saturation_index.gypsum, 0",
        "seawater, sinks.outfall.max_saturation_index.Gypsum, 0",
        "ideal, constraints.scale, pond.brine.si_gypsum <= 0"
    })
    void theSearchStopsAtTheLimitAndTheDesignKeepsIt(String fluid, String path, String value) {
        Result result = SALTERN.run(POND.with("fluid", fluid).with(path, value));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(evaporated(result)).isCloseTo(0.7008, within(0.001));
        assertThat(result.plant().orElseThrow().limits())
                .anyMatch(limit -> limit.state() == LimitResult.State.BINDING
                        && limit.name().matches(".*gypsum.*|scale"));
        assertThat(SALTERN.run(result.design().orElseThrow().with("units.pond.evaporated", 0.75))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void haliteStartsWherePhreeqcHasIt() {
        Result result = SALTERN.run(POND.with("units.pond.minerals", "gypsum anhydrite glauberite")
                .with("units.pond.max_saturation_index.halite", 0));

        assertThat(evaporated(result)).isCloseTo(0.9063, within(0.001));
    }

    @Test
    void aConcentrateThatCanScaleGetsOneWarning() {
        assertThat(SALTERN.run(POND.with("units.pond.evaporated", 0.8)).warnings())
                .filteredOn(warning -> warning.contains("scale"))
                .singleElement()
                .asString()
                .contains("pond.brine (gypsum 0.2");
        assertThat(SALTERN.run(POND.with("units.pond.evaporated", 0.5)).warnings())
                .noneMatch(warning -> warning.contains("scale"));
    }

    @ParameterizedTest
    @CsvSource({"pitzer, the fluid pitzer", "ideal, limits on scaling"})
    void thereIsNoProofAndTheResultSaysWhy(String fluid, String why) {
        Case membrane = POND.with("fluid", fluid)
                .with(
                        "units.pond",
                        Value.table(
                                "type",
                                "ro-shortcut",
                                "recovery",
                                Value.table("min", 0.1, "max", 0.5),
                                "max_saturation_index",
                                Value.table("gypsum", -0.45)))
                .with("sinks.product", Value.table())
                .with("connections", Value.table("sea", "pond", "pond.brine", "outfall", "pond.permeate", "product"));

        Result result = SALTERN.run(membrane, RunOptions.defaults().withGap(0.01));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isEmpty();
        assertThat(result.warnings())
                .anyMatch(warning -> warning.startsWith("there is no proof") && warning.contains(why));
    }

    @Test
    void badLimitsAreNamed() {
        assertThatThrownBy(() -> SALTERN.check(POND.with("units.pond.max_saturation_index.gypsun", 0)))
                .hasMessageContaining("gypsum");
        assertThatThrownBy(() -> SALTERN.check(POND.with("units.pond.max_saturation_index.gypsum", "230 %")))
                .hasMessageContaining("log10");
        assertThatThrownBy(() -> SALTERN.check(POND.with("chemistry.database", "none.dat")))
                .hasMessageContaining("does not exist");
        assertThat(SALTERN.check(POND.with("units.pond.max_saturation_index.barite", 0))
                        .warnings())
                .anyMatch(warning -> warning.contains("lists Ba"));
    }
}

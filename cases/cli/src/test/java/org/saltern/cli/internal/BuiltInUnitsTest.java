package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.saltern.Saltern;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;

/** Every unit type that ships goes through the contract check, a new one without being listed. */
class BuiltInUnitsTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return Saltern.create().catalog().units().stream().map(type -> {
            String id = type.declaration().id();
            return DynamicTest.dynamicTest(
                    id,
                    () -> assertThat(suited(id, UnitTrial.of(type).with("costing.power_price", "0.08 USD/kWh"))
                                    .contractBreaches())
                            .isEmpty());
        });
    }

    /** For the types that need more than seawater and their defaults. */
    private static UnitTrial suited(String id, UnitTrial trial) {
        return switch (id) {
            case "ca-crystalliser" -> trial.feed("feed", "10 kg/s", Map.of("Ca", "5000 ppm", "Cl", "8846 ppm"));
            case "dosing" -> trial.set("chemical", "naoh").set("dose", range(10, 100));
            case "nf-dspm" ->
                trial.set("recovery", range(0.2, 0.5)).set("pore_cells", 4).set("steps_per_element", 1);
            case "pond-crystalliser" -> trial.feed("feed", "10 kg/s", Map.of("Na", "28000 ppm", "Cl", "43200 ppm"));
            case "pressure-exchanger" -> trial.with("sources.brine.pressure", "60 bar");
            case "pro" ->
                trial.feed("draw", "10 kg/s", Map.of("TDS", "70000 ppm"))
                        .feed("feed", "10 kg/s", Map.of("TDS", "500 ppm"));
            case "regenerator" -> trial.set("recovery", range(0.5, 0.8)).set("removal", range(0.6, 0.95));
            case "salt-process" ->
                trial.set("formula", Map.of("Mg", 1))
                        .set("molar_mass", "58.32 g/mol")
                        .set("solubility", "1 mmol/L");
            case "treatment" -> trial.set("removal", Map.of("Ca", range(0.5, 0.9)));
            case "water-user" -> trial.set("load", Map.of("Na", "2 kg/h")).set("loss", "1 t/h");
            default -> trial;
        };
    }

    private static Value range(double min, double max) {
        return Value.table("min", min, "max", max);
    }
}

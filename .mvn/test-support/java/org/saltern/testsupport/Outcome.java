package org.saltern.testsupport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.testing.UnitTrial;

/** What a trial of one unit gave, in the units that the reference values are printed in. */
public record Outcome(PlantResult plant) {
    public static final List<String> IONS = List.of("Ca", "Na", "Cl", "Mg", "K", "SO4", "HCO3");

    public static Outcome of(UnitTrial trial) {
        Outcome outcome = new Outcome(trial.run().plant().orElseThrow());
        assertThat(outcome.plant.balanceError()).isLessThan(1e-12);
        return outcome;
    }

    /** A water from concentrations in mg/L, in the order of {@link #IONS}. */
    public static Value water(double... mgPerLitre) {
        Value.Table water = Value.table();
        for (int i = 0; i < mgPerLitre.length; i++) {
            water = water.with(IONS.get(i), Value.of(mgPerLitre[i] + " mg/L"));
        }
        return water;
    }

    /** Agreement to 1e-5 relative. */
    public static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-12));
    }

    public void assertIons(String port, double... mgPerLitre) {
        for (int i = 0; i < mgPerLitre.length; i++) {
            assertClose(ppm(port, IONS.get(i)), mgPerLitre[i]);
        }
    }

    public TerminalResult outlet(String port) {
        return plant.sink(port).orElseThrow();
    }

    public double ppm(String port, String species) {
        return 1e6 * outlet(port).water().fraction(species);
    }

    public double m3PerDay(String port) {
        return 86_400 * outlet(port).volumeFlowM3PerS();
    }

    public double result(String name, String unit) {
        return Objects.requireNonNull(plant.unit("unit").orElseThrow().results().get(name), name)
                .in(unit);
    }

    public CostLine cost(String name) {
        return plant.costs().stream()
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public List<String> brokenLimits() {
        return plant.limits().stream()
                .filter(limit -> limit.state() == LimitResult.State.BROKEN)
                .map(LimitResult::name)
                .toList();
    }
}

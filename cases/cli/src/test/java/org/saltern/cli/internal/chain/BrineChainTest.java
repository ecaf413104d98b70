package org.saltern.cli.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.quantity.Quantity;
import org.saltern.result.CostLine;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.result.TerminalResult;

/** Expected values are from an independent reference calculation of the same equations. */
class BrineChainTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Case CHAIN = BundledCases.load("brine-chain");

    @ParameterizedTest
    @CsvSource({
        "0.25, 20, 64, 0.250266, 58.8385, 139.164, 1.93280, 19.1246, 8584.90, 2.56539",
        "0.50, 30, 71, 0.503621, 55.0338, 137.109, 7.52594, 63.3795, 8442.69, 2.61569",
        "0.65, 40, 61, 0.652941, 49.9503, 134.364, 18.2800, 131.080, 8253.10, 2.75254"
    })
    void matchesTheReferenceAtEachOperatingPoint(ArgumentsAccessor row) {
        PlantResult plant = simulate(CHAIN.with("nf_recovery", row.getDouble(0)).with("nf_pressure", row.getDouble(1)));
        TerminalResult regenerant = plant.sink("regenerant").orElseThrow();

        assertThat(result(plant, "nf", "vessels").value()).isEqualTo(row.getDouble(2));
        assertClose(result(plant, "nf", "recovery").value(), row.getDouble(3));
        assertClose(3600 * regenerant.volumeFlowM3PerS(), row.getDouble(4));
        assertClose(3600 * plant.sink("water").orElseThrow().volumeFlowM3PerS(), row.getDouble(5));
        assertClose(1e6 * regenerant.water().fraction("Mg") / 24.305, row.getDouble(6));
        assertClose(1e6 * regenerant.water().fraction("Ca") / 40.078, row.getDouble(7));
        assertClose(result(plant, "med", "heat").in("kW"), row.getDouble(8));
        assertThat(plant.objective().in("USD/m3")).isCloseTo(row.getDouble(9), within(0.02));
    }

    @Test
    void matchesTheReferenceInEveryItemOfCost() {
        PlantResult plant = simulate(CHAIN);
        Predicate<CostLine> capital = line -> line.kind() == CostLine.Kind.CAPITAL;
        Predicate<CostLine> other =
                capital.negate().and(line -> !List.of("heat", "power").contains(line.tag()));

        assertClose(thousands(plant, capital.and(of("nf"))), 398.208);
        assertClose(thousands(plant, capital.and(of("magnesium").or(of("calcium")))), 232.713);
        assertClose(thousands(plant, capital.and(of("med"))), 936.169);
        assertClose(thousands(plant, line -> line.name().equals("NaOH")), 7615.66);
        assertClose(thousands(plant, line -> line.tag().equals("heat")), 686.792);
        assertClose(thousands(plant, line -> line.tag().equals("power")), 166.437);
        assertClose(thousands(plant, other.and(of("nf"))), 82.2069);
        assertClose(thousands(plant, other.and(of("med"))), 417.195);
        assertClose(thousands(plant, line -> line.name().equals("Mg(OH)2 sales")), -3983.08);
        assertClose(thousands(plant, line -> line.name().equals("Ca(OH)2 sales")), -4231.43);
        assertClose(thousands(plant, of("water")), -1113.31);
    }

    @Test
    @Tag("long")
    void noPointOfAGridBeatsTheOptimum() {
        Case open = BundledCases.load("brine-chain-design");
        double best = SALTERN.run(open).plant().orElseThrow().objective().value();

        for (int effects = 4; effects <= 20; effects++) {
            for (double recovery : new double[] {0.25, 0.35, 0.5, 0.65}) {
                for (int bar = 10; bar <= 40; bar += 5) {
                    Case point = open.with("effects", effects)
                            .with("nf_recovery", recovery)
                            .with("nf_pressure", bar);
                    assertThat(SALTERN.run(point)
                                    .plant()
                                    .filter(plant -> plant.objective().value() < best - 1e-6))
                            .as("%d effects, %s, %d bar", effects, recovery, bar)
                            .isEmpty();
                }
            }
        }
    }

    private static PlantResult simulate(Case input) {
        Result result = SALTERN.run(input);
        assertThat(result.status()).isEqualTo(Status.SIMULATED);
        assertThat(result.plant().orElseThrow().balanceError()).isLessThan(1e-9);
        return result.plant().orElseThrow();
    }

    private static Quantity result(PlantResult plant, String unit, String name) {
        return plant.unit(unit).orElseThrow().results().get(name);
    }

    private static Predicate<CostLine> of(String owner) {
        return line -> line.owner().equals(owner);
    }

    private static double thousands(PlantResult plant, Predicate<CostLine> which) {
        return plant.costs().stream()
                        .filter(which)
                        .mapToDouble(CostLine::usdPerYear)
                        .sum()
                / 1000;
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.1));
    }
}

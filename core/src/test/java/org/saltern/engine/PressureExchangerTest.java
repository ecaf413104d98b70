package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.Value;
import org.saltern.internal.units.PressureExchanger;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.TerminalResult;
import org.saltern.testing.UnitTrial;

class PressureExchangerTest {
    private static UnitTrial exchanger(double feedM3PerH) {
        return UnitTrial.of(new PressureExchanger())
                .with("ambient.pressure", "1 bar")
                .feed("feed", feedM3PerH + " m3/h", Value.table("TDS", "35 g/L"))
                .feed("brine", "50 m3/h", Value.table("TDS", "65 g/L"))
                .with("sources.brine.pressure", "61 bar")
                .set("efficiency", 0.95);
    }

    private static double m3PerH(PlantResult plant, String sink) {
        return 3600 * plant.sink(sink).orElseThrow().volumeFlowM3PerS();
    }

    private static PipeResult from(PlantResult plant, String outlet) {
        return plant.streams().stream()
                .filter(pipe -> pipe.from().equals(outlet))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void takesTheFeedThatTheBrineDisplacesAndPassesTheRestOn() {
        PlantResult plant =
                exchanger(100).with("fluid", "seawater").run().plant().orElseThrow();

        TerminalResult pressurised = plant.sink("pressurised").orElseThrow();
        assertThat(m3PerH(plant, "pressurised")).isCloseTo(49, withinPercentage(0.01));
        assertThat(m3PerH(plant, "rest")).isCloseTo(51, withinPercentage(1e-9));
        assertThat(pressurised.water().loadKgPerS("TDS") / pressurised.volumeFlowM3PerS())
                .isCloseTo(35 + 0.06 * 30, withinPercentage(0.01));
        assertThat(from(plant, "unit.pressurised").water().pressurePa()).isCloseTo(58e5, withinPercentage(1e-9));
        assertThat(from(plant, "brine").recoveredPowerW()).isZero();
        assertThat(plant.streams()).allMatch(pipe -> pipe.pumpPowerW() == 0);
    }

    @Test
    void throttlesBrineForWhichThereIsNoFeed() {
        PlantResult plant = exchanger(20).run().plant().orElseThrow();

        assertThat(m3PerH(plant, "pressurised")).isCloseTo(20, withinPercentage(1e-9));
        assertThat(m3PerH(plant, "rest")).isZero();
        assertThat(plant.balanceError()).isLessThan(1e-12);
    }

    @Test
    void twoBrinesMeetAtTheirMeanPressureAndTheLowerIsPumped() {
        PlantResult plant = exchanger(200)
                .feed("low", "50 m3/h", Value.table("TDS", "65 g/L"))
                .with("sources.low.pressure", "41 bar")
                .with("connections.low", List.of("unit.brine"))
                .run()
                .plant()
                .orElseThrow();

        assertThat(from(plant, "unit.pressurised").water().pressurePa()).isCloseTo(48.5e5, withinPercentage(1e-9));
        assertThat(from(plant, "low").pumpPowerW()).isCloseTo(50 / 3600.0 * 10e5 / 0.8, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"ideal, 100", "seawater, 100", "seawater, 45"})
    void keepsTheContract(String fluid, double feedM3PerH) {
        assertThat(exchanger(feedM3PerH)
                        .with("fluid", fluid)
                        .with("sources.brine.temperature", "30 C")
                        .set("mixing", Value.table("min", 0, "max", 0.2))
                        .contractBreaches())
                .isEmpty();
    }
}

package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.limit;
import static org.saltern.fixture.Plants.plant;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.fixture.Plants;
import org.saltern.fixture.ScriptedSolver;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.result.LimitResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** What the engine makes of a solver's design. */
class DesignTest {
    private static final String FREE =
            "sources.sea.flow=none; sinks.product.flow=50 kg/s; units.a.recovery={min: 0.1, max: 0.9}; objective=intake";

    private static Result solved(Case input, double recovery, String... leftOut) {
        return Plants.with(ScriptedSolver.of(
                        Map.of("units.a.recovery", recovery, "sources.sea.flow", 50 / recovery), leftOut))
                .run(input);
    }

    /** 62.5 kg/s raised by 40 bar take 312.5 kW, of which 12.5 kg/s give back 50 kW. */
    @Test
    void theWrittenDesignSimulatesToTheSameCost() {
        Result result = solved(
                plant(
                        FREE,
                        "parameters={p: 41 bar, cap: 0.85, spare: 5 K}; objective=energy",
                        "units.a={one_of: [rooted, {type: separator, pressure: $p}], recovery: {min: 0.1, max: $cap}}",
                        "units.h={type: heater, optional: true, rise: $spare}; connections.a.brine=[h, outfall]",
                        "connections.h=[outfall]",
                        "pipes.overrides=[{to: h, drop: valve}, {to: outfall, turbine_efficiency: 1}]",
                        "constraints=[h.flow <= 0.1 * sea.flow, h.rise >= 99 K, a.recovery <= $cap]"),
                0.8,
                "rooted",
                "h");
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        Case design = result.design().orElseThrow();
        Result again = Plants.ENGINE.run(design);
        assertThat(again.status()).isEqualTo(Status.SIMULATED);
        assertClose(result.plant().orElseThrow().objective().value(), 262.5);
        assertClose(again.plant().orElseThrow().objective().value(), 262.5);
        assertThat(design.parameters().keys()).containsExactly("p", "cap");
        assertThat(Plants.ENGINE.run(design.with("cap", 0.7)).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aConstraintMayNameASpeciesThatOnlyAUnitLeftOutBrings() {
        Case input = plant(
                FREE,
                "units.x={type: exchanger, optional: true}; connections.sea=[a, x.hot, x.cold]",
                "connections.x.cooled=[outfall]; connections.x.warmed=[outfall]; constraints=[product.Ca <= 1 ppm]");
        assertThat(solved(input, 0.5, "x").status()).isEqualTo(Status.FEASIBLE);
    }

    /** The best recovery is 1 - 30 / limit, with the limit in g/L. */
    @ParameterizedTest
    @ValueSource(strings = {"separator", "procedure"})
    void aBindingLimitIsWorthWhatRelaxingItSaves(String type) {
        Case input = plant(FREE, "units.a.type=" + type, "sinks.outfall.max={TDS: 60 g/L}");
        double saved = 4320 * (1 / 0.5 - 1 / (1 - 30 / 60.001)) / 0.001;
        LimitResult salinity = limit(solved(input, 0.5), "TDS");
        assertThat(salinity.state()).isEqualTo(LimitResult.State.BINDING);
        assertThat(salinity.worth().orElseThrow()).isCloseTo(saved, withinPercentage(0.01));
    }

    @Test
    void theEndOfARangeHasAWorthToo() {
        assertClose(limit(solved(plant(FREE), 0.9), "recovery").worth().orElseThrow(), 4320 / 0.81);
    }

    @Test
    void doesNotTakeASolverAtItsWord() {
        Result result = solved(plant(FREE, "sinks.outfall.max={TDS: 60 g/L}"), 0.75);
        assertThat(result.status()).isEqualTo(Status.NOT_FOUND);
        assertClose(limit(result, "TDS").excess(), 60);
    }

    @Test
    void warnsOfAPlantThatNothingSizes() {
        assertThat(warningsAtIntake(1e-17)).singleElement().asString().contains("next to no water");
        assertThatThrownBy(() -> warningsAtIntake(1e30))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("sources.sea", "without end");
        assertThat(warningsAtIntake(5000)).isEmpty();
    }

    private static List<String> warningsAtIntake(double kgPerS) {
        return Plants.with(ScriptedSolver.of(Map.of("sources.sea.flow", kgPerS)))
                .run(plant("sources.sea.flow=none"))
                .warnings();
    }
}

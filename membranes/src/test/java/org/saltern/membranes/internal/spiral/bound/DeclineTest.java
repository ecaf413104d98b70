package org.saltern.membranes.internal.spiral.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.input.Value.table;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.solve.Problem;

class DeclineTest {
    private static final Case TWO = Trains.of(2);

    private static Optional<String> obstacle(Case input) {
        return new RoTrainBound().obstacle(Trains.problem(input));
    }

    private static Case piped(String outlet, String... inlets) {
        Value.Table connections =
                (Value.Table) TWO.document().get("connections").orElseThrow();
        return TWO.with("connections", connections.with(outlet, Value.of(List.of(inlets))));
    }

    /** Each is only accepted if the bound's own model then agrees with the engine's on a probe. */
    @ParameterizedTest
    @CsvSource({
        "units.s2.osmotic_law, linear",
        "units.s2.element_area, 40 m2",
        "units.s2.viscosity, 1.1 cP",
        "units.s1.vessel_price, 3000 USD",
        "units.s1.pressure, 60 bar",
        "units.s1.vessels, 70",
        "sources.sea.water, typical",
        "sources.sea.price, 0.1 USD/t",
        "sinks.product.pressure, 4 bar",
        "sinks.product.price, -0.2 USD/m3",
        "sinks.outfall.price, 0.2 USD/m3",
        "pipes.drop, valve",
        "costing.models, none",
        "costing.capital_charge, none",
        "costing.models.ro-plant.upkeep, 0.05 1/y",
        "costing.models.ro-plant.pump_cost_exponent, 1"
    })
    void accepts(String path, String value) {
        assertThat(obstacle(TWO.with(path, value))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "units.s2.osmotic_law, fluid, s2.osmotic_law is not at its default",
        "units.s2.element, SW30HR-380, s2.element is not at its default",
        "fluid, seawater, the fluid is seawater",
        "units.s2.min_brine_flow, 0.01 kg/s, could pass over 95 %",
        "costing.models.ro-plant.pump_cost_exponent, 0.7, pump_cost_exponent is not at its default",
        "pipes.fixed_cost, 100 USD/y, pipes.fixed_cost",
        "objective, energy, the objective is neither",
        "sinks.product.flow, none, has a fixed flow"
    })
    void declines(String path, String value, String why) {
        assertThat(obstacle(TWO.with(path, value)).orElseThrow()).contains(why);
    }

    @Test
    void declinesOtherUnitsDecisionsAndLayouts() {
        assertThat(obstacle(TWO.with("units.s2", table("type", "ro-shortcut"))).orElseThrow())
                .contains("s2 is not of the built-in type ro-spiral");
        assertThat(obstacle(TWO.with("units.s1.element_area", table("min", "30 m2", "max", "40 m2")))
                        .orElseThrow())
                .contains("s1.element_area is a decision");
        assertThat(obstacle(piped("s1.brine", "s2", "outfall")).orElseThrow()).contains("s1.brine has more than one");
        assertThat(obstacle(piped("s2.permeate", "s1")).orElseThrow()).contains("permeates do not all go");
        assertThat(obstacle(Trains.recycling(TWO, 1, 2, 0.1)).orElseThrow()).contains("fixed shares");
    }

    @Test
    void declinesWhenItsOwnModelDiffersFromTheEngines() {
        Problem engine = Trains.problem(TWO);
        PointCheck other =
                new TrainReader(Trains.problem(TWO.with("units.s2.diffusivity", 1.36e-9)), true).pointCheck();

        assertThatThrownBy(new PointCheck(engine, other.layout(), other.train())::checkProbe)
                .isInstanceOf(Declined.class)
                .hasMessageContaining("its own model gives");
    }

    @Test
    void usesLimitsOnRecyclesAndNamesTheOtherConstraints() {
        Train train = Trains.train(TWO.with(
                "constraints",
                table(
                        "first", "sea.flow / 2 >= 2 * flow(s1.brine -> s1)",
                        "floor", "flow(s2.brine -> s2) >= 0.1 * flow(s1.brine -> s2)")));

        assertThat(train.stages()).extracting(Stage::mostRecycle).containsExactly(0.25, Double.POSITIVE_INFINITY);
        assertThat(train.leftOut()).containsExactly("the constraint 'floor'");
    }
}

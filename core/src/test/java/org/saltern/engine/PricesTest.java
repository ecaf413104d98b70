package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.fixture.Plants.ENGINE;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.cost;
import static org.saltern.fixture.Plants.plant;
import static org.saltern.fixture.Plants.simulate;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PricesTest {
    @ParameterizedTest
    @CsvSource({
        "costing.power_price, 80 USD/MWh, 80 USD/kWh, above",
        "costing.power_price, 0.6 USD/kWh, 0.08 USD/MWh, below",
        "costing.heat_price, 4 USD/GJ, 4 USD/MJ, above",
        "sources.sea.price, 900 USD/AF, 900 USD/m3, above",
        "sinks.product.price, -1.5 USD/t, -1.5 USD/kg, above",
        "pipes.flow_cost, 0 USD/m3, 0.01 USD/ML, below",
        "pipes.capital_per_length, 250 USD/m, 250 USD/km, below"
    })
    void aPriceFarFromTheUsualGetsAWarning(String key, String usual, String slip, String side) {
        String length = "pipes.length=10 m";

        assertThat(ENGINE.check(plant(length, key + "=" + usual)).warnings()).isEmpty();
        assertThat(ENGINE.check(plant(length, key + "=" + slip)).warnings())
                .singleElement()
                .asString()
                .contains(key, "far " + side);
    }

    /** 100 kg/s is 360 m3/h. */
    @ParameterizedTest
    @ValueSource(
            strings = {"flow: 360 m3/h, cost: {per_flow: 0.2 USD/m3}", "flow: 360 t/h, cost: {per_flow: 0.2 USD/t}"})
    void aUnitTakesFlowsAndPricesByMassOrByVolume(String settings) {
        assertClose(
                cost(
                        simulate(
                                "units={a: {type: treatment, " + settings + "}}",
                                "sinks={product: {}}; connections={sea: [a], a: [product]}"),
                        "operation"),
                360 * 0.2 * 8760);
    }
}

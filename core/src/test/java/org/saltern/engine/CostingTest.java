package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.cost;
import static org.saltern.fixture.Plants.plant;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.fixture.Plants;
import org.saltern.input.InvalidInputException;
import org.saltern.result.PlantResult;
import org.saltern.setting.Setting;

/** The one-stage plant has 500 m2 of membrane, which cost 50,000 USD. */
class CostingTest {
    private record AreaRent(String id, String description, String source, List<Setting> settings) implements CostModel {
        AreaRent(String id) {
            this(id, "Rents the membranes", "Made up", List.of());
        }

        @Override
        public void price(PlantCosts costs) {
            costs.yearly("rent", costs.take(Tag.MEMBRANE_AREA).amount().times(3));
        }
    }

    /** The annuity of 10 % over 2 years is 0.1 * 1.21 / 0.21. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{}|2500", "{life: 2 y, interest: 10 %}|28809.5238095", "{capital_charge: 0.08, life: 2 y}|4000"})
    void chargesCapital(String costing, double usdPerYear) {
        assertClose(cost(Plants.simulate("costing=" + costing), "membranes"), usdPerYear);
    }

    /** In 1000 h: 340 kW at 0.1 USD/kWh, 360,000 m3 at 0.01 USD/m3, and 180,000 t sold at 0.1 USD/t. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "annual-cost|22100|USD/y",
                "{cost_per_m3_of: product}|0.12277777778|USD/m3",
                "{levelized_cost_of: product}|0.22277777778|USD/m3",
                "energy|340|kW",
                "intake|8640|m3/d",
                "discharge|4320|m3/d"
            })
    void computesEachObjective(String objective, double value, String unit) {
        PlantResult result = Plants.simulate(
                "units.a.pressure=41 bar; costing={hours: 1000 h, power_price: 0.1 USD/kWh}",
                "sources.sea.price=0.01 USD/m3; sinks.product.price=-0.1 USD/t; objective=" + objective);
        assertClose(result.objective().value(), value);
        assertThat(result.objective().unit().symbol()).isEqualTo(unit);
        assertClose(result.annualCostUsd(), 2500 + 34_000 + 3600 - 18_000);
    }

    @Test
    void aCostModelTakesOverWhatItPricesAndOnlyOneMay() {
        Saltern engine = Plants.with(new AreaRent("rent"), new AreaRent("lease"));
        assertClose(
                engine.run(plant("costing.models={rent: {}}"))
                        .plant()
                        .orElseThrow()
                        .annualCostUsd(),
                1500);
        assertThatThrownBy(() -> engine.check(plant("costing.models={rent: {}, lease: {}}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("rent and lease would both price membrane area");
    }

    @Test
    void listsWhatNothingPrices() {
        String heated = "units.a=heater; connections={sea: [a], a: [outfall]}; sources.sea.price=1 USD/m3";
        assertThat(Plants.simulate(heated).unpriced())
                .containsExactlyInAnyOrder(
                        "a: heat, 4000 kW", "outfall: discharge, 8640 m3/d", "a: insulation", "interest on capital");
        PlantResult priced = Plants.simulate(heated, "costing={heat_price: 0.01 USD/kWh, interest: 5 %}");
        assertThat(priced.unpriced()).containsExactlyInAnyOrder("outfall: discharge, 8640 m3/d", "a: insulation");
        assertClose(cost(priced, "heat"), 40 * 8760);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20 USD/(L/s)", "20 USD/(kg/s)"})
    void takesAPriceOfWaterByMassOrVolume(String price) {
        PlantResult result =
                Plants.simulate("units.a={type: heater, price: " + price + "}; connections={sea: [a], a: [outfall]}");
        assertClose(cost(result, "shell"), 100);
    }

    /** The index is 394.3 in 2001, 603.1 in 2018 and 797.9 in 2023. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 USD/m3|{year: 2018}|1",
                "1 USD/m3 (2001)|{year: 2018}|1.5295460309",
                "1 USD/m3 (2018)|{}|1.3229978445",
                "1 USD/m3 (2001)|{year: 2030, cost_index: {2030: 788.6}}|2",
                "1 USD/m3 (2001)|{year: 2018, cost_index: {2001: 603.1}}|1"
            })
    void convertsAPriceOnlyIfItHasAYear(String price, String costing, double usdPerM3) {
        PlantResult result = Plants.simulate("sources.sea.price=" + price, "costing=" + costing);
        assertClose(cost(result, "water"), usdPerM3 * 360 * 8760);
    }

    @Test
    void aBareNumberKeepsTheUnitOfAPriceButNotItsYear() {
        PlantResult result = Plants.simulate("sources.sea.price=1 USD/L (2001); sources.sea.price=0.002");
        assertClose(cost(result, "water"), 2 * 360 * 8760);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "costing={year: 2040}|no cost index for 2040",
                "sources.sea.price=1 USD/m3 (1950)|costing.cost_index: {1950: VALUE}",
                "costing={cost_index: {2030: 0}}|must be above zero",
                "costing={year: soon}|expected a year",
                "sources.sea.flow=1 kg/s (2001)|only a price can have a year",
                "objective={levelized_cost_of: a.salt}|a.salt",
                "objective={levelized_cost_of: [product, outfall]}|name one sink"
            })
    void refusesWhatItCannotConvertOrShareOut(String change, String fault) {
        assertThat(Plants.faults(plant(change))).singleElement().asString().contains(fault);
    }
}

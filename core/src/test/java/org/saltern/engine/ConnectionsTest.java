package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.fixture.Plants.plant;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.fixture.Plants;
import org.saltern.result.PlantResult;
import org.saltern.result.UnitResult;

class ConnectionsTest {
    private static List<String> decisions(String... changes) {
        return Plants.ENGINE.check(plant(changes)).decisions();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "title=by role|sea: shares to product, a",
                "sinks.product.from=[a.permeate]|",
                "sinks.product.forbid=[sea]|",
                "forbid.sea=[product]|",
                "sources.sea.role=brine|sea: shares to outfall, a",
                "forbid.sea=[product]; units.a.recycle=true|a.brine: shares to outfall, a",
                "sinks.product.from=[a]|a.brine: shares to product, outfall",
                "sinks.product.from=[a]; forbid.a.brine=[product]|",
                "connections={sea: [a], others: all}|",
                "forbid.sea=[product]; units.a={one_of: [separator, rooted]}|a: separator or rooted"
            })
    void offersPipesByRoleUnlessToldOtherwise(String changes, String decision) {
        assertThat(decisions("connections=all", changes)).isEqualTo(decision == null ? List.of() : List.of(decision));
    }

    @Test
    void aShareOfZeroSwitchesOffAUnitAndAllThatOnlyItFeeds() {
        PlantResult result = Plants.simulate(
                "units.b=heater; units.c=heater; connections.sea={a: 1, b: 0}; connections.b=[c]; connections.c=[outfall]");
        assertThat(result.units()).extracting(UnitResult::name).containsExactly("a");
    }

    @Test
    void aShareOfZeroLeavesAUnitWithAnotherFeedInPlace() {
        assertThat(
                        decisions(
                                "units.b=heater; connections.sea={a: 1, b: 0}; connections.a.brine=[b]; connections.b=[outfall]"))
                .isEmpty();
    }

    @Test
    void takesTheOpenEndOfARangeFromTheSetting() {
        assertThat(decisions("units.a.recovery={max: 0.6}")).containsExactly("a.recovery: 0.05 to 0.6");
    }
}

package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.fixture.Plants.faults;
import static org.saltern.fixture.Plants.plant;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.fixture.FlowText;
import org.saltern.fixture.Plants;
import org.saltern.input.InvalidInputException;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format=2|format|later version
            fluid=idael|fluid|did you mean 'ideal'
            units.a.type=seperator|units.a.type|did you mean 'separator'
            units.a.recovery=45|units.a.recovery|write 45 %
            units.a.pressure=70|units.a.pressure|needs a unit
            units.a.recovery={min: 0.6, max: 0.4}|units.a.recovery|is above max
            units.a.recovery=$nothing|units.a.recovery|unknown parameter
            units.a.optional=perhaps|units.a.optional|true or false
            units.a.one_of=[rooted]|units.a.one_of|either 'type'
            units.b=heater|units.b|no water reaches b
            parameters={p: $p}|parameters.p|refers to itself
            sources.sea.water=typicl|sources.sea.water|did you mean 'typical'
            sources.sea.water=absent.csv|sources.sea.water|does not exist
            sources.sea.water={TDS: 2 kg/L}|sources.sea.water|weigh more
            sources.sea.water={TDS: 2 mol/L}|sources.sea.water.TDS|no molar mass
            sources.sea.water={Na: 3 ppm, TDS: 2 ppm}|sources.sea.water.TDS|includes them
            sources.sea.pressure=-1 bar|sources.sea.pressure|absolute
            sinks.product.max={COD: 1 ppm}|sinks.product.max.COD|declare it
            sinks.spare={flow: 1 kg/s}|sinks.spare|no pipe brings any
            sinks.sea={}|sinks.sea|already that of another
            connections.a.brine=[a]|connections.a.brine|a loop with no exit
            connections.a.brine=[]|connections.a.brine|nowhere to go
            connections.a.brine=[sea]|connections.a.brine|has no inlet
            connections.a.brine={a: 0.5, outfall: 0.4}|connections.a.brine|add up to 0.9
            connections.sea={a: 1}; units.a.forbid=[sea]|units.a.forbid|fixed share
            pipes.overrides=[{drop: valve}]|pipes.overrides|needs 'from'
            constraints=[a.recovery <= 2 bar]|constraints|dimensions do not agree
            constraints=[a.recovry <= 1]|constraints|did you mean 'a.recovery'
            constraints=[a.recovery]|constraints|needs <=
            constraints=[0 <= a.recovery <= 1]|constraints|only one
            constraints=[flow(sea -> product) <= 0]|constraints|no candidate pipe
            sinks.product.max={pH: 8.5}|sinks.product.max.pH|goes under 'constraints'
            constraints=[product.pH <= 8.5]|constraints|add saltern-salt-processes
            units.a.type=med|units.a.type|add saltern-thermal
            units.a.type=centrifuge|units.a.type|--plugins
            costing.life={min: 1 y, max: 2 y}|costing.life|cannot be a decision
            costing.models={absent: {}}|costing.models.absent|unknown cost model
            objective={cost_per_m3_of: prodct}|objective.cost_per_m3_of|did you mean 'product'
            """)
    void namesThePlaceAndTheCauseOnce(String changes, String path, String cause) {
        assertThat(faults(plant(changes))).singleElement().asString().contains(path + ": ", cause);
    }

    @Test
    void reportsAllFaultsAtOnceInTheOrderOfTheFile() {
        assertThat(faults(FlowText.document("""
                format: 1
                sources: {sea: {water: typical, flow: -1 kg/s}}
                sinks: {product: {}, product: {}}
                units: {a: {type: separator, pressure: 5 kW}}
                conections: all
                """)))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("case:2:39: ").contains("cannot be negative"),
                        fault -> assertThat(fault).startsWith("case:3:22: ").contains("duplicate key 'product'"),
                        fault -> assertThat(fault).startsWith("case:4:40: ").contains("wrong dimension"),
                        fault -> assertThat(fault).startsWith("case:5:1: ").contains("did you mean 'connections'"));
    }

    /** Any value of the wrong shape, anywhere, is at worst bad input. */
    @ParameterizedTest
    @ValueSource(strings = {"x", "-1", "[]", "[[x]]", "[{x: y}]", "{}", "{x: []}", "{min: {}}", "$x"})
    void neverFailsOnAMisshapenValue(String value) {
        String paths = "format title parameters fluid species ambient sources sinks units connections forbid pipes"
                + " constraints costing objective sources.sea sources.sea.water sources.sea.flow sinks.product"
                + " sinks.product.from sinks.product.max units.a units.a.type units.a.one_of units.a.recovery"
                + " connections.sea connections.others pipes.overrides pipes.drop costing.models costing.hours";
        for (String path : paths.split(" ")) {
            try {
                Plants.ENGINE.check(plant(path + "=" + value));
            } catch (RuntimeException failure) {
                assertThat(failure).as(path).isInstanceOf(InvalidInputException.class);
            }
        }
    }
}

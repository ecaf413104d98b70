package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.limit;
import static org.saltern.fixture.Plants.pipe;
import static org.saltern.fixture.Plants.plant;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.fixture.Plants;
import org.saltern.result.LimitResult;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** Plain flowsheets against balances worked by hand. */
class FlowsheetTest {
    private static void assertStream(PipeResult found, double kgPerS, double ppm) {
        assertClose(found.water().flowKgPerS(), kgPerS);
        assertClose(found.water().fraction("TDS") * 1e6, ppm);
    }

    /** The unit's feed is 100 / (1 - 0.8 (1 - recovery)), and all 3 kg/s of salt leave by the outfall. */
    @ParameterizedTest
    @CsvSource({"separator, 0.5, 0.5", "rooted, 0.36, 0.6", "coupled, 0.25, 0.2", "procedure, 0.4, 0.4"})
    void convergesARecycleRoundEveryKindOfUnit(String type, double setting, double recovery) {
        PlantResult result = Plants.simulate(
                "units.a={type: " + type + ", recovery: " + setting + "}",
                "connections.a.brine={a: 0.8, outfall: 0.2}");
        double purge = 0.2 * (1 - recovery) * 100 / (1 - 0.8 * (1 - recovery));
        assertStream(pipe(result, "a.brine", "outfall"), purge, 3e6 / purge);
        assertStream(pipe(result, "a.permeate", "product"), 100 - purge, 0);
    }

    /** Feeds: A = 100 + B / 4 and B = A / 2 + B / 4, so A = 120 and B = 80. */
    @Test
    void convergesInterleavedLoops() {
        PlantResult result = Plants.simulate(
                "units.b=separator; connections.a.brine=[b]; connections.b.permeate={a: 0.5, product: 0.5}",
                "connections.b.brine={b: 0.5, outfall: 0.5}");
        assertStream(pipe(result, "a.brine", "b"), 60, 50_000);
        assertStream(pipe(result, "b.brine", "outfall"), 20, 150_000);
    }

    /** Four times the fresh flow is heated by 10 K, and all that heat leaves with the fresh flow. */
    @Test
    void carriesTemperatureRoundALoop() {
        PlantResult result = Plants.simulate("units.a=heater; connections={sea: [a], a: {a: 0.75, outfall: 0.25}}");
        assertClose(pipe(result, "a", "outfall").water().temperatureK(), 298.15 + 40);
    }

    @Test
    void aDryLoopHasNoStreams() {
        Result result = Plants.ENGINE.run(plant("sources.sea.flow=0; connections.a.brine={a: 0.5, outfall: 0.5}"));
        assertThat(result.status()).isEqualTo(Status.SIMULATED);
        assertThat(result.warnings()).singleElement().asString().contains("next to no water");
        assertThat(result.plant().orElseThrow().streams())
                .allMatch(stream -> stream.water().flowKgPerS() < 1e-15);
    }

    @Test
    void keepsTheTwoInletsOfAUnitApart() {
        PlantResult result = Plants.simulate(
                "units={x: exchanger, h: heater}; sources.well={water: {TDS: 100 ppm}, flow: 5 kg/s, temperature: 5 C}",
                "connections={sea: [h], h: [x.hot], well: [x.cold], x.cooled: [outfall], x.warmed: [product]}");
        assertStream(pipe(result, "x.warmed", "product"), 5, 100);
        assertClose(pipe(result, "x.warmed", "product").water().temperatureK(), 308.15);
    }

    /** 0.1 m3/s is raised by 40 bar (400 kW), and half of it is let down again (200 kW). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{}|500|160",
                "{pump_efficiency: 50 %, turbine_efficiency: 0.9}|800|180",
                "{drop: valve}|500|0",
                "{least_drop: 40 bar}|500|0",
                "{least_drop: 0}|500|160",
                "{drop: valve, overrides: [{from: a, drop: turbine}]}|500|160",
                "{overrides: [{to: a, pump_efficiency: 0.5}, {from: sea, to: a, pump_efficiency: 1}]}|400|160"
            })
    void pumpsAndRecovers(String rules, double pumpKw, double recoveredKw) {
        PlantResult result = Plants.simulate("units.a.pressure=41 bar; objective=energy", "pipes=" + rules);
        assertClose(pipe(result, "sea", "a").pumpPowerW(), 1000 * pumpKw);
        assertClose(pipe(result, "a.brine", "outfall").recoveredPowerW(), 1000 * recoveredKw);
        assertClose(result.objective().in("kW"), pumpKw - recoveredKw);
    }

    @Test
    void aForbiddenDropIsABrokenLimit() {
        Result result = Plants.ENGINE.run(plant("units.a.pressure=41 bar; pipes.drop=forbidden"));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.plant().orElseThrow().limits())
                .filteredOn(one -> one.state() == LimitResult.State.BROKEN)
                .singleElement()
                .satisfies(broken -> {
                    assertThat(broken.owner()).isEqualTo("a.brine -> outfall");
                    assertClose(broken.excess(), 40);
                });
    }

    @Test
    void sizesAFreeFlowByTheDemand() {
        PlantResult result =
                Plants.simulate("sources.sea.flow=none; sinks.product.flow=864 m3/d; units.a.recovery=40 %");
        assertStream(pipe(result, "sea", "a"), 25, 30_000);
    }

    @Test
    void sizesABlendByItsFlowAndQuality() {
        PlantResult result = Plants.simulate(
                "sources={sea: {water: {TDS: 30 g/L}}, well: {water: {}}}; units={}",
                "sinks={product: {flow: 10 kg/s, equals: {TDS: 3000 ppm}}}; connections=all");
        assertStream(pipe(result, "sea", "product"), 1, 30_000);
    }

    @Test
    void aBrokenLimitSaysByHowMuch() {
        Result result = Plants.ENGINE.run(plant("units.a.passage=0.02; sinks.product.max={TDS: 500 mg/L}"));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertClose(limit(result, "TDS").excess(), 100);
    }

    @Test
    void countsDeclaredSpeciesAsTdsOnlyIfCharged() {
        PlantResult result = Plants.simulate(
                "species={COD: {}, Rb: {molar_mass: 85 g/mol, charge: 1}}",
                "sources.sea.water={COD: 1 g/L, Rb: 2 mol/m3, Cl: 71 ppm}");
        assertClose(result.sources().get(0).tds(), 241e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flow(a.brine -> outfall) <= 0.2 * sea.flow|30",
                "a.brine.TDS <= 80 g/L|-20",
                "a.recovery >= 1 - 2 * 0.1 - 0.1|0.2",
                "a.area / 2 = $size|50",
                "product.flow <= 3600 m3/d|720",
                "outfall.temperature <= 20 C|5",
                "product.Ca >= 30 ppm|30"
            })
    void evaluatesConstraints(String relation, double excess) {
        Result result = Plants.ENGINE.run(plant("parameters={size: 200 m2}", "constraints={mine: " + relation + "}"));
        assertClose(limit(result, "mine").excess(), excess);
    }

    @Test
    void reportsWhatAProcedureGivesWarnsOfAndFailsOn() {
        Result warned = Plants.ENGINE.run(plant("units.a={type: procedure, recovery: 0.8}"));
        assertClose(
                warned.plant()
                        .orElseThrow()
                        .units()
                        .get(0)
                        .results()
                        .get("factor")
                        .value(),
                5);
        assertThat(warned.warnings()).containsExactly("a: close to scaling");
        Result failed = Plants.ENGINE.run(plant("units.a={type: procedure, recovery: 0.92}"));
        assertThat(failed.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(failed.warnings()).containsExactly("a: it scales up");
    }

    @Test
    void warnsOfAModelUsedOutsideItsRange() {
        assertThat(Plants.ENGINE
                        .run(plant("units.a={type: heater, rise: 60 K}; connections={sea: [a], a: [outfall]}"))
                        .warnings())
                .containsExactly("a: rise is 60 K, but the model holds only up to 50 K");
    }
}

package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.fixture.Plants.pipe;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.fixture.Plants;
import org.saltern.internal.fluid.Mixing;
import org.saltern.internal.fluid.SeawaterFluid;
import org.saltern.result.PlantResult;
import org.saltern.testsupport.TotalMassFluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

class MixingTest {
    private static final Medium SEA = new Medium(new SeawaterFluid(), List.of(Species.builtIn(Species.TDS)));
    private static final String BLEND =
            "units.a={type: heater, rise: 0}; sinks={outfall: {}};" + " connections={sea: [a], hot: [a], a: [outfall]}";

    private static StreamExpr water(Expr salinity, Expr kelvin) {
        return StreamExpr.of(SEA, Expr.ONE, i -> salinity, kelvin, Expr.of(101_325));
    }

    private static double enthalpy(double salinity, double kelvin) {
        return SEA.fluid()
                .enthalpyJPerKg(water(Expr.of(salinity), Expr.of(kelvin)))
                .value();
    }

    private static String hot(String tds, String temperature) {
        return "sources.hot={water: {TDS: " + tds + "}, flow: 100 kg/s, temperature: " + temperature + "}";
    }

    private static double blendedK(String... changes) {
        return pipe(Plants.simulate(changes), "a", "outfall").water().temperatureK();
    }

    @Test
    void theWarmPartsLoseWhatTheColdPartsGain() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 300; i++) {
            double[] salinity = random.doubles(3, 0, 0.28).toArray();
            double[] kelvin = random.doubles(3, 273.15, 453.15).toArray();
            double[] flow = random.doubles(3).toArray();
            double total = flow[0] + flow[1] + flow[2];
            double mixed = Mixing.temperature(
                            IntStream.range(0, 3)
                                    .mapToObj(k -> water(Expr.of(salinity[k]), Expr.of(kelvin[k])))
                                    .toList(),
                            IntStream.range(0, 3)
                                    .mapToObj(k -> Expr.of(flow[k] / total))
                                    .toList())
                    .value();
            double gained = IntStream.range(0, 3)
                    .mapToDouble(k -> flow[k] * (enthalpy(salinity[k], mixed) - enthalpy(salinity[k], kelvin[k])))
                    .sum();
            assertThat(gained / total).isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void watersOfOneTemperatureKeepItAndAddNoNodes() {
        Graph graph = new Graph();
        Expr kelvin = graph.variable();
        Expr share = graph.variable();
        List<StreamExpr> parts = List.of(water(graph.variable(), kelvin), water(Expr.ZERO, kelvin));
        int size = graph.size();

        assertThat(Mixing.temperature(parts, List.of(share, Expr.ONE.minus(share))))
                .isEqualTo(kelvin);
        assertThat(graph.size()).isEqualTo(size);
    }

    @Test
    void nearlyEqualTemperaturesGiveNoHeatOfMixing() {
        assertThat(blendedK("fluid=seawater", BLEND, hot("250 g/kg", "25.001 C")))
                .isBetween(298.15, 298.151);
    }

    /** NaCl of 30 and 260 g/kg takes about 4030 and 3283 J/(kg K) over these spans (Laliberte 2009). */
    @Test
    void aHotBrineWarmsLessThanItsMassWouldUnlessTheFluidIsIdeal() {
        assertThat(blendedK("fluid=seawater", BLEND, hot("260 g/kg", "85 C")))
                .isCloseTo(298.15 + 60 * 3283.0 / (3283 + 4030), within(0.1));
        assertThat(blendedK(BLEND, hot("260 g/kg", "85 C"))).isCloseTo(298.15 + 30, within(1e-12));
    }

    @Test
    void allTheHeatPutIntoALoopLeavesWithTheFreshFlow() {
        PlantResult result =
                Plants.simulate("fluid=seawater; units.a=heater; connections={sea: [a], a: {a: 0.9, outfall: 0.1}}");
        WaterStream out = pipe(result, "a", "outfall").water();
        double heaterW = 1000 * (enthalpy(0.03, out.temperatureK()) - enthalpy(0.03, out.temperatureK() - 10));

        assertThat(100 * (enthalpy(0.03, out.temperatureK()) - enthalpy(0.03, 298.15)) / heaterW)
                .isCloseTo(1, within(1e-9));
        // By mass it would be 100 K warmer; the heat capacity rises with the temperature.
        assertThat(out.temperatureK()).isGreaterThan(298.15 + 100.5);
    }

    @Test
    void warnsWhereAMixtureNeedsTheHeatCapacityBeyondItsRange() {
        Saltern engine = Plants.with(new TotalMassFluid());

        assertThat(engine.run(Plants.plant("fluid=total-mass", BLEND, hot("300 g/kg", "60 C")))
                        .warnings())
                .anyMatch(warning -> warning.matches("hot: salinity is 300 g/kg.* up to 280 g/kg"));
        assertThat(engine.run(Plants.plant("fluid=total-mass", BLEND, hot("300 g/kg", "25 C")))
                        .warnings())
                .isEmpty();
    }
}

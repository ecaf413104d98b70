package com.example.dcmd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.expr.Expr;
import org.saltern.quantity.Quantity;
import org.saltern.result.PlantResult;
import org.saltern.result.Status;
import org.saltern.testing.UnitTrial;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

class DcmdTest {
    private static final UnitTrial OPEN = UnitTrial.of(new Dcmd()).feed("feed", "2 kg/s", Map.of("TDS", "35000 ppm"));
    private static final UnitTrial FIXED = OPEN.set("recovery", 0.5).set("approach", "10 K");
    private static final Membrane MEMBRANE = new Membrane(Expr.of(1e-6), Expr.of(2000), Expr.of(2400));

    private static Membrane.Flux between(double hotK, double coldK, double salinity) {
        Fluid fluid = ServiceLoader.load(Fluid.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(one -> one.id().equals("seawater"))
                .findFirst()
                .orElseThrow();
        StreamExpr brine = StreamExpr.of(
                new Medium(fluid, List.of(Species.builtIn("TDS"))),
                new WaterStream(1, Map.of("TDS", salinity), hotK, 101_325));
        return MEMBRANE.at(brine, Expr.of((hotK + coldK) / 2), Expr.of(hotK - coldK));
    }

    private static double investment(PlantResult plant, String line) {
        return plant.costs().stream()
                .filter(cost -> cost.name().equals(line))
                .findFirst()
                .orElseThrow()
                .investmentUsd();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater"})
    void keepsTheContract(String fluid) {
        assertThat(OPEN.with("fluid", fluid).contractBreaches()).isEmpty();
        assertThat(OPEN.with("fluid", fluid).feed("feed", "100 m3/d", "typical").contractBreaches())
                .isEmpty();
    }

    /** The module of 12 m2 in WaterTAP's test_membrane_distillation_0D.py, at the temperatures that it finds. */
    @Test
    void theMembraneAgreesWithWaterTap() {
        Membrane.Flux mean = between(363.15, 343.4018, 0.035).meanWith(between(312.6526, 298.15, 0.035 / 0.9597));

        assertThat(mean.kgPerS().value()).isCloseTo(0.00335679, withinPercentage(1));
        // The heat warms 1 kg/s of distillate from 25 C to its outlet.
        assertThat(12 * mean.watts().value()).isCloseTo(4186 * (343.4018 - 298.15), withinPercentage(1));
    }

    /** Half of 1.93 kg/s of water is distilled. The loop falls 90 - 30 - 10 = 50 K, of which the heater makes up 10 + 5 K. */
    @Test
    void sizesAndPricesThePlantAsByHand() {
        PlantResult plant = FIXED.with("fluid", "seawater")
                .with("costing.year", 2018)
                .run()
                .plant()
                .orElseThrow();
        Map<String, Quantity> results = plant.unit("unit").orElseThrow().results();
        double salinity = 0.07 / 1.035;
        Membrane.Flux mean = between(363.15, 353.15, salinity).meanWith(between(313.15, 303.15, salinity));
        double areaM2 = 0.965 / mean.kgPerS().value();
        double wattsPerKelvin = areaM2 * mean.watts().value() / 50;
        double exchangerM2 = wattsPerKelvin * 35 / (2000 * 5);

        assertThat(results.get("heat").si()).isCloseTo(wattsPerKelvin * 15, withinPercentage(1e-6));
        // The steam tables give 4185 J/(kg K) and 983.2 kg/m3 at 60 C.
        assertThat(results.get("power").si())
                .isCloseTo(2 * wattsPerKelvin / (4185 * 983.2) * 2e5 / 0.8, withinPercentage(0.1));
        assertThat(investment(plant, "membranes")).isCloseTo(2 * 56 * areaM2, withinPercentage(1e-6));
        // The cost index was 596.2 in 2020, and 603.1 in 2018.
        assertThat(investment(plant, "heat exchanger"))
                .isCloseTo(2 * 300 * 603.1 / 596.2 * exchangerM2, withinPercentage(1e-6));
    }

    @Test
    void aBrineThatWouldDrawWaterBackIsInfeasible() {
        assertThat(FIXED.run().status()).isEqualTo(Status.SIMULATED);
        assertThat(FIXED.set("recovery", 0.77).set("approach", "3 K").run().status())
                .isEqualTo(Status.INFEASIBLE);
    }
}

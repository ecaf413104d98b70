package org.saltern.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.Saltern;
import org.saltern.expr.Expr;
import org.saltern.input.Case;
import org.saltern.proof.BoundingMethod;
import org.saltern.quantity.Measure;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;

/**
 * A proof that stops at the best design less the gap would hide a formulation that cuts that design off. Here the proof
 * is kept from ever having a design, so its bound rises to the formulation's own optimum, which must be the search's.
 */
class FormulationsTest {
    private static final Saltern SALTERN = Saltern.create();

    private static final String SHORT_VESSELS = """
            format: 1
            sources:
              sea: {water: {TDS: 35000 ppm}}
            sinks:
              product: {flow: 5 kg/s, max: {TDS: 900 ppm}}
              outfall: {}
            units:
              stage: {type: ro-spiral, pressure: {min: 60 bar, max: 64 bar}, elements: {min: 1, max: 2}, vessels: {min: 8, max: 14}}
            connections: {sea: [stage], stage.permeate: [product], stage.brine: [outfall]}
            constraints: [stage.brine.TDS <= 43000 ppm]
            costing: {hours: 8000 h, power_price: 0.05 USD/kWh, models: {ro-plant: {pump_cost_exponent: 0.96}}}
            """;

    private static final String TWO_TEMPERATURES = """
            format: 1
            species: [A]
            sources:
              hot: {flow: {max: 10 t/h}, price: 1 USD/t, temperature: 60 C, water: {A: 100 ppm}}
              cold: {flow: {max: 10 t/h}, price: 3 USD/t, temperature: 10 C, water: {A: 20 ppm}}
            sinks:
              product: {flow: 6 t/h, max: {A: 15 ppm}}
              drain: {price: 0.5 USD/t}
            units:
              slot:
                one_of:
                  - {type: regenerator, removal: {min: 0.6, max: 0.95}, cost: {per_flow: 0.4 USD/t, fixed: 3000 USD/y}}
                  - {type: regenerator, recovery: 0.9, removal: 0.7, cost: {per_flow: 0.2 USD/t}}
            connections: {hot: [slot], cold: [slot, product], slot.lean: [product], slot.rich: [drain]}
            constraints: [slot.feed.temperature <= 40 C]
            """;

    private static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of(
                        "inner roots, pumps and structural values", CaseFiles.parse(SHORT_VESSELS, "ro", Path.of(""))),
                Arguments.of("rivals, heat and a constraint", CaseFiles.parse(TWO_TEMPERATURES, "heat", Path.of(""))),
                Arguments.of("salt making and a cost model", Bundled.document("tape-hybrid.yaml")),
                Arguments.of("pools", Bundled.network("adhya-1")),
                Arguments.of("optional treatment", Bundled.network("treatment-choice")),
                Arguments.of("pipe charges", Bundled.network("waternd-1")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theBoundRisesToTheBestDesignAndNoFurther(String what, Case input) {
        Result searched = SALTERN.run(input);
        double best = searched.plant().orElseThrow().objective().value();
        assertThat(searched.status()).isEqualTo(Status.FEASIBLE);

        assertThat(boundWithNoDesign(input)).isBetween(best - 0.02 * Math.abs(best), best + 1e-6 * Math.abs(best));
    }

    private static double boundWithNoDesign(Case input) {
        BoundingMethod method = SALTERN.catalog().boundingMethods().stream()
                .filter(one -> one.id().equals("branch-and-bound"))
                .findFirst()
                .orElseThrow();
        AtomicReference<Solution> proved = new AtomicReference<>();
        StandIn.searchingWith((problem, options) -> {
                    Problem withNoDesign = problem.withUnitsWrittenBy(draft -> {
                        draft.unitType().model(draft);
                        draft.atMost("never met", Expr.ONE, Expr.ZERO, Measure.NONE);
                    });
                    AtomicInteger nodes = new AtomicInteger();
                    RunOptions counted = options.withThreads(1)
                            .withGap(1e-6)
                            .withProgress(progress -> nodes.incrementAndGet())
                            .withCancellation(() -> nodes.get() > 400);
                    proved.set(method.prove(withNoDesign, StandIn.nothing(), counted));
                    return StandIn.nothing();
                })
                .run(input);
        return proved.get().bound().orElseThrow();
    }
}

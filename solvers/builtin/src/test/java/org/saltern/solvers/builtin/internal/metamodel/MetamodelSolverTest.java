package org.saltern.solvers.builtin.internal.metamodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.input.Value.table;

import com.google.inject.multibindings.Multibinder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.result.MetamodelReport;
import org.saltern.result.Result;
import org.saltern.solve.RunOptions;
import org.saltern.unit.UnitType;

/** 10 kg/s of permeate at an opening x costs 20 / x + 80 x^2, which is least at x = 0.5, with 60. */
class MetamodelSolverTest {
    private static final RunOptions METAMODEL = RunOptions.defaults().withMethod("metamodel");
    private static final String EVOLVING = "searching on metamodels";

    private final Splitter splitter = new Splitter();
    private final Saltern saltern = Saltern.create(binder ->
            Multibinder.newSetBinder(binder, UnitType.class).addBinding().toInstance(splitter));

    private static Case plant(double ripple) {
        return new Case(table(
                "format", 1,
                "sources", table("sea", table("water", table("TDS", "1000 ppm"))),
                "sinks", table("product", table("flow", "10 kg/s"), "outfall", table("max", table("TDS", "9000 ppm"))),
                "units", table("s", table("type", "splitter", "ripple", ripple)),
                "connections",
                        table("sea", List.of("s"), "s.permeate", List.of("product"), "s.brine", List.of("outfall"))));
    }

    private static double cost(Result result) {
        assertThat(result.status().meetsLimits()).isTrue();
        return result.plant().orElseThrow().objective().value();
    }

    private static MetamodelReport.Trial used(Result result, String output) {
        return result.metamodels().get(0).outputs().stream()
                .filter(one -> one.name().equals(output))
                .findFirst()
                .orElseThrow()
                .used();
    }

    @Test
    void recoversAPolynomialUnitToRoundOff() {
        Result result = saltern.run(plant(0), METAMODEL);

        assertThat(cost(result)).isCloseTo(60, within(1e-6));
        assertThat(result.warnings()).isEmpty();
        assertThat(used(result, "permeate.flow").form()).isEqualTo("order 2");
        assertThat(used(result, "brine.flow").form()).isEqualTo("balance");
        assertThat(used(result, "brine.TDS").form()).isEqualTo("balance");
        assertThat(result.metamodels().get(0).outputs())
                .allSatisfy(output -> assertThat(output.used().worstError()).isLessThan(1e-9));
    }

    @Test
    void neverCallsAProcedureDuringTheEvolution() {
        List<Integer> callsByGeneration = new ArrayList<>();

        saltern.run(plant(0), METAMODEL.withProgress(progress -> {
            if (progress.phase().equals(EVOLVING)) {
                callsByGeneration.add(splitter.calls.get());
                assertThat(progress.best()).isEmpty();
            }
        }));

        assertThat(callsByGeneration).hasSizeGreaterThan(1).containsOnly(callsByGeneration.get(0));
        assertThat(splitter.calls.get()).isGreaterThan(callsByGeneration.get(0));
    }

    @Test
    void endsAtAnOptimumOfTheRigorousModelThoughTheFitIsPoor() {
        Result result = saltern.run(plant(0.02), METAMODEL);

        double optimum = IntStream.rangeClosed(100_000, 900_000)
                .mapToDouble(i -> i * 1e-6)
                .map(x -> 20 / x + 80 * x * x * (1 + 0.02 * Math.sin(40 * x)))
                .min()
                .orElseThrow();
        assertThat(used(result, "cost of wear").worstError()).isGreaterThan(0.01);
        assertThat(cost(result)).isCloseTo(optimum, within(1e-6));
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        Result one = saltern.run(plant(0.02), METAMODEL.withSeed(5).withThreads(1));
        Result four = saltern.run(plant(0.02), METAMODEL.withSeed(5).withThreads(4));

        assertThat(four.plant()).isPresent().isEqualTo(one.plant());
        assertThat(four.metamodels()).isEqualTo(one.metamodels());
        assertThat(four.run().localSolves()).isEqualTo(one.run().localSolves());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fitting metamodels", EVOLVING})
    void aCancelledRunReturnsARigorousDesign(String phase) {
        AtomicBoolean reached = new AtomicBoolean();

        Result cut = saltern.run(
                plant(0.02),
                METAMODEL
                        .withProgress(progress ->
                                reached.compareAndSet(false, progress.phase().equals(phase)))
                        .withCancellation(reached::get));

        assertThat(cut.run().cutShort()).isTrue();
        assertThat(cost(cut)).isCloseTo(cost(saltern.run(cut.design().orElseThrow())), within(1e-9));
    }

    /** The permeate always has 10 ppm. */
    @Test
    void givesUpOnlyAfterASearchOnTheRigorousModel() {
        Case impossible = plant(0).with("sinks.product.max", table("TDS", "5 ppm"));

        Result result = saltern.run(impossible, METAMODEL);

        assertThat(result.status().meetsLimits()).isFalse();
        assertThat(result.plant()).isPresent().isEqualTo(saltern.run(impossible).plant());
        assertThat(result.warnings()).singleElement().asString().contains("repeated on the rigorous model");
    }

    @Test
    void recoversWhenTheOptimumOfTheFitsLiesWhereTheProcedureFails() {
        splitter.widestOpening = 0.4;

        Result result = saltern.run(plant(0), METAMODEL);

        assertThat(cost(result)).isCloseTo(20 / 0.4 + 80 * 0.4 * 0.4, within(0.01));
        assertThat(result.warnings()).singleElement().asString().contains("repeated on the rigorous model");
    }

    @Test
    void isNeverTheDefault() {
        Result result = saltern.run(plant(0));

        assertThat(result.run().method()).isEqualTo("search");
        assertThat(result.metamodels()).isEmpty();
    }
}

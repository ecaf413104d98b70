package org.saltern.solvers.builtin.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.input.Value.table;

import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.LimitResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.result.UnitResult;
import org.saltern.solve.RunOptions;
import org.saltern.solvers.builtin.internal.local.GracePeriod;
import org.saltern.unit.UnitType;

/** 10 kg/s at 1000 ppm has to be cleaned. Each optimum is worked out by hand beside its test. */
class SearchSolverTest {
    private static final Saltern SALTERN = Saltern.create(binder ->
            Multibinder.newSetBinder(binder, UnitType.class).addBinding().to(Filter.class));

    private static Case cleaning(String limit, Value.Table units) {
        return new Case(table(
                "format",
                1,
                "sources",
                table("well", table("water", table("TDS", "1000 ppm"))),
                "sinks",
                table("product", table("flow", "10 kg/s", "max", table("TDS", limit))),
                "units",
                units,
                "connections",
                "all"));
    }

    private static Value.Table filter(double removal, double bedCost) {
        return table("type", "filter", "removal", removal, "bed_cost", bedCost);
    }

    private static double cost(Result result) {
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        return result.plant().orElseThrow().objective().value();
    }

    /** Taking out 450 of 1000 ppm at 80 % needs 5.625 kg/s through the filter, so 6 beds; the rest goes round it. */
    @Test
    void findsTheBypassAndRoundsTheBedsUp() {
        assertThat(cost(SALTERN.run(cleaning("550 ppm", table("f", filter(0.8, 100))))))
                .isCloseTo(600, within(1e-6));
    }

    /** 6 beds at 100 against 9 beds at 60; with a fixed cost of 100 on the second, the first wins. */
    @ParameterizedTest
    @CsvSource({"0, 540", "100, 600"})
    void choosesTheCheaperTypeForASlot(double fixedCost, double optimum) {
        Value.Table slot =
                table("one_of", List.of(filter(0.8, 100), filter(0.5, 60).with("fixed_cost", Value.of(fixedCost))));

        assertThat(cost(SALTERN.run(cleaning("550 ppm", table("f", slot))))).isCloseTo(optimum, within(1e-6));
    }

    /** To take out 850 ppm, n stages of 50 % need 8.5 / (1 - 0.5^n) beds: 10 for n = 3 and 4, and 9 for n = 5. */
    @Test
    void choosesAStructuralNumber() {
        Result result =
                SALTERN.run(cleaning("150 ppm", table("f", filter(0.5, 1).with("stages", table("min", 1, "max", 5)))));

        assertThat(cost(result)).isCloseTo(30, within(1e-6));
    }

    @Test
    void leavesOutWhatIsNotNeededAndNumbersTwinsFromTheFirst() {
        Value.Table slot = filter(0.8, 100).with("fixed_cost", Value.of(50)).with("optional", Value.of(true));

        Result result = SALTERN.run(cleaning("550 ppm", table("a", slot, "b", slot, "c", slot)));

        assertThat(cost(result)).isCloseTo(650, within(1e-6));
        assertThat(result.plant().orElseThrow().units())
                .extracting(UnitResult::name)
                .containsExactly("a");
    }

    @Test
    void namesTheLimitThatTheNearestDesignBreaks() {
        Result result = SALTERN.run(cleaning("50 ppm", table("f", filter(0.8, 100))));

        assertThat(result.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(result.plant().orElseThrow().limits())
                .filteredOn(limit -> limit.state() == LimitResult.State.BROKEN)
                .singleElement()
                .satisfies(limit -> {
                    assertThat(limit.owner() + " " + limit.name()).isEqualTo("product TDS");
                    assertThat(limit.excess()).isCloseTo(150, within(1e-3));
                });
    }

    /** 6 fickle beds at 10 would win; the 6 sound ones cost 100 each. */
    @Test
    void takesTheNextBestIfTheBestFailsItsFreshSimulation() {
        Saltern saltern = Saltern.create(binder -> {
            Multibinder<UnitType> types = Multibinder.newSetBinder(binder, UnitType.class);
            types.addBinding().to(Filter.class);
            types.addBinding().to(FickleFilter.class);
        });
        Value.Table slot = table("one_of", List.of(filter(0.8, 10).with("type", Value.of("fickle")), filter(0.8, 100)));

        Result result = saltern.run(cleaning("550 ppm", table("f", slot)));

        assertThat(cost(result)).isCloseTo(600, within(1e-6));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("next best"));
    }

    @Test
    void finishingGoesOnForAMomentAfterACancellation() {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicLong clock = new AtomicLong(5 * GracePeriod.NANOSECONDS);
        GracePeriod over = new GracePeriod(cancelled::get, clock::get);

        assertThat(over.getAsBoolean()).isFalse();
        cancelled.set(true);
        clock.addAndGet(2 * GracePeriod.NANOSECONDS);
        assertThat(over.getAsBoolean()).isFalse();
        clock.addAndGet(GracePeriod.NANOSECONDS);
        assertThat(over.getAsBoolean()).isTrue();
    }

    @Test
    void oneSeedGivesOneDesignOnAnyNumberOfThreads() {
        Value.Table slot = filter(0.6, 100).with("optional", Value.of(true));
        Case input = cleaning("130 ppm", table("a", slot, "b", slot, "c", slot));

        Result one = SALTERN.run(input, RunOptions.defaults().withSeed(5).withThreads(1));
        Result four = SALTERN.run(input, RunOptions.defaults().withSeed(5).withThreads(4));

        assertThat(four.plant()).isPresent().isEqualTo(one.plant());
        assertThat(four.run().localSolves()).isEqualTo(one.run().localSolves());
    }

    @Test
    void aCancelledRunReturnsTheBestDesignSoFar() {
        Case input = cleaning("550 ppm", table("f", filter(0.8, 100)));
        AtomicBoolean reported = new AtomicBoolean();

        Result cut = SALTERN.run(
                input,
                RunOptions.defaults()
                        .withProgress(progress -> reported.set(true))
                        .withCancellation(reported::get));

        assertThat(cut.run().cutShort()).isTrue();
        assertThat(cut.run().localSolves()).isLessThan(SALTERN.run(input).run().localSolves());
        assertThat(cost(cut)).isGreaterThan(600 - 1e-6);
    }
}

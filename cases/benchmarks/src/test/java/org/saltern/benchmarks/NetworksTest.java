package org.saltern.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.result.LimitResult;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** Expected values are the optima that the sources of the problems list as proven. */
class NetworksTest {
    private static final Saltern SALTERN = Saltern.create();

    private static double cost(Result result) {
        assertThat(result.status().meetsLimits()).isTrue();
        assertThat(result.plant().orElseThrow().balanceError()).isLessThan(1e-8);
        return result.plant().orElseThrow().objective().value();
    }

    @ParameterizedTest
    @CsvSource({
        "fixed-loads, 90, 1e-6",
        "haverly-1, -400, 1e-6",
        "haverly-3, -750, 1e-6",
        "adhya-1, -549.80305, 1e-6",
        "adhya-4, -877.64574, 1e-6",
        "rt-2, -4391.8258928, 1e-6",
        "wastewater-02, 130.7025443, 1e-6",
        "waternd-1, 606763.1675, 1e-5",
        "treatment-choice, 348337.0417, 1e-5"
    })
    void reachesTheListedOptimum(String name, double optimum, double tolerance) {
        Result result = SALTERN.run(Bundled.network(name));

        assertThat(cost(result)).isCloseTo(optimum, within(tolerance * Math.abs(optimum)));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aLinearCaseComesBackOptimal() {
        Result result = SALTERN.run(Bundled.network("direct-reuse"));

        assertThat(cost(result)).isCloseTo(70, within(70e-6));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aSinkThatNothingCanSatisfyIsNamedWithItsContaminant() {
        Result result = SALTERN.run(Bundled.network("direct-reuse").with("sources.fresh.water.A", 30));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.plant().orElseThrow().limits())
                .filteredOn(limit -> limit.state() == LimitResult.State.BROKEN)
                .extracting(limit -> limit.owner() + " " + limit.name())
                .containsExactly("d1 A");
    }

    @Test
    void regenerationPaysOnASiteTooLargeForTheDenseSolver() {
        GeneratedSite site = new GeneratedSite(6, 4, 4, 1);
        Result without = SALTERN.run(site.withoutRegeneration().toCase());

        assertThat(without.status()).isEqualTo(Status.OPTIMAL);
        assertThat(cost(SALTERN.run(site.toCase()))).isLessThan(without.bound().orElseThrow());
    }
}

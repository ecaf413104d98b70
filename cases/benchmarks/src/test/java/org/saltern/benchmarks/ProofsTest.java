package org.saltern.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.proof.Formulation;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.Design;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Superstructure;

/** Known costs are the optima that the sources of the networks list, and the reference designs of the bundled cases. */
class ProofsTest {
    private static final Saltern SALTERN = Saltern.create();

    private static void assertProves(Result result, double known, double gap) {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound().orElseThrow()).isBetween(known - 1.1 * gap * Math.abs(known), known);
        assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(gap);
    }

    @ParameterizedTest
    @CsvSource({
        "fixed-loads, 90",
        "haverly-1, -400",
        "haverly-3, -750",
        "adhya-1, -549.80305",
        "adhya-3, -561.044687",
        "rt-2, -4391.8258928",
        "wastewater-02, 130.7025443",
        "waternd-1, 606763.1675",
        "treatment-choice, 348337.0417"
    })
    void findsAndProvesTheOptimumWithNoSearchAtAll(String name, double optimum) {
        Result result = StandIn.searchingWith((problem, options) -> StandIn.nothing())
                .run(Bundled.network(name), RunOptions.defaults().withGap(1e-4));

        assertProves(result, optimum, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"branch-and-bound", "bound-contraction"})
    void improvesOnAPoorIncumbent(String method) {
        // Haverly's local optimum: the first feed through the pool and the third direct, both to the first product.
        Saltern poor = StandIn.searchingWith((problem, options) -> {
            Superstructure structure = problem.superstructure();
            Formulation whole = problem.formulations().whole();
            Map<String, Double> tonnesPerHour = Map.of("f1 -> pool1", 50.0, "f3 -> p1", 50.0, "pool1 -> p1", 50.0);
            Design design = whole.designs()
                    .apply(whole.variables().stream()
                            .mapToDouble(variable -> tonnesPerHour.getOrDefault(variable.name(), 0.0) / 3.6)
                            .toArray());
            assertThat(structure.isComplete(design.openPipes())).isTrue();
            assertThat(problem.objective(design).orElseThrow()).isCloseTo(-100, within(1e-6));
            return new Solution(Optional.of(design), 0, false, List.of());
        });

        assertProves(
                poor.run(
                        Bundled.network("haverly-1"),
                        RunOptions.defaults().withGap(1e-4).withMethod(method)),
                -400,
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"haverly-1, -400", "wastewater-02, 130.7025443"})
    void boundContractionClosesTheGap(String name, double optimum) {
        assertProves(
                SALTERN.run(Bundled.network(name), RunOptions.defaults().withMethod("bound-contraction")),
                optimum,
                1e-3);
    }

    /** With no incumbent nothing is cut off as too dear, so only a sound formulation keeps the bound below the design. */
    @ParameterizedTest
    @CsvSource({"reuse-pulp-two-salts, 2274394", "reuse-refinery-ro, 1034843", "reuse-pulp-ed-ro, 499262"})
    void noBoundOnTheWayExceedsAKnownCost(String name, double known) {
        AtomicInteger nodes = new AtomicInteger();
        Result result = StandIn.searchingWith((problem, options) -> StandIn.nothing())
                .run(
                        BundledCases.load(name),
                        RunOptions.defaults()
                                .withThreads(1)
                                .withGap(1e-4)
                                .withProgress(progress -> nodes.incrementAndGet())
                                .withCancellation(() -> nodes.get() > 150));

        assertThat(result.bound().orElseThrow()).isBetween(0.3 * known, known);
    }

    @Test
    void provesThatNoDesignExists() {
        Result result = SALTERN.run(
                Bundled.network("wastewater-02")
                        .with("units.t1.flow", Value.table("max", "20 t/h"))
                        .with("units.t2.flow", Value.table("max", "20 t/h")),
                RunOptions.defaults().withGap(0.01));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void saysWhyAProcedureHasNoBound() {
        Result result = StandIn.searchingWith((problem, options) -> StandIn.nothing())
                .run(
                        BundledCases.load("brine-chain-design"),
                        RunOptions.defaults().withGap(0.01));

        assertThat(result.bound()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("nf-dspm") && warning.contains("procedure"));
    }
}

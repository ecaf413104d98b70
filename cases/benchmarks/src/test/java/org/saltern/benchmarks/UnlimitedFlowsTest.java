package org.saltern.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;

/** A bound holds for the case as written, however large the flows that it allows. */
class UnlimitedFlowsTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Saltern NO_SEARCH = StandIn.searchingWith((problem, options) -> StandIn.nothing());
    private static final RunOptions PROOF = RunOptions.defaults().withGap(1e-4).withThreads(1);

    private static double objective(Result result) {
        return result.objective().orElseThrow().value();
    }

    /** Counts the reports of progress, of which the tree makes one for each node. */
    private static RunOptions briefProof() {
        AtomicInteger nodes = new AtomicInteger();
        return PROOF.withProgress(progress -> nodes.incrementAndGet()).withCancellation(() -> nodes.get() > 300);
    }

    @Test
    void noBoundLiesAboveADesignThatAPlainSearchFinds() {
        int networks = Integer.getInteger("saltern.networks", 40);
        int proven = 0;
        int large = 0;
        for (int seed = 0; seed < networks; seed++) {
            String yaml = new GeneratedNetwork(seed).yaml();
            Case network = GeneratedNetwork.parse(yaml);
            Result plain = SALTERN.run(network, RunOptions.defaults().withMethod("search"));
            if (!plain.status().meetsLimits()) {
                continue;
            }
            double found = objective(plain);
            double effluent = plain.plant()
                    .orElseThrow()
                    .source("effluent")
                    .orElseThrow()
                    .water()
                    .flowKgPerS();
            large += plain.plant().orElseThrow().streams().stream()
                            .anyMatch(pipe -> pipe.water().flowKgPerS() > 100 * effluent)
                    ? 1
                    : 0;
            // Without a search, no good design is there to hide a false bound behind.
            for (Saltern saltern : new Saltern[] {SALTERN, NO_SEARCH}) {
                Result proof = saltern.run(network, briefProof());
                assertThat(proof.status()).as(yaml).isNotEqualTo(Status.INFEASIBLE);
                assertThat(proof.bound().orElse(Double.NEGATIVE_INFINITY))
                        .as(yaml)
                        .isLessThanOrEqualTo(found + 1e-5 * Math.max(1, found));
                assertThat(proof.warnings()).as(yaml).noneMatch(warning -> warning.contains("better than the bound"));
                proven += saltern == SALTERN && proof.status() == Status.OPTIMAL ? 1 : 0;
            }
        }
        assertThat(large)
                .as("designs with a flow of over 100 times the effluent's")
                .isGreaterThan(networks / 4);
        assertThat(proven).as("proofs that close").isGreaterThan(networks * 3 / 4);
    }

    /** Treating 2 t/h costs 30,000 USD/y, and the basin 5,000 at any flow; the limit asks for a dilution of 400 or 40,000. */
    @ParameterizedTest
    @CsvSource({"branch-and-bound, 50", "branch-and-bound, 0.5", "bound-contraction, 50"})
    void aFreeDilutionIsFoundAndProven(String method, double limitPpm) {
        Result result = NO_SEARCH.run(GeneratedNetwork.parse("""
                sources:
                  spent: {role: used, flow: 2 t/h, water: {X: 20000 ppm}}
                  seawater: {water: {X: 0 ppm}}
                sinks: {sea: {max: {X: %s ppm}}}
                units:
                  stripper: {type: treatment, removal: {X: 0.99999}, cost: {per_flow: 15 USD/t}}
                  basin: {type: treatment, cost: {fixed: 5000 USD/y}}
                connections: {spent: [stripper, basin], seawater: [basin], stripper: [sea, basin], basin: [sea]}
                """.formatted(limitPpm)), PROOF.withMethod(method));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).isCloseTo(5000, withinPercentage(1e-4));
    }

    /** The lamp would do at a recycle of ten thousand million times the feed, which no search reaches. */
    @Test
    void aBoundThatHoldsOnlyUnderACapIsAWarningAndNoProof() {
        Result result = SALTERN.run(GeneratedNetwork.parse("""
                sources: {spent: {role: used, flow: 1 t/h, water: {X: 1000 ppm}}}
                sinks: {sea: {max: {X: 10 ppm}}, tanker: {price: 50 USD/t}}
                units: {lamp: {type: treatment, removal: {X: 0.00000001}, cost: {fixed: 1000 USD/y}}}
                connections: {spent: [lamp, tanker], lamp: [lamp, sea]}
                """), PROOF);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(1000);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("'lamp flow'") && warning.contains("below 27.8 kg/s"));
    }

    /** The filter's 5 ppm dilutes the effluent to 10 ppm, at any flow from 198 t/h. */
    @Test
    void aLinearCaseWithAnUnlimitedOptionalUnitIsStillProven() {
        Result result = SALTERN.run(GeneratedNetwork.parse("""
                sources:
                  spent: {role: used, flow: 1 t/h, water: {X: 1000 ppm}}
                  river: {water: {X: 50 ppm}}
                sinks: {sea: {max: {X: 10 ppm}}, tanker: {price: 50 USD/t}}
                units: {filter: {type: treatment, optional: true, removal: {X: 0.9}, cost: {fixed: 1000 USD/y}}}
                connections: {spent: [sea, tanker], river: [filter], filter: [sea]}
                """));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).isCloseTo(1000, withinPercentage(1e-4));
    }

    /** One t/h at 10,000 ppm takes 10,000 / limit - 1 t/h of water at 0.001 USD/t, for 1,000 hours. */
    @ParameterizedTest
    @ValueSource(doubles = {100, 1, 0.05})
    void aLinearCaseIsNotInfeasibleBecauseItNeedsALargeFlow(double limitPpm) {
        Result result = SALTERN.run(GeneratedNetwork.parse("""
                sources:
                  spent: {role: used, flow: 1 t/h, water: {X: 10000 ppm}}
                  clean: {water: {X: 0 ppm}, price: 0.001 USD/t}
                sinks: {sea: {max: {X: %s ppm}}}
                connections: {spent: [sea], clean: [sea]}
                """.formatted(limitPpm)));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).isCloseTo(10_000 / limitPpm - 1, withinPercentage(1e-4));
    }

    /** Tankers cost 50,000 USD/y and a pipe; a dilution of 5,000 costs two pipes. */
    @Test
    void aLinearCaseLooksBeyondItsStandInForInfinity() {
        Result result = SALTERN.run(GeneratedNetwork.parse("""
                sources:
                  spent: {role: used, flow: 1 t/h, water: {X: 10000 ppm}}
                  clean: {water: {X: 0 ppm}}
                sinks: {sea: {max: {X: 2 ppm}}, tanker: {price: 50 USD/t}}
                connections: {spent: [sea, tanker], clean: [sea]}
                pipes: {fixed_cost: 24000 USD/y}
                """));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective(result)).isCloseTo(48_000, withinPercentage(1e-4));
        assertThat(result.plant()
                        .orElseThrow()
                        .sink("sea")
                        .orElseThrow()
                        .water()
                        .flowKgPerS())
                .isCloseTo(5000 / 3.6, withinPercentage(1e-4));
    }

    @Test
    void aCapOfTheCaseIsReachedHoweverFarItIs() {
        Result result = SALTERN.run(GeneratedNetwork.parse("""
                sources: {well: {water: {X: 0 ppm}, price: 1 USD/t}}
                sinks: {buyer: {price: -2 USD/t, flow: {max: 50000 t/h}}, tap: {flow: 0.01 t/h}}
                connections: all
                """));

        assertThat(objective(result)).isCloseTo((0.01 - 50_000) * 1000, withinPercentage(1e-4));
    }

    /** The washer's 40 kg/h at 100 ppm take 400 t/h, which is 4,000 times the only flow that the case names. */
    @Test
    void anExportHasNoCapOfItsOwn() {
        String model = SALTERN.export(GeneratedNetwork.parse("""
                sources: {fresh: {water: {X: 0 ppm}, price: 1 USD/t}}
                sinks: {tap: {flow: 0.1 t/h, max: {X: 1 ppm}}, drain: {}}
                units: {washer: {type: water-user, load: {X: 40 kg/h}, max_out: {X: 100 ppm}}}
                connections: {fresh: [washer, tap], washer: [drain]}
                """), "gams");

        assertThat(model).contains("does not limit", "x_fresh_to_washer.up = inf;");
    }
}

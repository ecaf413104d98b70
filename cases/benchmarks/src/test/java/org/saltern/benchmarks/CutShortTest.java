package org.saltern.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.library.BundledCases;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;

class CutShortTest {
    /** The stack's best fractional count rounds down, to a velocity above its limit. */
    @Test
    void aSearchThatIsCutShortKeepsADesignThatMeetsTheLimits() {
        AtomicInteger generations = new AtomicInteger();
        Result result = Saltern.create()
                .run(
                        BundledCases.load("reuse-pulp-ed-ro"),
                        RunOptions.defaults()
                                .withProgress(progress -> generations.incrementAndGet())
                                .withCancellation(() -> generations.get() >= 4));

        assertThat(result.run().cutShort()).isTrue();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }
}

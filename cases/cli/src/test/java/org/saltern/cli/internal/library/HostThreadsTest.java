package org.saltern.cli.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;

/** One engine, used as a server would use it. */
class HostThreadsTest {
    private static final Saltern SALTERN = Saltern.create();

    @Test
    void runsAtTheSameTimeGiveWhatEachGivesAlone() throws Exception {
        RunOptions options = RunOptions.defaults().withThreads(2);
        Case shared = Plants.twoStages(35000);
        List<Callable<Optional<PlantResult>>> runs = List.of(
                () -> SALTERN.run(shared, options).plant(),
                () -> SALTERN.run(shared, options.withSeed(2)).plant(),
                () -> SALTERN.run(BundledCases.load("reuse-pulp-two-salts"), options)
                        .plant(),
                () -> SALTERN.run(BundledCases.load("brine-chain"), options).plant(),
                () -> SALTERN.run(BundledCases.load("brine-chain").with("nf_pressure", 25), options)
                        .plant());

        ExecutorService pool = Executors.newFixedThreadPool(runs.size());
        List<Future<Optional<PlantResult>>> together = pool.invokeAll(runs);
        pool.shutdown();

        for (int i = 0; i < runs.size(); i++) {
            assertThat(together.get(i).get()).isPresent().isEqualTo(runs.get(i).call());
        }
    }

    @ParameterizedTest
    @CsvSource({"ro-2-stage, search", "ro-2-stage, proof", "reuse-refinery-ro, search", "reuse-refinery-ro, proof"})
    void anInterruptEndsARunWithTheBestSoFar(String name, String stage) {
        Thread caller = Thread.currentThread();
        RunOptions options = RunOptions.defaults().withGap(1e-9).withThreads(2).withProgress(progress -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            if (progress.best().isPresent()
                    && (stage.equals("search") || progress.phase().contains("prov"))) {
                caller.interrupt();
            }
        });

        Result result = SALTERN.run(BundledCases.load(name), options);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.run().cutShort()).isTrue();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }
}

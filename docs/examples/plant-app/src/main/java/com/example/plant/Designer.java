package com.example.plant;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.saltern.Saltern;
import org.saltern.cost.CostModel;
import org.saltern.input.Case;
import org.saltern.result.Result;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;

/** Designs plants in the background. One engine serves every job. */
final class Designer {
    /** A design in the making. */
    record Job(CompletableFuture<Result> result, AtomicBoolean stopping) {
        /** The result is then the best design so far. */
        void stop() {
            stopping.set(true);
        }
    }

    private final Saltern saltern;

    Designer(PriceBook prices) {
        saltern = Saltern.create(binder -> {
            binder.bind(PriceBook.class).toInstance(prices);
            binder.bind(CostModel.class).to(PriceBookCosts.class);
        });
    }

    Job start(Case plant, RunOptions options, BiConsumer<Job, Progress> listener) {
        Job job = new Job(new CompletableFuture<>(), new AtomicBoolean());
        RunOptions watched =
                options.withProgress(progress -> listener.accept(job, progress)).withCancellation(job.stopping()::get);
        new Thread(
                        () -> {
                            try {
                                job.result().complete(saltern.run(plant, watched));
                            } catch (RuntimeException | Error failure) {
                                job.result().completeExceptionally(failure);
                            }
                        },
                        plant.title())
                .start();
        return job;
    }
}

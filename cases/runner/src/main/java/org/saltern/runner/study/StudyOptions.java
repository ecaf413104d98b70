package org.saltern.runner.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.saltern.solve.RunOptions;

/**
 * How to run a study.
 *
 * @param folder where the points and the report are kept; without one they are gone after the run
 * @param run for each point; its threads are shared among the points, and its cancellation stops the study
 * @param progress called on the thread that runs the study
 */
public record StudyOptions(Optional<Path> folder, RunOptions run, PointExecutor executor, Consumer<Progress> progress) {
    /** How many points of a phase are done, and how many of those an earlier run left. */
    public record Progress(String phase, int done, int resumed, int total) {}

    /** Local threads on all cores, and no folder. */
    public static StudyOptions defaults() {
        return new StudyOptions(Optional.empty(), RunOptions.defaults(), PointExecutor.threads(), ignored -> {});
    }

    public StudyOptions withFolder(Path path) {
        return new StudyOptions(Optional.of(path), run, executor, progress);
    }

    public StudyOptions withRun(RunOptions options) {
        return new StudyOptions(folder, options, executor, progress);
    }

    public StudyOptions withExecutor(PointExecutor where) {
        return new StudyOptions(folder, run, where, progress);
    }

    public StudyOptions withProgress(Consumer<Progress> listener) {
        return new StudyOptions(folder, run, executor, listener);
    }
}

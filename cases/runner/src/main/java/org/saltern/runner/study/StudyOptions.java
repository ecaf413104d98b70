package org.saltern.runner.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.saltern.solve.RunOptions;

/** How to run a study. Each {@code with} method gives a changed copy. */
public final class StudyOptions {
    /**
     * How far a study is.
     *
     * @param phase {@code design}, {@code ends}, {@code points} or {@code tornado}
     * @param done the points of this phase that have a row
     * @param resumed those of them that an earlier run left
     */
    public record Progress(String phase, int done, int resumed, int total) {}

    private final Optional<Path> folder;
    private final RunOptions run;
    private final PointExecutor executor;
    private final Consumer<Progress> progress;

    private StudyOptions(Optional<Path> folder, RunOptions run, PointExecutor executor, Consumer<Progress> progress) {
        this.folder = folder;
        this.run = run;
        this.executor = executor;
        this.progress = progress;
    }

    /** Local threads on all cores, and no folder. */
    public static StudyOptions defaults() {
        return new StudyOptions(Optional.empty(), RunOptions.defaults(), PointExecutor.threads(), ignored -> {});
    }

    /** Keeps the points and the report in a folder, and resumes from it. Without one they are gone after the run. */
    public StudyOptions withFolder(Path path) {
        return new StudyOptions(Optional.of(path), run, executor, progress);
    }

    /** The options of each point. Their threads are shared among the points, and their cancellation stops the study. */
    public StudyOptions withRun(RunOptions options) {
        return new StudyOptions(folder, options, executor, progress);
    }

    /** Solves the points elsewhere than on local threads. */
    public StudyOptions withExecutor(PointExecutor where) {
        return new StudyOptions(folder, run, where, progress);
    }

    /** The listener is called after each point, on the thread that runs the study. */
    public StudyOptions withProgress(Consumer<Progress> listener) {
        return new StudyOptions(folder, run, executor, listener);
    }

    /** Where the points and the report are kept. */
    public Optional<Path> folder() {
        return folder;
    }

    /** How each point is solved. */
    public RunOptions run() {
        return run;
    }

    /** Where the points are solved. */
    public PointExecutor executor() {
        return executor;
    }

    /** Who is told of the progress. */
    public Consumer<Progress> progress() {
        return progress;
    }
}

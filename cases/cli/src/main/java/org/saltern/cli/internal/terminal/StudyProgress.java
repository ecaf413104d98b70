package org.saltern.cli.internal.terminal;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.study.StudyOptions;

/** Puts the progress of a study in words, with the time left at the pace of this run. */
public final class StudyProgress implements Consumer<StudyOptions.Progress> {
    private final ProgressLine line;
    private final LongSupplier nanoTime;
    private long phaseStart;

    public StudyProgress(ProgressLine line, LongSupplier nanoTime) {
        this.line = line;
        this.nanoTime = nanoTime;
    }

    @Override
    public void accept(StudyOptions.Progress progress) {
        int solved = progress.done() - progress.resumed();
        if (solved == 0) {
            phaseStart = nanoTime.getAsLong();
        }
        int left = progress.total() - progress.done();
        line.show(seconds -> progress.phase() + ": " + Numbers.fixed(progress.done(), 0) + " of "
                + Numbers.fixed(progress.total(), 0)
                + (solved == 0 || left == 0 ? "" : ", about " + span(phaseSeconds() / solved * left) + " left"));
    }

    private double phaseSeconds() {
        return (nanoTime.getAsLong() - phaseStart) / 1e9;
    }

    private static String span(double seconds) {
        return seconds < 100
                ? Numbers.fixed(seconds, 0) + " s"
                : seconds < 6000 ? Numbers.fixed(seconds / 60, 0) + " min" : Numbers.fixed(seconds / 3600, 1) + " h";
    }
}

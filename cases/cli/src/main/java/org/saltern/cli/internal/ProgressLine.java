package org.saltern.cli.internal;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.LongSupplier;
import org.saltern.runner.internal.shared.Numbers;
import org.saltern.solve.Progress;

/** Shows progress on stderr: one line redrawn on a screen, or a plain line now and then in a log. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final double REDRAW_SECONDS = 0.1;
    private static final double LOG_SECONDS = 5;

    /** A line that wraps cannot be redrawn. */
    private static final int MOST_COLUMNS = 79;

    private final Terminal terminal;
    private final LongSupplier nanoTime;
    private final long start;
    private double shownAt;
    private int drawn;

    public ProgressLine(Terminal terminal) {
        this(terminal, System::nanoTime);
    }

    ProgressLine(Terminal terminal, LongSupplier nanoTime) {
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
    }

    @Override
    public void accept(Progress progress) {
        show(seconds -> progress.phase() + ": " + Numbers.fixed(100 * progress.fraction(), 0) + " %, "
                + progress.best().map(best -> "best " + Numbers.of(best)).orElse("no design yet") + ", "
                + Numbers.count(progress.localSolves(), "solve") + ", " + Numbers.fixed(seconds, 0) + " s");
    }

    /** Shows a text, which is given the seconds so far, if it is time for one. */
    void show(DoubleFunction<String> text) {
        double seconds = (nanoTime.getAsLong() - start) / 1e9;
        if (seconds - shownAt < (terminal.redraws() ? REDRAW_SECONDS : LOG_SECONDS)) {
            return;
        }
        shownAt = seconds;
        String line = text.apply(seconds);
        if (terminal.redraws()) {
            String shown = line.substring(0, Math.min(line.length(), MOST_COLUMNS));
            terminal.err().print("\r" + shown + " ".repeat(Math.max(0, drawn - shown.length())));
            drawn = shown.length();
        } else {
            terminal.err().println(line);
        }
        terminal.err().flush();
    }

    /** Wipes the line, and the {@code ^C} that a terminal echoes after it. */
    @Override
    public void close() {
        if (drawn > 0) {
            terminal.err().print("\r" + " ".repeat(MOST_COLUMNS) + "\r");
            terminal.err().flush();
            drawn = 0;
        }
    }
}

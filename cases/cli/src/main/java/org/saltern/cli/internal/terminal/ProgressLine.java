package org.saltern.cli.internal.terminal;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.LongSupplier;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.solve.Progress;

/**
 * Shows progress on stderr: one line redrawn on a screen, or a plain line now and then in a log. It keeps its own time, so
 * the line goes on while a solver is silent.
 */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final long TICK_MILLISECONDS = 100;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double FIRST_LOG_SECONDS = 1;
    private static final double LOG_SECONDS = 5;

    /** A line that wraps cannot be redrawn. */
    private static final int MOST_COLUMNS = 79;

    private final Terminal terminal;
    private final LongSupplier nanoTime;
    private final long start;
    private final Timer timer = new Timer("saltern-progress", true);
    private volatile DoubleFunction<String> latest = seconds -> "working, " + Numbers.fixed(seconds, 0) + " s";
    private double due;
    private int drawn;
    private boolean closed;

    public ProgressLine(Terminal terminal) {
        this(terminal, System::nanoTime);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                TICK_MILLISECONDS,
                TICK_MILLISECONDS);
    }

    /** With no timer of its own. */
    public ProgressLine(Terminal terminal, LongSupplier nanoTime) {
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
        due = terminal.redraws() ? REDRAW_SECONDS : FIRST_LOG_SECONDS;
    }

    @Override
    public void accept(Progress progress) {
        show(seconds -> progress.phase() + ": " + Numbers.fixed(100 * progress.fraction(), 0) + " %, "
                + progress.best().map(best -> "best " + Numbers.of(best)).orElse("no design yet") + ", "
                + Numbers.count(progress.localSolves(), "solve") + ", " + Numbers.fixed(seconds, 0) + " s");
    }

    /** Sets the text to show, which is given the seconds so far and may be asked on another thread. */
    void show(DoubleFunction<String> text) {
        latest = text;
        tick();
    }

    synchronized void tick() {
        double seconds = (nanoTime.getAsLong() - start) / 1e9;
        if (closed || seconds < due) {
            return;
        }
        double period = terminal.redraws() ? REDRAW_SECONDS : LOG_SECONDS;
        due = period * (Math.floor(seconds / period) + 1);
        String line = latest.apply(seconds);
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
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (drawn > 0) {
            terminal.err().print("\r" + " ".repeat(MOST_COLUMNS) + "\r");
            terminal.err().flush();
            drawn = 0;
        }
    }
}

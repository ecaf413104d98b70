package org.saltern.cli.internal.terminal;

/** The exit codes of the process. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int OUR_FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_DESIGN = 3;
    /** A study was interrupted; shells give the same for Ctrl-C. */
    public static final int STOPPED = 130;

    private ExitCode() {}
}

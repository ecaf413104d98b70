package org.saltern.cli;

import java.io.PrintWriter;
import org.saltern.cli.internal.RootCommand;

/** The {@code saltern} command. */
public final class Main {
    private Main() {}

    /** Runs a command line, and exits with its code. */
    public static void main(String[] args) {
        System.exit(RootCommand.executeAsProcess(args));
    }

    /** Runs a command line in this process, and gives its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return RootCommand.execute(out, err, args);
    }
}

package org.saltern.cli.internal.terminal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code saltern}. Its help lists options in the order that they declare, and it returns an exit code. */
@Command(sortOptions = false, sortSynopsis = false)
public abstract class Subcommand implements Callable<Integer> {
    /** The root command, which holds the terminal. */
    public interface Root {
        Terminal terminal();
    }

    @Spec
    private CommandSpec spec = CommandSpec.create();

    protected final Terminal terminal() {
        return ((Root) spec.root().userObject()).terminal();
    }

    /** Prints the whole output of a command that has succeeded. */
    protected final int print(String text) {
        terminal().out().print(text);
        return ExitCode.OK;
    }
}

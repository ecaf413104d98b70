package org.saltern.cli.internal;

import java.util.Iterator;
import java.util.concurrent.Callable;
import org.saltern.cli.internal.options.BundledCases;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code saltern completion}. */
@Command(
        name = CompletionCommand.NAME,
        description = "Print a script that completes commands and options in bash and zsh.",
        footerHeading = "%n",
        footer = "To use it:  source <(saltern completion)")
public final class CompletionCommand implements Callable<Integer> {
    static final String NAME = "completion";

    /** The shell offers file names where none of these fits. */
    public static final class CaseNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BundledCases.names().iterator();
        }
    }

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Terminal.of(spec)
                .out()
                .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return ExitCode.OK;
    }
}

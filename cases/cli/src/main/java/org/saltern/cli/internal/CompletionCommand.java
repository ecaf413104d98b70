package org.saltern.cli.internal;

import java.util.concurrent.Callable;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Subcommand;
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
final class CompletionCommand implements Callable<Integer> {
    static final String NAME = "completion";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        ((Subcommand.Root) spec.root().userObject())
                .terminal()
                .out()
                .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return ExitCode.OK;
    }
}

package org.saltern.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.saltern.cli.internal.options.CaseOptions;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.library.BundledCases;
import org.saltern.runner.internal.files.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code saltern init}. */
@Command(name = "init", description = "Write out a bundled case, with its comments, to edit.")
final class InitCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "CASE",
            completionCandidates = CaseOptions.CaseNames.class,
            description = "The name of a bundled case.")
    private String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write it. Default: CASE.yaml.")
    private @Nullable Path target;

    @Option(names = "--force", order = 1, description = "Overwrite the file if it exists.")
    private boolean force;

    @Override
    public Integer call() {
        String text = BundledCases.text(name);
        Path given = target == null ? Path.of("") : target;
        Path file = Files.isDirectory(given) ? given.resolve(name + ".yaml") : given;
        OutputFile.write(file, text, force);
        terminal().out().println("Wrote " + file + ". Edit it, then: saltern run " + file);
        return ExitCode.OK;
    }
}

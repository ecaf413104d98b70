package org.saltern.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.saltern.Saltern;
import org.saltern.cli.internal.options.CaseOptions;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.options.SolveOptions;
import org.saltern.cli.internal.summary.Summary;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.ProgressLine;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.input.Case;
import org.saltern.result.Result;
import org.saltern.runner.OutputFolder;
import org.saltern.runner.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code saltern run}. */
@Command(
        name = "run",
        description = {
            "Optimise a case, or simulate it if nothing is left to decide.",
            "Ctrl-C stops the search and gives the best design so far."
        })
final class RunCommand extends Subcommand {
    @Mixin
    private CaseOptions chosen = new CaseOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 11,
            description = "Write report.html, result.json, design.yaml and spreadsheets to this folder.")
    private @Nullable Path out;

    @Option(
            names = "--force",
            order = 12,
            description = "Let --out overwrite files that are edited, or not from Saltern.")
    private boolean force;

    @Mixin
    private SolveOptions solving = new SolveOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Terminal terminal = terminal();
        Saltern saltern = plugins.createSaltern();
        Case input = chosen.load(saltern);
        Optional<OutputFolder> folder = Optional.ofNullable(out).map(path -> {
            // A faulty case should leave no empty folder behind.
            saltern.check(input);
            return OutputFolder.prepare(path, chosen.file(), force);
        });
        BooleanSupplier interrupted = terminal.interrupt().heed();
        Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = saltern.run(
                    input, solving.toRunOptions().withProgress(progress).withCancellation(interrupted));
        }
        terminal.out().print(json.isWanted() ? ResultJson.of(result) : Summary.of(result));
        terminal.out().flush();
        if (json.isWanted()) {
            Summary.caveat(result).ifPresent(line -> terminal.err().println("saltern: " + line));
        }
        folder.ifPresent(it -> it.save(result).forEach(saved -> terminal.err().println(describe(saved))));
        return result.status().meetsLimits() ? ExitCode.OK : ExitCode.NO_DESIGN;
    }

    private static String describe(OutputFolder.Saved saved) {
        return switch (saved.change()) {
            case CREATED -> "Wrote " + saved.file();
            case REPLACED -> "Replaced the earlier " + saved.file();
            case REMOVED -> "Removed the earlier " + saved.file() + ", as this run has none";
        };
    }
}

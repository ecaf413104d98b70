package org.saltern.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.saltern.Saltern;
import org.saltern.cli.internal.options.CaseOptions;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.proof.ModelFormat;
import org.saltern.runner.internal.files.FileFailures;
import org.saltern.runner.internal.files.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code saltern export}. */
@Command(name = "export", description = "Write a case as one optimisation model, for another solver.")
final class ExportCommand extends Subcommand {
    @Mixin
    private CaseOptions chosen = new CaseOptions();

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "Where to write it. Default: stdout.")
    private @Nullable Path file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            order = 2,
            description = "osil, gams, or a plugin's. Default: as FILE ends (.osil, .gms), or osil on stdout.")
    private @Nullable String format;

    @Option(names = "--force", order = 3, description = "Overwrite the file if it exists.")
    private boolean force;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Saltern saltern = plugins.createSaltern();
        String text =
                saltern.export(chosen.load(saltern), format(saltern.catalog().modelFormats()));
        if (file == null) {
            return print(text);
        }
        OutputFile.write(file, text, force);
        terminal().out().println("Wrote " + file + ".");
        return ExitCode.OK;
    }

    private String format(List<ModelFormat> formats) {
        if (format != null) {
            return format;
        }
        if (file == null) {
            return "osil";
        }
        String name = file.toString();
        for (ModelFormat one : formats) {
            if (name.toLowerCase(Locale.ROOT).endsWith("." + one.extension())) {
                return one.id();
            }
        }
        String endings = formats.stream().map(one -> "." + one.extension()).collect(Collectors.joining(" or "));
        throw FileFailures.at(file, "the name does not show the format; give --format, or end it in " + endings);
    }
}

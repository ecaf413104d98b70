package org.saltern.cli.internal;

import java.util.concurrent.Callable;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.runner.internal.figures.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code saltern schema}. */
@Command(
        name = "schema",
        sortOptions = false,
        sortSynopsis = false,
        description = "Print the JSON Schema of case files, for an editor to complete and check them.")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        JsonObject schema = new JsonObject();
        plugins.createSaltern().schema().forEach(schema::put);
        Terminal.of(spec).out().print(schema.text());
        return ExitCode.OK;
    }
}

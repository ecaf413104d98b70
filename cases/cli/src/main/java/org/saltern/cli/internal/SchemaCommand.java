package org.saltern.cli.internal;

import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.runner.internal.figures.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code saltern schema}. */
@Command(
        name = "schema",
        description = "Print the JSON Schema of case files, for an editor to complete and check them.")
final class SchemaCommand extends Subcommand {
    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        JsonObject schema = new JsonObject();
        plugins.createSaltern().schema().forEach(schema::put);
        return print(schema.text());
    }
}

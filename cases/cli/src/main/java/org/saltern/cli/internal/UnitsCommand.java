package org.saltern.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.saltern.Catalog;
import org.saltern.Saltern;
import org.saltern.cli.internal.catalog.CatalogEntry;
import org.saltern.cli.internal.catalog.CatalogJson;
import org.saltern.cli.internal.catalog.CatalogText;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.text.Page;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code saltern units}. */
@Command(name = "units", description = "List the unit types, cost models and fluids, or show one type's settings.")
final class UnitsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "TYPE", description = "A unit type or cost model.")
    private @Nullable String type;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Saltern saltern = plugins.createSaltern();
        Catalog catalog = saltern.catalog();
        List<CatalogEntry> all = CatalogEntry.all(catalog);
        List<CatalogEntry> shown = type == null ? all : named(type, all);
        if (json.isWanted()) {
            return print(CatalogJson.of(shown, type == null ? catalog.fluids() : List.of(), saltern.notices()));
        }
        Page page = type == null ? CatalogText.overview(shown, catalog.fluids()) : CatalogText.details(shown);
        return print(page.list("Warnings", saltern.notices()).text());
    }

    private static List<CatalogEntry> named(String id, List<CatalogEntry> all) {
        List<CatalogEntry> found = all.stream()
                .filter(entry -> entry.declaration().id().equals(id))
                .toList();
        if (found.isEmpty()) {
            List<String> ids =
                    all.stream().map(entry -> entry.declaration().id()).toList();
            throw new InvalidInputException(Origin.of("saltern units"), Spelling.unknown("type", id, ids));
        }
        return found;
    }
}

package org.saltern.cli.internal.catalog;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.saltern.Catalog;
import org.saltern.cli.internal.text.Page;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitDeclaration;

/** Writes {@code docs/units.md} from the declarations, in the words of {@code saltern units}. */
final class UnitReference {
    static final String COMMAND = "mvn test -pl cases/cli -am -Dtest=UnitReferenceTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dsaltern.regenerate=true";

    private final StringBuilder page = new StringBuilder();

    private UnitReference() {}

    static String of(Catalog catalog) {
        return new UnitReference().write(catalog);
    }

    private String write(Catalog catalog) {
        List<CatalogEntry> entries = CatalogEntry.all(catalog);
        page.append("<!-- Generated from the declarations by: " + COMMAND + " -->\n");
        page.append("""
                # Units, cost models and fluids

                `saltern units TYPE` shows the same, for plugins too. A number may be a `{min, max}` range for the solver to
                decide, unless it is marked "never a decision". A dotted name is a key inside a map. The
                [case format](case-format.md#units) has the keys that all units share, and [models](models) the equations.
                """);
        header("Name", "Kind", "Is");
        for (CatalogEntry entry : entries) {
            String id = entry.declaration().id();
            row(
                    "[`" + id + "`](#" + id + ")",
                    entry.isCostModel() ? "Cost model" : "Unit",
                    text(entry.declaration().description()));
        }
        catalog.fluids().forEach(fluid -> row("`" + fluid.id() + "`", "Fluid", text(fluid.description())));
        entries.forEach(entry -> section(entry.declaration()));
        return page.toString();
    }

    private void section(UnitDeclaration declared) {
        page.append("\n## " + declared.id() + "\n\n" + text(declared.description()) + ".\n\n");
        page.append("- Source: " + text(declared.source()) + "\n");
        declared.inlets().forEach(in -> page.append("- Inlet `" + in.name() + "` " + CatalogText.accepted(in) + "\n"));
        declared.outlets()
                .forEach(out -> page.append("- Outlet `" + out.name() + "` gives " + Fields.word(out.role()) + "\n"));
        if (!declared.species().isEmpty()) {
            page.append("- Adds the species " + String.join(", ", declared.species()) + "\n");
        }
        if (!declared.settings().isEmpty()) {
            header("Setting", "Meaning", "Takes", "Default");
            settings("", declared.settings());
        }
    }

    private void settings(String prefix, List<Setting> settings) {
        for (Setting setting : settings) {
            String name = prefix + setting.name();
            row(
                    "`" + name + "`",
                    Stream.concat(Stream.of(setting.description()), setting.notes().stream())
                            .map(UnitReference::text)
                            .collect(joining("<br>")),
                    text(String.join("; ", CatalogText.facts(setting))),
                    setting.defaultValue()
                            .map(usual ->
                                    text(CatalogText.written(usual.value(), setting) + " (" + usual.provenance() + ")"))
                            .orElse(""));
            settings(CatalogText.prefixOfMembers(name, setting), setting.members());
        }
    }

    private void header(String... names) {
        page.append('\n');
        row(names);
        page.append("|---".repeat(names.length) + "|\n");
    }

    private void row(String... cells) {
        page.append("| " + String.join(" | ", cells) + " |\n");
    }

    private static String text(String plain) {
        return plain.replace(Page.TIE, ' ').replaceAll("[|*<\\\\]", "\\\\$0");
    }
}

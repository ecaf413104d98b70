package org.saltern.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.text.Page;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.ResultJson;
import org.saltern.runner.internal.figures.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code saltern cases}. */
@Command(name = "cases", description = "List the bundled cases and their parameters.")
final class CasesCommand extends Subcommand {
    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    public Integer call() {
        return print(json.isWanted() ? json() : text());
    }

    private static String text() {
        Page page = new Page();
        for (String name : BundledCases.names()) {
            Case bundled = BundledCases.load(name);
            List<String> lines = new ArrayList<>(Page.wrap(name + ": ", bundled.title()));
            lines.addAll(Page.wrap(
                    Page.INDENT,
                    bundled.parameters().entries().stream()
                            .map(parameter ->
                                    (parameter.key() + "=" + describe(parameter.value())).replace(' ', Page.TIE))
                            .collect(Collectors.joining(", "))));
            page.section(lines);
        }
        return page.paragraph(
                        "Run one with 'saltern run CASE --set NAME=VALUE', or copy it to edit with 'saltern init CASE'.")
                .text();
    }

    private static String describe(Value value) {
        if (value instanceof Value.Table table && table.keys().equals(List.of("unit"))) {
            return "none (" + CaseFiles.toYaml(table.entries().get(0).value()) + ")";
        }
        return CaseFiles.toYaml(value);
    }

    private static String json() {
        return new JsonObject()
                .put("format", ResultJson.FORMAT)
                .put("cases", BundledCases.names(), CasesCommand::json)
                .text();
    }

    private static JsonObject json(String name) {
        Case bundled = BundledCases.load(name);
        return new JsonObject().put("name", name).put("title", bundled.title()).put("parameters", bundled.parameters());
    }
}

package org.saltern.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.saltern.Saltern;
import org.saltern.cli.internal.options.CaseOptions;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.text.Page;
import org.saltern.result.CaseSummary;
import org.saltern.runner.ResultJson;
import org.saltern.runner.internal.figures.AssumedDefault;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.runner.internal.figures.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code saltern check}. */
@Command(name = "check", description = "Validate a case without solving it; list its decisions and assumed defaults.")
final class CheckCommand extends Subcommand {
    @Mixin
    private CaseOptions chosen = new CaseOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        Saltern saltern = plugins.createSaltern();
        CaseSummary summary = saltern.check(chosen.load(saltern));
        return print(json.isWanted() ? json(summary) : text(summary));
    }

    private static String text(CaseSummary summary) {
        String species = summary.species().isEmpty() ? "" : ", species " + String.join(", ", summary.species());
        Page page = new Page()
                .paragraph((summary.title().isEmpty() ? "The case" : "'" + summary.title() + "'") + " is valid: "
                        + Numbers.count(summary.units(), "unit") + ", "
                        + Numbers.count(summary.candidatePipes(), "candidate pipe")
                        + species + ".")
                .list("Decisions", summary.decisions());
        if (summary.decisions().isEmpty()) {
            page.paragraph("Nothing is left to decide, so 'run' will simulate it.");
        }
        page.list("Assumed defaults in use", assumptions(summary));
        long sourced = AssumedDefault.others(summary.defaults());
        if (sourced > 0) {
            page.paragraph("Published or inferred defaults in use: " + sourced + " (--json lists them).");
        }
        return page.list("Warnings", summary.warnings()).text();
    }

    private static List<String> assumptions(CaseSummary summary) {
        List<String> lines = new ArrayList<>();
        AssumedDefault.among(summary.defaults())
                .forEach((one, owners) -> lines.add(String.join(", ", new TreeSet<>(owners)) + ": " + one.setting()
                        + " = " + one.value() + " (" + one.why() + ")"));
        return lines;
    }

    private static String json(CaseSummary summary) {
        return new JsonObject()
                .put("format", ResultJson.FORMAT)
                .put("title", summary.title())
                .put("species", summary.species())
                .put("units", summary.units())
                .put("candidate_pipes", summary.candidatePipes())
                .put("decisions", summary.decisions())
                .put("defaults", summary.defaults(), Fields.DEFAULT::json)
                .put("warnings", summary.warnings())
                .text();
    }
}

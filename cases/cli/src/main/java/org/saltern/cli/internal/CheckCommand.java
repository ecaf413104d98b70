package org.saltern.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.saltern.Saltern;
import org.saltern.cli.internal.options.CaseOptions;
import org.saltern.cli.internal.options.JsonOption;
import org.saltern.cli.internal.options.PluginOptions;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.cli.internal.text.Page;
import org.saltern.result.CaseSummary;
import org.saltern.result.CaseSummary.DefaultInUse;
import org.saltern.runner.ResultJson;
import org.saltern.runner.internal.figures.DefaultJson;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.setting.Provenance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code saltern check}. */
@Command(
        name = "check",
        sortOptions = false,
        sortSynopsis = false,
        description = "Validate a case without solving it; list its decisions and assumed defaults.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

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
        Terminal.of(spec).out().print(json.isWanted() ? json(summary) : text(summary));
        return ExitCode.OK;
    }

    private static String text(CaseSummary summary) {
        List<DefaultInUse> assumed = summary.defaults().stream()
                .filter(used -> used.provenance().kind() == Provenance.Kind.ASSUMED)
                .toList();
        Page page = new Page()
                .paragraph((summary.title().isEmpty() ? "The case" : "'" + summary.title() + "'") + " is valid: "
                        + Numbers.count(summary.units(), "unit") + ", "
                        + Numbers.count(summary.candidatePipes(), "candidate pipe")
                        + (summary.species().isEmpty()
                                ? "."
                                : ", species " + String.join(", ", summary.species()) + "."))
                .list("Decisions", summary.decisions());
        if (summary.decisions().isEmpty()) {
            page.paragraph("Nothing is left to decide, so 'run' will simulate it.");
        }
        page.list("Assumed defaults in use", assumptions(assumed));
        int sourced = summary.defaults().size() - assumed.size();
        if (sourced > 0) {
            page.paragraph("Published or inferred defaults in use: " + sourced + " (--json lists them).");
        }
        return page.list("Warnings", summary.warnings()).text();
    }

    /** Slots of one type share their defaults, which are worth reading once. */
    private static List<String> assumptions(List<DefaultInUse> assumed) {
        Map<String, TreeSet<String>> owners = new LinkedHashMap<>();
        for (DefaultInUse used : assumed) {
            String what = used.setting() + " = " + used.value() + " ("
                    + used.provenance().note() + ")";
            owners.computeIfAbsent(what, first -> new TreeSet<>()).add(used.owner());
        }
        return owners.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
                .toList();
    }

    private static String json(CaseSummary summary) {
        return new JsonObject()
                .put("format", ResultJson.FORMAT)
                .put("title", summary.title())
                .put("species", summary.species())
                .put("units", summary.units())
                .put("candidate_pipes", summary.candidatePipes())
                .put("decisions", summary.decisions())
                .put(
                        "defaults",
                        summary.defaults().stream().map(DefaultJson::of).toList())
                .put("warnings", summary.warnings())
                .text();
    }
}

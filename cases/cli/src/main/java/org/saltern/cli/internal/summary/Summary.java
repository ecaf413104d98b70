package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.cli.internal.text.Page;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.runner.internal.figures.Limits;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Verdict;

/** What {@code run} prints: how far to trust the design, what it is, what it costs, and what holds it back. */
public final class Summary {
    private Summary() {}

    public static String of(Result result) {
        List<String> head = new ArrayList<>();
        if (!result.title().isEmpty()) {
            head.addAll(Page.wrap("", result.title()));
        }
        head.addAll(Page.wrap("", Verdict.of(result) + " " + effort(result.run())));
        Page page = new Page().section(head);
        if (result.plant().isPresent()) {
            PlantResult plant = result.plant().get();
            LimitsSection limits = new LimitsSection(new Limits(plant));
            page.section(limits.broken())
                    .paragraph("", Verdict.caution(result).orElse(""))
                    .section(new Headlines(plant).lines())
                    .section(UnitsSection.lines(plant))
                    .section(FlowsSection.lines(plant))
                    .section(new CostsSection(plant).lines())
                    .section(limits.binding())
                    .paragraph("Not priced: ", String.join("; ", plant.unpriced()));
        }
        return page.section(MetamodelsSection.lines(result.metamodels()))
                .section(result.warnings().stream()
                        .flatMap(warning -> Page.wrap("Warning: ", warning).stream())
                        .toList())
                .text();
    }

    /** One line for someone who sees only stderr, unless the run ended as hoped. */
    public static Optional<String> caveat(Result result) {
        if (result.status().meetsLimits()) {
            return result.run().cutShort() || Verdict.isQualified(result)
                    ? Optional.of(Verdict.of(result))
                    : Optional.empty();
        }
        String why = result.plant()
                .map(plant -> String.join("; ", new LimitsSection(new Limits(plant)).brokenInWords()))
                .orElse("");
        return Optional.of(
                (Verdict.of(result) + " " + (why.isEmpty() ? String.join("; ", result.warnings()) : "Broken: " + why))
                        .strip());
    }

    private static String effort(Result.Run run) {
        return Verdict.isSimulation(run)
                ? ""
                : ("(seed " + run.seed() + ", " + Numbers.count(run.localSolves(), "local solve") + ", "
                                + Numbers.fixed(run.seconds(), 1) + " s)")
                        .replace(' ', Page.TIE);
    }
}

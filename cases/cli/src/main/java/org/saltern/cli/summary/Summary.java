package org.saltern.cli.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.saltern.cli.text.Numbers;
import org.saltern.cli.text.Page;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;

/** What {@code run} prints: how far to trust the design, what it is, what it costs, and what holds it back. */
public final class Summary {
    private Summary() {}

    public static String of(Result result) {
        List<String> head = new ArrayList<>();
        if (!result.title().isEmpty()) {
            head.addAll(Page.wrap("", result.title()));
        }
        head.addAll(Page.wrap("", verdict(result) + " " + effort(result.run())));
        Page page = new Page().section(head);
        if (result.plant().isPresent()) {
            PlantResult plant = result.plant().get();
            LimitsSection limits = new LimitsSection(plant);
            page.section(limits.broken())
                    .section(nearestAtAnyCost(result))
                    .section(new Headlines(plant).lines())
                    .section(UnitsSection.lines(plant))
                    .section(new FlowsSection(plant).lines())
                    .section(new CostsSection(plant).lines())
                    .section(limits.binding())
                    .section(
                            plant.unpriced().isEmpty()
                                    ? List.of()
                                    : Page.wrap("Not priced: ", String.join("; ", plant.unpriced())));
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
            return result.run().cutShort() ? Optional.of(verdict(result)) : Optional.empty();
        }
        String why = result.plant().map(plant -> new LimitsSection(plant).brokenInWords()).orElse(List.of()).stream()
                .collect(Collectors.joining("; "));
        return Optional.of(
                (verdict(result) + " " + (why.isEmpty() ? String.join("; ", result.warnings()) : "Broken: " + why))
                        .strip());
    }

    private static List<String> nearestAtAnyCost(Result result) {
        return result.status().meetsLimits() || isSimulation(result.run())
                ? List.of()
                : Page.wrap(
                        "",
                        "This design shows how near the limits can be approached at any cost, and is not one to build."
                                + " Relax what it breaks, with some room, and run again for the cheapest plant.");
    }

    private static String verdict(Result result) {
        boolean cutShort = result.run().cutShort();
        String nearest = result.plant().isPresent() ? " This is the nearest one." : "";
        String gap = result.gap().isPresent() ? Numbers.of(100 * result.gap().getAsDouble(), 2) + " %" : "";
        return switch (result.status()) {
            case OPTIMAL ->
                "Optimal" + (result.gap().orElse(0) < 1e-8 ? ", and proven so." : ", proven to within " + gap + ".");
            case FEASIBLE ->
                (cutShort ? (gap.isEmpty() ? "Search" : "Proof") + " cut short: best found so far" : "Best found")
                        + ", not proven optimal" + (gap.isEmpty() ? "" : " (gap " + gap + ")") + "; meets every limit.";
            case SIMULATED -> "Simulated, with nothing to decide; meets every limit.";
            case INFEASIBLE ->
                isSimulation(result.run())
                        ? "Infeasible: this fixed design does not meet its limits."
                        : "Infeasible: no design can meet every limit." + nearest;
            case NOT_FOUND ->
                (cutShort
                                ? "Search cut short before it found a design that meets every limit."
                                : "No design found that meets every limit.")
                        + nearest;
        };
    }

    private static String effort(Result.Run run) {
        return isSimulation(run)
                ? ""
                : ("(seed " + run.seed() + ", " + Numbers.count(run.localSolves(), "local solve") + ", "
                                + Numbers.fixed(run.seconds(), 1) + " s)")
                        .replace(' ', Page.TIE);
    }

    private static boolean isSimulation(Result.Run run) {
        return run.method().equals("simulation");
    }
}

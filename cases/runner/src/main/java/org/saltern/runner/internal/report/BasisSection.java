package org.saltern.runner.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.internal.figures.AssumedDefault;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Verdict;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;

/** The sections on the proof, the balance check and the assumed defaults of a result. */
final class BasisSection {
    private BasisSection() {}

    static String percent(double gap) {
        return gap < 1e-8 ? "0" : Numbers.of(100 * gap, 2);
    }

    static List<Markup> proof(Result result) {
        HtmlTable table = new HtmlTable().words("Item", "Value");
        table.row(List.of("Status", result.status().label()));
        result.plant()
                .ifPresent(plant ->
                        table.row(List.of("Objective", inFull(plant.objective().value(), result))));
        Result.Run run = result.run();
        if (Verdict.isSimulation(run)) {
            table.row(List.of("Method", "simulation of a fixed design, so there is no bound to prove"));
        } else {
            table.row(List.of("Lower bound", bound(result)));
            result.gap().ifPresent(gap -> table.row(List.of("Gap", percent(gap) + " % of the objective")));
            table.row(List.of(
                    "Method",
                    run.method() + ", seed " + run.seed() + ", " + Numbers.count(run.localSolves(), "local solve")
                            + (run.cutShort() ? ", cut short" : "")));
        }
        result.plant()
                .ifPresent(plant -> table.row(List.of(
                        "Largest imbalance",
                        Numbers.of(plant.balanceError(), 2) + " of the water or of any species, over any unit")));
        return List.of(table.markup());
    }

    private static String bound(Result result) {
        if (result.bound().isPresent()) {
            return inFull(result.bound().getAsDouble(), result) + "; no design that the case allows does better";
        }
        return result.status() == Status.INFEASIBLE
                ? "none: it is proven that no design meets every limit"
                : "none proven, so a better design may exist";
    }

    private static String inFull(double value, Result result) {
        String unit = result.plant()
                .map(plant -> HtmlFormat.unit(plant.objective().unit()))
                .orElse("");
        return Numbers.withUnit(Numbers.of(value, 6), unit);
    }

    static List<Markup> defaults(Result result) {
        Map<AssumedDefault, Set<String>> owners = AssumedDefault.among(result.defaults());
        long sourced = AssumedDefault.others(result.defaults());
        String others = sourced == 0
                ? ""
                : " Published or inferred defaults in use: " + sourced
                        + ". The workbook lists them with their sources.";
        if (owners.isEmpty()) {
            return List.of(Markup.of("p", "None." + others));
        }
        HtmlTable table = new HtmlTable().words("Of", "Setting", "Value", "Why");
        owners.forEach((assumed, of) -> table.row(List.of(
                String.join(", ", of),
                HtmlFormat.words(assumed.setting()),
                HtmlFormat.powers(assumed.value()),
                assumed.why())));
        return List.of(
                Markup.of("p", "The case does not give these values, and no publication backs them." + others),
                table.markup());
    }
}

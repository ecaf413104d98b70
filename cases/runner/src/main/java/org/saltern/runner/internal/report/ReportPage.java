package org.saltern.runner.internal.report;

import java.util.List;
import org.saltern.result.Result;
import org.saltern.runner.internal.figures.Verdict;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.Markup;

/** The page of one run: first what to know before trusting it, then the plant, then the detail. */
public final class ReportPage {
    private ReportPage() {}

    public static String of(Result result) {
        HtmlPage page =
                new HtmlPage("Saltern design report", result.title().isBlank() ? "Untitled case" : result.title());
        page.add(Markup.of("p")
                .css("verdict")
                .css(Verdict.isQualified(result) ? "qualified" : result.status().meetsLimits() ? "" : "bad")
                .add(Markup.of("b", Verdict.of(result)))
                .text(Verdict.caution(result).map(caution -> " " + caution).orElse("")));
        result.plant()
                .ifPresent(plant -> page.add(Headlines.of(result, plant))
                        .section("Broken limits", new LimitsSection(plant).broken()));
        page.section("Warnings", result.warnings().isEmpty() ? List.of() : List.of(HtmlPage.list(result.warnings())));
        result.plant()
                .ifPresent(plant -> page.section("Water in and out", new StreamsSection(plant).terminals())
                        .section("Flowsheet", new FlowsheetSection(plant).parts())
                        .section("Costs", new CostsSection(plant).parts())
                        .section("Not priced", CostsSection.unpriced(plant))
                        .section("Energy", new EnergySection(plant).parts())
                        .section("Limits", new LimitsSection(plant).met())
                        .section("Streams", new StreamsSection(plant).pipes())
                        .section("Units", new UnitsSection(plant).parts(plant.units()))
                        .section("Profiles", ProfilesSection.parts(plant.units()))
                        .section("Cost models", new UnitsSection(plant).parts(plant.costModels())));
        return page.section("Proof and checks", BasisSection.proof(result))
                .section("Assumed defaults", BasisSection.defaults(result))
                .html();
    }
}

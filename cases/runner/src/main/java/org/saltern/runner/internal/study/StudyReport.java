package org.saltern.runner.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.shared.Numbers;
import org.saltern.runner.internal.shared.StudyWords;
import org.saltern.runner.study.Overview;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.Sweep;

/** The page of a study. */
public final class StudyReport {
    private static final int MOST_ROWS = 300;

    private StudyReport() {}

    public static String html(StudyResult result) {
        Overview overview = result.overview();
        String kind = result instanceof Sweep.Outcome
                ? "Sweep"
                : result instanceof Sample.Outcome ? "Uncertainty" : "Trade-off";
        HtmlPage page = new HtmlPage(kind, overview.title().isEmpty() ? "Untitled case" : overview.title());
        Markup tiles = Markup.of("div")
                .css("tiles")
                .add(HtmlPage.tile(
                        "Meet every limit", Numbers.of(100.0 * overview.meetingLimits() / overview.points(), 3), "%"));
        List<Row> rows = List.of();
        List<Markup> charts;
        if (result instanceof Sample.Outcome sample) {
            sample.base()
                    .objective()
                    .ifPresent(base -> tiles.add(
                            HtmlPage.tile("At the case's values", Numbers.of(base), overview.objectiveUnit())));
            sample.all()
                    .ifPresent(all -> IntStream.of(10, 50, 90)
                            .forEach(percent -> tiles.add(HtmlPage.tile(
                                    "P" + percent, Numbers.of(all.percentile(percent)), overview.objectiveUnit()))));
            charts = StudyCharts.of(sample);
        } else if (result instanceof Sweep.Outcome sweep) {
            rows = sweep.rows();
            charts = StudyCharts.of(sweep);
        } else {
            rows = ((Pareto.Outcome) result).rows();
            charts = StudyCharts.of((Pareto.Outcome) result);
        }
        rows.stream()
                .filter(Row::meetsLimits)
                .min(Comparator.comparingDouble(row -> row.objective().orElseThrow()))
                .ifPresent(best -> tiles.add(HtmlPage.tile(
                        "Lowest, at point " + best.index(), StudyWords.objective(best), overview.objectiveUnit())));
        page.add(
                tiles,
                HtmlPage.note(StudyWords.statuses(overview) + "."
                        + (overview.statuses().containsKey("feasible")
                                ? " A feasible design is the best found, not proven optimal."
                                : "")));
        page.section("Charts", charts);
        StudyWords.tables(result).stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> page.section(table.heading(), table(table)));
        StudyWords.findings(result)
                .forEach(findings -> page.section(
                        findings.heading() + StudyWords.cut(findings.items(), MOST_ROWS),
                        List.of(HtmlPage.list(
                                findings.items().stream().limit(MOST_ROWS).toList()))));
        List<List<String>> layouts = StudyWords.layouts(rows);
        if (!layouts.isEmpty()) {
            page.section(
                    "Layouts",
                    table(new StudyWords.Listing(
                            "",
                            "ll",
                            List.of("layout", "units and pipes"),
                            IntStream.range(0, layouts.size())
                                    .mapToObj(i -> List.of("" + (i + 1), String.join(", ", layouts.get(i))))
                                    .toList())));
        }
        return page.html();
    }

    private static List<Markup> table(StudyWords.Listing listing) {
        HtmlTable table = new HtmlTable();
        for (int i = 0; i < listing.columns().size(); i++) {
            if (listing.alignment().charAt(i) == 'l') {
                table.words(listing.columns().get(i));
            } else {
                table.numbers(listing.columns().get(i), "");
            }
        }
        listing.rows().stream().limit(MOST_ROWS).forEach(table::row);
        return listing.rows().size() <= MOST_ROWS
                ? List.of(table.markup())
                : List.of(
                        table.markup(),
                        HtmlPage.note("These are the first " + MOST_ROWS + "; points.csv has them all."));
    }
}

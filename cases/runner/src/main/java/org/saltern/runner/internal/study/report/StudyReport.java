package org.saltern.runner.internal.study.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.figures.Verdict;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.HtmlTable;
import org.saltern.runner.internal.page.Markup;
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
        String unit = powers(overview.objectiveUnit());
        String share = Numbers.of(100.0 * overview.meetingLimits() / overview.points(), 3);
        Markup tiles = Markup.div("tiles").add(HtmlPage.tile("Points that meet every limit", share, "%"));
        List<Row> rows = List.of();
        List<Markup> charts;
        if (result instanceof Sample.Outcome sample) {
            OptionalDouble base = sample.base().objective();
            base.ifPresent(value -> tiles.add(HtmlPage.tile("At the case's values", Numbers.of(value), unit)));
            sample.all().ifPresent(all -> {
                for (int percent : List.of(10, 50, 90)) {
                    tiles.add(HtmlPage.tile("P" + percent, Numbers.of(all.percentile(percent)), unit));
                }
            });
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
                        "Lowest " + StudyTables.objectiveName(overview) + ", at point " + best.index(),
                        StudyTables.objective(best),
                        unit)));
        if (!overview.ignored().isEmpty()) {
            String ignored = Verdict.ignored(overview.ignored()).strip();
            page.add(Markup.of("p", ignored).css("verdict qualified"));
        }
        page.add(tiles, HtmlPage.note(statusNote(result)));
        page.section("Charts", charts);
        StudyTables.tables(result).stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> page.section(powers(table.heading()), table(table)));
        for (StudyTables.Findings findings : StudyTables.findings(result)) {
            String heading = powers(findings.heading()) + StudyTables.cut(findings.items(), MOST_ROWS);
            List<String> shown = findings.items().stream().limit(MOST_ROWS).toList();
            page.section(heading, List.of(HtmlPage.list(shown)));
        }
        return page.section("Layouts", layouts(rows)).html();
    }

    private static String statusNote(StudyResult result) {
        Overview overview = result.overview();
        String note = StudyTables.statuses(overview) + ".";
        if (overview.statuses().containsKey("feasible")) {
            note += " A feasible design is the best found, not proven optimal.";
        }
        if (result instanceof Sample.Outcome && overview.statuses().containsKey("infeasible")) {
            note += " An infeasible point breaks a limit, and keeps its cost if it can be simulated.";
        }
        return note + " Seed " + overview.seed() + ".";
    }

    private static List<Markup> layouts(List<Row> rows) {
        Map<List<String>, List<String>> layouts = new LinkedHashMap<>();
        for (Row row : rows) {
            if (!row.layout().isEmpty()) {
                String units = String.join(", ", row.list("units"));
                String pipes = String.join(", ", row.list("pipes")).replace(" -> ", "\u00a0\u2192\u00a0");
                layouts.putIfAbsent(row.layout(), List.of("" + (layouts.size() + 1), units, pipes));
            }
        }
        List<String> columns = List.of("layout", "units", "pipes");
        return layouts.isEmpty()
                ? List.of()
                : table(new StudyTables.Listing("", "lll", columns, List.copyOf(layouts.values())));
    }

    /** Only beside a slash, since m3 may be the name of a unit. */
    static String powers(String text) {
        return text.replace("/m3", "/m\u00b3").replace("m3/", "m\u00b3/");
    }

    private static List<Markup> table(StudyTables.Listing listing) {
        HtmlTable table = new HtmlTable();
        for (int i = 0; i < listing.columns().size(); i++) {
            if (listing.alignment().charAt(i) == 'l') {
                table.words(powers(listing.columns().get(i)));
            } else {
                table.numbers(powers(listing.columns().get(i)), "");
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

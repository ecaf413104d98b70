package org.saltern.runner.internal.study.report;

import java.util.List;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.runner.study.Overview;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.Sweep;
import org.saltern.runner.study.Varied;

/** The summary of a study for programs. Points are named by their numbers in {@code points.csv}. */
public final class StudyJson {
    private StudyJson() {}

    public static String of(StudyResult result) {
        Overview overview = result.overview();
        JsonObject json = new JsonObject()
                .put("format", 1)
                .put("study", overview.kind())
                .put("title", overview.title())
                .put("varied", overview.varied(), StudyJson::varied)
                .put("seed", overview.seed())
                .put("objective_unit", overview.objectiveUnit())
                .put("points", overview.points())
                .put("solved", overview.solved())
                .put("resumed", overview.resumed())
                .put("meeting_limits", overview.meetingLimits())
                .put("statuses", overview.statuses());
        if (result instanceof Sweep.Outcome sweep) {
            json.put("layout_changes", sweep.layoutChanges(), change -> change(overview, change))
                    .put("break_even", sweep.breakEven())
                    .put("crossings", sweep.crossings(), crossing -> crossing(overview, crossing));
        } else if (result instanceof Sample.Outcome sample) {
            json.put("sampling", sample.sampling().label())
                    .put("design", sample.design().label())
                    .put("distributions", sample.distributions())
                    .put("base", brief(sample.base()))
                    .put("objective", sample.all().map(StudyJson::spread))
                    .put("objective_meeting_limits", sample.meetingLimits().map(StudyJson::spread))
                    .put("broken_limits", sample.brokenLimits())
                    .put("tornado", sample.tornado(), StudyJson::swing);
        } else if (result instanceof Pareto.Outcome pareto) {
            json.put("against", pareto.against())
                    .put("total_unit", pareto.against().unit())
                    .put("fronts", pareto.fronts(), front -> front(pareto.against(), front));
        }
        return json.put("ignored", overview.ignored())
                .put("warnings", overview.warnings())
                .text();
    }

    private static JsonObject varied(Varied varied) {
        return new JsonObject().put("name", varied.name()).put("unit", varied.unit());
    }

    private static JsonObject change(Overview overview, Sweep.LayoutChange change) {
        return step(overview, change.step()).put("added", change.added()).put("dropped", change.dropped());
    }

    private static JsonObject crossing(Overview overview, Sweep.Crossing crossing) {
        return step(overview, crossing.step()).put("at", crossing.at()).put("falling", crossing.falling());
    }

    private static JsonObject swing(Sample.Swing swing) {
        return new JsonObject()
                .put("name", swing.varied().name())
                .put("low", brief(swing.low()).put("value", swing.lowValue()))
                .put("high", brief(swing.high()).put("value", swing.highValue()));
    }

    private static List<JsonObject> front(Pareto.Total total, List<Row> rows) {
        return rows.stream()
                .map(row -> brief(row).put("total", total.of(row)).put("point", row.index()))
                .toList();
    }

    private static JsonObject step(Overview overview, Sweep.Step step) {
        return new JsonObject()
                .put("name", overview.varied().get(step.along()).name())
                .put("from_point", step.from())
                .put("to_point", step.to());
    }

    private static JsonObject brief(Row row) {
        return new JsonObject().put("status", row.status()).put("objective", row.objective());
    }

    private static JsonObject spread(Sample.Spread spread) {
        JsonObject json = new JsonObject()
                .put("count", spread.count())
                .put("mean", spread.mean())
                .put("min", spread.percentile(0));
        StudyTables.PERCENTS.forEach(percent -> json.put("p" + percent, spread.percentile(percent.doubleValue())));
        return json.put("max", spread.percentile(100));
    }
}

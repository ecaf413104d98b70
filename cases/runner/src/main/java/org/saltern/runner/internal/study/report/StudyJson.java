package org.saltern.runner.internal.study.report;

import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.runner.study.Overview;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.Sweep;

/** The summary of a study for programs. Points are named by their numbers in {@code points.csv}. */
public final class StudyJson {
    private StudyJson() {}

    public static String of(StudyResult result) {
        Overview overview = result.overview();
        JsonObject json = new JsonObject()
                .put("format", 1)
                .put("study", overview.kind())
                .put("title", overview.title())
                .put(
                        "varied",
                        overview.varied().stream()
                                .map(one ->
                                        new JsonObject().put("name", one.name()).put("unit", one.unit()))
                                .toList())
                .put("seed", overview.seed())
                .put("objective_unit", overview.objectiveUnit())
                .put("points", overview.points())
                .put("solved", overview.solved())
                .put("resumed", overview.resumed())
                .put("meeting_limits", overview.meetingLimits())
                .put("statuses", overview.statuses());
        if (result instanceof Sweep.Outcome sweep) {
            json.put(
                            "layout_changes",
                            sweep.layoutChanges().stream()
                                    .map(change -> step(overview, change.step())
                                            .put("added", change.added())
                                            .put("dropped", change.dropped()))
                                    .toList())
                    .put("break_even", sweep.breakEven())
                    .put(
                            "crossings",
                            sweep.crossings().stream()
                                    .map(one -> step(overview, one.step())
                                            .put("at", one.at())
                                            .put("falling", one.falling()))
                                    .toList());
        } else if (result instanceof Sample.Outcome sample) {
            json.put("sampling", sample.sampling().label())
                    .put("design", sample.design().label())
                    .put("distributions", sample.distributions())
                    .put("base", brief(sample.base()))
                    .put("objective", sample.all().map(StudyJson::spread))
                    .put("objective_meeting_limits", sample.meetingLimits().map(StudyJson::spread))
                    .put("broken_limits", sample.brokenLimits())
                    .put(
                            "tornado",
                            sample.tornado().stream()
                                    .map(swing -> new JsonObject()
                                            .put("name", swing.varied().name())
                                            .put("low", brief(swing.low()).put("value", swing.lowValue()))
                                            .put("high", brief(swing.high()).put("value", swing.highValue())))
                                    .toList());
        } else if (result instanceof Pareto.Outcome pareto) {
            json.put("against", pareto.against())
                    .put("total_unit", pareto.against().unit())
                    .put(
                            "fronts",
                            pareto.fronts().stream()
                                    .map(front -> front.stream()
                                            .map(row -> brief(row)
                                                    .put(
                                                            "total",
                                                            pareto.against().of(row))
                                                    .put("point", row.index()))
                                            .toList())
                                    .toList());
        }
        return json.put("ignored", overview.ignored())
                .put("warnings", overview.warnings())
                .text();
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

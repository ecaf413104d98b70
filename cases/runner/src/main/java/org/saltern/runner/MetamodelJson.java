package org.saltern.runner;

import java.util.Optional;
import org.saltern.result.MetamodelReport;
import org.saltern.runner.internal.figures.JsonObject;

/** One item of a result's {@code metamodels}. */
final class MetamodelJson {
    private MetamodelJson() {}

    static JsonObject of(MetamodelReport report) {
        return new JsonObject()
                .put("name", report.unit())
                .put("type", report.type())
                .put("points_fitted", report.fitted())
                .put("points_held_out", report.heldOut())
                .put("inputs", report.inputs(), MetamodelJson::input)
                .put("outputs", report.outputs(), MetamodelJson::output)
                .put("note", Optional.of(report.note()).filter(note -> !note.isEmpty()));
    }

    private static JsonObject input(MetamodelReport.Input input) {
        return new JsonObject()
                .put("name", input.name())
                .put("min_si", input.minSi())
                .put("max_si", input.maxSi());
    }

    private static JsonObject output(MetamodelReport.Output output) {
        return withTrial(new JsonObject().put("name", output.name()), output.used())
                .put("tried", output.tried(), trial -> withTrial(new JsonObject(), trial));
    }

    private static JsonObject withTrial(JsonObject json, MetamodelReport.Trial trial) {
        return json.put("form", trial.form())
                .put("median_error", trial.medianError())
                .put("worst_error", trial.worstError());
    }
}

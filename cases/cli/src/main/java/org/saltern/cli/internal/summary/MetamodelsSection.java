package org.saltern.cli.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.MetamodelReport;
import org.saltern.runner.internal.figures.Numbers;

/** How well the metamodels fit: each unit's first output and its least accurate one, beside the baseline forms. */
final class MetamodelsSection {
    private static final String ORDER_1 = "order 1";
    private static final String ORDER_2 = "order 2";

    private MetamodelsSection() {}

    static List<String> lines(List<MetamodelReport> reports) {
        List<String> lines = new ArrayList<>();
        TextTable table =
                new TextTable("lllrrr").row("unit (points)", "output", "form used", "error", ORDER_1, ORDER_2);
        Map<String, Set<String>> exactByReason = new LinkedHashMap<>();
        for (MetamodelReport report : reports) {
            if (report.outputs().isEmpty()) {
                exactByReason
                        .computeIfAbsent(report.note(), reason -> new LinkedHashSet<>())
                        .add(report.unit());
            } else {
                addRows(table, report);
            }
        }
        if (reports.stream().anyMatch(report -> !report.outputs().isEmpty())) {
            lines.add("Metamodels (points fitted + held out; median / worst error on those held out, %)");
            lines.addAll(table.lines(Page.INDENT));
        }
        exactByReason.forEach((reason, units) ->
                lines.addAll(Page.wrap("No metamodel: ", String.join(", ", units) + " (" + reason + ")")));
        return lines;
    }

    private static void addRows(TextTable table, MetamodelReport report) {
        Set<MetamodelReport.Output> shown = new LinkedHashSet<>(report.outputs().subList(0, 1));
        report.outputs().stream()
                .max(Comparator.comparingDouble(output -> output.used().medianError()))
                .ifPresent(shown::add);
        String unit = report.unit() + " (" + report.fitted() + " + " + report.heldOut() + ")";
        for (MetamodelReport.Output output : shown) {
            table.row(
                    unit,
                    output.name(),
                    output.used().form(),
                    errors(output.used()),
                    errors(output, ORDER_1),
                    errors(output, ORDER_2));
            unit = "";
        }
    }

    private static String errors(MetamodelReport.Output output, String form) {
        return output.tried().stream()
                .filter(trial -> trial.form().equals(form))
                .map(MetamodelsSection::errors)
                .findFirst()
                .orElse("");
    }

    private static String errors(MetamodelReport.Trial trial) {
        return percent(trial.medianError()) + " / " + percent(trial.worstError());
    }

    private static String percent(double fraction) {
        return Numbers.fixed(100 * fraction, fraction < 0.01 ? 2 : fraction < 0.1 ? 1 : 0);
    }
}

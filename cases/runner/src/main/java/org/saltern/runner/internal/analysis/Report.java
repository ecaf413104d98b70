package org.saltern.runner.internal.analysis;

import org.saltern.input.AnalysisReader.Request;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/** A table that is being read as an analysis, with what all its layouts need. */
record Report(
        Table table, Request request, AnalyteNames names, ParameterCodes codes, SampleLabels labels, FreeText text) {
    Report(Table table, Request request, AnalyteNames names) {
        this(table, request, names, new ParameterCodes(table.above()), new SampleLabels(), new FreeText(names));
    }

    /** A row that starts with a sample's number, such as "#2", is no comment. */
    static boolean isComment(Row row) {
        return row.isComment() && !(row.width() > 1 && row.text(0).matches("#(?: ?\\d\\S*)?"));
    }

    String tooWide() {
        return "this row has more cells than the header has columns"
                + (table.isSeparatedBy(',') ? "; a number or name with a comma in it needs quotes" : "");
    }
}

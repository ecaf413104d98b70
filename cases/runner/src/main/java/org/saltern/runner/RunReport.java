package org.saltern.runner;

import org.saltern.result.Result;
import org.saltern.runner.internal.report.ReportPage;
import org.saltern.runner.internal.report.ResultTables;
import org.saltern.runner.internal.report.WorkbookWriter;

/** A result for people and spreadsheets. Every status has each of these; {@link OutputFolder} saves them all. */
public final class RunReport {
    private RunReport() {}

    /** One page that needs no other file, no network and no script. */
    public static String html(Result result) {
        return ReportPage.of(result);
    }

    /** A row for each pipe with flow, numbered as in the page. */
    public static String streamsCsv(Result result) {
        return ResultTables.streams(result).csv();
    }

    /** A row for each line of the annual cost. */
    public static String costsCsv(Result result) {
        return ResultTables.costs(result).csv();
    }

    /** An XLSX file with a sheet for each table. */
    public static byte[] workbook(Result result) {
        return WorkbookWriter.write(ResultTables.all(result));
    }
}

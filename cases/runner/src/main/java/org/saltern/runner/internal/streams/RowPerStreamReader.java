package org.saltern.runner.internal.streams;

import java.nio.file.Path;
import org.saltern.input.StreamTableReader;
import org.saltern.runner.internal.table.Table;
import org.saltern.runner.internal.table.TableFile;

/** Reads sources or sinks from a CSV, TSV or XLSX table. What the values mean is judged with the case. */
public final class RowPerStreamReader implements StreamTableReader {
    @Override
    public String id() {
        return "rows";
    }

    @Override
    public boolean reads(Path file) {
        return TableFile.reads(file);
    }

    @Override
    public Rows read(Request request) {
        TableFile.Sought sought = new TableFile.Sought(
                row -> Columns.score(row, request),
                "no row has headings such as 'name', 'flow (m3/h)' and 'TDS (mg/L)'; put them above a row for each"
                        + " stream, or say under 'columns' what your own headings mean",
                request.kind() == Kind.SOURCE ? "sources" : "sinks",
                "say which with table: {file: ..., sheet: ...}");
        Table table = TableFile.read(request.file(), request.sheet(), sought);
        return new StreamRows(table, new Columns(table, request), request).read();
    }
}

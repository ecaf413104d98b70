package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.page.Csv;

/** A table for other programs. A cell is a number, in full, or text. */
public record DataTable(String name, List<String> headings, List<List<Object>> rows) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    static DataTable of(String name, String... headings) {
        return new DataTable(name, List.of(headings), new ArrayList<>());
    }

    static <T> DataTable of(String name, Fields<T> fields, List<T> lines) {
        return new DataTable(
                name, fields.keys(), lines.stream().map(fields::cells).toList());
    }

    void add(Object... cells) {
        rows.add(List.of(cells));
    }

    /** Excel misreads UTF-8 without a byte order mark, and some scripts trip on one, so ASCII goes without. */
    public String csv() {
        String text = Csv.line(headings) + rows.stream().map(Csv::line).collect(Collectors.joining());
        return text.chars().allMatch(c -> c < 128) ? text : BYTE_ORDER_MARK + text;
    }
}

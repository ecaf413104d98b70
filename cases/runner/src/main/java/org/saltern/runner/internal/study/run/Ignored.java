package org.saltern.runner.internal.study.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.runner.study.Row;

/** What a water had and a point's design ignores. It stands among the row's warnings, so the columns stay the same. */
public final class Ignored {
    private static final String WARNINGS = "warnings";
    private static final String LEAD = "the design ignores the water's ";

    private Ignored() {}

    static Row noted(Row row, List<String> names) {
        if (names.isEmpty()) {
            return row;
        }
        Map<String, String> cells = new HashMap<>(row.cells());
        cells.put(
                WARNINGS,
                Stream.concat(
                                row.list(WARNINGS).stream(),
                                names.stream()
                                        .map(name -> LEAD + Rows.oneLine(name).replace(';', ',')))
                        .collect(Collectors.joining("; ")));
        return new Row(row.index(), cells);
    }

    public static List<String> in(Row row) {
        return row.list(WARNINGS).stream()
                .filter(warning -> warning.startsWith(LEAD))
                .map(warning -> warning.substring(LEAD.length()))
                .toList();
    }

    public static String otherWarnings(Row row) {
        return row.list(WARNINGS).stream()
                .filter(warning -> !warning.startsWith(LEAD))
                .collect(Collectors.joining("; "));
    }
}

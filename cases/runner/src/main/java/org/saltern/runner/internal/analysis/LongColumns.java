package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;

/** The columns of one list of a long table. Where the headings do not say what a column holds, its content does. */
final class LongColumns {
    /** Rows that date the samples stand next to the header. */
    private static final int MOST_LABELS = 20;

    private final Report report;
    private final Row header;
    private final Headings headings;
    private final List<Integer> names;
    private final List<Integer> values;

    private final int code;

    /** The list has the columns from {@code from} to before {@code to}. */
    LongColumns(Report report, Row header, List<Row> rows, int from, int to) {
        this.report = report;
        this.header = header;
        List<Row> measured = rows.stream()
                .filter(row -> IntStream.range(from, to).anyMatch(column -> Results.isResult(row.cell(column))))
                .filter(row -> from > 0
                        || row.line() > header.line() + MOST_LABELS
                        || Column.headed(row.text(0)) != Column.DATE)
                .toList();
        headings = new Headings(header, to, measured, report.request().columns(), heading -> false);
        code = headings.ofKind(from, to, Column.CODE).stream().findFirst().orElse(-1);
        names = nameColumns(rows, from, to);
        List<Row> known = rows.stream().filter(this::isKnown).toList();
        List<Integer> headed = headings.ofKind(from, to, Column.VALUE);
        values = headed.isEmpty() ? Headings.where(from, to, column -> mayHoldResults(column, known)) : headed;
        IntPredicate isRest = column -> !values.contains(column) && !names.contains(column) && column != code;
        headings.relate(values, Headings.where(from, to, isRest));
    }

    /** The one that names most things comes first. A plain "Name" beside it may be the sample's. */
    private List<Integer> nameColumns(List<Row> rows, int from, int to) {
        List<Integer> headed = headings.ofKind(from, to, Column.NAME);
        List<Integer> candidates = headed.isEmpty() && code < 0
                ? headings.ofKind(from, to, Column.UNKNOWN, Column.NOTE, Column.BASIS, Column.UNIT)
                : headed;
        Map<Integer, Long> counts = new HashMap<>();
        for (int column : candidates) {
            Stream<String> texts = rows.stream().map(row -> row.text(column)).distinct();
            Stream<String> keys = texts.flatMap(text -> report.names().keyOf(text).stream());
            counts.put(column, keys.distinct().count());
        }
        List<Integer> ordered = candidates.stream()
                .sorted(Comparator.comparing(column -> -counts.getOrDefault(column, 0L)))
                .toList();
        if (headed.isEmpty()) {
            return ordered.stream()
                    .filter(column -> counts.getOrDefault(column, 0L) > 0)
                    .limit(1)
                    .toList();
        }
        ordered.stream()
                .skip(1)
                .filter(column -> counts.getOrDefault(column, 0L) == 0
                        && header.text(column).equalsIgnoreCase("name"))
                .forEach(column -> headings.correct(column, Column.SAMPLE));
        return ordered.stream()
                .filter(column -> headings.kind(column) == Column.NAME)
                .toList();
    }

    /** A heading such as "Well" or "Dissolved" may be over results. */
    private boolean mayHoldResults(int column, List<Row> known) {
        return headings.kind(column).isAnyOf(Column.UNKNOWN, Column.SAMPLE, Column.FILTERED)
                && !headings.isSettled(column)
                && !names.contains(column)
                && (names.isEmpty() || column > Collections.min(names))
                && known.stream().anyMatch(row -> Results.isResult(row.cell(column)));
    }

    Headings headings() {
        return headings;
    }

    List<Integer> values() {
        return values;
    }

    /** A parameter code adds its name if it is one of ours, or if the row has no other. */
    List<Cell> names(Row row) {
        List<Cell> cells = new ArrayList<>(names.stream().map(row::cell).toList());
        if (code >= 0) {
            ParameterCodes.Parameter coded = report.codes().named(row.text(code));
            if (cells.stream().allMatch(Cell::isEmpty) || report.names().knows(coded.name())) {
                cells.add(Cell.of(coded.name()));
            }
        }
        return cells;
    }

    Optional<ParameterCodes.Parameter> parameter(Row row) {
        return report.codes().find(row.text(code));
    }

    boolean isKnown(Row row) {
        return names(row).stream().anyMatch(name -> report.names().knows(name.text()));
    }

    /** Only a flag or a note that several samples share is in doubt, since all else is about the row's substance. */
    List<Detail> details(Row row, int value, boolean severalSamples) {
        return headings.details(row, value, kind -> severalSamples && (kind.isFlag() || kind == Column.NOTE));
    }

    void refuseSplitNumber(Row row) {
        int value = values.isEmpty() ? -1 : values.get(0);
        String whole = Results.number(row.cell(value)).text();
        String next = row.text(value + 1);
        boolean nextMayBeANumber =
                !headings.kind(value + 1).isAnyOf(Column.UNIT, Column.NOTE, Column.QUALIFIER, Column.BASIS)
                        && !header.isEmpty(value + 1)
                        && row.width() <= header.width();
        if (report.table().isSeparatedBy(',')
                && !nextMayBeANumber
                && whole.matches("[+-]?[\\d.]+")
                && next.matches("\\d[\\d.]*")) {
            throw new InvalidInputException(
                    report.table().place(row),
                    "the comma in '" + whole + "," + next + "' splits the number over two columns;"
                            + " write it with a decimal point and no thousands separators");
        }
    }
}

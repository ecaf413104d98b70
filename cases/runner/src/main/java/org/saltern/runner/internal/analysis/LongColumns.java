package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
    private final List<Integer> identifiers;
    private final int code;
    private final Map<Integer, List<Headings.Companion>> companions;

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
        code = headings.ofKind(Column.CODE::equals, from, to).stream()
                .findFirst()
                .orElse(-1);
        names = nameColumns(rows, from, to);
        List<Row> known = rows.stream().filter(this::isKnown).toList();
        List<Integer> headed = headings.ofKind(Column.VALUE::equals, from, to);
        values = IntStream.range(from, to)
                .filter(column -> headed.contains(column) || (headed.isEmpty() && mayHoldResults(column, known)))
                .boxed()
                .toList();
        List<Integer> others = IntStream.range(from, to)
                .filter(column -> !values.contains(column)
                        && !names.contains(column)
                        && column != code
                        && headings.kind(column) != Column.OTHER)
                .boxed()
                .toList();
        identifiers = others.stream()
                .filter(column -> headings.kind(column).identifies())
                .toList();
        companions = headings.companions(values, others);
    }

    /** The one that names most things comes first. A plain "Name" beside it may be the sample's. */
    private List<Integer> nameColumns(List<Row> rows, int from, int to) {
        List<Integer> headed = headings.ofKind(Column.NAME::equals, from, to);
        List<Integer> candidates = headed.isEmpty() && code < 0
                ? headings.ofKind(
                        kind -> kind == Column.UNKNOWN
                                || kind == Column.NOTE
                                || kind == Column.BASIS
                                || kind == Column.UNIT,
                        from,
                        to)
                : headed;
        Map<Integer, Long> counts = new HashMap<>();
        candidates.forEach(column -> counts.put(
                column,
                rows.stream()
                        .map(row -> row.text(column))
                        .distinct()
                        .flatMap(text -> report.names().parse(text).stream())
                        .map(Analyte::key)
                        .distinct()
                        .count()));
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
        Column kind = headings.kind(column);
        return (kind == Column.UNKNOWN || kind == Column.SAMPLE || kind == Column.FILTERED)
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

    /** Those that say which sample a row is of. */
    List<Integer> identifiers() {
        return identifiers;
    }

    /** A parameter code adds its name if it is one of ours, or if the row has no other. */
    List<Cell> names(Row row) {
        List<Cell> cells = new ArrayList<>(names.stream().map(row::cell).toList());
        if (code >= 0) {
            ParameterCodes.Parameter coded = report.codes().named(row.text(code));
            if (cells.stream().allMatch(Cell::isEmpty)
                    || report.names().parse(coded.name()).isPresent()) {
                cells.add(Cell.of(coded.name()));
            }
        }
        return cells;
    }

    Optional<ParameterCodes.Parameter> parameter(Row row) {
        return report.codes().find(row.text(code));
    }

    boolean isKnown(Row row) {
        return names(row).stream()
                .anyMatch(name -> report.names().parse(name.text()).isPresent());
    }

    /** Only a flag or a note that several samples share is in doubt, since all else is about the row's substance. */
    List<Detail> details(Row row, int value, boolean severalSamples) {
        return companions.getOrDefault(value, List.of()).stream()
                .map(one -> headings.detail(
                        row,
                        one.column(),
                        one.shared()
                                && severalSamples
                                && (headings.kind(one.column()).isFlag()
                                        || headings.kind(one.column()) == Column.NOTE)))
                .toList();
    }

    void refuseSplitNumber(Row row) {
        int value = values.isEmpty() ? -1 : values.get(0);
        String whole = Results.number(row.cell(value)).text();
        String next = row.text(value + 1);
        Column nextKind = headings.kind(value + 1);
        boolean nextMayBeANumber = nextKind != Column.UNIT
                && nextKind != Column.NOTE
                && nextKind != Column.QUALIFIER
                && nextKind != Column.BASIS
                && !header.cell(value + 1).isEmpty()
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

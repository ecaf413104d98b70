package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/**
 * A part of an analysis with a row for each measurement: the rows under one header, and of lists that stand side by
 * side, one. Where the headings do not say what a column holds, its content does.
 */
final class LongTable {
    private final Table table;
    private final Row header;
    private final List<Column> kinds;
    private final List<Row> rows;
    private final AnalyteNames names;
    private final int from;
    private final int to;
    private final List<Integer> nameColumns;
    private final List<Integer> valueColumns;
    private final int unitColumn;
    private final int qualifierColumn;
    private final int sampleColumn;
    private final Optional<Row> unitRow;

    private LongTable(
            Table table, Row header, List<Column> kinds, List<Row> below, AnalyteNames names, int from, int to) {
        this.table = table;
        this.header = header;
        this.kinds = kinds;
        this.names = names;
        this.from = from;
        this.to = to;
        rows = below;
        List<Integer> headedName = headed(Column.NAME);
        nameColumns = headedName.isEmpty()
                ? unknownWith(cell -> names.parse(cell.text()).isPresent()).stream()
                        .limit(1)
                        .toList()
                : headedName;
        List<Integer> headedValue = headed(Column.VALUE);
        valueColumns = headedValue.isEmpty()
                ? measuredWith(Results::isResult).stream()
                        .filter(column -> nameColumns.isEmpty() || column > nameColumns.get(0))
                        .toList()
                : headedValue;
        unitColumn = first(headed(Column.UNIT))
                .or(() -> first(measuredWith(cell -> LabUnit.known(cell.text()).isPresent())))
                .orElse(-1);
        qualifierColumn = first(headed(Column.QUALIFIER))
                .or(() -> first(measuredWith(cell -> cell.text().equals("<"))))
                .orElse(-1);
        sampleColumn = headed(Column.SAMPLE).stream()
                .filter(column -> !valueColumns.contains(column))
                .findFirst()
                .orElse(-1);
        unitRow = rows.stream()
                .limit(1)
                .filter(row -> valueColumns.stream()
                        .anyMatch(column -> LabUnit.known(row.text(column)).isPresent()))
                .findFirst();
    }

    /** Whether a row names the column of the measurements, and that of their values or units. */
    static boolean isHeader(Row row) {
        List<Column> kinds = row.texts().stream().map(Column::headed).toList();
        return kinds.contains(Column.NAME)
                && (kinds.contains(Column.VALUE) || kinds.contains(Column.UNIT))
                && row.cells().stream().noneMatch(cell -> cell.text().matches("[\\d.,]+[.,]\\d+"));
    }

    /** The lists under a header. A new one starts at each column of names that follows one of values. */
    static List<LongTable> under(Table table, Row header, List<Row> rows, AnalyteNames names) {
        List<Column> kinds = header.texts().stream().map(Column::headed).toList();
        List<LongTable> lists = new ArrayList<>();
        int start = 0;
        for (int column = 1; column < kinds.size(); column++) {
            List<Column> before = kinds.subList(start, column);
            if (kinds.get(column) == Column.NAME
                    && before.contains(Column.NAME)
                    && before.contains(Column.VALUE)
                    && kinds.subList(column, kinds.size()).contains(Column.VALUE)) {
                lists.add(new LongTable(table, header, kinds, rows, names, start, column));
                start = column;
            }
        }
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        lists.add(new LongTable(table, header, kinds, rows, names, start, Math.max(width, header.width())));
        return lists;
    }

    static String tooWide(Table table) {
        return "this row has more cells than the header has columns"
                + (table.isSeparatedBy(',') ? "; a number or name with a comma in it needs quotes" : "");
    }

    List<Cell> results() {
        return rows.stream()
                .flatMap(row -> valueColumns.stream().map(row::cell))
                .toList();
    }

    /** Whether a sample can be chosen here. */
    boolean hasSamples() {
        return sampleColumn >= 0 || valueColumns.stream().anyMatch(column -> kind(column) != Column.VALUE);
    }

    List<Measurement> measurements(Optional<String> sample) {
        for (Column kind : List.of(Column.VALUE, Column.UNIT)) {
            List<String> headings = headed(kind).stream()
                    .map(column -> AnalyteNames.folded(header.text(column)))
                    .toList();
            if (headings.stream().distinct().count() < headings.size()) {
                throw new InvalidInputException(
                        table.place(header), "two columns are headed '" + headings.get(0) + "'; keep one");
            }
        }
        rows.stream().filter(this::isMeasured).forEach(this::refuseSplitNumber);
        int value = valueColumn(sample);
        LabUnit shared = LabUnit.find(LabUnit.plain(header.text(value)), 0)
                .unit()
                .or(unitRow.flatMap(row -> LabUnit.known(row.text(value))).orElse(LabUnit.NONE));
        List<Measurement> found = new ArrayList<>();
        for (Row row : ofSample(sample)) {
            List<Cell> labels = nameColumns.stream().map(row::cell).toList();
            if (!unitRow.equals(Optional.of(row))
                    && !(labels.stream().allMatch(Cell::isEmpty)
                            && row.cell(value).isEmpty())) {
                found.add(new Measurement(
                        table.place(row),
                        labels,
                        row.cell(value),
                        row.cell(unitColumnFor(value)),
                        shared,
                        row.text(qualifierColumn),
                        Optional.of(tooWide(table)).filter(flaw -> isHeader(header) && row.width() > header.width())));
            }
        }
        return found;
    }

    /** Each of several samples may have its units beside it. */
    private int unitColumnFor(int value) {
        return value + 1 < to && kind(value + 1) == Column.UNIT ? value + 1 : unitColumn;
    }

    private int valueColumn(Optional<String> sample) {
        if (valueColumns.isEmpty()) {
            return -1;
        }
        // Columns such as mg/L and meq/L are one sample, told twice.
        if (valueColumns.stream().allMatch(column -> kind(column) == Column.VALUE)
                && valueColumns.stream()
                                .map(column -> LabUnit.find(LabUnit.plain(header.text(column)), 0)
                                        .unit())
                                .distinct()
                                .count()
                        == valueColumns.size()) {
            return valueColumns.get(0);
        }
        List<String> samples = valueColumns.stream()
                .map(column -> header.cell(column).isEmpty()
                        ? "column " + (column + 1)
                        : LabUnit.find(LabUnit.plain(header.text(column)), 1)
                                .rest()
                                .replaceFirst("[ ,]*(?:[(\\[] *[)\\]])?$", ""))
                .toList();
        return valueColumns.get(
                Samples.chosen(samples, sampleColumn < 0 ? sample : Optional.empty(), table.place(header)));
    }

    /** A sample's name may stand only in its first row. */
    private List<Row> ofSample(Optional<String> sample) {
        List<String> owners = new ArrayList<>();
        String current = "";
        for (Row row : rows) {
            current = row.cell(sampleColumn).isEmpty() || !isMeasured(row) ? current : row.text(sampleColumn);
            owners.add(
                    row.cell(sampleColumn).isEmpty() || row.width() <= sampleColumn + 1
                            ? current
                            : row.text(sampleColumn));
        }
        List<String> samples = IntStream.range(0, rows.size())
                .filter(i -> isMeasured(rows.get(i)))
                .mapToObj(owners::get)
                .distinct()
                .toList();
        if (sampleColumn < 0 || samples.isEmpty()) {
            return rows;
        }
        String chosen = samples.get(Samples.chosen(samples, sample, table.place(header)));
        Set<String> named = new HashSet<>(samples);
        return IntStream.range(0, rows.size())
                .filter(i -> owners.get(i).equals(chosen) || !named.contains(owners.get(i)))
                .mapToObj(rows::get)
                .toList();
    }

    private void refuseSplitNumber(Row row) {
        int value = first(valueColumns).orElse(-1);
        String whole = Results.number(row.cell(value)).text();
        String next = row.text(value + 1);
        boolean nextMayBeANumber = value + 1 != unitColumn
                && !header.cell(value + 1).isEmpty()
                && kind(value + 1) != Column.NOTE
                && row.width() <= header.width();
        if (table.isSeparatedBy(',')
                && !nextMayBeANumber
                && whole.matches("[+-]?[\\d.]+")
                && next.matches("\\d[\\d.]*")) {
            throw new InvalidInputException(
                    table.place(row),
                    "the comma in '" + whole + "," + next + "' splits the number over two columns;"
                            + " write it with a decimal point and no thousands separators");
        }
    }

    private boolean isMeasured(Row row) {
        return nameColumns.stream()
                .anyMatch(column -> names.parse(row.text(column)).isPresent());
    }

    private Column kind(int column) {
        return column >= 0 && column < kinds.size() ? kinds.get(column) : Column.UNKNOWN;
    }

    private List<Integer> headed(Column kind) {
        return IntStream.range(from, to)
                .filter(column -> kind(column) == kind)
                .boxed()
                .toList();
    }

    private List<Integer> unknownWith(Predicate<Cell> content) {
        return headed(Column.UNKNOWN).stream()
                .filter(column -> rows.stream().anyMatch(row -> content.test(row.cell(column))))
                .toList();
    }

    /** Columns that have such a cell beside a known name. A heading such as "Sample 1" or "Well" may be over results. */
    private List<Integer> measuredWith(Predicate<Cell> content) {
        List<Row> measured = rows.stream().filter(this::isMeasured).toList();
        return IntStream.range(from, to)
                .filter(column -> kind(column) == Column.UNKNOWN || kind(column) == Column.SAMPLE)
                .filter(column -> !nameColumns.contains(column))
                .filter(column -> measured.stream().anyMatch(row -> content.test(row.cell(column))))
                .boxed()
                .toList();
    }

    private static Optional<Integer> first(List<Integer> columns) {
        return columns.stream().findFirst();
    }
}

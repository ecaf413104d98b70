package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/** An analysis with a column for each measurement and a row for each sample, and perhaps a row of units. */
final class WideTable {
    private final Table table;
    private final Row header;
    private final List<Integer> measured;
    private final List<Row> rows;

    WideTable(Table table, AnalyteNames names) {
        this.table = table;
        header = table.header();
        measured = IntStream.range(0, header.width())
                .filter(column -> names.parse(header.text(column)).isPresent())
                .boxed()
                .toList();
        rows = table.below().stream().filter(row -> !row.isComment()).toList();
    }

    /** How many different things a row names, if it could be the header. */
    static int analytesIn(Row row, AnalyteNames names) {
        return row.cells().stream().anyMatch(Results::isResult)
                ? 0
                : (int) row.texts().stream()
                        .flatMap(text -> names.parse(text).stream())
                        .map(Analyte::key)
                        .distinct()
                        .count();
    }

    List<Cell> results() {
        return rows.stream().flatMap(row -> measured.stream().map(row::cell)).toList();
    }

    List<Measurement> measurements(Optional<String> sample) {
        List<Row> samples = rows.stream().filter(this::isSample).toList();
        if (samples.isEmpty()) {
            throw new InvalidInputException(
                    table.place(header), "the analysis has no rows of results below its header");
        }
        Row row = samples.get(Samples.chosen(samples.stream().map(this::nameOf).toList(), sample, table.place(header)));
        if (row.width() > header.width()) {
            throw new InvalidInputException(table.place(row), LongTable.tooWide(table));
        }
        Optional<Row> units = rows.stream()
                .filter(other -> other.line() < row.line() && isUnits(other))
                .reduce((earlier, later) -> later)
                .or(() -> rows.stream().filter(this::isUnits).findFirst())
                .or(() -> table.above().stream().filter(this::isUnits).reduce((earlier, later) -> later));
        int unitColumn = first(Column.UNIT);
        List<Measurement> found = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            int at = column;
            if (measured.contains(column) || (column != unitColumn && column != nameColumn(row))) {
                found.add(new Measurement(
                        table.place(row, column),
                        List.of(header.cell(column)),
                        row.cell(column),
                        units.map(line -> line.cell(at)).orElse(Measurement.NO_CELL),
                        LabUnit.of(row.text(unitColumn)),
                        "",
                        Optional.empty()));
            }
        }
        return found;
    }

    private boolean isSample(Row row) {
        return measured.stream().anyMatch(column -> Results.isResult(row.cell(column)));
    }

    private boolean isUnits(Row row) {
        return !isSample(row)
                && measured.stream()
                        .anyMatch(column -> LabUnit.known(row.text(column)).isPresent());
    }

    private String nameOf(Row row) {
        String name = row.text(nameColumn(row));
        return name.isEmpty() ? "row " + row.line() : name;
    }

    private int nameColumn(Row row) {
        int named = first(Column.SAMPLE);
        return named >= 0
                ? named
                : IntStream.range(0, measured.get(0))
                        .filter(column -> !row.cell(column).isEmpty())
                        .findFirst()
                        .orElse(-1);
    }

    private int first(Column kind) {
        return header.texts().stream().map(Column::headed).toList().indexOf(kind);
    }
}

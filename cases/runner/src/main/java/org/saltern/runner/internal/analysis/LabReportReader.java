package org.saltern.runner.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.input.AnalysisReader;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Spelling;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Numbers;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;
import org.saltern.runner.internal.table.TableFile;

/** Reads an analysis from a table, long or wide. Whether its units and values make sense is judged with the case. */
public final class LabReportReader implements AnalysisReader {
    // How much a row looks like the header. A wide one scores the number of things it names, which lies between.
    private static final int LONG_HEADER = 1000;
    private static final int FIRST_RESULT = 1;

    private static final Row NO_HEADER = new Row(1, List.of(), false);

    @Override
    public String id() {
        return "lab-report";
    }

    @Override
    public boolean reads(Path file) {
        return TableFile.reads(file);
    }

    @Override
    public Analysis read(Request request) {
        AnalyteNames names = new AnalyteNames(request.species(), request.rows());
        Table table = TableFile.read(
                request.file(),
                request.sheet(),
                new TableFile.Sought(
                        row -> score(row, names),
                        "no row has the headings of an analysis or a known species with its value;"
                                + " start the file with 'species,value,unit' and go on with rows such as 'Ca,423,mg/L'",
                        "analysis",
                        "name the right one 'Analysis', or choose it with --sheet or analysis: {sheet: ...}"));
        int score = score(table.header(), names);
        List<Measurement> measurements = new ArrayList<>();
        List<Cell> results = new ArrayList<>();
        table.above().stream()
                .filter(row -> !row.isComment())
                .flatMap(row -> inTitle(table, row, names).stream())
                .forEach(measurements::add);
        measurements.forEach(one -> results.add(one.value()));
        if (score == LONG_HEADER || score == FIRST_RESULT) {
            List<LongTable> lists = lists(table, score == LONG_HEADER, names);
            if (request.sample().isPresent() && lists.stream().noneMatch(LongTable::hasSamples)) {
                throw new InvalidInputException(
                        table.place(table.header()), "a sample is asked for, but the file names none");
            }
            for (LongTable list : lists) {
                measurements.addAll(list.measurements(request.sample()));
                results.addAll(list.results());
            }
        } else {
            WideTable wide = new WideTable(table, names);
            measurements.addAll(wide.measurements(request.sample()));
            results.addAll(wide.results());
        }
        refuseIdleRenaming(request, table, measurements, names);
        Numbers numbers =
                new Numbers(table, results.stream().map(Results::number).toList(), request.decimalMark());
        LabUnit fileUnit = request.unit().map(LabUnit::of).orElseGet(() -> unitInTitle(table, names));
        return new Interpretation(request, names, numbers, fileUnit).of(measurements, table.place(table.header()));
    }

    private static int score(Row row, AnalyteNames names) {
        if (row.isComment() || row.width() < 2) {
            return 0;
        }
        int analytes = WideTable.analytesIn(row, names);
        if (analytes > FIRST_RESULT) {
            return analytes;
        }
        if (LongTable.isHeader(row)) {
            return LONG_HEADER;
        }
        return nameColumn(row, names) >= 0 ? FIRST_RESULT : 0;
    }

    /** Where a row has a known name with a result after it; -1 if it has none. */
    private static int nameColumn(Row row, AnalyteNames names) {
        for (int column = 0; column < row.width(); column++) {
            if (names.parse(row.text(column)).isPresent()
                    && row.cells().stream().skip(column + 1L).limit(3).anyMatch(Results::isResult)) {
                return column;
            }
        }
        return -1;
    }

    /** Reports put the pH and the temperature among the particulars of the sample, above the table. */
    private static Optional<Measurement> inTitle(Table table, Row row, AnalyteNames names) {
        int name = nameColumn(row, names);
        if (name < 0) {
            return Optional.empty();
        }
        List<Cell> rest = row.cells().stream().skip(name + 1L).toList();
        List<Cell> values = rest.stream().filter(Results::isResult).toList();
        return Optional.of(new Measurement(
                table.place(row),
                List.of(row.cell(name)),
                values.get(0),
                rest.stream()
                        .filter(cell -> LabUnit.known(cell.text()).isPresent())
                        .findFirst()
                        .orElse(Measurement.NO_CELL),
                LabUnit.NONE,
                rest.stream().anyMatch(cell -> cell.text().equals("<")) ? "<" : "",
                Optional.of("this row is above the header and has several numbers; move it below")
                        .filter(flaw -> values.size() > 1)));
    }

    /** A report may have several lists, each under its own header. */
    private static List<LongTable> lists(Table table, boolean headed, AnalyteNames names) {
        Row header = table.header();
        List<Row> rows = new ArrayList<>();
        if (!headed) {
            // Headings that we do not know stand over the first row of numbers, which may be of something unknown too.
            header = NO_HEADER;
            for (Row row : table.above()) {
                if (!row.isComment() && row.width() > 1 && isResultRow(row, table.header())) {
                    rows.add(row);
                } else if (!row.isComment() && row.width() >= table.header().width()) {
                    header = row;
                    rows.clear();
                }
            }
            rows.add(table.header());
        }
        List<LongTable> lists = new ArrayList<>();
        for (Row row : table.below()) {
            if (!row.isComment() && LongTable.isHeader(row)) {
                lists.addAll(LongTable.under(table, header, List.copyOf(rows), names));
                header = row;
                rows.clear();
            } else if (!row.isComment()) {
                rows.add(row);
            }
        }
        lists.addAll(LongTable.under(table, header, rows, names));
        return lists;
    }

    private static boolean isResultRow(Row row, Row first) {
        for (int column = 0; column < first.width(); column++) {
            if (Results.isResult(first.cell(column)) && Results.isResult(row.cell(column))) {
                return true;
            }
        }
        return false;
    }

    /** As in "All results in mg/L". */
    private static LabUnit unitInTitle(Table table, AnalyteNames names) {
        List<LabUnit> stated = table.above().stream()
                .filter(row -> nameColumn(row, names) < 0)
                .map(row -> LabUnit.plain(String.join(" ", row.texts())))
                .filter(text -> text.matches("(?i).*\\b(?:all|units?|results|values|concentrations)\\b.*"))
                .map(text -> LabUnit.find(text, 0))
                .flatMap(found ->
                        Stream.of(found.unit(), LabUnit.find(found.rest(), 0).unit()))
                .filter(unit -> !unit.symbol().isEmpty())
                .distinct()
                .toList();
        return stated.size() == 1 ? stated.get(0) : LabUnit.NONE;
    }

    private static void refuseIdleRenaming(
            Request request, Table table, List<Measurement> measurements, AnalyteNames names) {
        List<String> present = measurements.stream()
                .flatMap(one -> Stream.concat(
                        one.names().stream().map(Cell::text), names.parse(one.name()).map(Analyte::key).stream()))
                .distinct()
                .toList();
        for (String theirs : request.rows().keySet().stream().sorted().toList()) {
            if (present.stream().map(AnalyteNames::folded).noneMatch(AnalyteNames.folded(theirs)::equals)) {
                throw new InvalidInputException(table.place(table.header()), Spelling.unknown("row", theirs, present));
            }
        }
    }
}

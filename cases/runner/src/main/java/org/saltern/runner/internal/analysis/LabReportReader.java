package org.saltern.runner.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.AnalysisReader;
import org.saltern.input.AnalysisReader.Analysis;
import org.saltern.input.AnalysisReader.Request;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;
import org.saltern.runner.internal.table.TableFile;

/**
 * Reads an analysis from a table, long or wide, or from PHREEQC input. A layout only finds the results and the cells
 * around them; {@link Samples} picks those of one sample, and {@link Interpretation} says what they mean. Whether the
 * units and values make sense is judged with the case.
 */
public final class LabReportReader implements AnalysisReader {
    // How much a row looks like the header. A wide one adds the number of things that it names.
    private static final int LONG_HEADER = 10_000;
    private static final int WIDE_HEADER = 10;
    private static final int FIRST_RESULT = 2;
    private static final int ONE_ANALYTE = 1;

    private static final Row NO_HEADER = new Row(1, List.of(), false);

    @Override
    public String id() {
        return "lab-report";
    }

    /** PHREEQC's input and the USGS's exports have no fixed extension, so they are known by their content. */
    @Override
    public boolean reads(Path file) {
        if (TableFile.reads(file)) {
            return true;
        }
        try {
            String text = TextFile.read(file);
            return PhreeqcInput.isIn(file, text) || text.lines().anyMatch(line -> line.startsWith("agency_cd\t"));
        } catch (InvalidInputException notText) {
            return false;
        }
    }

    @Override
    public Analysis read(Request request) {
        AnalyteNames names = new AnalyteNames(request.species(), request.rows());
        return PhreeqcInput.of(request.file())
                .map(input -> readPhreeqc(request, names, input))
                .orElseGet(() -> readTable(request, names));
    }

    private static Analysis readPhreeqc(Request request, AnalyteNames names, PhreeqcInput input) {
        Origin place = input.place(1);
        Samples.Chosen sample = new Samples(input.parts(names), place).chosen(request.sample(), request.date());
        refuseIdleOptions(request, place, sample.measurements(), List.of(), names);
        return new Interpretation(request, names, NumberReader.withDecimalPoint(), LabUnit.NONE)
                .of(sample, place, input.notes());
    }

    private static Analysis readTable(Request request, AnalyteNames names) {
        TableFile.Sought sought = new TableFile.Sought(
                row -> score(row, request, names),
                "no row has the headings of an analysis or a known species with its value;"
                        + " start the file with 'species,value,unit' and go on with rows such as 'Ca,423,mg/L'",
                "analysis",
                "name the right one 'Analysis', or choose it with --sheet or analysis: {sheet: ...}");
        Table table = TableFile.read(request.file(), request.sheet(), sought);
        Report report = new Report(table, request, names);
        int score = score(table.header(), request, names);
        List<Row> rows = table.below().stream()
                .filter(row -> !Report.isComment(row) && !AgencyExports.isFormatRow(row))
                .toList();
        List<Row> titles = new ArrayList<>(
                table.above().stream().filter(row -> !row.isComment()).toList());
        List<Samples.Part> parts = new ArrayList<>();
        List<Cell> results = new ArrayList<>();
        if (score == LONG_HEADER || score == FIRST_RESULT) {
            List<LongTable> lists = lists(report, titles, rows, score == LONG_HEADER);
            readTitles(report, titles, parts, results);
            for (LongTable list : lists) {
                parts.addAll(list.parts());
                results.addAll(list.results());
            }
        } else {
            WideTable wide = new WideTable(report, rows);
            titles.removeIf(wide::isWholeRowOfUnits);
            readTitles(report, titles, parts, results);
            parts.addAll(wide.parts());
            results.addAll(wide.results());
        }
        // The comments of an RDB file are its legend.
        if (table.below().stream().limit(1).noneMatch(AgencyExports::isFormatRow)) {
            Stream.concat(table.above().stream(), table.below().stream())
                    .filter(Report::isComment)
                    .forEach(report.text()::add);
        }
        Origin place = table.place(table.header());
        Samples.Chosen sample = new Samples(parts, place).chosen(request.sample(), request.date());
        refuseIdleOptions(request, place, sample.measurements(), headings(table), names);
        NumberReader numbers =
                new NumberReader(table, results.stream().map(Results::number).toList(), request.decimalMark());
        LabUnit stated = report.text().unit();
        LabUnit asked = request.unit().map(LabUnit::of).orElse(LabUnit.NONE);
        List<String> notes = new ArrayList<>(report.text().notes());
        if (stated.contradicts(asked)) {
            notes.add("the file says that its results are in " + stated + ", so " + asked + " is not used");
        }
        return new Interpretation(request, names, numbers, stated.contradicts(asked) ? stated : stated.or(asked))
                .of(sample, place, notes);
    }

    private static int score(Row row, Request request, AnalyteNames names) {
        if (Report.isComment(row) || row.width() < 2) {
            return 0;
        }
        int analytes = WideTable.analytesIn(row, names);
        // Samples may be lettered A to K.
        boolean onlyLetters = row.texts().stream()
                .allMatch(text -> text.length() == 1 || names.parse(text).isEmpty());
        if ((analytes < 2 || onlyLetters) && LongTable.isHeader(row, request.columns())) {
            return LONG_HEADER;
        }
        if (analytes > 1) {
            return WIDE_HEADER + analytes;
        }
        if (nameColumn(row, names) >= 0) {
            return FIRST_RESULT;
        }
        return analytes == 1 && Column.headed(row.text(0)).identifies() ? ONE_ANALYTE : 0;
    }

    /** Reports put the pH and the temperature among the particulars of the sample, above the table. */
    private static void readTitles(Report report, List<Row> titles, List<Samples.Part> parts, List<Cell> results) {
        for (Row row : titles) {
            report.labels().take(row, true);
            int name = nameColumn(row, report.names());
            if (name < 0) {
                report.text().add(row);
            } else {
                Measurement found = inTitle(report.table(), row, name);
                parts.add(new Samples.Part(SampleId.NONE, Set.of(found.name()), () -> List.of(found)));
                results.add(found.value());
            }
        }
    }

    /** Where a row has a known name with a result after it; -1 if it has none. */
    private static int nameColumn(Row row, AnalyteNames names) {
        for (int column = 0; column < row.width(); column++) {
            if (names.knows(row.text(column))
                    && row.cells().stream().skip(column + 1L).limit(3).anyMatch(Results::isResult)) {
                return column;
            }
        }
        return -1;
    }

    private static Measurement inTitle(Table table, Row row, int name) {
        List<Cell> rest = row.cells().stream()
                .skip(name + 1L)
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<Cell> values = rest.stream().filter(Results::isResult).toList();
        List<Detail> details = rest.stream()
                .filter(cell -> !values.contains(cell))
                .map(cell ->
                        new Detail(LabUnit.known(cell.text()).isPresent() ? Column.UNIT : Column.NOTE, "", cell, false))
                .toList();
        Optional<String> flaw = Optional.of("this row is above the header and has several numbers; move it below")
                .filter(text -> values.size() > 1);
        return Measurement.alone(
                table.place(row), row.cell(name), values.get(0), details, Measurement.remarksOn(table, row), flaw);
    }

    /** A report may have several lists, each under its own header. Titles that turn out to be part of one are removed. */
    private static List<LongTable> lists(Report report, List<Row> titles, List<Row> below, boolean headed) {
        Row first = report.table().header();
        Row header = headed ? first : NO_HEADER;
        List<Row> rows = new ArrayList<>();
        if (!headed) {
            // Headings that we do not know stand over the first row of numbers, which may be of something unknown too.
            for (Row row : titles) {
                boolean goesOn = !header.equals(NO_HEADER)
                        && (row.isEmpty(0) || Column.headed(row.text(0)) != Column.UNKNOWN)
                        && Column.headed(row.text(0)) != Column.NAME;
                boolean names = Column.headed(row.text(0)) == Column.NAME && row.width() > 1;
                if (!names && row.width() > 1 && (goesOn || isResultRow(row, first))) {
                    rows.add(row);
                } else if (names || row.width() >= first.width()) {
                    header = row;
                    rows.clear();
                }
            }
            titles.remove(header);
            titles.removeAll(rows);
            rows.add(first);
        }
        List<LongTable> lists = new ArrayList<>();
        for (Row row : below) {
            if (mayBeHeader(row) && LongTable.isHeader(row, report.request().columns())) {
                lists.addAll(LongTable.under(report, header, List.copyOf(rows)));
                header = row;
                rows.clear();
            } else {
                rows.add(row);
            }
        }
        lists.addAll(LongTable.under(report, header, rows));
        return lists;
    }

    /** A header has no result, and dates only as the names of its samples. Asking this first saves time in a large export. */
    private static boolean mayBeHeader(Row row) {
        return row.cells().stream().noneMatch(Results::isPlainResult)
                && (row.texts().stream().noneMatch(Dates::isDate) || Column.headed(row.text(0)) == Column.NAME);
    }

    private static boolean isResultRow(Row row, Row first) {
        return IntStream.range(0, first.width())
                .anyMatch(column -> Results.isResult(first.cell(column)) && Results.isResult(row.cell(column)));
    }

    /** All that the user could mean by a heading. */
    private static List<String> headings(Table table) {
        return Stream.concat(table.above().stream().filter(row -> !row.isComment()), Stream.of(table.header()))
                .flatMap(row -> IntStream.rangeClosed(0, row.width()).mapToObj(row::title))
                .distinct()
                .toList();
    }

    /** An option that names nothing in the file is a slip, and would change nothing. */
    private static void refuseIdleOptions(
            Request request, Origin place, List<Measurement> measurements, List<String> headings, AnalyteNames names) {
        Set<String> rows = new LinkedHashSet<>();
        for (Measurement one : measurements) {
            one.names().forEach(name -> rows.add(name.text()));
            names.keyOf(one.name()).ifPresent(rows::add);
        }
        List<String> rowsOrIgnored = new ArrayList<>(rows);
        headings.stream().filter(names::isIgnored).forEach(rowsOrIgnored::add);
        refuseUnknown("row", request.rows().keySet(), rowsOrIgnored, place);
        refuseUnknown("column", request.columns().keySet(), headings, place);
        Set<String> withUnits = new LinkedHashSet<>(rows);
        measurements.forEach(one -> withUnits.add(one.column().heading()));
        withUnits.remove("");
        refuseUnknown("row or column", request.units().keySet(), withUnits, place);
    }

    private static void refuseUnknown(String what, Set<String> asked, Collection<String> present, Origin place) {
        for (String theirs : asked.stream().sorted().toList()) {
            if (present.stream().map(AnalyteNames::folded).noneMatch(AnalyteNames.folded(theirs)::equals)) {
                throw new InvalidInputException(place, Spelling.unknown(what, theirs, present));
            }
        }
    }
}

package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;

/**
 * A part of an analysis with a row for each measurement: the rows under one header, and of lists that stand side by
 * side, one.
 */
final class LongTable {
    /** A row with no result that heads those below it, such as "Dissolved metals (ug/L)". */
    private static final Pattern SECTION = Pattern.compile(
            "(?i).*\\b(?:metals|(?:cat|an)?ions|elements|parameters|(?:in)?organics|nutrients|constituents|chemistry|analys[ei]s|physical|general|others?|miscellaneous)\\b.*");

    /** A row of results, with the heading of its section. */
    private record Entry(Row row, String section) {}

    /**
     * A column of results.
     *
     * @param sample what is left of its heading without the unit, the fraction and words such as "result"
     */
    private record Series(int column, String sample, LabUnit unit, Fraction fraction) {}

    private final Report report;
    private final Row header;
    private final boolean headed;
    private final LongColumns columns;
    private final List<Entry> entries = new ArrayList<>();
    /** Rows without a name that go on with the header, such as one of units. */
    private final List<Row> subheadings = new ArrayList<>();

    private LongTable(Report report, Row header, List<Row> rows, int from, int to) {
        this.report = report;
        this.header = header;
        headed = isHeader(header, report.request().columns());
        columns = new LongColumns(report, header, rows, from, to);
        String section = "";
        for (Row row : rows) {
            String name = columns.names(row).stream()
                    .map(Cell::text)
                    .collect(Collectors.joining(" "))
                    .strip();
            boolean known = columns.isKnown(row);
            boolean noResult = columns.values().stream().noneMatch(column -> Results.isResult(row.cell(column)));
            if (known) {
                columns.refuseSplitNumber(row);
            } else if (noResult && entries.isEmpty() && isSubheading(row, name)) {
                subheadings.add(row);
                continue;
            } else if (columns.headings().identifiers(row).values().stream()
                            .allMatch(one -> one.isEmpty() || one.cell().text().contains(":"))
                    && report.labels().take(row, false)) {
                continue;
            } else if (noResult
                    && row.filled().size() <= 2
                    && columns.parameter(row).isEmpty()) {
                report.text().add(row);
                if (SECTION.matcher(name).matches()) {
                    section = String.join(" ", row.texts());
                    continue;
                }
            }
            if (!known && !noResult && Column.label(name).startsWith("dilution")) {
                report.text().add(row);
            }
            entries.add(new Entry(row, section));
        }
    }

    private boolean isSubheading(Row row, String name) {
        return (name.isEmpty() || Column.headed(name).isAnyOf(Column.UNIT, Column.BASIS, Column.FRACTION))
                && columns.values().stream().anyMatch(column -> !row.isEmpty(column));
    }

    /** Whether a row names the column of the measurements, and that of their values or units. */
    static boolean isHeader(Row row, Map<String, String> asked) {
        if (row.cells().stream()
                .anyMatch(cell -> cell.text().matches("[\\d.,]+[.,]\\d+")
                        && Dates.iso(cell.text()).isEmpty())) {
            return false;
        }
        List<Column> kinds = kinds(row, asked);
        return (kinds.contains(Column.NAME) || kinds.contains(Column.CODE))
                && (kinds.contains(Column.VALUE) || kinds.contains(Column.UNIT));
    }

    private static List<Column> kinds(Row row, Map<String, String> asked) {
        return IntStream.range(0, row.width())
                .mapToObj(column -> row.isEmpty(column)
                        ? Column.UNKNOWN
                        : Headings.asked(row, column, asked).orElseGet(() -> Column.headed(row.text(column))))
                .toList();
    }

    /** The lists under a header. A new one starts at each column of names that follows one of values. */
    static List<LongTable> under(Report report, Row header, List<Row> rows) {
        List<Column> kinds = kinds(header, report.request().columns());
        List<LongTable> lists = new ArrayList<>();
        int start = 0;
        for (int column = 1; column < kinds.size(); column++) {
            List<Column> before = kinds.subList(start, column);
            if (kinds.get(column) == Column.NAME
                    && before.contains(Column.NAME)
                    && before.contains(Column.VALUE)
                    && kinds.subList(column, kinds.size()).contains(Column.VALUE)) {
                lists.add(new LongTable(report, header, rows, start, column));
                start = column;
            }
        }
        int width = rows.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        lists.add(new LongTable(report, header, rows, start, width));
        return lists;
    }

    List<Cell> results() {
        return entries.stream()
                .flatMap(entry -> columns.values().stream().map(entry.row()::cell))
                .toList();
    }

    /** A sample's name and date may stand only in its first row. */
    List<Samples.Part> parts() {
        List<List<Series>> samples = samples();
        boolean several = samples.size() > 1;
        List<Samples.Part> parts = new ArrayList<>();
        for (List<Series> sample : samples) {
            Map<List<Detail>, List<Entry>> groups = new LinkedHashMap<>();
            Map<Integer, Detail> current = new TreeMap<>();
            Detail name = nameOf(sample.get(0), several);
            for (Entry entry : entries) {
                update(current, entry.row());
                List<Detail> details = new ArrayList<>(current.values());
                details.addAll(
                        report.labels().at(entry.row().line(), sample.get(0).column()));
                details.add(name);
                groups.computeIfAbsent(details, first -> new ArrayList<>()).add(entry);
            }
            groups.forEach((details, own) -> parts.add(new Samples.Part(
                    SampleId.of(details),
                    measures(own, sample.get(0)),
                    () -> own.stream()
                            .flatMap(entry -> measurements(entry, sample, several).stream())
                            .toList())));
        }
        return parts;
    }

    private void update(Map<Integer, Detail> current, Row row) {
        Map<Integer, Detail> details = columns.headings().identifiers(row);
        if (details.values().stream()
                .anyMatch(one -> one.kind() == Column.SAMPLE && !one.isEmpty() && !current.containsValue(one))) {
            current.clear();
        }
        details.forEach((column, one) -> {
            if (!one.isEmpty()) {
                current.put(column, one);
            } else if (!one.kind().isAnyOf(Column.SAMPLE, Column.DATE)) {
                current.remove(column);
            }
        });
    }

    /** The heading of a lone column may be any word for "result", so by itself it does not set two lists apart. */
    private static Detail nameOf(Series series, boolean several) {
        return Detail.of(
                Dates.isDate(series.sample()) ? Column.DATE : several ? Column.SAMPLE : Column.OCCASION,
                "",
                series.sample());
    }

    private Set<String> measures(List<Entry> own, Series series) {
        return own.stream()
                .filter(entry -> columns.isKnown(entry.row()))
                .map(entry -> columns.names(entry.row()).toString()
                        + columns.details(entry.row(), series.column(), false).stream()
                                .filter(detail -> detail.kind() == Column.FRACTION || detail.kind() == Column.FILTERED)
                                .map(Detail::text)
                                .toList())
                .collect(Collectors.toSet());
    }

    /** Columns such as mg/L and meq/L, or dissolved and total, are one sample. */
    private List<List<Series>> samples() {
        List<Series> all = columns.values().stream().map(this::series).toList();
        Map<List<Object>, List<Series>> samples = new LinkedHashMap<>();
        for (Series one : all) {
            boolean repeated = all.stream()
                    .anyMatch(other -> other.column() != one.column()
                            && other.sample().equals(one.sample())
                            && other.unit().equals(one.unit())
                            && other.fraction() == one.fraction());
            Series named = repeated ? new Series(one.column(), nameAbove(one, all), one.unit(), one.fraction()) : one;
            samples.computeIfAbsent(
                            List.of(named.sample(), report.labels().at(header.line(), one.column())),
                            first -> new ArrayList<>())
                    .add(named);
        }
        for (List<Series> sample : samples.values()) {
            Set<List<Object>> kinds = new HashSet<>();
            sample.forEach(one -> kinds.add(List.of(one.unit(), one.fraction())));
            if (kinds.size() < sample.size()) {
                throw new InvalidInputException(
                        report.table().place(header),
                        "two columns are headed '"
                                + header.title(sample.get(0).column())
                                + "'; keep one, or give each the name of its sample");
            }
        }
        return all.isEmpty()
                ? List.of(List.of(new Series(-1, "", LabUnit.NONE, Fraction.UNSAID)))
                : List.copyOf(samples.values());
    }

    /** Columns that are all headed "Result" have the names of their samples in the row above, or in the one below. */
    private String nameAbove(Series one, List<Series> all) {
        List<Row> above = report.table().above();
        return Stream.concat(subheadings.stream(), above.stream().skip(Math.max(0, above.size() - 1)))
                .filter(row -> all.stream()
                                .map(other -> row.text(other.column()))
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count()
                        > 1)
                .map(row -> row.text(one.column()))
                .findFirst()
                .orElse(one.sample());
    }

    private Series series(int column) {
        String heading = header.text(column);
        LabUnit.Found found = LabUnit.inHeading(heading);
        String rest = found.rest()
                .replaceAll("[(\\[][ ,]*[)\\]]", "")
                .replaceFirst("(?:[ ,]| in\\b)*$", "")
                .strip();
        Fraction fraction = Fraction.spelledOut(
                rest.replaceAll("(?i)\\b(?:results?|values?)\\b|[(),]", "").strip());
        LabUnit unit = found.unit();
        for (Row row : subheadings) {
            String text = row.text(column);
            if (Fraction.spelledOut(text) != Fraction.UNSAID) {
                fraction = Fraction.spelledOut(text);
            } else if (unit.contradicts(LabUnit.inHeading(text).unit())) {
                throw new InvalidInputException(
                        report.table().place(row, column),
                        "'" + text + "' stands under '" + heading + "'; give the unit once");
            } else if (LabUnit.known(text).isPresent()) {
                unit = unit.or(LabUnit.of(text));
            } else {
                unit = unit.or(new LabUnit(LabUnit.symbolIn(text), ""));
                report.text().add(text);
            }
        }
        report.text().add(rest);
        boolean nameless = columns.headings().kind(column) == Column.VALUE
                && (Column.headed(heading) == Column.VALUE || columns.values().size() == 1);
        String sample = nameless || (Fraction.mentionedIn(rest) == fraction && fraction != Fraction.UNSAID) ? "" : rest;
        boolean byNumber = heading.isEmpty() && columns.values().size() > 1;
        return new Series(column, byNumber ? header.title(column) : sample, unit, fraction);
    }

    /** Of a sample's columns of one fraction, the first that has a result in the row is read. */
    private List<Measurement> measurements(Entry entry, List<Series> sample, boolean severalSamples) {
        Row row = entry.row();
        Map<Fraction, Series> used = new LinkedHashMap<>();
        sample.stream()
                .filter(one -> !Results.isBlank(row.text(one.column())))
                .forEach(one -> used.putIfAbsent(one.fraction(), one));
        List<Cell> names = columns.names(row);
        if (used.isEmpty() && names.stream().allMatch(Cell::isEmpty)) {
            return List.of();
        }
        Optional<ParameterCodes.Parameter> coded = columns.parameter(row);
        LabUnit ofSection = LabUnit.inHeading(entry.section()).unit();
        boolean tooWide = headed && columns.headings().overflows(row);
        List<Measurement> found = new ArrayList<>();
        for (Series series : used.isEmpty() ? sample.subList(0, 1) : used.values()) {
            LabUnit unit = sample.size() > 1 ? series.unit().or(ofSection) : ofSection.or(series.unit());
            found.add(new Measurement(
                    report.table().place(row),
                    names,
                    row.cell(series.column()),
                    columns.details(row, series.column(), severalSamples),
                    new Measurement.Series(
                            header.text(series.column()),
                            coded.map(ParameterCodes.Parameter::unit).orElse(unit),
                            series.fraction().or(Fraction.mentionedIn(entry.section())),
                            coded.map(ParameterCodes.Parameter::preference).orElse(0)),
                    Measurement.remarksOn(report.table(), row),
                    tooWide ? Optional.of(report.tooWide()) : Optional.empty()));
        }
        return found;
    }
}

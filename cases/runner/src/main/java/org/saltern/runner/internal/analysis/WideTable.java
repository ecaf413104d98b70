package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Row;

/** An analysis with a column for each measurement and a row for each sample, and perhaps rows of units and bases. */
final class WideTable {
    private final Report report;
    private final Row header;
    private final List<Row> rows;
    private final List<Row> samples;
    private final Headings headings;
    /** The columns of things that a water is made of. */
    private final List<Integer> known;
    /** Those, and the columns of anything else that may have been measured. */
    private final List<Integer> measured;

    WideTable(Report report, List<Row> rows) {
        this.report = report;
        this.rows = rows;
        header = report.table().header();
        int width = rows.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        Map<String, String> asked = report.request().columns();
        known = Headings.where(
                0,
                header.width(),
                column -> report.names().knows(name(column).text())
                        && Headings.asked(header, column, asked).orElse(Column.VALUE) == Column.VALUE);
        samples = rows.stream().filter(this::isSample).toList();
        Predicate<String> isAnalyte =
                text -> ParameterCodes.isHeading(text) || report.names().knows(text);
        headings = new Headings(header, width, samples, asked, isAnalyte);
        nameTheSamples();
        measured = Headings.where(0, width, this::isMeasurement);
        headings.relate(measured, Headings.where(0, width, column -> !measured.contains(column)));
        rows.stream()
                .filter(row -> !isSample(row) && known.stream().allMatch(column -> column == 0 || row.isEmpty(column)))
                .forEach(report.text()::add);
    }

    /** How many different things a row names, if it could be the header. */
    static int analytesIn(Row row, AnalyteNames names) {
        return row.cells().stream().anyMatch(Results::isPlainResult)
                ? 0
                : (int) row.texts().stream()
                        .flatMap(text -> ParameterCodes.isHeading(text) ? Stream.of(text) : names.keyOf(text).stream())
                        .distinct()
                        .count();
    }

    /** Without a heading that says so, the names are in the first column before the results that has no other use. */
    private void nameTheSamples() {
        if (headings.ofKind(0, header.width(), Column.SAMPLE).isEmpty()) {
            IntStream.range(0, header.width())
                    .filter(this::mayNameSamples)
                    .findFirst()
                    .ifPresent(column -> headings.correct(column, Column.SAMPLE));
        }
    }

    private boolean mayNameSamples(int column) {
        boolean spare = !known.isEmpty()
                && column < known.get(0)
                && headings.kind(column).isAnyOf(Column.UNKNOWN, Column.OTHER, Column.NOTE, Column.NAME);
        return (spare || header.text(column).matches("(?i)name|id"))
                && !headings.isSettled(column)
                && samples.stream().anyMatch(row -> !row.isEmpty(column))
                && (column == 0
                        || samples.stream().noneMatch(row -> row.text(column).matches("-?\\d*[.,]\\d+")))
                && LabUnit.symbolIn(header.text(column)).isEmpty();
    }

    /** A heading such as "Standard plate count" or "No" is not taken on trust as bookkeeping. */
    private boolean isMeasurement(int column) {
        Column kind = headings.kind(column);
        return kind == Column.VALUE
                || kind == Column.NAME
                || (kind == Column.UNKNOWN && !header.isEmpty(column))
                || (kind == Column.UNKNOWN && samples.stream().anyMatch(row -> Results.isResult(row.cell(column))))
                || (kind == Column.OTHER
                        && !headings.isSettled(column)
                        && header.text(column).matches("(?i).*\\bcount\\b.*|(?-i:NO)"));
    }

    List<Cell> results() {
        return rows.stream().flatMap(row -> known.stream().map(row::cell)).toList();
    }

    /** A sample's name may stand only in its first row. */
    List<Samples.Part> parts() {
        if (samples.isEmpty()) {
            throw new InvalidInputException(
                    report.table().place(header), "the analysis has no rows of results below its header");
        }
        List<Samples.Part> parts = new ArrayList<>();
        List<Detail> lastNames = List.of();
        for (Row row : samples) {
            List<Detail> details = new ArrayList<>(headings.identifiers(row).values());
            List<Detail> names = details.stream()
                    .filter(one -> one.kind() == Column.SAMPLE && !one.isEmpty())
                    .toList();
            if (!names.isEmpty()) {
                lastNames = names;
            } else if (!SampleId.of(details).day().isEmpty()) {
                details.addAll(lastNames);
            } else if (samples.size() > 1) {
                details.add(Detail.of(Column.SAMPLE, "", "row " + row.line()));
            }
            if (samples.size() > 1) {
                details.add(Detail.of(Column.OCCASION, "", "row " + row.line()));
            } else if (names.isEmpty()) {
                details.addAll(report.labels().at(row.line(), -1));
            }
            String fraction = headings.ofKind(0, header.width(), Column.FRACTION, Column.FILTERED).stream()
                    .map(row::text)
                    .collect(Collectors.joining());
            parts.add(new Samples.Part(
                    SampleId.of(details),
                    known.stream()
                            .filter(column -> !row.isEmpty(column))
                            .map(column -> column + fraction)
                            .collect(Collectors.toSet()),
                    () -> measurements(row)));
        }
        return parts;
    }

    private List<Measurement> measurements(Row row) {
        if (headings.overflows(row)) {
            throw new InvalidInputException(report.table().place(row), report.tooWide());
        }
        List<Row> around = subheadings(row);
        List<String> remarks = new ArrayList<>(Measurement.remarksOn(report.table(), row));
        report.table().commentsOn(header.line()).ifPresent(remarks::add);
        List<Measurement> found = new ArrayList<>();
        for (int column : measured) {
            List<Detail> details = new ArrayList<>(headings.details(row, column, kind -> true));
            Optional<ParameterCodes.Parameter> coded = parameter(column);
            // An export has a column for all that was ever measured at the site.
            if (coded.isPresent()
                    && row.isEmpty(column)
                    && details.stream().allMatch(one -> one.shared() || one.isEmpty())) {
                continue;
            }
            around.forEach(other -> details.add(subheading(other, column)));
            details.add(Detail.of(Column.GROUP, "", groupOver(column)));
            found.add(new Measurement(
                    report.table().place(row, column),
                    List.of(name(column)),
                    row.cell(column),
                    details,
                    coded.map(one -> new Measurement.Series("", one.unit(), Fraction.UNSAID, one.preference()))
                            .orElse(Measurement.Series.NONE),
                    remarks,
                    Optional.empty()));
        }
        return found;
    }

    /** The rows without results that bear on a sample: those around the header or the last to give units, and those after it. */
    private List<Row> subheadings(Row sample) {
        List<Row> found = new ArrayList<>();
        boolean afterSample = false;
        for (Row row : rows.stream().filter(row -> row.line() < sample.line()).toList()) {
            if (isSample(row)) {
                afterSample = true;
            } else if (!afterSample) {
                found.add(row);
            } else if (isUnits(row)) {
                found = new ArrayList<>(List.of(row));
                afterSample = false;
            }
        }
        if (found.stream().noneMatch(this::isUnits)) {
            Stream.concat(report.table().above().stream(), rows.stream())
                    .filter(this::isUnits)
                    .findFirst()
                    .ifPresent(found::add);
        }
        rows.stream()
                .filter(row -> row.line() > sample.line())
                .takeWhile(row -> !isSample(row) && !isUnits(row))
                .filter(row -> row.width() > 1)
                .forEach(found::add);
        return found;
    }

    /** A heading such as "Dissolved metals" stands above the first of its columns. */
    private String groupOver(int column) {
        List<Row> above = report.table().above();
        Row last = above.isEmpty() ? header : above.get(above.size() - 1);
        return IntStream.iterate(
                        column, at -> at >= 0 && last.line() == header.line() - 1 && last.width() > 1, at -> at - 1)
                .mapToObj(last::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** One with gaps may mean each unit for the columns that follow it too. */
    boolean isWholeRowOfUnits(Row row) {
        return isUnits(row) && known.stream().noneMatch(column -> row.isEmpty(column));
    }

    private Detail subheading(Row row, int column) {
        String text = row.text(column);
        Column labelled = known.contains(0) ? Column.UNKNOWN : Column.headed(row.text(0));
        Column kind = Fraction.spelledOut(text) != Fraction.UNSAID
                ? Column.FRACTION
                : labelled == Column.BASIS || labelled == Column.METHOD || labelled.isFlag()
                        ? labelled
                        : isUnits(row) ? Column.UNIT : Column.UNKNOWN;
        return new Detail(kind, header.title(column), row.cell(column), false);
    }

    private Optional<ParameterCodes.Parameter> parameter(int column) {
        return Optional.of(header.text(column))
                .filter(ParameterCodes::isHeading)
                .map(report.codes()::named);
    }

    private Cell name(int column) {
        return parameter(column).map(coded -> Cell.of(coded.name())).orElse(header.cell(column));
    }

    private boolean isSample(Row row) {
        return known.stream().anyMatch(column -> Results.isResult(row.cell(column)));
    }

    private boolean isUnits(Row row) {
        return !isSample(row) && known.stream().map(row::text).anyMatch(WideTable::isUnit);
    }

    private static boolean isUnit(String text) {
        return LabUnit.known(text).isPresent() || (!LabUnit.symbolIn(text).isEmpty() && text.indexOf(' ') < 0);
    }
}

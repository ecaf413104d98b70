package org.saltern.runner.internal.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Spelling;
import org.saltern.input.StreamTableReader.Request;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.runner.internal.streams.Heading.Topic;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/** Works out what each column of a table holds, from its heading, the row of units and the case's {@code columns}. */
final class Columns {
    /** A column that is read; {@code title} is its heading as written. */
    record Column(int index, String title, Heading heading) {
        Topic topic() {
            return heading.topic();
        }
    }

    private static final List<String> USUAL = List.of(
            "name", "kind", "role", "flow", "min flow", "max flow", "price", "x", "y", "pressure", "temperature");

    private final Table table;
    private final Request request;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Optional<Row> unitsRow;

    /** Throws {@link InvalidInputException} with every fault of the header. */
    Columns(Table table, Request request) {
        this.table = table;
        this.request = request;
        unitsRow = table.below().stream()
                .filter(row -> !row.isComment() || row.text(0).equals("#"))
                .findFirst()
                .filter(row -> holdsUnits(row, table.header(), request));
        for (int index = 0; index < table.header().width(); index++) {
            add(index);
        }
        checkRenamings();
        if (about(Topic.NAME).isEmpty()) {
            fault(
                    table.header(),
                    -1,
                    "no column has the names of the streams; head one 'name', or say which with columns: {HEADING: name}");
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** How many different things a row would head. One word alone is more likely a title. */
    static int score(Row row, Request request) {
        if (row.isComment() && !row.text(0).equals("#")) {
            return 0;
        }
        List<Heading> known = IntStream.range(0, row.width())
                .mapToObj(index -> heading(row, index, request))
                .flatMap(Optional::stream)
                .filter(heading -> heading.topic() != Topic.NOTES)
                .distinct()
                .toList();
        boolean dataOrTitle = row.filled().size() < 2
                || (known.size() < 2 && row.cells().stream().anyMatch(NumberReader::isQuantity));
        int score =
                known.stream().mapToInt(one -> one.topic().isQuantity() ? 2 : 1).sum();
        return dataOrTitle ? 0 : score;
    }

    List<Column> all() {
        return columns;
    }

    List<Column> quantities() {
        return columns.stream().filter(column -> column.topic().isQuantity()).toList();
    }

    List<Column> about(Topic topic) {
        return columns.stream().filter(column -> column.topic() == topic).toList();
    }

    Optional<Row> unitsRow() {
        return unitsRow;
    }

    private static boolean holdsUnits(Row row, Row header, Request request) {
        return row.cells().stream().noneMatch(cell -> NumberReader.isQuantity(cell))
                && IntStream.range(0, header.width())
                        .filter(index -> heading(header, index, request)
                                .filter(heading -> heading.topic() == Topic.NAME)
                                .isPresent())
                        .allMatch(index -> unitIn(row.text(index)).matches("(?i)(units?:?)?"));
    }

    private static boolean renames(Value.Entry entry, String title) {
        return entry.key().equalsIgnoreCase(title) || entry.key().equalsIgnoreCase(Heading.label(title));
    }

    private static Optional<Heading> renamed(Value.Entry entry, Request request) {
        return Heading.parse(((Value.Scalar) entry.value()).text(), request.species());
    }

    private static Optional<Heading> heading(Row header, int index, Request request) {
        String title = header.title(index);
        return request.columns().entries().stream()
                .filter(entry -> renames(entry, title))
                .findFirst()
                .map(entry -> renamed(entry, request)
                        .map(heading -> heading.unit().isEmpty() ? heading.in(Heading.bracketed(title)) : heading))
                .orElseGet(() -> Heading.parse(title, request.species()));
    }

    private void add(int index) {
        String title = table.header().title(index);
        Optional<Heading> heading = heading(table.header(), index, request);
        if (heading.isEmpty()) {
            boolean unused = table.header().isEmpty(index)
                    && table.below().stream().allMatch(row -> row.isComment() || row.isEmpty(index));
            if (!unused && request.columns().entries().stream().noneMatch(entry -> renames(entry, title))) {
                fault(table.header(), index, table.header().cell(index).flaw().orElseGet(() -> unknown(title)));
            }
        } else if (heading.get().topic() != Topic.NOTES) {
            Column column = new Column(index, title, withUnit(heading.get(), index));
            columns.stream()
                    .filter(other ->
                            other.heading().in("").equals(column.heading().in("")))
                    .findFirst()
                    .ifPresent(other -> fault(
                            table.header(),
                            index,
                            "the columns '" + other.title() + "' and '" + title + "' give the same thing; keep one,"
                                    + " or pass one over with columns: {" + Heading.label(title) + ": ignore}"));
            columns.add(column);
        }
    }

    private String unknown(String title) {
        String label = Heading.label(title);
        List<String> known =
                Stream.concat(USUAL.stream(), request.species().stream()).toList();
        return "unknown column '" + title + "'; "
                + Spelling.closest(label, known)
                        .map(near -> "did you mean '" + near + "'? If not, ")
                        .orElse("")
                + "declare a contaminant under 'species', or give the table columns: {" + label
                + ": ignore}, or in place of 'ignore' what it holds, such as 'name' or 'max flow'";
    }

    private Heading withUnit(Heading heading, int index) {
        if (!heading.topic().isQuantity()) {
            return heading;
        }
        String above = unitIn(heading.unit());
        String below = unitsRow.map(row -> unitIn(row.text(index))).orElse("");
        Row place = below.isEmpty() ? table.header() : unitsRow.orElseThrow();
        try {
            Cell cell = place.cell(index);
            if (!cell.isEmpty() && cell.flaw().isPresent()) {
                throw new IllegalArgumentException(cell.flaw().get());
            }
            String plainAbove = Heading.withoutBasis(above);
            String plainBelow = Heading.withoutBasis(below);
            Measure unit = Measure.of(plainBelow.isEmpty() ? plainAbove : plainBelow);
            List<String> bases = Stream.of(above, below)
                    .map(Heading::basisOf)
                    .filter(basis -> !basis.isEmpty())
                    .distinct()
                    .toList();
            if (bases.size() > 1 || (!plainAbove.isEmpty() && !sameMeasure(Measure.of(plainAbove), unit))) {
                fault(place, index, "the heading says " + above + ", but the row of units " + below + "; keep one");
            }
            return heading.in(unit.symbol() + bases.stream().findFirst().orElse(""));
        } catch (IllegalArgumentException unknown) {
            fault(place, index, "'" + table.header().title(index) + "': " + unknown.getMessage());
            return heading;
        }
    }

    private static boolean sameMeasure(Measure a, Measure b) {
        return a.dimension().equals(b.dimension())
                && a.factor() == b.factor()
                && a.offset() == b.offset()
                && a.symbol().contains("eq") == b.symbol().contains("eq");
    }

    /** Without brackets around it; a dash stands for no unit. */
    private static String unitIn(String text) {
        String unit = text.matches("[(\\[].*[)\\]]") ? Heading.bracketed(text) : text;
        return unit.matches("[-\u2013\u2014]") ? "" : Heading.usualCase(unit);
    }

    private void checkRenamings() {
        Row header = table.header();
        List<String> titles =
                IntStream.range(0, header.width()).mapToObj(header::title).toList();
        for (Value.Entry entry : request.columns().entries()) {
            if (titles.stream().noneMatch(title -> renames(entry, title))) {
                List<String> labels = titles.stream().map(Heading::label).toList();
                faults.add(new Fault(entry.origin(), "columns: " + Spelling.unknown("heading", entry.key(), labels)));
            } else if (renamed(entry, request).isEmpty()) {
                List<String> known = Stream.of(List.of("ignore"), USUAL, request.species())
                        .flatMap(List::stream)
                        .toList();
                String meant = ((Value.Scalar) entry.value()).text();
                faults.add(new Fault(entry.value().origin(), "columns: " + Spelling.unknown("meaning", meant, known)));
            }
        }
    }

    private void fault(Row row, int index, String message) {
        faults.add(new Fault(table.place(row, index), message));
    }
}

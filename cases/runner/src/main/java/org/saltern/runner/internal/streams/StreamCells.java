package org.saltern.runner.internal.streams;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.Fault;
import org.saltern.input.Origin;
import org.saltern.input.StreamTableReader.Kind;
import org.saltern.input.StreamTableReader.Request;
import org.saltern.input.Value;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.streams.Columns.Column;
import org.saltern.runner.internal.streams.Heading.Topic;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/** Makes of a row's cells the keys of a source or sink. An empty cell is a key that is not written. */
final class StreamCells {
    private static final int MOST_LISTED = 8;

    private final Table table;
    private final Columns columns;
    private final Request request;
    private final NumberReader numbers;
    private final List<Fault> faults;
    /** By species, the sources whose cell is blank, which may mean that nobody has measured it. */
    private final Map<String, List<String>> unmeasured = new LinkedHashMap<>();

    private final List<String> unlimited = new ArrayList<>();

    StreamCells(Table table, Columns columns, List<Row> rows, Request request, List<Fault> faults) {
        this.table = table;
        this.columns = columns;
        this.request = request;
        this.faults = faults;
        List<Cell> quantities = columns.quantities().stream()
                .flatMap(column -> rows.stream().map(row -> bare(row.cell(column.index()), column.heading())))
                .toList();
        numbers = new NumberReader(table, quantities, request.decimalMark());
    }

    Value.Table stream(Row row) {
        Value.Table stream = new Value.Table(List.of(), table.place(row));
        if (request.kind() == Kind.SOURCE) {
            stream = stream.with("water", stream);
            noteBlanks(row);
        }
        for (Column column : columns.all()) {
            if (column.topic() == Topic.NAME || column.topic() == Topic.KIND) {
                continue;
            }
            Origin place = table.place(row, column.index());
            try {
                Optional<String> text = text(row, column);
                if (text.isPresent()) {
                    stream = put(stream, path(column.heading()), new Value.Scalar(text.get(), place));
                }
            } catch (IllegalArgumentException fault) {
                faults.add(new Fault(place, "'" + column.title() + "' of " + name(row) + ": " + fault.getMessage()));
            }
        }
        return stream;
    }

    private void noteBlanks(Row row) {
        List<Column> flows = columns.about(Topic.FLOW);
        List<Column> blank = columns.all().stream()
                .filter(column -> row.isEmpty(column.index()))
                .toList();
        if (!flows.isEmpty() && blank.containsAll(flows)) {
            unlimited.add(name(row));
        }
        for (Column column : blank) {
            Heading heading = column.heading();
            if (heading.topic() == Topic.SPECIES && heading.bound().isEmpty()) {
                unmeasured
                        .computeIfAbsent(heading.species(), key -> new ArrayList<>())
                        .add(name(row));
            }
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!unlimited.isEmpty()) {
            warnings.add(blank("flow", unlimited, "any amount may be taken. Write - to confirm that"));
        }
        unmeasured.forEach((species, sources) ->
                warnings.add(blank(species, sources, "it counts as zero. Write 0 to confirm that")));
        return warnings;
    }

    private String blank(String what, List<String> sources, String meaning) {
        return table.place(table.header()).source() + " gives no " + what + " for "
                + String.join(", ", sources.subList(0, Math.min(sources.size(), MOST_LISTED)))
                + (sources.size() > MOST_LISTED ? " and more" : "") + "; unless the case gives it, " + meaning;
    }

    private String name(Row row) {
        return row.text(columns.about(Topic.NAME).get(0).index());
    }

    private Optional<String> text(Row row, Column column) {
        Cell cell = row.cell(column.index());
        String text = cell.trusted();
        Heading heading = column.heading();
        if (text.matches("[-\u2013\u2014]?") || request.empty().stream().anyMatch(text::equalsIgnoreCase)) {
            return Optional.empty();
        }
        if (text.matches("\\$[A-Za-z_][\\w-]*")) {
            return Optional.of(text);
        }
        if (!heading.topic().isQuantity()) {
            return Optional.of(text.toLowerCase(Locale.ROOT));
        }
        NumberReader.Reading reading = numbers.read(
                bare(cell, heading),
                text.startsWith("#")
                        ? "fix its formula"
                        : "give a plain one, or if it means the same as an empty cell, list it under the table's 'empty'");
        if (reading.unit().isEmpty()
                && Heading.withoutBasis(heading.unit()).isEmpty()
                && Double.parseDouble(reading.number()) != 0) {
            throw new IllegalArgumentException(
                    text + " needs a unit; put it in brackets in the heading, in a row below that, or in the cell");
        }
        // A cell may have a unit of its own, and is still weighed as its heading says.
        String quantity = reading.orIn(heading.unit());
        return Optional.of(Heading.basisOf(quantity).isEmpty() ? quantity + Heading.basisOf(heading.unit()) : quantity);
    }

    /** A spreadsheet saves a cell that is formatted as money with its sign, which repeats the heading's USD. */
    private static Cell bare(Cell cell, Heading heading) {
        return heading.unit().matches("(?:USD|\\$).*")
                ? new Cell(cell.text().replaceFirst("^(-?)\\$ ?(?=-?[\\d.])", "$1"), cell.exact(), cell.flaw())
                : cell;
    }

    private List<String> path(Heading heading) {
        String bound = heading.bound();
        return switch (heading.topic()) {
            case FLOW -> bound.isEmpty() ? List.of("flow") : List.of("flow", bound);
            case X, Y -> List.of("position", Fields.word(heading.topic()));
            case SPECIES -> {
                if (request.kind() == Kind.SINK) {
                    yield List.of(bound.isEmpty() ? "max" : bound, heading.species());
                }
                if (!bound.isEmpty()) {
                    throw new IllegalArgumentException(
                            "a source has concentrations, not limits; put it in a column '" + heading.species() + "'");
                }
                yield List.of("water", heading.species());
            }
            default -> List.of(Fields.word(heading.topic()));
        };
    }

    private static Value.Table put(Value.Table into, List<String> path, Value.Scalar value) {
        String key = path.get(0);
        Optional<Value> old = into.get(key);
        if (path.size() == 1 && old.isEmpty()) {
            return into.with(key, value);
        }
        if (path.size() > 1 && old.orElse(new Value.Table(List.of(), value.origin())) instanceof Value.Table inner) {
            return into.with(key, put(inner, path.subList(1, path.size()), value));
        }
        throw new IllegalArgumentException(
                key.equals("flow")
                        ? "a flow is either fixed, or has a min and a max; empty one of the cells"
                        : "another cell of this row gives the same limit; empty one of them");
    }
}

package org.saltern.runner.internal.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.StreamTableReader.Kind;
import org.saltern.input.StreamTableReader.Request;
import org.saltern.input.StreamTableReader.Rows;
import org.saltern.input.Value;
import org.saltern.runner.internal.figures.Fields;
import org.saltern.runner.internal.streams.Columns.Column;
import org.saltern.runner.internal.streams.Heading.Topic;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;
import org.saltern.runner.internal.table.Row;
import org.saltern.runner.internal.table.Table;

/** Tells the rows that are streams from titles, totals and comments, and says so wherever data is passed over. */
final class StreamRows {
    private static final int MOST_FAULTS = 50;

    private final Table table;
    private final Columns columns;
    private final Request request;
    private final Column names;
    private final List<Row> rows;
    private final boolean sameLengths;
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    StreamRows(Table table, Columns columns, Request request) {
        this.table = table;
        this.columns = columns;
        this.request = request;
        names = columns.about(Topic.NAME).get(0);
        int unitsLine = columns.unitsRow().map(Row::line).orElse(0);
        rows = table.below().stream()
                .filter(row -> !row.isComment() && row.line() != unitsLine)
                .toList();
        sameLengths = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
    }

    Rows read() {
        checkAround();
        StreamCells cells = new StreamCells(table, columns, rows, request, faults);
        List<Value.Entry> streams = new ArrayList<>();
        int ofOtherKind = 0;
        for (Row row : rows) {
            if (row.text(names.index()).matches("(?i)((sub|grand )?totals?|sum):?")) {
                warnings.add(table.place(row) + ": the row '" + row.text(names.index()) + "' is left out as a sum");
            } else if (isWellFormed(row)) {
                Optional<Kind> kind = kind(row);
                if (kind.equals(Optional.of(request.kind()))) {
                    streams.add(new Value.Entry(
                            row.text(names.index()), table.place(row, names.index()), cells.stream(row)));
                    warnOfWhatIsUnseen(row);
                } else {
                    ofOtherKind++;
                }
            }
        }
        if (faults.isEmpty() && streams.isEmpty()) {
            fault(table.header(), -1, "the table has no " + Fields.word(request.kind()) + "s below its header");
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults.subList(0, Math.min(faults.size(), MOST_FAULTS)));
        }
        warnings.addAll(cells.warnings());
        return new Rows(new Value.Table(streams, table.place(table.header())), ofOtherKind, warnings);
    }

    private void checkAround() {
        int quantities = columns.quantities().size();
        for (Row row : table.above()) {
            if (Columns.score(row, request) >= 3) {
                fault(row, -1, "this looks like the header of a second table; give each table its own sheet or file");
            } else if (!row.isComment() && numbersIn(row) >= Math.max(1, Math.min(2, quantities))) {
                fault(row, -1, "this row has numbers but is above the header; move it below, or start it with #");
            }
        }
        table.below().stream()
                .filter(row -> row.isComment() && numbersIn(row) > 0)
                .forEach(row -> warnings.add(
                        table.place(row) + ": the row '" + row.text(0) + "' is left out, as it starts with #"));
    }

    private long numbersIn(Row row) {
        return columns.quantities().stream()
                .filter(column -> NumberReader.isQuantity(row.cell(column.index())))
                .count();
    }

    private boolean isWellFormed(Row row) {
        int before = faults.size();
        Row header = table.header();
        Cell name = row.cell(names.index());
        boolean commas = table.isSeparatedBy(',');
        // A comma within a number shifts the cells, and only the row's length shows it if the last one is empty.
        if (row.width() > header.width()
                || (commas
                        && !sameLengths
                        && row.cells().size() > header.cells().size())) {
            fault(
                    row,
                    Math.max(row.width() - 1, header.width()),
                    "this row has more cells than the header has headings"
                            + (commas ? "; a number or name with a comma in it needs quotes" : ""));
        } else if (name.flaw().isPresent()) {
            fault(row, names.index(), name.flaw().get());
        } else if (name.isEmpty()) {
            fault(row, names.index(), "this row has no name; give it one, or start the row with # to leave it out");
        } else if (Cell.isError(name.text())) {
            fault(row, names.index(), "the name is the error " + name.text() + "; fix its formula");
        } else if (row.filled().size() == 1) {
            fault(
                    row,
                    names.index(),
                    "'" + name.text() + "' stands alone in its row; if it is a note, start it with #, and"
                            + " if it is a " + Fields.word(request.kind())
                            + " with no limits, put - in one of its cells");
        }
        return faults.size() == before;
    }

    private Optional<Kind> kind(Row row) {
        List<Column> kinds = columns.about(Topic.KIND);
        if (kinds.isEmpty()) {
            return Optional.of(request.kind());
        }
        int index = kinds.get(0).index();
        return switch (row.text(index).toLowerCase(Locale.ROOT)) {
            case "source", "sources", "supply" -> Optional.of(Kind.SOURCE);
            case "sink", "sinks", "demand" -> Optional.of(Kind.SINK);
            default -> {
                String title = kinds.get(0).title();
                String unknown = "'" + title + "' must be source or sink, but is '" + row.text(index)
                        + "'; if the column means something else, give the table columns: {" + title + ": ignore}";
                fault(row, index, row.cell(index).flaw().orElse(unknown));
                yield Optional.empty();
            }
        };
    }

    private void warnOfWhatIsUnseen(Row row) {
        table.commentsOn(row.line()).ifPresent(comment -> warnings.add(table.place(row) + ": " + comment));
        if (row.hidden()) {
            warnings.add(table.place(row) + ": the row '" + row.text(names.index()) + "' is hidden, but is used");
        }
    }

    private void fault(Row row, int column, String message) {
        faults.add(new Fault(table.place(row, column), message));
    }
}

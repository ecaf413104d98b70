package org.saltern.runner.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Ditto marks, which stand for the cell above. */
final class Dittos {
    /** The mark that, unlike a straight quote, means nothing to a CSV parser. */
    static final String MARK = "\u3003";

    private static final Set<String> MARKS = Set.of(MARK, "\"", "''", "\u201d", "\u201c", "-\"-", "ditto", "Ditto");

    private static final Cell NOTHING_ABOVE =
            Cell.flawed("\"", "this ditto mark or quote has nothing above it to repeat");

    private Dittos() {}

    /** The rows with each mark replaced by what it repeats. A comment is not repeated. */
    static List<Row> resolved(List<Row> rows) {
        List<Row> resolved = new ArrayList<>();
        Row above = Row.EMPTY;
        for (Row row : rows) {
            Row whole = row.cells().stream().anyMatch(Dittos::isMark) ? repeating(above, row) : row;
            resolved.add(whole);
            above = whole.isComment() ? above : whole;
        }
        return resolved;
    }

    private static boolean isMark(Cell cell) {
        return MARKS.contains(cell.text());
    }

    private static Row repeating(Row above, Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        for (int column = 0; column < cells.size(); column++) {
            if (isMark(cells.get(column))) {
                cells.set(column, above.isEmpty(column) ? NOTHING_ABOVE : above.cell(column));
            }
        }
        return new Row(row.line(), cells, row.hidden());
    }
}

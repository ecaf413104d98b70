package org.saltern.runner.internal.table;

import java.util.List;

/**
 * The cells of a row.
 *
 * @param line from 1: the line of text that it starts on, or its number in a sheet
 */
public record Row(int line, List<Cell> cells, boolean hidden) {
    /** Columns count from 0, and one that the row does not reach is empty. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** A spreadsheet's {@code #REF!} or {@code #N/A} marks a row that is damaged, and must not vanish as a comment. */
    public boolean isComment() {
        return text(0).startsWith("#") && !text(0).matches("#[A-Z/0]+[!?]|#N/A");
    }
}

package org.saltern.runner.internal.table;

import java.util.List;

/**
 * The cells of a row.
 *
 * @param line from 1: the line of text that it starts on, or its number in a sheet
 */
public record Row(int line, List<Cell> cells, boolean hidden) {
    public static final Row EMPTY = new Row(0, List.of(), false);

    /** Columns count from 0, and one that the row does not reach is empty. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public boolean isEmpty(int column) {
        return cell(column).isEmpty();
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** The texts of the cells that are not empty. */
    public List<String> filled() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }

    /** In a header. A column without a heading is known to the user by its number. */
    public String title(int column) {
        return isEmpty(column) ? "column " + (column + 1) : text(column);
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
        return text(0).startsWith("#") && !Cell.isError(text(0));
    }
}

package org.saltern.cli.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of cells in aligned columns. A heading is a row like any other. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final int NARROWEST_WRAP = 30;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes a letter for each column: {@code l} to align it left, {@code r} to align it right. */
    public TextTable(String alignment) {
        this.alignment = alignment;
    }

    /** Adds a row; cells left off its end are blank. */
    public TextTable row(String... cells) {
        if (cells.length > alignment.length()) {
            throw new IllegalArgumentException(cells.length + " cells for " + alignment.length() + " columns");
        }
        rows.add(List.of(cells));
        return this;
    }

    /** The lines, each after the indent. A last column that is aligned left wraps at the width of the page. */
    public List<String> lines(String indent) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.addAll(lines(row, widths, indent)));
        return lines;
    }

    private List<String> lines(List<String> row, int[] widths, String indent) {
        StringBuilder line = new StringBuilder(indent);
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            boolean left = alignment.charAt(column) == 'l';
            if (left && column == widths.length - 1 && line.length() <= Page.WIDTH - NARROWEST_WRAP) {
                return Page.wrap(line.toString(), cell);
            }
            String padding = " ".repeat(widths[column] - cell.length());
            line.append(left ? cell + padding : padding + cell).append(widths[column] == 0 ? "" : GAP);
        }
        return List.of(line.toString().stripTrailing());
    }
}

package org.saltern.runner.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.saltern.input.InvalidInputException;

/** Counts what is read from a file, and refuses the file before it can fill the memory. */
final class SizeLimit {
    private static final int MOST_ROWS = 50_000;
    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_CELLS = 500_000;

    private final Path file;
    private int rows;
    private long cells;

    SizeLimit(Path file) {
        this.file = file;
    }

    /** Empty cells count too, since they take time to read. */
    void countCells(long count) {
        cells += count;
        if (cells > MOST_CELLS) {
            throw exceeded(file, 0, MOST_CELLS, "cells");
        }
    }

    /** Adds the row, unless it is blank. */
    void keep(Row row, List<Row> kept) {
        int width = row.width();
        if (width > MOST_COLUMNS) {
            throw exceeded(file, row.line(), MOST_COLUMNS, "columns");
        }
        if (width > 0) {
            if (++rows > MOST_ROWS) {
                throw exceeded(file, row.line(), MOST_ROWS, "rows");
            }
            kept.add(row);
        }
    }

    static InvalidInputException exceeded(Path file, int line, int most, String things) {
        String message = String.format(
                Locale.ROOT, "the file has more than the limit of %,d %s; copy the table to a new file", most, things);
        return TableFile.refusal(file, line, message);
    }
}

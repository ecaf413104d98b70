package org.saltern.runner.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.saltern.input.Origin;
import org.saltern.runner.internal.files.TextFile;

/**
 * The rows of a file around its header, without the blank ones.
 *
 * @param above titles and the like
 * @param below comments included, but not repeats of the header
 */
public record Table(Path file, Grid grid, List<Row> above, Row header, List<Row> below) {
    /** A warning that quotes the comments on a row's cells, if it has any. */
    public Optional<String> commentsOn(int line) {
        String quoted = grid.comments().entrySet().stream()
                .filter(comment -> comment.getKey().replaceFirst("^[A-Z]+", "").equals(String.valueOf(line)))
                .map(comment -> "'" + comment.getValue() + "' on " + comment.getKey())
                .collect(Collectors.joining(", "));
        return Optional.of("the comment " + quoted + " is not used").filter(warning -> !quoted.isEmpty());
    }

    /** As {@code file:row}, or {@code file[sheet]:row}. */
    public Origin place(Row row) {
        return place(row, -1);
    }

    /** With the column, which counts from 0 here and from 1 in the place. */
    public Origin place(Row row, int column) {
        String sheet = grid.sheet().map(name -> "[" + name + "]").orElse("");
        return new Origin(file + sheet, row.line(), column + 1, TextFile.folderOf(file));
    }

    public boolean isSeparatedBy(char mark) {
        return grid.separator().equals(Optional.of(mark));
    }
}

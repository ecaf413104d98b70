package org.saltern.input;

import java.nio.file.Path;

/**
 * Where a value was written.
 *
 * @param source a file name as the user gave it, or a label such as {@code --set salinity}
 * @param line from 1; 0 if the value is not from a file, in which case a bare number takes its declared unit
 * @param column from 1; 0 if not known
 * @param folder what file names in the value are relative to
 */
public record Origin(String source, int line, int column, Path folder) {
    /** A value made by a program. */
    public static final Origin CODE = of("");

    /** A place that has no lines; file names in it are relative to the working folder. */
    public static Origin of(String source) {
        return new Origin(source, 0, 0, Path.of(""));
    }

    /** As {@code file:line:column}, leaving out what is not known. */
    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}

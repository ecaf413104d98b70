package org.saltern.runner.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into rows and cells. */
final class DelimitedText {
    private DelimitedText() {}

    static Grid split(Path file, String whole, char separator) {
        String text = withoutBlankEnd(whole, separator);
        SizeLimit limit = new SizeLimit(file);
        limit.countCells(text.chars().filter(c -> c == separator || c == '\n').count());
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                limit.keep(new Row(line, record.stream().map(Cell::of).toList(), false), rows);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException strayQuote) {
            return new Grid(Optional.empty(), Optional.of(separator), rows, line);
        }
        return new Grid(Optional.empty(), Optional.of(separator), rows, 0);
    }

    /** A spreadsheet may save a million rows of empty cells below a table. */
    private static String withoutBlankEnd(String text, char separator) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == separator || text.charAt(end - 1) == '\n')) {
            end--;
        }
        int lineEnd = text.indexOf('\n', end);
        return lineEnd < 0 ? text : text.substring(0, lineEnd + 1);
    }
}

package org.saltern.runner.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Text split into rows and cells.
 *
 * @param rows those that are neither blank nor a {@code #} comment
 * @param brokenLine where a stray quote ended the reading; 0 if none did
 */
record DelimitedText(char separator, List<Row> rows, int brokenLine) {
    /** The cells that start on a line, without the spaces around them. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static DelimitedText split(String text, char separator) {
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
                List<String> cells = record.stream().map(DelimitedText::tidy).toList();
                if (!cells.stream().allMatch(String::isEmpty) && !isComment(cells.get(0))) {
                    rows.add(new Row(line, cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException strayQuote) {
            return new DelimitedText(separator, rows, line);
        }
        return new DelimitedText(separator, rows, 0);
    }

    /** A spreadsheet's {@code #REF!} or {@code #N/A} marks a row that is damaged, and must not vanish as a comment. */
    private static boolean isComment(String firstCell) {
        return firstCell.startsWith("#") && !firstCell.matches("#[A-Z/0]+[!?]|#N/A");
    }

    /** Text pasted from web pages and spreadsheets brings spaces that cannot be seen. */
    private static String tidy(String cell) {
        return cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .replace("\ufeff", "")
                .strip();
    }
}

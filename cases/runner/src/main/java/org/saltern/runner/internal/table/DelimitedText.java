package org.saltern.runner.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into rows and cells. */
final class DelimitedText {
    private DelimitedText() {}

    /** Where the quotes make no sense as CSV, those that stand alone in a cell are tried as ditto marks. */
    static Grid split(Path file, String whole, char separator) {
        String text = withoutBlankEnd(whole, separator);
        Grid grid = parse(file, text, separator);
        if (isSound(grid)) {
            return grid;
        }
        String edge = "[^" + separator + "\\n]";
        Grid withDittos =
                parse(file, text.replaceAll("(?<!" + edge + ") *+\" *+(?!" + edge + ")", Dittos.MARK), separator);
        return isSound(withDittos) ? withDittos : grid;
    }

    private static boolean isSound(Grid grid) {
        return grid.brokenLine() == 0 && grid.joinedLines().isEmpty();
    }

    /** A quoted cell may have several lines, but not the cells of a row; and two ditto marks enclose a separator. */
    private static boolean holdsCells(String cell, char separator, int width) {
        if (cell.indexOf('\n') < 0) {
            return cell.length() == 1 && cell.charAt(0) == separator;
        }
        String[] pieces = cell.split("[" + separator + "\\n]", -1);
        long separators = cell.chars().filter(c -> c == separator).count();
        return separators >= Math.max(1, width - 1)
                && (pieces[0].isBlank()
                        || Arrays.stream(pieces).anyMatch(piece -> piece.strip().matches("<?[\\d.,]*\\d")));
    }

    private static Grid parse(Path file, String text, char separator) {
        SizeLimit limit = new SizeLimit(file);
        limit.countCells(text.chars().filter(c -> c == separator || c == '\n').count());
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        List<Integer> joined = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                limit.keep(new Row(line, record.stream().map(Cell::of).toList(), false), rows);
                if (record.stream().anyMatch(cell -> holdsCells(cell, separator, record.size()))) {
                    joined.add(line);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException strayQuote) {
            return new Grid(Optional.empty(), Optional.of(separator), rows, line, joined, Map.of());
        }
        return new Grid(Optional.empty(), Optional.of(separator), rows, 0, joined, Map.of());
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

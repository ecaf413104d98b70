package org.saltern.runner.internal.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.files.TextFile;

/** Finds the table in a file: its format, sheet, separator and header. */
public final class TableFile {
    /** With formats that are refused, so that the refusal can say what to do. */
    private static final List<String> EXTENSIONS =
            List.of(".csv", ".tsv", ".tab", ".rdb", ".txt", ".xlsx", ".xlsm", ".xls");

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_ROWS = 200;

    /**
     * How to know the table.
     *
     * @param score how much a row looks like the header; 0 if not at all
     * @param lacking what to say if no row does
     * @param usualSheet the sheet to take if several have such a header, in any letter case
     * @param whichSheet how to settle it if none has that name
     */
    public record Sought(ToIntFunction<Row> score, String lacking, String usualSheet, String whichSheet) {}

    private record Candidate(Grid grid, Row header, int score) {}

    private TableFile() {}

    public static boolean reads(Path file) {
        return EXTENSIONS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /**
     * The table under the first row with the highest score. The content tells a workbook from text, not the name.
     *
     * @throws InvalidInputException if the file cannot be read, has no such header, or has it in several sheets
     */
    public static Table read(Path file, Optional<String> sheet, Sought sought) {
        byte[] bytes = TextFile.bytes(file);
        if (TextFile.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw refusal(file, 0, "this workbook is in the old XLS format or has a password; save it as plain XLSX");
        }
        Candidate found = TextFile.startsWith(bytes, 'P', 'K', 3, 4)
                ? inWorkbook(file, sheet, sought)
                : inText(file, TextFile.text(file, bytes), sought);
        Grid grid = found.grid();
        Row header = found.header();
        List<Row> above =
                grid.rows().stream().filter(row -> row.line() < header.line()).toList();
        List<Row> below = grid.rows().stream()
                .filter(row -> row.line() > header.line() && !row.texts().equals(header.texts()))
                .toList();
        return new Table(file, grid, above, header, Dittos.resolved(below));
    }

    private static Candidate inText(Path file, String text, Sought sought) {
        if (text.isBlank()) {
            throw refusal(file, 0, "the file is empty, so " + sought.lacking());
        }
        Candidate found = best(SEPARATORS.stream()
                        .filter(separator -> separator == ',' || text.indexOf(separator) >= 0)
                        .flatMap(separator -> header(DelimitedText.split(file, text, separator), sought).stream()))
                .orElseThrow(() -> refusal(file, 1, sought.lacking()));
        if (found.grid().brokenLine() > 0) {
            throw refusal(file, found.grid().brokenLine(), "a quote is not closed, or has text after it");
        }
        for (int line : found.grid().joinedLines()) {
            if (line > found.header().line()) {
                throw refusal(file, line, "a quote opens in this row and takes in other cells; close it, or delete it");
            }
        }
        return found;
    }

    private static Candidate inWorkbook(Path file, Optional<String> sheet, Sought sought) {
        List<Grid> sheets = Workbook.sheets(file, sheet, sought.usualSheet());
        List<Candidate> found =
                sheets.stream().flatMap(grid -> header(grid, sought).stream()).toList();
        if (found.isEmpty()) {
            throw refusal(file, 0, "in " + names(sheets.stream()) + ", " + sought.lacking());
        }
        if (found.size() > 1) {
            String names = names(found.stream().map(Candidate::grid));
            throw refusal(file, 0, "the table could be any of the sheets " + names + "; " + sought.whichSheet());
        }
        return found.get(0);
    }

    private static String names(Stream<Grid> sheets) {
        return sheets.map(grid -> "'" + grid.sheet().orElse("") + "'").collect(Collectors.joining(", "));
    }

    private static Optional<Candidate> header(Grid grid, Sought sought) {
        // The comments that explain an export's codes can run to thousands of lines.
        long legend = grid.rows().stream().takeWhile(Row::isComment).count();
        return best(grid.rows().stream()
                .limit(legend + MOST_TITLE_ROWS)
                .map(row -> new Candidate(grid, row, sought.score().applyAsInt(row))));
    }

    private static Optional<Candidate> best(Stream<Candidate> candidates) {
        return candidates.filter(one -> one.score() > 0).min(Comparator.comparingInt(one -> -one.score()));
    }

    static InvalidInputException refusal(Path file, int line, String message) {
        return new InvalidInputException(TextFile.place(file, line), message);
    }
}

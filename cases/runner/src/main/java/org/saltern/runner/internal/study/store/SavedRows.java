package org.saltern.runner.internal.study.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.runner.internal.files.TextFile;

/**
 * Reads a study's CSV file line by line, as we wrote it or as an editor or a spreadsheet saved it again: with any line
 * ends, byte-order mark, separator, quotes, blank lines and order of columns.
 */
final class SavedRows implements AutoCloseable {
    private static final String SEPARATORS = ",;\t";

    /**
     * A line that is not blank.
     *
     * @param cells by heading; none if the line is not CSV
     * @param open whether it lacks its line break, as when the process died in writing it
     * @param extra whether it holds anything outside the study's columns
     */
    record Line(Origin origin, Map<String, String> cells, boolean open, boolean extra) {}

    private final Path path;
    private final List<String> ours;
    private final BufferedReader in;
    private final boolean endsOpen;
    private List<String> headings = List.of();
    private CSVFormat format = CSVFormat.RFC4180;
    private @Nullable String ahead;
    private int number;

    /** The last of our headings is that of the point's number, by which the line of headings is known. */
    SavedRows(Path path, List<String> ours) throws IOException {
        this.path = path;
        this.ours = ours;
        boolean wide;
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] start = new byte[(int) Math.min(2, file.length())];
            file.readFully(start);
            wide = TextFile.startsWith(start, 0xff, 0xfe) || TextFile.startsWith(start, 0xfe, 0xff);
            file.seek(Math.max(0, file.length() - (TextFile.startsWith(start, 0xff, 0xfe) ? 2 : 1)));
            int last = file.read();
            endsOpen = last != '\n' && last != '\r';
        }
        in = new BufferedReader(new InputStreamReader(
                Files.newInputStream(path), wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        ahead = in.readLine();
    }

    /**
     * Empty at the end of the file.
     *
     * @throws InvalidInputException if the file does not start with a study's headings
     */
    Optional<Line> next() throws IOException {
        while (ahead != null) {
            String text = ++number == 1 ? ahead.replace("\ufeff", "") : ahead;
            ahead = in.readLine();
            boolean open = ahead == null && endsOpen;
            if (text.chars().allMatch(c -> c <= ' ' || c == '"' || SEPARATORS.indexOf(c) >= 0)) {
                continue;
            }
            if (!headings.isEmpty()) {
                return Optional.of(line(cells(text), open));
            }
            // Excel's note of the separator may come first.
            if (!text.matches("\"?sep=.\"?") && !takeHeadings(text) && !(open && isTorn(text))) {
                throw new InvalidInputException(
                        origin(),
                        "this is not the study's line of headings; put back " + String.join(",", ours)
                                + ", or move the file away to solve every point again");
            }
        }
        return Optional.empty();
    }

    private boolean isTorn(String text) {
        return String.join(",", ours).startsWith(text);
    }

    private boolean takeHeadings(String text) {
        for (int i = 0; i < SEPARATORS.length(); i++) {
            format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(SEPARATORS.charAt(i))
                    .get();
            List<String> found = cells(text);
            if (found.contains(ours.get(ours.size() - 1))) {
                headings = found;
                return true;
            }
        }
        return false;
    }

    private List<String> cells(String text) {
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.getRecords().get(0).toList();
        } catch (IOException | UncheckedIOException malformed) {
            return List.of();
        }
    }

    private Line line(List<String> cells, boolean open) {
        Map<String, String> byHeading = new HashMap<>(64);
        boolean extra = false;
        for (int i = 0; i < cells.size(); i++) {
            boolean taken = i < headings.size()
                    && ours.contains(headings.get(i))
                    && byHeading.putIfAbsent(headings.get(i), cells.get(i)) == null;
            extra |= !taken && !cells.get(i).isEmpty();
        }
        return new Line(origin(), byHeading, open, extra);
    }

    private Origin origin() {
        return new Origin(path.toString(), number, 0, Path.of(""));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

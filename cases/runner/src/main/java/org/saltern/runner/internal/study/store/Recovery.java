package org.saltern.runner.internal.study.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.study.Row;

/**
 * Finds the rows that an earlier run left. A spreadsheet rounds the figures that it saves, and may misread them, so the
 * user's file only says which rows are wanted, and the figures come from the study's own hidden copy. A study that was
 * killed has no such copy, and then each row must be whole.
 */
final class Recovery {
    /** Takes each row once. */
    interface Keeper {
        void keep(Row row) throws IOException;
    }

    private final Path path;
    private final StudyPlan plan;
    private final RowFormat format;
    private final BitSet seen = new BitSet();
    private long[] starts = new long[0];
    private int[] lengths = new int[0];
    private boolean edited;
    private boolean reformatted;

    Recovery(Path path, StudyPlan plan, RowFormat format) {
        this.path = path;
        this.plan = plan;
        this.format = format;
    }

    static Path copyOf(Path path) {
        return path.resolveSibling(".saltern-" + path.getFileName() + ".copy");
    }

    /**
     * Changes no file, but keeps a copy of the user's if it holds more than its rows do.
     *
     * @throws InvalidInputException at the first line that is no row of this study
     */
    void read(Keeper keeper, Consumer<String> warnings) throws IOException {
        Path copy = copyOf(path);
        boolean differs = Files.exists(copy) && Files.mismatch(path, copy) >= 0;
        if (differs) {
            locateLines(copy);
        }
        try (SavedRows saved = new SavedRows(path, format.headings());
                RandomAccessFile own = new RandomAccessFile((differs ? copy : path).toFile(), "r")) {
            for (Optional<SavedRows.Line> line = saved.next(); line.isPresent(); line = saved.next()) {
                // A last line without its line break may lack more, so its point is solved again.
                if (!line.get().open()) {
                    keeper.keep(row(line.get(), own));
                }
            }
        }
        if (edited) {
            warnings.accept(path.getFileName() + " had been changed, perhaps by a spreadsheet; it has the study's own"
                    + " rows again, and the changed file is kept as "
                    + keptAside().getFileName());
        }
        if (reformatted) {
            warnings.accept("a spreadsheet has saved " + path.getFileName()
                    + " and may have rounded its figures; move the file away to solve its points again");
        }
    }

    private Row row(SavedRows.Line line, RandomAccessFile own) throws IOException {
        String number = line.cells().getOrDefault(RowFormat.INDEX, "");
        if (!number.matches("\\d{1,9}") || Integer.parseInt(number) >= plan.size()) {
            throw refusal(line, "it has no point's number from 0 to " + (plan.size() - 1));
        }
        int index = Integer.parseInt(number);
        if (seen.get(index)) {
            throw refusal(line, "point " + index + " has an earlier line too");
        }
        seen.set(index);
        Map<String, String> cells = line.cells();
        if (index < lengths.length && lengths[index] > 0) {
            byte[] written = new byte[lengths[index]];
            own.seek(starts[index]);
            own.readFully(written);
            cells = format.cells(new String(written, StandardCharsets.UTF_8));
        }
        Optional<String> fault = format.fault(plan.point(index), cells);
        if (fault.isPresent()) {
            throw refusal(line, fault.get());
        }
        Row row = RowFormat.row(cells);
        edited |= line.extra() || !cells.equals(line.cells());
        reformatted |= RowFormat.isReformatted(row);
        return row;
    }

    private static InvalidInputException refusal(SavedRows.Line line, String cause) {
        return new InvalidInputException(
                line.origin(),
                "this line is not as the study wrote it: " + cause
                        + "; fix or delete the line, or move the file away to solve every point again");
    }

    /** Each of our lines ends in its point's number. */
    private void locateLines(Path copy) throws IOException {
        starts = new long[plan.size()];
        lengths = new int[plan.size()];
        try (InputStream in = new BufferedInputStream(Files.newInputStream(copy))) {
            long start = 0;
            int length = 0;
            long index = -1;
            for (int next = in.read(); next >= 0; next = in.read()) {
                length++;
                if (next == '\n') {
                    if (index >= 0 && index < plan.size()) {
                        starts[(int) index] = start;
                        lengths[(int) index] = length;
                    }
                    start += length;
                    length = 0;
                    index = -1;
                } else if (next == ',') {
                    index = 0;
                } else if (next != '\r') {
                    index = index >= 0 && index < plan.size() && Character.isDigit(next) ? 10 * index + next - '0' : -1;
                }
            }
        }
    }

    private Path keptAside() throws IOException {
        String name = String.valueOf(path.getFileName());
        Path aside = path.resolveSibling(name.replace(".csv", "-edited.csv"));
        for (int i = 2; Files.exists(aside); i++) {
            aside = path.resolveSibling(name.replace(".csv", "-edited-" + i + ".csv"));
        }
        return Files.copy(path, aside);
    }
}

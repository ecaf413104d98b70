package org.saltern.runner.internal.study.store;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;

/** A CSV file that gains one whole line for each finished point. Only the place of each line is kept in memory. */
public final class Journal implements AutoCloseable {
    private final Path path;
    private final Path partial;
    private final StudyPlan plan;
    private final RowFormat format;
    private final RandomAccessFile file;
    private final byte[] header;
    private final long[] starts;
    private final int[] lengths;
    /** The points that are being solved, so that their values need not be drawn again. */
    private final @Nullable Point[] recent = new Point[1024];

    private boolean ascii = true;
    private long end;
    private int count;

    /** The file is written afresh from the rows that it has, and stays untouched if it is refused. */
    Journal(Path path, StudyPlan plan, Consumer<String> warnings) throws IOException {
        this.path = path;
        this.plan = plan;
        partial = path.resolveSibling("." + path.getFileName() + ".partial");
        format = new RowFormat(plan.varied());
        starts = new long[plan.size()];
        lengths = new int[plan.size()];
        header = format.header();
        end = header.length;
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                out.write(header);
                if (Files.exists(path)) {
                    new Recovery(path, plan, format).read(row -> out.write(noted(row)), warnings);
                }
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        Files.deleteIfExists(Recovery.copyOf(path));
        file = new RandomAccessFile(path.toFile(), "rw");
        file.seek(end);
    }

    private static boolean isAscii(byte[] line) {
        for (byte one : line) {
            if (one < 0) {
                return false;
            }
        }
        return true;
    }

    /** Without a byte order mark, Excel takes UTF-8 for the local code page. */
    private static byte[] marked(byte[] line) {
        return ("\ufeff" + new String(line, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
    }

    /** The line of a row, which is about to be written. */
    private byte[] noted(Row row) {
        byte[] line = format.line(point(row.index()), row);
        ascii &= isAscii(line);
        starts[row.index()] = end;
        lengths[row.index()] = line.length;
        end += line.length;
        count++;
        return line;
    }

    Point point(int index) {
        Point point = recent[index % recent.length];
        if (point == null || point.index() != index) {
            point = plan.point(index);
            recent[index % recent.length] = point;
        }
        return point;
    }

    boolean has(int index) {
        return lengths[index] > 0;
    }

    int count() {
        return count;
    }

    void append(Row row) throws IOException {
        file.write(noted(row));
    }

    /** Hands over every row in the order of the points, and leaves the file in that order. */
    void finish(Consumer<Row> reader) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
            out.write(ascii && isAscii(header) ? header : marked(header));
            for (int index = 0; index < starts.length; index++) {
                byte[] line = new byte[lengths[index]];
                file.seek(starts[index]);
                file.readFully(line);
                out.write(line);
            }
        }
        file.close();
        Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        try (BufferedReader in = Files.newBufferedReader(path)) {
            in.readLine();
            CSVFormat.RFC4180.parse(in).forEach(record -> reader.accept(RowFormat.row(format.cells(record.toList()))));
        }
    }

    /** Leaves the copy from which {@link Recovery} restores what a spreadsheet may do to the file. */
    @Override
    public void close() throws IOException {
        file.close();
        Files.copy(path, partial, StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, Recovery.copyOf(path), StandardCopyOption.ATOMIC_MOVE);
    }
}

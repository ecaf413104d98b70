package org.saltern.runner.internal.study;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.runner.internal.page.Csv;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Varied;

/** A CSV file that gains one whole line for each finished point. Only the place of each line is kept in memory. */
public final class Journal implements AutoCloseable {
    private static final Set<String> NUMBERS = Set.of(
            "objective",
            "annual_cost_usd",
            "investment_usd",
            "cost_usd_m3",
            "energy_kw",
            "energy_kwh_m3",
            "intake_m3_d",
            "discharge_m3_d",
            "product_m3_d",
            "product_tds_ppm",
            "bound");
    private static final Pattern GUARD = Pattern.compile("^'(?=\\s*[=+\\-@])");
    private static final String INDEX = "point";

    private final Path path;
    private final Plan plan;
    private final RandomAccessFile file;
    private final byte[] header;
    private final long[] starts;
    private final int[] lengths;
    /** The points that are being solved, so that their values need not be drawn again. */
    private final @Nullable Point[] recent = new Point[1024];

    private boolean ascii = true;
    private long end;
    private int count;

    Journal(Path path, Plan plan) throws IOException {
        this.path = path;
        this.plan = plan;
        starts = new long[plan.size()];
        lengths = new int[plan.size()];
        Stream<String> varied = plan.varied().stream()
                .map(Varied::name)
                .map(name -> Row.COLUMNS.contains(name) || name.equals(INDEX) ? "varied " + name : name);
        header = Csv.line(Stream.of(varied.map(Rows::oneLine), Row.COLUMNS.stream(), Stream.of(INDEX))
                        .flatMap(Function.identity())
                        .toList())
                .getBytes(StandardCharsets.UTF_8);
        if (Files.exists(path)) {
            recover();
        }
        file = new RandomAccessFile(path.toFile(), "rw");
        // What follows the last line break was being written when the process died.
        file.setLength(end);
        file.seek(end);
        if (end == 0) {
            file.write(header);
            end = header.length;
        }
    }

    private void recover() throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            int number = 0;
            for (int next = in.read(); next >= 0; next = in.read()) {
                line.write(next);
                if (next == '\n') {
                    if (!recovered(line.toByteArray(), ++number)) {
                        throw new InvalidInputException(
                                new Origin(path.toString(), number, 0, Path.of("")),
                                "this line is not as the study wrote it; delete the line to solve its point again, or the file to solve them all");
                    }
                    end += line.size();
                    line.reset();
                }
            }
        }
    }

    private boolean recovered(byte[] line, int number) {
        if (number == 1) {
            return Arrays.equals(line, header) || Arrays.equals(line, marked(header));
        }
        try {
            Row row = parse(line);
            NUMBERS.forEach(row::number);
            if (has(row.index()) || !Arrays.equals(line, line(row))) {
                return false;
            }
            note(row.index(), line);
            return true;
        } catch (IOException | UncheckedIOException | IndexOutOfBoundsException | IllegalArgumentException malformed) {
            return false;
        }
    }

    private Row parse(byte[] line) throws IOException {
        try (CSVParser parser = CSVParser.parse(new String(line, StandardCharsets.UTF_8), CSVFormat.RFC4180)) {
            return row(parser.getRecords().get(0));
        }
    }

    private Row row(CSVRecord record) {
        Map<String, String> cells = new HashMap<>();
        int at = plan.varied().size();
        for (String column : Row.COLUMNS) {
            String cell = record.get(at++);
            if (!cell.isEmpty()) {
                cells.put(column, cell.charAt(0) == '\'' ? GUARD.matcher(cell).replaceFirst("") : cell);
            }
        }
        return new Row(Integer.parseInt(record.get(at)), cells);
    }

    private byte[] line(Row row) {
        List<String> cells = new ArrayList<>();
        List<Value> values = point(row.index()).values();
        for (int i = 0; i < values.size(); i++) {
            OptionalDouble number = plan.varied().get(i).number(values.get(i));
            cells.add(
                    number.isPresent()
                            ? new Quantity(number.getAsDouble(), Measure.NONE).rounded(12)
                            : Csv.cell(Rows.oneLine(Values.text(values.get(i)))));
        }
        for (String column : Row.COLUMNS) {
            String text = row.text(column);
            cells.add(text.isEmpty() || NUMBERS.contains(column) ? text : Csv.cell(text));
        }
        return (String.join(",", cells) + "," + row.index() + "\n").getBytes(StandardCharsets.UTF_8);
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

    private void note(int index, byte[] line) {
        ascii &= isAscii(line);
        starts[index] = end;
        lengths[index] = line.length;
        count++;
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
        byte[] line = line(row);
        file.write(line);
        note(row.index(), line);
        end += line.length;
    }

    /** Hands over every row in the order of the points, and leaves the file in that order. */
    void finish(Consumer<Row> reader) throws IOException {
        Path sorted = path.resolveSibling("." + path.getFileName() + ".partial");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(sorted))) {
            out.write(ascii && isAscii(header) ? header : marked(header));
            for (int index = 0; index < starts.length; index++) {
                byte[] line = new byte[lengths[index]];
                file.seek(starts[index]);
                file.readFully(line);
                out.write(line);
            }
        }
        close();
        Files.move(sorted, path, StandardCopyOption.ATOMIC_MOVE);
        try (BufferedReader in = Files.newBufferedReader(path)) {
            in.readLine();
            CSVFormat.RFC4180.parse(in).forEach(record -> reader.accept(row(record)));
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

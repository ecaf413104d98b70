package org.saltern.runner.internal.study;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.Case;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.study.Point;
import org.saltern.solve.RunOptions;

/** A job and some of its points as bytes, with the contents of the files that their values name. */
public record Parcel(PlainJob job, List<Point> points) {
    private static final int SCALAR = 0;
    private static final int FILE = 1;
    private static final int ITEMS = 2;
    private static final int TABLE = 3;

    public static byte[] pack(PlainJob job, List<Point> points) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            write(out, job.base().document());
            write(out, Value.of(job.names()));
            write(out, optionsOf(job.options()));
            out.writeInt(points.size());
            for (Point point : points) {
                out.writeInt(point.index());
                write(out, Value.of(point.values()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** The files are written under the folder. */
    public static Parcel unpack(byte[] bytes, Path folder) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            Case base = new Case((Value.Table) read(in, folder));
            List<String> names = ((Value.Items) read(in, folder))
                    .items().stream().map(Values::text).toList();
            RunOptions options = options((Value.Table) read(in, folder));
            List<Point> points = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                points.add(new Point(in.readInt(), ((Value.Items) read(in, folder)).items()));
            }
            return new Parcel(new PlainJob(base, names, options), points);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The options that a row can depend on. */
    private static Value.Table optionsOf(RunOptions options) {
        Map<String, Object> given = new LinkedHashMap<>();
        given.put("seed", options.seed());
        options.timeLimit().ifPresent(limit -> given.put("time-limit", limit));
        options.gap().ifPresent(gap -> given.put("gap", gap));
        options.method().ifPresent(method -> given.put("method", method));
        options.lpSolver().ifPresent(lp -> given.put("lp", lp));
        return (Value.Table) Value.of(given);
    }

    private static RunOptions options(Value.Table given) {
        RunOptions options = RunOptions.defaults().withThreads(1);
        for (Value.Entry entry : given.entries()) {
            String text = Values.text(entry.value());
            options = switch (entry.key()) {
                case "seed" -> options.withSeed(Long.parseLong(text));
                case "time-limit" -> options.withTimeLimit(Duration.parse(text));
                case "gap" -> options.withGap(Double.parseDouble(text));
                case "method" -> options.withMethod(text);
                default -> options.withLpSolver(text);
            };
        }
        return options;
    }

    private static void write(DataOutputStream out, Value value) throws IOException {
        write(out, value.origin());
        if (value instanceof Value.Table table) {
            out.writeByte(TABLE);
            out.writeInt(table.entries().size());
            for (Value.Entry entry : table.entries()) {
                out.writeUTF(entry.key());
                write(out, entry.origin());
                write(out, entry.value());
            }
        } else if (value instanceof Value.Items list) {
            out.writeByte(ITEMS);
            out.writeInt(list.items().size());
            for (Value item : list.items()) {
                write(out, item);
            }
        } else {
            Optional<Path> file = Values.fileNamedBy((Value.Scalar) value);
            out.writeByte(file.isPresent() ? FILE : SCALAR);
            out.writeUTF(Values.text(value));
            if (file.isPresent()) {
                byte[] content = Files.readAllBytes(file.get());
                out.writeInt(content.length);
                out.write(content);
            }
        }
    }

    private static void write(DataOutputStream out, Origin origin) throws IOException {
        out.writeUTF(origin.source());
        out.writeInt(origin.line());
    }

    private static Origin origin(DataInputStream in) throws IOException {
        return new Origin(in.readUTF(), in.readInt(), 0, Path.of(""));
    }

    private static Value read(DataInputStream in, Path folder) throws IOException {
        Origin origin = origin(in);
        int kind = in.readByte();
        if (kind == TABLE) {
            List<Value.Entry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                entries.add(new Value.Entry(in.readUTF(), origin(in), read(in, folder)));
            }
            return new Value.Table(entries, origin);
        }
        if (kind == ITEMS) {
            List<Value> items = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                items.add(read(in, folder));
            }
            return new Value.Items(items, origin);
        }
        String text = in.readUTF();
        if (kind == SCALAR) {
            return new Value.Scalar(text, origin);
        }
        byte[] content = in.readNBytes(in.readInt());
        // A file that is named twice must stay one file.
        Path own = Files.createDirectories(folder.resolve(Fingerprint.of(content)));
        String name = String.valueOf(Path.of(text).getFileName());
        Files.write(own.resolve(name), content);
        return new Value.Scalar(name, new Origin(origin.source(), origin.line(), 0, own));
    }
}

package org.saltern.runner.internal.study.run;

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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.solve.RunOptions;

/**
 * A job and some of its points as bytes. The job's part holds the contents of all its files, and the points only refer
 * to them, so one copy of it serves any number of batches.
 */
public final class JobCodec {
    private static final int SCALAR = 0;
    private static final int FILE = 1;
    private static final int ITEMS = 2;
    private static final int TABLE = 3;

    /** A file that is written out when a value first names it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Packed(String shown, String name, byte[] content) {}

    private interface Writing {
        void to(DataOutputStream out) throws IOException;
    }

    private final NamedFiles files;
    private final List<Packed> packed = new ArrayList<>();
    private final Map<Integer, NamedFiles.Copy> unpacked = new HashMap<>();

    private JobCodec(NamedFiles files) {
        this.files = files;
    }

    static byte[] pack(CaseJob job, List<Point> points) {
        JobCodec codec = new JobCodec(job.files());
        return bytes(out -> {
            out.writeInt(job.files().copies().size());
            for (NamedFiles.Copy copy : job.files().copies()) {
                byte[] content = Files.readAllBytes(copy.file());
                out.writeUTF(copy.shown());
                out.writeUTF(String.valueOf(copy.file().getFileName()));
                out.writeInt(content.length);
                out.write(content);
            }
            codec.write(out, job.base().document());
            codec.write(out, Value.of(job.names()));
            codec.write(out, optionsOf(job.options()));
            out.write(packPoints(job, points));
        });
    }

    static byte[] packPoints(CaseJob job, List<Point> points) {
        JobCodec codec = new JobCodec(job.files());
        return bytes(out -> {
            for (Point point : points) {
                out.writeInt(point.index());
                codec.write(out, Value.of(point.values()));
            }
        });
    }

    private static byte[] bytes(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writing.to(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** The rows of the job's own points, and then of the further ones. */
    public static List<Row> solve(Saltern saltern, byte[] packedJob, byte[] furtherPoints) {
        try (NamedFiles files = new NamedFiles()) {
            JobCodec codec = new JobCodec(files);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packedJob));
            CaseJob job = codec.readJob(in);
            List<Point> points = codec.readPoints(in);
            points.addAll(codec.readPoints(new DataInputStream(new ByteArrayInputStream(furtherPoints))));
            return points.stream().map(point -> job.solve(saltern, point)).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private CaseJob readJob(DataInputStream in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            packed.add(new Packed(in.readUTF(), in.readUTF(), in.readNBytes(in.readInt())));
        }
        Case base = new Case((Value.Table) read(in));
        List<String> names =
                ((Value.Items) read(in)).items().stream().map(Values::text).toList();
        return new CaseJob(base, names, options((Value.Table) read(in)), files);
    }

    private List<Point> readPoints(DataInputStream in) throws IOException {
        List<Point> points = new ArrayList<>();
        while (in.available() > 0) {
            points.add(new Point(in.readInt(), ((Value.Items) read(in)).items()));
        }
        return points;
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

    private void write(DataOutputStream out, Value value) throws IOException {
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
            Optional<NamedFiles.Copy> file = files.copyOf((Value.Scalar) value);
            out.writeByte(file.isPresent() ? FILE : SCALAR);
            out.writeUTF(Values.text(value));
            if (file.isPresent()) {
                out.writeInt(file.get().number());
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

    private Value read(DataInputStream in) throws IOException {
        Origin origin = origin(in);
        int kind = in.readByte();
        if (kind == TABLE) {
            List<Value.Entry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                entries.add(new Value.Entry(in.readUTF(), origin(in), read(in)));
            }
            return new Value.Table(entries, origin);
        }
        if (kind == ITEMS) {
            List<Value> items = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                items.add(read(in));
            }
            return new Value.Items(items, origin);
        }
        String text = in.readUTF();
        if (kind == SCALAR) {
            return new Value.Scalar(text, origin);
        }
        int number = in.readInt();
        NamedFiles.Copy copy = unpacked.get(number);
        if (copy == null) {
            Packed file = packed.get(number);
            copy = files.add(file.shown(), file.name(), new ByteArrayInputStream(file.content()));
            unpacked.put(number, copy);
        }
        return copy.inPlaceOf(new Value.Scalar(text, origin));
    }
}

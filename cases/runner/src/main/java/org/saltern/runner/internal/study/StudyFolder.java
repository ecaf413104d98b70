package org.saltern.runner.internal.study;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.runner.internal.AtomicFile;
import org.saltern.runner.internal.Checksums;
import org.saltern.runner.internal.FileFailures;
import org.saltern.runner.internal.TextFile;
import org.saltern.runner.internal.shared.JsonObject;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.StudyStoppedException;

/** The folder of one study, locked for as long as it is open. */
public final class StudyFolder implements AutoCloseable {
    public static final String MANIFEST = "study.json";
    public static final String POINTS = "points.csv";
    public static final String DESIGN = "fixed-design.yaml";
    public static final String TORNADO = "tornado.csv";
    public static final String ENDS = "ends.csv";

    private static final int FORMAT = 1;
    private static final String REPORT = "report.html";
    private static final String SUMMARY = "summary.json";

    private final Saltern saltern;
    private final StudyOptions options;
    private final String kind;
    private final String title;
    private final Optional<Scratch> scratch;
    private final Path folder;
    private final FileChannel lock;

    /**
     * Makes the folder, or finds that it holds this study.
     *
     * @throws InvalidInputException if it holds something else, is in use, or cannot be written
     */
    public StudyFolder(Saltern saltern, StudyOptions options, Case input, Identity identity) {
        this.saltern = saltern;
        this.options = options;
        kind = identity.kind();
        title = Values.at(input, "title").map(Values::text).orElse("");
        scratch = options.folder().isEmpty() ? Optional.of(new Scratch()) : Optional.empty();
        folder = options.folder().orElseGet(() -> scratch.orElseThrow().folder());
        try {
            claim(identity.parts());
            lock = locked();
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    private void claim(Map<String, String> identity) throws IOException {
        Path manifest = folder.resolve(MANIFEST);
        if (Files.exists(manifest)) {
            requireSame(manifest, identity);
            for (String name : List.of(REPORT, SUMMARY, DESIGN)) {
                requireOurs(name);
            }
            return;
        }
        for (String name : List.of(POINTS, REPORT, SUMMARY, DESIGN, TORNADO, ENDS)) {
            if (Files.exists(folder.resolve(name))) {
                throw refusal(folder.resolve(name), "this file is not from a study, and would be lost");
            }
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        AtomicFile.write(
                manifest,
                new JsonObject()
                        .put("format", FORMAT)
                        .put("title", title)
                        .put("identity", identity)
                        .text()
                        .getBytes(StandardCharsets.UTF_8));
    }

    private void requireSame(Path manifest, Map<String, String> identity) throws IOException {
        JsonNode found;
        try {
            found = new ObjectMapper().readTree(manifest.toFile());
        } catch (JacksonException malformed) {
            throw refusal(manifest, "this is not the record of a study");
        }
        if (found.path("format").asInt() != FORMAT) {
            throw refusal(manifest, "this version of Saltern reads only study folders of format " + FORMAT);
        }
        Set<String> parts = new LinkedHashSet<>(identity.keySet());
        found.path("identity").fieldNames().forEachRemaining(parts::add);
        for (String part : parts) {
            if (!found.path("identity").path(part).asText().equals(identity.getOrDefault(part, ""))) {
                throw refusal(
                        folder, "this folder holds a different study: they differ in the " + part.replace('_', ' '));
            }
        }
    }

    private void requireOurs(String name) throws IOException {
        if (Files.exists(folder.resolve(name)) && !new Checksums(folder).vouchFor(name)) {
            throw new InvalidInputException(
                    Origin.of(folder.resolve(name).toString()),
                    "this file was edited; move it away, or choose another output folder");
        }
    }

    private FileChannel locked() throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(".saltern-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            // Refused below, like a lock of another process.
        }
        channel.close();
        throw new InvalidInputException(
                Origin.of(folder.toString()), "this study is running already; wait for it to end");
    }

    private static InvalidInputException refusal(Path place, String cause) {
        return new InvalidInputException(Origin.of(place.toString()), cause + "; choose another output folder");
    }

    private InvalidInputException unusable(IOException failure) {
        return new InvalidInputException(
                Origin.of(folder.toString()), "cannot write to this folder: " + FileFailures.reason(failure));
    }

    /** Solves the points that a file lacks, hands over all rows in order, and gives the number that were there. */
    public int solve(String name, Plan plan, Consumer<Row> reader) {
        String phase = name.substring(0, name.indexOf('.'));
        try (Journal journal = new Journal(folder.resolve(name), plan)) {
            int resumed = journal.count();
            Runnable report = () ->
                    options.progress().accept(new StudyOptions.Progress(phase, journal.count(), resumed, plan.size()));
            report.run();
            Iterator<Point> missing = IntStream.range(0, plan.size())
                    .filter(i -> !journal.has(i))
                    .mapToObj(journal::point)
                    .iterator();
            if (resumed < plan.size()) {
                options.executor().execute(saltern, plan.job(options.run()), missing, row -> {
                    try {
                        journal.append(row);
                    } catch (IOException failure) {
                        throw unusable(failure);
                    }
                    report.run();
                });
            }
            if (journal.count() < plan.size()) {
                throw new StudyStoppedException(
                        "stopped with " + journal.count() + " of " + plan.size() + " rows in " + name);
            }
            journal.finish(reader);
            return resumed;
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    public String kind() {
        return kind;
    }

    public long seed() {
        return options.run().seed();
    }

    public String title() {
        return title;
    }

    /** The text of a file that is made once, by the first run. */
    public String kept(String name, Supplier<String> maker) {
        if (!Files.exists(folder.resolve(name))) {
            write(name, maker.get());
        }
        return TextFile.read(folder.resolve(name));
    }

    /** Writes the report and the summary. */
    public <R extends StudyResult> R reported(R result) {
        if (scratch.isEmpty()) {
            write(REPORT, result.html());
            write(SUMMARY, result.json());
        }
        return result;
    }

    private void write(String name, String text) {
        try {
            requireOurs(name);
            Map<String, byte[]> contents = new HashMap<>();
            // The record lists only the files that it is told of.
            for (String other : List.of(REPORT, SUMMARY, DESIGN)) {
                if (new Checksums(folder).vouchFor(other)) {
                    contents.put(other, Files.readAllBytes(folder.resolve(other)));
                }
            }
            byte[] content = text.getBytes(StandardCharsets.UTF_8);
            contents.put(name, content);
            new Checksums(folder).expect(contents);
            AtomicFile.write(folder.resolve(name), content);
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw unusable(failure);
        }
        scratch.ifPresent(Scratch::close);
    }
}

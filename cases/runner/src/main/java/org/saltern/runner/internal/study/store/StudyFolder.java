package org.saltern.runner.internal.study.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
import java.util.stream.Stream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.internal.figures.JsonObject;
import org.saltern.runner.internal.files.Checksums;
import org.saltern.runner.internal.files.FileFailures;
import org.saltern.runner.internal.files.OutputFile;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.internal.study.run.NamedFiles;
import org.saltern.runner.internal.study.run.StudyPlan;
import org.saltern.runner.internal.study.run.TempFolder;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.StudyOptions;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.StudyStoppedException;

/** The folder of one study, locked for as long as it is open. */
public final class StudyFolder implements AutoCloseable {
    public static final String POINTS = "points.csv";
    private static final String DESIGN = "fixed-design.yaml";
    public static final String TORNADO = "tornado.csv";
    public static final String ENDS = "ends.csv";

    private static final int FORMAT = 1;
    /** Rises when a column's meaning is corrected. The first release wrote none. */
    private static final int REVISION = 2;

    private static final String REPORT = "report.html";
    private static final String SUMMARY = "summary.json";

    private final Saltern saltern;
    private final StudyOptions options;
    private final String kind;
    private final String title;
    private final Optional<TempFolder> temporary;
    private final Path folder;
    private final NamedFiles files;
    private final FolderLock lock;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Makes the folder, or finds that it holds this study.
     *
     * @throws InvalidInputException if it holds something else, is in use, or cannot be written
     */
    public StudyFolder(Saltern saltern, StudyOptions options, Case input, Identity identity) {
        this.saltern = saltern;
        this.options = options;
        kind = identity.kind();
        files = identity.files();
        title = Values.at(input, "title").map(Values::text).orElse("");
        temporary = options.folder().isEmpty() ? Optional.of(new TempFolder()) : Optional.empty();
        folder = options.folder().orElseGet(() -> temporary.orElseThrow().folder());
        try {
            // Someone else's folder is refused before it gains a lock file.
            if (Files.notExists(folder.resolve(FolderLock.FILE))) {
                revisionFound(identity.parts());
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            lock = FolderLock.of(folder);
        } catch (IOException failure) {
            throw FileFailures.unwritable(folder, failure);
        }
        boolean claimed = false;
        try {
            claim(identity.parts());
            claimed = true;
        } catch (IOException failure) {
            throw FileFailures.unwritable(folder, failure);
        } finally {
            if (!claimed) {
                close();
            }
        }
    }

    private void claim(Map<String, String> identity) throws IOException {
        int found = revisionFound(identity);
        int revision = hasRows() ? found : REVISION;
        if (revision < REVISION) {
            warnings.add("an earlier release began this folder, and its rows are kept as they are: their energy and"
                    + " investment may leave out items, and their analyses may have been read differently;"
                    + " use a new folder to solve them again");
        }
        JsonObject manifest = new JsonObject()
                .put("format", FORMAT)
                .put("revision", revision)
                .put("title", title)
                .put("identity", identity);
        OutputFile.replace(
                folder.resolve(OutputFile.STUDY_MANIFEST), manifest.text().getBytes(StandardCharsets.UTF_8));
    }

    private boolean hasRows() {
        return Stream.of(POINTS, TORNADO, ENDS).map(folder::resolve).anyMatch(Files::exists);
    }

    /** Writes nothing, and refuses a folder that holds anything but this study. */
    private int revisionFound(Map<String, String> identity) throws IOException {
        Path manifest = folder.resolve(OutputFile.STUDY_MANIFEST);
        if (Files.exists(manifest)) {
            int revision = requireSame(manifest, identity);
            for (String name : List.of(REPORT, SUMMARY, DESIGN)) {
                requireOurs(name);
            }
            return revision;
        }
        for (String name : List.of(POINTS, REPORT, SUMMARY, DESIGN, TORNADO, ENDS)) {
            if (Files.exists(folder.resolve(name))) {
                throw refusal(folder.resolve(name), "this file is not from a study, and would be lost");
            }
        }
        return REVISION;
    }

    private int requireSame(Path manifest, Map<String, String> identity) throws IOException {
        JsonNode found;
        try {
            found = new ObjectMapper().readTree(TextFile.read(manifest));
        } catch (JacksonException malformed) {
            throw refusal(manifest, "this is not the record of a study");
        }
        if (found.path("format").asInt() != FORMAT) {
            throw refusal(manifest, "this version of Saltern reads only study folders of format " + FORMAT);
        }
        Set<String> parts = new LinkedHashSet<>(identity.keySet());
        if (!found.has("revision")) {
            parts.remove(Identity.OTHER_FILES);
        }
        found.path("identity").fieldNames().forEachRemaining(parts::add);
        for (String part : parts) {
            if (!found.path("identity").path(part).asText().equals(identity.getOrDefault(part, ""))) {
                boolean mayBeAFile = !files.copies().isEmpty()
                        && List.of("case", "varied_values", "distributions").contains(part);
                throw refusal(
                        folder,
                        "this folder holds a different study: they differ in the " + part.replace('_', ' ')
                                + (mayBeAFile ? ", or in a file named there" : ""));
            }
        }
        return found.path("revision").asInt(1);
    }

    private void requireOurs(String name) throws IOException {
        if (Files.exists(folder.resolve(name)) && !new Checksums(folder).vouchFor(name)) {
            throw FileFailures.at(
                    folder.resolve(name), "this file was edited; move it away, or choose another output folder");
        }
    }

    private static InvalidInputException refusal(Path place, String cause) {
        return FileFailures.at(place, cause + "; choose another output folder");
    }

    /** Solves the points that a file lacks, hands over all rows in order, and gives the number that were there. */
    public int solve(String name, StudyPlan plan, Consumer<Row> reader) {
        String phase = name.substring(0, name.indexOf('.'));
        try (Journal journal = new Journal(folder.resolve(name), plan, warnings::add)) {
            int resumed = journal.count();
            Runnable report = () ->
                    options.progress().accept(new StudyOptions.Progress(phase, journal.count(), resumed, plan.size()));
            report.run();
            Iterator<Point> missing = IntStream.range(0, plan.size())
                    .filter(i -> !journal.has(i))
                    .mapToObj(journal::point)
                    .iterator();
            if (resumed < plan.size()) {
                options.executor().execute(saltern, plan.job(options.run(), files), missing, row -> {
                    try {
                        journal.append(row);
                    } catch (IOException failure) {
                        throw FileFailures.unwritable(folder, failure);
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
            throw FileFailures.unwritable(folder, failure);
        }
    }

    /** About the files that an earlier run left. The list grows as they are read. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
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

    /** The text of the fixed design, which only the first run makes. */
    public String design(Supplier<String> maker) {
        if (!Files.exists(folder.resolve(DESIGN))) {
            if (hasRows()) {
                warnings.add(
                        DESIGN + " was missing and has been found again, so the earlier rows may be of another design;"
                                + " use a new folder to be sure");
            }
            write(DESIGN, maker.get());
        }
        return TextFile.read(folder.resolve(DESIGN));
    }

    /** Writes the report and the summary. */
    public <R extends StudyResult> R reported(R result) {
        if (temporary.isEmpty()) {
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
            OutputFile.replace(folder.resolve(name), content);
        } catch (IOException failure) {
            throw FileFailures.unwritable(folder, failure);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw FileFailures.unwritable(folder, failure);
        }
        temporary.ifPresent(TempFolder::close);
    }
}

package org.saltern.runner.internal.study.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.saltern.PluginException;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.files.FileFailures;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Variation;

/**
 * Private copies of the files that a study names, taken once at its start, so that an edit cannot reach some points
 * and not others. They are files and not bytes because plugins read from a path. Messages get the user's paths back.
 */
public final class NamedFiles implements AutoCloseable {
    /**
     * The copy of a file, under the file's own name.
     *
     * @param shown the original's path, as the user gave it
     */
    public record Copy(int number, String shown, Path file) {
        /** A bare name stays as it is, since the same text may stand for a unit or a sink too. */
        Value.Scalar inPlaceOf(Value.Scalar name) {
            Origin at = name.origin();
            return new Value.Scalar(
                    name.text().equals(String.valueOf(file.getFileName())) ? name.text() : file.toString(),
                    new Origin(at.source(), at.line(), at.column(), TextFile.folderOf(file)));
        }
    }

    private final List<Copy> copies = new ArrayList<>();
    private final Map<Path, Copy> byPath = new HashMap<>();
    private final List<Copy> withoutExtension = new ArrayList<>();
    private @Nullable TempFolder temporary;

    NamedFiles() {}

    /** Runs a study on copies of the files that its case and its varied values name. */
    public static <R> R during(Case input, List<Variation> variations, Function<NamedFiles, R> study) {
        try (NamedFiles files = new NamedFiles()) {
            FileKeys.eachFile(Value.of(List.of(input.document(), StudyPlan.describe(variations))), files::take);
            try {
                return study.apply(files);
            } catch (InvalidInputException invalid) {
                throw files.copies.isEmpty()
                        ? invalid
                        : new InvalidInputException(
                                invalid.faults().stream().map(files::shown).toList());
            } catch (PluginException fault) {
                throw new PluginException(fault.pluginClass(), files.shown(String.valueOf(fault.getMessage())), fault);
            }
        }
    }

    private void take(Value.Scalar name) {
        Path file = FileKeys.pathOf(name).orElseThrow();
        try {
            // A file that is named in two ways must stay one file.
            Path real = TextFile.folderOf(file).toRealPath().resolve(file.getFileName());
            Copy copy = byPath.get(real);
            if (copy == null) {
                try (InputStream content = Files.newInputStream(file)) {
                    copy = add(file.toString(), String.valueOf(file.getFileName()), content);
                }
                byPath.put(real, copy);
            }
            byPath.put(file, copy);
            if (!FileKeys.hasExtension(name)) {
                withoutExtension.add(copy);
            }
        } catch (IOException failure) {
            throw new InvalidInputException(name.origin(), file + " cannot be read: " + FileFailures.reason(failure));
        }
    }

    Copy add(String shown, String name, InputStream content) throws IOException {
        if (temporary == null) {
            temporary = new TempFolder();
        }
        Path own = Files.createDirectory(temporary.folder().resolve(Integer.toString(copies.size())));
        Copy copy = new Copy(copies.size(), shown, own.resolve(name));
        Files.copy(content, copy.file());
        copies.add(copy);
        byPath.put(copy.file(), copy);
        return copy;
    }

    public List<Copy> copies() {
        return copies;
    }

    /** Those that the fingerprint of a value leaves out. */
    public List<Copy> withoutExtension() {
        return withoutExtension;
    }

    public Optional<Copy> copyOf(Value.Scalar name) {
        return copies.isEmpty() ? Optional.empty() : FileKeys.pathOf(name).map(byPath::get);
    }

    /** The case with each file's name leading to its copy. */
    public Case frozen(Case input) {
        return new Case((Value.Table) frozen(input.document()));
    }

    Value frozen(Value value) {
        if (copies.isEmpty()) {
            return value;
        }
        if (value instanceof Value.Table table) {
            return new Value.Table(
                    table.entries().stream()
                            .map(entry -> new Value.Entry(entry.key(), entry.origin(), frozen(entry.value())))
                            .toList(),
                    table.origin());
        }
        if (value instanceof Value.Items list) {
            return new Value.Items(list.items().stream().map(this::frozen).toList(), list.origin());
        }
        Value.Scalar name = (Value.Scalar) value;
        return copyOf(name).map(copy -> copy.inPlaceOf(name)).orElse(name);
    }

    /** A message with the user's paths in place of the copies'. */
    public String shown(String message) {
        return replaced(message, Copy::shown);
    }

    private String replaced(String text, Function<Copy, String> path) {
        String result = text;
        if (temporary != null && text.contains(temporary.folder().toString())) {
            for (Copy copy : copies) {
                result = result.replace(copy.file().toString(), path.apply(copy));
            }
        }
        return result;
    }

    /** The full path of the original if this is a copy's, for a file that outlives the study. */
    String original(String path) {
        return replaced(
                path, copy -> Path.of(copy.shown()).toAbsolutePath().normalize().toString());
    }

    Row shown(Row row) {
        if (copies.isEmpty()) {
            return row;
        }
        Map<String, String> cells = new HashMap<>(row.cells());
        cells.replaceAll((column, text) -> Rows.oneLine(shown(text)));
        return new Row(row.index(), cells);
    }

    private Fault shown(Fault fault) {
        Origin at = fault.origin();
        Path folder = copies.stream()
                .filter(copy -> at.folder().equals(copy.file().getParent()))
                .findFirst()
                .map(copy -> TextFile.folderOf(Path.of(copy.shown())))
                .orElse(at.folder());
        return new Fault(new Origin(shown(at.source()), at.line(), at.column(), folder), shown(fault.message()));
    }

    @Override
    public void close() {
        if (temporary != null) {
            temporary.close();
        }
    }
}

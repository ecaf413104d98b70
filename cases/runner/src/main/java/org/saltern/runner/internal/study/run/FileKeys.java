package org.saltern.runner.internal.study.run;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.saltern.input.Value;

/**
 * Finds the texts of a case that name files. One with an extension counts wherever it stands. One without counts only
 * under a key that takes a file, since a file that happens to be called {@code product} is no part of the case.
 */
public final class FileKeys {
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z]\\w{1,4}$");
    private static final Set<String> KEYS = Set.of("water", "table", "file", "database");

    /** The keys, and the parameters that they refer to. */
    private final Set<String> names = new HashSet<>(KEYS);

    private FileKeys() {}

    /** Hands over each text that names a file which exists, in the order of the document. */
    static void eachFile(Value document, Consumer<Value.Scalar> found) {
        FileKeys keys = new FileKeys();
        int known;
        do {
            known = keys.names.size();
            keys.walk(document, false, text -> {
                if (text.text().startsWith("$")) {
                    keys.names.add(text.text().substring(1));
                }
            });
        } while (keys.names.size() > known);
        keys.walk(
                document,
                false,
                text -> pathOf(text).filter(Files::isRegularFile).ifPresent(file -> found.accept(text)));
    }

    public static boolean hasExtension(Value.Scalar name) {
        return EXTENSION.matcher(name.text()).find();
    }

    static Optional<Path> pathOf(Value.Scalar name) {
        try {
            return Optional.of(name.origin().folder().resolve(name.text()));
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private void walk(Value value, boolean takesFile, Consumer<Value.Scalar> candidate) {
        if (value instanceof Value.Table table) {
            for (Value.Entry entry : table.entries()) {
                String key = entry.key();
                boolean choices = takesFile && key.equals("values");
                walk(entry.value(), choices || names.contains(key.substring(key.lastIndexOf('.') + 1)), candidate);
            }
        } else if (value instanceof Value.Items list) {
            list.items().forEach(item -> walk(item, takesFile, candidate));
        } else if (value instanceof Value.Scalar text && (takesFile || hasExtension(text))) {
            candidate.accept(text);
        }
    }
}

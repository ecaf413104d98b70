package org.saltern.cli.internal.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.runner.CaseFiles;

/** The case files inside the jar. A jar's folders cannot be listed, so {@code cases/index.txt} names them. */
public final class BundledCases {
    private BundledCases() {}

    public static List<String> names() {
        return resource("index.txt").lines().filter(line -> !line.isBlank()).toList();
    }

    /**
     * The file as written, comments included.
     *
     * @throws InvalidInputException if no bundled case has the name
     */
    public static String text(String name) {
        List<String> names = names();
        if (!names.contains(name)) {
            throw new InvalidInputException(Origin.of("saltern"), Spelling.unknown("bundled case", name, names));
        }
        return resource(name + ".yaml");
    }

    public static Case load(String name) {
        return CaseFiles.parse(text(name), name, Path.of(""));
    }

    private static String resource(String file) {
        try (InputStream in = BundledCases.class.getResourceAsStream("/org/saltern/cli/cases/" + file)) {
            if (in == null) {
                throw new IllegalStateException("The jar lacks the bundled file " + file);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

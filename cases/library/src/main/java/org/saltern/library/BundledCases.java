package org.saltern.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.runner.CaseFiles;

/**
 * The cases that come with Saltern, and the published figures that they reproduce. A name that is not listed is refused
 * with an {@link InvalidInputException}.
 */
public final class BundledCases {
    private BundledCases() {}

    /** In the order of {@code saltern cases}. */
    public static List<String> names() {
        return index("cases");
    }

    /** The case file as written, comments included. */
    public static String text(String name) {
        return listed("cases", "bundled case", name);
    }

    /** The case, ready to change and run. */
    public static Case load(String name) {
        return CaseFiles.parse(text(name), name, Path.of(""));
    }

    /** The names of the publications, in the order of {@code saltern reproduce}. */
    public static List<String> publications() {
        return index("publications");
    }

    /** A publication's figures and tolerances, as YAML in the format that docs/validation.md gives. */
    public static String publicationText(String name) {
        return listed("publications", "publication", name);
    }

    private static String listed(String folder, String kind, String name) {
        List<String> names = index(folder);
        if (!names.contains(name)) {
            throw new InvalidInputException(Origin.of("saltern"), Spelling.unknown(kind, name, names));
        }
        return resource(folder + "/" + name + ".yaml");
    }

    /** A jar's folders cannot be listed, so each has an index. */
    private static List<String> index(String folder) {
        return resource(folder + "/index.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    private static String resource(String file) {
        try (InputStream in =
                Objects.requireNonNull(BundledCases.class.getResourceAsStream(file), "The jar lacks " + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

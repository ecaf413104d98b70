package org.saltern.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.saltern.input.Case;
import org.saltern.runner.CaseFiles;

/** Reads the benchmarks' own cases and lists from the class path. */
final class Bundled {
    private Bundled() {}

    static Case network(String name) {
        return document("networks/" + name + ".yaml");
    }

    static Case document(String resource) {
        try (InputStream in = Objects.requireNonNull(Bundled.class.getResourceAsStream(resource), resource)) {
            return CaseFiles.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), resource, Path.of(""));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

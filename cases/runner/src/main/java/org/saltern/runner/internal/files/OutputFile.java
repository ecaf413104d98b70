package org.saltern.runner.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/** One file that a user names, written whole or not at all. */
public final class OutputFile {
    /** The file that marks a folder as a study's. */
    public static final String STUDY_MANIFEST = "study.json";

    private OutputFile() {}

    /**
     * Writes text as UTF-8.
     *
     * @param force whether to replace a file of that name
     * @throws InvalidInputException if the file cannot be written, or would be lost
     */
    public static void write(Path file, String text, boolean force) {
        Origin origin = Origin.of(file.toString());
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidInputException(origin, "this is a folder or a device; name a file");
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InvalidInputException(origin, "the file exists; name another, or overwrite it with --force");
        }
        try {
            AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new InvalidInputException(origin, "cannot be written: " + FileFailures.reason(failure));
        }
    }
}

package org.saltern.runner.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.saltern.input.InvalidInputException;

/** Writes a file whole or not at all. */
public final class OutputFile {
    /** The file that marks a folder as a study's. */
    public static final String STUDY_MANIFEST = "study.json";

    private OutputFile() {}

    /**
     * Writes text as UTF-8, to a file that a user names.
     *
     * @param force whether to replace a file of that name
     * @throws InvalidInputException if the file cannot be written, or would be lost
     */
    public static void write(Path file, String text, boolean force) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw FileFailures.at(file, "this is a folder or a device; name a file");
        }
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw FileFailures.at(file, "the file exists; name another, or overwrite it with --force");
        }
        try {
            replace(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw FileFailures.at(file, "cannot be written: " + FileFailures.reason(failure));
        }
    }

    public static void replace(Path file, byte[] content) throws IOException {
        // Not Files.createTempFile, whose files only their owner may read.
        Path partial = file.resolveSibling("." + file.getFileName() + "." + System.nanoTime() + ".partial");
        try {
            Files.write(partial, content, StandardOpenOption.CREATE_NEW);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}

package org.saltern.runner.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.saltern.input.InvalidInputException;

/** Checksums of the files that Saltern wrote to a folder, so that it overwrites no edited or foreign file. */
public final class Checksums {
    private static final String FILE_NAME = ".saltern-checksums";

    private final Path folder;
    private final Set<String> lines = new HashSet<>();

    public Checksums(Path folder) throws IOException {
        this.folder = folder;
        Path file = folder.resolve(FILE_NAME);
        if (Files.exists(file)) {
            lines.addAll(TextFile.normalised(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                    .lines()
                    .toList());
        }
    }

    /** Whether the file is there, as we wrote it but for what an editor does unasked to line ends and encoding. */
    public boolean vouchFor(String name) throws IOException {
        return Files.isRegularFile(folder.resolve(name)) && (lines.contains(lineOnDisk(name)) || isResaved(name));
    }

    private boolean isResaved(String name) {
        String text;
        try {
            text = TextFile.read(folder.resolve(name)).stripTrailing();
        } catch (InvalidInputException notText) {
            return false;
        }
        return Stream.of(text, text + "\n")
                .anyMatch(original -> lines.contains(line(original.getBytes(StandardCharsets.UTF_8), name)));
    }

    /** Records files about to be written beside those they replace, so a crash in between leaves both known. */
    public void expect(Map<String, byte[]> contents) throws IOException {
        Set<String> kept = new TreeSet<>();
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            if (vouchFor(file.getKey())) {
                kept.add(lineOnDisk(file.getKey()));
            }
            kept.add(line(file.getValue(), file.getKey()));
        }
        OutputFile.replace(
                folder.resolve(FILE_NAME), (String.join("\n", kept) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private String lineOnDisk(String name) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(folder.resolve(name)), checksum)) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return line(checksum, length, name);
        }
    }

    private static String line(byte[] content, String name) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return line(checksum, content.length, name);
    }

    private static String line(CRC32 checksum, long length, String name) {
        return Long.toHexString(checksum.getValue()) + " " + length + " " + name;
    }
}

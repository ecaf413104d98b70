package org.saltern.runner.internal;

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
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** A folder's record of the files we wrote there, by which an edited file, or someone else's, is told from ours. */
public final class Checksums {
    private static final String FILE_NAME = ".saltern-checksums";

    private final Path folder;
    private final Set<String> lines = new HashSet<>();

    public Checksums(Path folder) throws IOException {
        this.folder = folder;
        Path file = folder.resolve(FILE_NAME);
        if (Files.exists(file)) {
            lines.addAll(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList());
        }
    }

    /** Whether the file is there, just as we wrote it. */
    public boolean vouchFor(String name) throws IOException {
        return Files.isRegularFile(folder.resolve(name)) && lines.contains(lineOnDisk(name));
    }

    /** Records files about to be written beside those they replace, so a crash in between leaves both known. */
    public void expect(Map<String, byte[]> contents) throws IOException {
        Set<String> kept = new TreeSet<>();
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            if (vouchFor(file.getKey())) {
                kept.add(lineOnDisk(file.getKey()));
            }
            CRC32 checksum = new CRC32();
            checksum.update(file.getValue());
            kept.add(line(checksum, file.getValue().length, file.getKey()));
        }
        AtomicFile.write(folder.resolve(FILE_NAME), (String.join("\n", kept) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private String lineOnDisk(String name) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(folder.resolve(name)), checksum)) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return line(checksum, length, name);
        }
    }

    private static String line(CRC32 checksum, long length, String name) {
        return Long.toHexString(checksum.getValue()) + " " + length + " " + name;
    }
}

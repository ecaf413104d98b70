package org.saltern.runner.internal.study.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.saltern.input.Value;
import org.saltern.runner.internal.study.run.FileKeys;
import org.saltern.runner.internal.study.run.NamedFiles;

/**
 * A SHA-256 hash of a value. It changes with any key or text, and with the content of any file that the value names
 * with an extension, but not with comments, quotes, layout or place. It is part of the folder's format, so it must
 * stay as it is.
 */
final class Fingerprint {
    private final MessageDigest digest;
    private final NamedFiles files;

    private Fingerprint(NamedFiles files) {
        this.files = files;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }

    static String of(Value value, NamedFiles files) {
        Fingerprint print = new Fingerprint(files);
        print.add(value);
        return print.text();
    }

    /** Of the files that {@link #of} leaves out. */
    static String ofOthers(NamedFiles files) {
        Fingerprint print = new Fingerprint(files);
        files.withoutExtension().forEach(print::add);
        return print.text();
    }

    private void add(Value value) {
        if (value instanceof Value.Table table) {
            mark('m', table.entries().size());
            for (Value.Entry entry : table.entries()) {
                add('k', entry.key().getBytes(StandardCharsets.UTF_8));
                add(entry.value());
            }
        } else if (value instanceof Value.Items list) {
            mark('l', list.items().size());
            list.items().forEach(this::add);
        } else if (value instanceof Value.Scalar text) {
            add('t', text.text().getBytes(StandardCharsets.UTF_8));
            if (FileKeys.hasExtension(text)) {
                files.copyOf(text).ifPresent(this::add);
            }
        }
    }

    private void add(NamedFiles.Copy copy) {
        Path file = copy.file();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            mark('f', Files.size(file));
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void add(char kind, byte[] content) {
        mark(kind, content.length);
        digest.update(content);
    }

    private void mark(char kind, long size) {
        digest.update((kind + Long.toString(size) + ":").getBytes(StandardCharsets.UTF_8));
    }

    private String text() {
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }
}

package org.saltern.runner.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/** The one place where the bytes of a user's file become text. */
public final class TextFile {
    /** Stands for a byte of a legacy code page. It does no harm in a comment, so each reader decides. */
    public static final char UNREADABLE = '\ufffd';

    public static final String NOT_UTF_8 = "holds a character that is not UTF-8; save the file as UTF-8";

    private static final int MOST_MEGABYTES = 16;

    /** No-break space, degree and micro: the same byte in every single-byte Windows code page. */
    private static final String SAME_IN_CODE_PAGES = "\u00a0\u00b0\u00b5";

    private TextFile() {}

    /**
     * The text of a file in UTF-8, UTF-16, UTF-32 or a legacy code page, as {@link #normalised} leaves it.
     *
     * @throws InvalidInputException if it is missing, a folder, unreadable, too large or not text
     */
    public static String read(Path file) {
        return text(file, bytes(file));
    }

    /** The first half of {@link #read}, for a file that may not be text. */
    public static byte[] bytes(Path file) {
        return bytes(file, MOST_MEGABYTES);
    }

    public static byte[] bytes(Path file, int mostMegabytes) {
        int mostBytes = mostMegabytes << 20;

        if (Files.isDirectory(file)) {
            throw new InvalidInputException(place(file, 0), "this is a folder; name a file in it");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(mostBytes + 1);
        } catch (IOException failure) {
            throw new InvalidInputException(place(file, 0), "cannot be read: " + FileFailures.reason(failure));
        }
        if (bytes.length > mostBytes) {
            throw new InvalidInputException(
                    place(file, 0), "the file is larger than the limit of " + mostMegabytes + " MB");
        }
        return bytes;
    }

    /** The second half of {@link #read}. */
    public static String text(Path file, byte[] bytes) {

        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(place(file, 0), "this is not a text file; save it as plain text in UTF-8");
        }
        return normalised(text);
    }

    /** Line 0 is the file as a whole. */
    public static Origin place(Path file, int line) {
        return new Origin(file.toString(), line, 0, folderOf(file));
    }

    public static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? Path.of("") : parent;
    }

    /** Without byte-order mark or DOS end-of-file mark, and with every line ended by {@code \n}. */
    public static String normalised(String text) {
        int from = 0;
        while (text.startsWith("\ufeff", from)) {
            from++;
        }
        int to = text.endsWith("\032") ? text.length() - 1 : text.length();
        return text.substring(from, to).replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows in the zero halves of the first two characters.
        if (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return startsWith(bytes, 0xef, 0xbb, 0xbf) ? new String(bytes, StandardCharsets.UTF_8) : legacy(bytes);
        }
    }

    /** The file does not say which code page it has, so only what all of them agree on is read. */
    private static String legacy(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) (bytes[i] & 0xff);
            text.append(c < 0x80 || SAME_IN_CODE_PAGES.indexOf(c) >= 0 || isCubicMetre(bytes, i) ? c : UNREADABLE);
        }
        return text.toString();
    }

    /** Other code pages have a letter for the raised 3, but it makes no word between an m and a slash or bracket. */
    private static boolean isCubicMetre(byte[] bytes, int at) {
        return bytes[at] == (byte) 0xb3
                && at > 0
                && bytes[at - 1] == 'm'
                && ((at + 1 < bytes.length && "/)]".indexOf(bytes[at + 1]) >= 0) || (at > 1 && bytes[at - 2] == '/'));
    }

    public static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}

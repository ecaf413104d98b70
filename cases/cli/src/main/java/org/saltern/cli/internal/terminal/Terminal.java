package org.saltern.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The output streams of a command, and its Ctrl-C handler.
 *
 * @param redraws whether {@code err} is a screen, on which a line can be rewritten
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean redraws, Interrupt interrupt) {
    private static final int FILE_TYPE_BITS = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;

    public static Terminal ofProcess() {
        return new Terminal(utf8(FileDescriptor.out), utf8(FileDescriptor.err), stderrIsScreen(), new Interrupt());
    }

    private static PrintWriter utf8(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    /** The JDK's console speaks only for stdin and stdout. Where the system cannot be asked, plain lines are safe. */
    private static boolean stderrIsScreen() {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/dev/fd/2"), "unix:mode");
            return (mode & FILE_TYPE_BITS) == CHARACTER_DEVICE && !"dumb".equals(System.getenv("TERM"));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return false;
        }
    }
}

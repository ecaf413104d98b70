package org.saltern.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Terminal;

/**
 * Runs a command in a JVM that was started in the locale C, or in one that is not installed. Such a JVM garbles its
 * arguments, which can be repaired, and cannot open a file whose name is not ASCII, which can only be explained.
 */
final class AsciiLocale {
    private static final char GARBLED = '\ufffd';
    private static final String ADVICE = "start Saltern by its launcher, or set LC_ALL=C.UTF-8";

    private AsciiLocale() {}

    static boolean isInForce() {
        return List.of("ANSI_X3.4-1968", "US-ASCII", "ASCII", "646")
                .contains(System.getProperty("sun.jnu.encoding", ""));
    }

    static int execute(Terminal terminal, String[] args, ToIntBiFunction<Terminal, String[]> command) {
        String[] repaired = isGarbled(args) ? repaired(args, commandLine()) : args;
        if (isGarbled(repaired)) {
            terminal.err()
                    .println("saltern: an argument is not ASCII, and Java cannot read it in this locale; " + ADVICE);
            return ExitCode.BAD_INPUT;
        }
        Watched err = new Watched(terminal.err());
        int code = command.applyAsInt(
                new Terminal(terminal.out(), new PrintWriter(err, true), terminal.redraws(), terminal.interrupt()),
                repaired);
        if ((code == ExitCode.BAD_INPUT || code == ExitCode.OUR_FAULT)
                && (err.beyondAscii || isGarbled(System.getProperty("user.dir", "")))) {
            terminal.err()
                    .println("saltern: in this locale Java cannot open a file or folder whose name is not ASCII;"
                            + " if that is the cause, " + ADVICE);
        }
        return code;
    }

    private static boolean isGarbled(String... texts) {
        return Arrays.stream(texts).anyMatch(text -> text.indexOf(GARBLED) >= 0);
    }

    /** The bytes that the process was started with, which Linux keeps. */
    private static byte[] commandLine() {
        try {
            return Files.readAllBytes(Path.of("/proc/self/cmdline"));
        } catch (IOException notLinux) {
            return new byte[0];
        }
    }

    /** The arguments as UTF-8, if they are the last words of the command line, each of which ends in a zero byte. */
    static String[] repaired(String[] args, byte[] commandLine) {
        String[] words = new String(commandLine, ISO_8859_1).split("\0", -1);
        int first = words.length - 1 - args.length;
        String[] repaired = args.clone();
        for (int i = 0; first >= 0 && i < args.length; i++) {
            byte[] word = words[first + i].getBytes(ISO_8859_1);
            if (!new String(word, US_ASCII).equals(args[i])) {
                return args;
            }
            repaired[i] = new String(word, UTF_8);
        }
        return repaired;
    }

    /** Notes whether a message quotes anything that is not ASCII. */
    private static final class Watched extends FilterWriter {
        private volatile boolean beyondAscii;

        Watched(PrintWriter err) {
            super(err);
        }

        @Override
        public void write(String text, int from, int length) throws IOException {
            if (text.substring(from, from + length).chars().anyMatch(c -> c > 127)) {
                beyondAscii = true;
            }
            super.write(text, from, length);
        }
    }
}

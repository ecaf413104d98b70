package org.saltern.salt.internal.pitzer.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;

/** The statements, options and numbers of a file in PHREEQC's format (Parkhurst and Appelo 2013), and the place reached. */
final class PhreeqcText {
    private static final long MOST_MEGABYTES = 4;
    private static final int LONGEST_LINE = 2000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?,?");

    private final Path file;
    private int line;

    PhreeqcText(Path file) {
        this.file = file;
    }

    /** A semicolon ends a statement, a backslash carries one on to the next line, and # starts a comment. */
    void forEachStatement(Consumer<String> reader) {
        StringBuilder joined = new StringBuilder();
        for (String text : (text() + "\n\n").lines().toList()) {
            line++;
            joined.append((text.contains("#") ? text.substring(0, text.indexOf('#')) : text).stripTrailing());
            refuseAbove(joined.length(), LONGEST_LINE, "characters in a line");
            if (!joined.isEmpty() && joined.charAt(joined.length() - 1) == '\\') {
                joined.setCharAt(joined.length() - 1, ' ');
                continue;
            }
            for (String statement : joined.toString().split(";", -1)) {
                try {
                    if (!statement.isBlank()) {
                        reader.accept(statement.strip());
                    }
                } catch (NumberFormatException malformed) {
                    throw refusal("a number or a charge cannot be read in '" + statement.strip() + "'");
                }
            }
            joined.setLength(0);
        }
        line = 0;
    }

    /** Only comments go beyond ASCII, so any encoding of single bytes will do. */
    private String text() {
        try {
            if (!Files.isRegularFile(file)) {
                throw refusal(Files.isDirectory(file) ? "is a folder, not a database" : "the database does not exist");
            }
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw refusal("the database is larger than the limit of " + MOST_MEGABYTES + " MB");
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException failure) {
            throw refusal("cannot be read: " + failure.getMessage());
        }
    }

    /** An equals sign between an option and its value counts as a space. */
    static List<String> words(String statement) {
        return List.of(statement.replace('=', ' ').strip().split("\\s+", -1));
    }

    /**
     * The option that a statement starts with, if it does. After a dash, any beginning stands for the first option that
     * has it, so their order matters. Without one a word may be a name, so a beginning must be followed by a number.
     */
    Optional<String> option(List<String> words, List<String> options) {
        String word = words.get(0).toLowerCase(Locale.ROOT);
        if (word.matches("-[a-z].*")) {
            return Optional.of(starting(word.substring(1), options)
                    .orElseThrow(() -> refusal("'" + words.get(0) + "' is no option of this block")));
        }
        if (options.contains(word)) {
            return Optional.of(word);
        }
        return word.length() > 2
                        && words.size() > 1
                        && NUMBER.matcher(words.get(1)).matches()
                ? starting(word, options)
                : Optional.empty();
    }

    private static Optional<String> starting(String start, List<String> options) {
        return options.stream().filter(option -> option.startsWith(start)).findFirst();
    }

    /** Up to the first word, such as a unit or a reference. */
    double[] numbers(List<String> words, int most) {
        double[] numbers = words.stream()
                .limit(most)
                .takeWhile(word -> !word.matches("[\\p{L}(\\[].*"))
                .mapToDouble(PhreeqcText::number)
                .toArray();
        if (numbers.length == 0) {
            throw refusal("a number is missing");
        }
        return numbers;
    }

    private static double number(String word) {
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word.replace(",", "")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(word);
        }
        return value;
    }

    /** {@code Ca++} is {@code Ca+2}, and {@code Na+1} is {@code Na+}. */
    static String soluteName(String written) {
        String stem = written.replaceFirst("(\\+{2,}|-{2,})$", "");
        int signs = written.length() - stem.length();
        return signs > 0 ? stem + written.charAt(stem.length()) + signs : written.replaceFirst("([-+])1$", "$1");
    }

    /** A warning of something in the file that is not used. */
    String unused(String what) {
        return file.getFileName() + ": " + what;
    }

    void refuseAbove(int count, int most, String things) {
        if (count > most) {
            throw refusal(String.format(Locale.ROOT, "the database has more than the limit of %,d %s", most, things));
        }
    }

    InvalidInputException refusal(String reason) {
        return new InvalidInputException(new Origin(file.toString(), line, line == 0 ? 0 : 1, Path.of("")), reason);
    }
}

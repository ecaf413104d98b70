package org.saltern.runner.internal.table;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.saltern.runner.internal.files.TextFile;

/**
 * A cell of a table, with the text that it shows.
 *
 * @param exact whether a workbook stores it as a number, so that its point is a decimal point
 * @param flaw why the text cannot be trusted; it does no harm in a cell that nobody reads
 */
public record Cell(String text, boolean exact, Optional<String> flaw) {
    public static final Cell EMPTY = new Cell("", false, Optional.empty());

    private static final int LONGEST = 500;
    private static final Pattern UNSEEN = Pattern.compile("[\u200b\u200e\u200f\ufeff]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    /** As East Asian keyboards type a number. */
    private static final Pattern WIDE_NUMBER = Pattern.compile("[\\d.,<\uff10-\uff19\uff0b-\uff0e\uff1c]+");

    /** Text pasted from web pages and spreadsheets brings spaces and line breaks that cannot be seen. */
    public static Cell of(String written) {
        if (written.isEmpty()) {
            return EMPTY;
        }
        if (written.length() > LONGEST) {
            String start = of(written.substring(0, 40)).text() + "...";
            return flawed(start, "'" + start + "' is longer than the limit of " + LONGEST + " characters");
        }
        String seen = UNSEEN.matcher(written).replaceAll("");
        Normalizer.Form form = WIDE_NUMBER.matcher(seen).matches() ? Normalizer.Form.NFKC : Normalizer.Form.NFC;
        String text =
                SPACES.matcher(Normalizer.normalize(seen, form)).replaceAll(" ").strip();
        return text.indexOf(TextFile.UNREADABLE) < 0
                ? new Cell(text, false, Optional.empty())
                : flawed(text, "'" + text.replace(TextFile.UNREADABLE, '?') + "' " + TextFile.NOT_UTF_8);
    }

    static Cell flawed(String text, String flaw) {
        return new Cell(text, false, Optional.of(flaw));
    }

    /** Such as {@code #REF!}. */
    public static boolean isError(String text) {
        return text.matches("#[A-Z/0]+[!?]|#N/A");
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /**
     * The text, for use as data.
     *
     * @throws IllegalArgumentException with the flaw, if there is one
     */
    public String trusted() {
        if (flaw.isPresent()) {
            throw new IllegalArgumentException(flaw.get());
        }
        return text;
    }
}

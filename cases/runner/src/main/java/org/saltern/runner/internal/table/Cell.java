package org.saltern.runner.internal.table;

import java.text.Normalizer;
import java.util.Optional;
import org.saltern.runner.internal.TextFile;

/**
 * What a cell shows.
 *
 * @param exact whether a workbook stores it as a number, so that its point is a decimal point
 * @param flaw why the text cannot be trusted; it does no harm in a cell that nobody reads
 */
public record Cell(String text, boolean exact, Optional<String> flaw) {
    static final Cell EMPTY = new Cell("", false, Optional.empty());

    /** Text pasted from web pages and spreadsheets brings spaces and line breaks that cannot be seen. */
    static Cell of(String written) {
        if (written.isEmpty()) {
            return EMPTY;
        }
        String text = Normalizer.normalize(written, Normalizer.Form.NFC)
                .replaceAll("[\u200b\u200e\u200f\ufeff]", "")
                .replaceAll("[\\h\\v]+", " ")
                .strip();
        return text.indexOf(TextFile.UNREADABLE) < 0
                ? new Cell(text, false, Optional.empty())
                : flawed(text, "'" + text.replace(TextFile.UNREADABLE, '?') + "' " + TextFile.NOT_UTF_8);
    }

    static Cell flawed(String text, String flaw) {
        return new Cell(text, false, Optional.of(flaw));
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

package org.saltern.runner.internal.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** CSV as in RFC 4180, in which no text becomes a formula when a spreadsheet opens it. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+\\-@]|[\\t\\r])");
    // Spreadsheets in many countries split at semicolons, and some at tabs.
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private Csv() {}

    /** One record with its line feed. Pass numbers as numbers, or a minus sign is guarded like a formula. */
    public static String line(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    /** A number in full, or nothing if it is not finite; anything else as text, after an apostrophe if need be. */
    public static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value.toString();
        String safe = FORMULA.matcher(text).find() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}

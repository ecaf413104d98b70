package org.saltern.runner.internal.analysis;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dates of samples. One that could be day first or month first is compared only as it is written. */
final class Dates {
    private static final Pattern TIME = Pattern.compile("(?i)(.+?)[ T](\\d\\d?:\\d\\d.*)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
    private static final Pattern MONTH_BY_NAME =
            Pattern.compile("(\\d\\d?)[- ]?([a-z]{3})[a-z]*[- ]?((?:\\d\\d){1,2})");
    private static final Pattern MONTH_FIRST = Pattern.compile("^([a-z]{3})[a-z]*\\.? (\\d\\d?),? (?=\\d{4})");
    private static final List<String> MONTHS =
            List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));

    private Dates() {}

    /** The day of a date that may have a time, as ISO 8601 writes it if it is clear. */
    static String day(String text) {
        return iso(text).orElseGet(() -> withoutTime(text));
    }

    /** Empty if it has none. */
    static String time(String text) {
        Matcher parts = TIME.matcher(text);
        return parts.matches() ? parts.group(2) : "";
    }

    /** Whether a day is the one asked for, or lies in the month or year asked for. */
    static boolean fits(String day, String asked) {
        return day.equalsIgnoreCase(day(asked)) || day.startsWith(asked + "-");
    }

    static boolean isDate(String text) {
        return iso(text).isPresent() || withoutTime(text).matches("\\d\\d?/\\d\\d?/(?:\\d\\d){1,2}");
    }

    static Optional<String> iso(String text) {
        String day = withoutTime(text).toLowerCase(Locale.ROOT);
        Matcher parts = YEAR_FIRST.matcher(day);
        if (parts.matches()) {
            return iso(parts.group(1), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
        }
        parts = MONTH_BY_NAME.matcher(MONTH_FIRST.matcher(day).replaceFirst("$2 $1 "));
        if (parts.matches()) {
            String year = parts.group(3);
            String century = year.length() > 2 ? "" : year.compareTo("50") < 0 ? "20" : "19";
            return iso(century + year, MONTHS.indexOf(parts.group(2)) + 1, Integer.parseInt(parts.group(1)));
        }
        parts = YEAR_LAST.matcher(day);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        if (parts.group(2).equals(".") || first > 12 || first == second) {
            return iso(parts.group(4), second, first);
        }
        return second > 12 ? iso(parts.group(4), first, second) : Optional.empty();
    }

    private static Optional<String> iso(String year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), month, day).toString());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static String withoutTime(String text) {
        Matcher parts = TIME.matcher(text);
        return parts.matches() ? parts.group(1) : text;
    }
}

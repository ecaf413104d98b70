package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;

/** Parses the text of a result: signs and flags around a number, or words in place of one. */
final class Results {
    private static final Pattern BARE = Pattern.compile("[\\d.,]+");
    private static final Pattern UP_TO_UNIT = Pattern.compile("^[-+\\d.,' ]+(?:[eE][-+]?\\d+)? ?");
    private static final Pattern BEFORE = Pattern.compile(
            "((?i:<=?|>=?|[~\u2248\u2264\u2265]|(?:less|greater) than|n\\.?d\\.?|bdl|lt|gt|< ?(?:lo[dqr]|m?dl|m?rl|pql))|[EU])"
                    + "(?: ?<| at| ?@)? ?(?:[(\\[]<? ?(\\d[^)\\]]*)[)\\]]|([.,]?\\d.*))");
    private static final Pattern AFTER =
            Pattern.compile("(.*\\d)(?: ?\\(?([UJBDHR]{1,3}[+-]?|ND|u|\\*{1,3})\\)?| (E))");
    private static final Pattern UNMEASURED = Pattern.compile(
            "(?i)[-\u2013\u2014]*|n[./]? ?[abmtsr]\\.?|nan|null|pending|\\*?not (?:analy[sz]ed|measured|tested|determined|sampled|reported|available)");
    private static final Pattern UNCERTAINTY = Pattern.compile(" ?(?:\u00b1|\\+/-) ?[\\d.,]+(?: ?%)?");

    /**
     * A cell taken apart.
     *
     * @param number with its unit, if it has one; empty if a word stands in its place
     */
    record Parts(Cell number, List<String> qualifiers) {}

    private Results() {}

    /** Empty, or a word for that. */
    static boolean isBlank(String text) {
        return UNMEASURED.matcher(text).matches();
    }

    static Parts parts(Cell cell) {
        if (cell.isEmpty() || BARE.matcher(cell.text()).matches()) {
            return new Parts(cell, List.of());
        }
        String text = UNCERTAINTY.matcher(cell.text()).replaceFirst("");
        List<String> qualifiers = new ArrayList<>();
        Matcher before = BEFORE.matcher(text);
        if (before.matches()) {
            qualifiers.add(before.group(1));
            text = Objects.requireNonNullElse(before.group(2), before.group(3));
        }
        Matcher after = AFTER.matcher(text);
        if (after.matches()) {
            qualifiers.add(Objects.requireNonNullElse(after.group(2), after.group(3)));
            text = after.group(1);
        }
        if (isBlank(text)) {
            text = "";
        } else if (!Character.isDigit(text.charAt(0)) && Qualifier.ofWord(text).censors()) {
            qualifiers.add(text);
            text = "";
        }
        return new Parts(new Cell(text, cell.exact(), cell.flaw()), qualifiers);
    }

    static Cell number(Cell cell) {
        return parts(cell).number();
    }

    static boolean isResult(Cell cell) {
        return !cell.isEmpty()
                && (NumberReader.isQuantity(number(cell))
                        || (cell.text().length() > 1 && Qualifier.ofWord(cell.text()) == Qualifier.BELOW));
    }

    /** A result that could be no heading, as {@code 18O} and {@code 2,4-D} could. */
    static boolean isPlainResult(Cell cell) {
        Cell number = number(cell);
        if (!NumberReader.isQuantity(number)) {
            return false;
        }
        String unit = UP_TO_UNIT.matcher(number.text()).replaceFirst("");
        return (number.equals(cell) && unit.isEmpty())
                || (!cell.text().matches("\\d{1,3}[A-Z][a-z]?")
                        && (unit.isEmpty() || LabUnit.known(unit).isPresent()));
    }
}

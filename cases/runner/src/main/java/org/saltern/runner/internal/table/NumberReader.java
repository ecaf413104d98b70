package org.saltern.runner.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of a table, written with a decimal point or a decimal comma. {@code 1,403} and {@code 1.403} can
 * mean either, so they are read as the other numbers show, and refused where those show nothing.
 */
public final class NumberReader {
    /** What may be a number, then what may be its unit. */
    private static final Pattern QUANTITY = Pattern.compile(
            "([+\\-\u2212]?[\\d.,][\\d.,'\u2019 ]{0,60}+(?:[eE][+\\-\u2212]?\\d+)?) ?([\\p{L}%$/\u00b0].*)?");

    /**
     * A cell as a quantity.
     *
     * @param number with a decimal point and no thousands separators
     * @param unit empty if the cell has none
     */
    public record Reading(String number, String unit) {
        /** As a case would have it, with this unit unless the cell has its own. */
        public String orIn(String otherUnit) {
            return (number + " " + (unit.isEmpty() ? otherUnit : unit)).strip();
        }
    }

    private enum Notation {
        POINT('.', ','),
        COMMA(',', '.');

        private final char decimal;
        private final char thousands;
        private final Pattern number;

        Notation(char decimal, char thousands) {
            this.decimal = decimal;
            this.thousands = thousands;
            String whole = "[1-9]\\d{0,2}(?:[" + thousands + " '\u2019]\\d{3}){1,5}|\\d+|(?=[" + decimal + "]\\d)";
            this.number = Pattern.compile("[+-]?(?:" + whole + ")(?:[" + decimal + "]\\d*)?(?:[eE][+-]?\\d+)?");
        }

        Optional<String> read(String cell) {
            String text = cell.replace('\u2212', '-');
            return number.matcher(text).matches()
                    ? Optional.of(
                            text.replaceAll("[" + thousands + " '\u2019]", "").replace(decimal, '.'))
                    : Optional.empty();
        }
    }

    private final Optional<Notation> stated;
    private final boolean pointIsUsual;
    private final boolean showsPoint;
    private final boolean showsComma;

    /** The cells are all those of the table that should hold numbers. */
    public NumberReader(Table table, List<Cell> cells, Optional<Character> decimalMark) {
        // Spreadsheets with a decimal comma separate by semicolons, and text in a workbook may be from anywhere.
        this(table.grid().separator().isPresent() && !table.isSeparatedBy(';'), cells, decimalMark);
    }

    private NumberReader(boolean pointIsUsual, List<Cell> cells, Optional<Character> decimalMark) {
        this.pointIsUsual = pointIsUsual;
        stated = decimalMark.map(mark -> mark == ',' ? Notation.COMMA : Notation.POINT);
        List<String> written = cells.stream()
                .filter(cell -> !cell.exact() && isQuantity(cell))
                .map(NumberReader::digits)
                .toList();
        showsPoint = written.stream().anyMatch(one -> Notation.COMMA.read(one).isEmpty());
        showsComma = written.stream().anyMatch(one -> Notation.POINT.read(one).isEmpty());
    }

    /** For a format that knows no other mark. */
    public static NumberReader withDecimalPoint() {
        return new NumberReader(true, List.of(), Optional.of('.'));
    }

    /** Whether the cell holds a number, with or without a unit. */
    public static boolean isQuantity(Cell cell) {
        String digits = digits(cell);
        return Notation.POINT.read(digits).isPresent()
                || Notation.COMMA.read(digits).isPresent();
    }

    private static String digits(Cell cell) {
        Matcher parts = QUANTITY.matcher(cell.text());
        return parts.matches() ? parts.group(1).strip() : "";
    }

    /**
     * The number and unit in a cell.
     *
     * @param advice what to advise if it holds no number
     * @throws IllegalArgumentException with the cause, if the cell is no number or could be two
     */
    public Reading read(Cell cell, String advice) {
        String text = cell.trusted();
        if (!isQuantity(cell)) {
            throw new IllegalArgumentException("'" + text + "' is not a number; " + advice);
        }
        String digits = digits(cell);
        return new Reading(
                cell.exact() ? digits : plain(digits),
                text.substring(digits.length()).strip());
    }

    private String plain(String digits) {
        if (stated.isPresent()) {
            return stated.get()
                    .read(digits)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "'" + digits + "' does not have the decimal mark that the case states"));
        }
        Optional<String> withPoint = Notation.POINT.read(digits);
        Optional<String> withComma = Notation.COMMA.read(digits);
        if (withPoint.isEmpty() || withComma.isEmpty() || withPoint.equals(withComma)) {
            return withPoint.or(() -> withComma).orElseThrow();
        }
        if (showsPoint != showsComma) {
            return showsPoint ? withPoint.get() : withComma.get();
        }
        if (!showsComma && pointIsUsual && digits.contains(".")) {
            return withPoint.get();
        }
        throw new IllegalArgumentException("'" + digits + "' is ambiguous, as its mark may be decimal or separate"
                + " thousands; write " + digits.replaceAll("[.,]", "") + " or " + digits + "0");
    }
}

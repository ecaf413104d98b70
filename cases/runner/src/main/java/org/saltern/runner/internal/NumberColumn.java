package org.saltern.runner.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a column of numbers written with a decimal point or a decimal comma. {@code 1,403} and {@code 1.403} can mean
 * either, so they are read as the column's other numbers show, and refused where those show nothing.
 */
final class NumberColumn {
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

    private final char separator;
    private final boolean showsPoint;
    private final boolean showsComma;

    NumberColumn(List<String> cells, char separator) {
        this.separator = separator;
        this.showsPoint = cells.stream()
                .anyMatch(cell -> isNumber(cell) && Notation.COMMA.read(cell).isEmpty());
        this.showsComma = cells.stream()
                .anyMatch(cell -> isNumber(cell) && Notation.POINT.read(cell).isEmpty());
    }

    static boolean isNumber(String cell) {
        return Notation.POINT.read(cell).isPresent()
                || Notation.COMMA.read(cell).isPresent();
    }

    /**
     * The number with a decimal point and no thousands separators.
     *
     * @throws IllegalArgumentException with the cause, if the cell is no number or could be two
     */
    String plain(String cell) {
        Optional<String> withPoint = Notation.POINT.read(cell);
        Optional<String> withComma = Notation.COMMA.read(cell);
        if (withPoint.isEmpty() || withComma.isEmpty() || withPoint.equals(withComma)) {
            return withPoint
                    .or(() -> withComma)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "'" + cell + "' is not a number; give a plain one, or leave the row out"));
        }
        if (showsPoint != showsComma) {
            return showsPoint ? withPoint.get() : withComma.get();
        }
        // Only spreadsheets with a decimal comma separate by semicolons; elsewhere a point is a decimal point.
        if (!showsComma && separator != ';' && cell.contains(".")) {
            return withPoint.get();
        }
        String whole = cell.replaceAll("[.,]", "");
        throw new IllegalArgumentException(
                "'" + cell + "' is ambiguous, as its mark may be decimal or separate thousands;" + " write " + whole
                        + " or " + cell + "0");
    }
}

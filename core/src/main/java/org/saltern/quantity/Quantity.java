package org.saltern.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.internal.memo.Memo;
import org.saltern.internal.quantity.Basis;

/** A number with its unit of measure, such as {@code 100000 m3/d}. */
public record Quantity(double value, Measure unit) {
    private static final Pattern WRITTEN =
            Pattern.compile("([+-]?(?:\\d{1,3}(?:_\\d{3})+|\\d+|(?=\\.\\d))(?:\\.\\d*)?(?:[eE][+-]?\\d+)?)\\s*(.*)");
    private static final Pattern MORE_DIGITS = Pattern.compile("[,.'_]\\d.*|\\d(?!/).*");
    private static final Memo<String, Quantity> PARSED = new Memo<>(Quantity::read);

    /** A value in a unit that {@link Measure#of} reads. */
    public static Quantity of(double value, String unit) {
        return new Quantity(value, Measure.of(unit));
    }

    /** A value in SI, converted to the unit. */
    public static Quantity ofSi(double si, Measure unit) {
        return new Quantity(unit.fromSi(si), unit);
    }

    /**
     * Reads a number with a decimal point, followed by an optional unit.
     *
     * @throws IllegalArgumentException with the cause, in words for the author of the text
     */
    public static Quantity parse(String text) {
        return PARSED.of(text);
    }

    private static Quantity read(String text) {
        String plain = text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2212', '-')
                .strip();
        Matcher match = WRITTEN.matcher(plain);
        if (!match.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a number");
        }
        String unit = match.group(2);
        if (MORE_DIGITS.matcher(unit).matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is ambiguous; write numbers with a decimal point and no thousands separators");
        }
        Quantity quantity =
                of(Double.parseDouble(match.group(1).replace("_", "")), unit.startsWith("/") ? "1" + unit : unit);
        if (!Double.isFinite(quantity.si())) {
            throw new IllegalArgumentException("'" + text + "' is too large");
        }
        return quantity;
    }

    /** The value in SI. */
    public double si() {
        return unit.toSi(value);
    }

    /** The value in another unit of the same dimension, and the same basis if it has one, such as {@code as N}. */
    public double in(String otherUnit) {
        Measure other = Measure.of(otherUnit);
        String basis = Basis.of(unit.symbol());
        if (!other.dimension().equals(unit.dimension()) || !basis.equalsIgnoreCase(Basis.of(other.symbol()))) {
            throw new IllegalArgumentException(this + " cannot be given in '" + otherUnit + "'");
        }
        // A limit's unit has been sized for its species, which the other has not.
        return other.fromSi(basis.isEmpty() ? si() : Measure.of(unit.symbol()).toSi(value));
    }

    /** Text for people, to so many significant digits. */
    public String rounded(int digits) {
        return Double.isFinite(value) ? written(new BigDecimal(value).round(new MathContext(digits))) : toString();
    }

    /** Text that {@link #parse} reads back to the same bits. */
    @Override
    public String toString() {
        return Double.isFinite(value) ? written(BigDecimal.valueOf(value)) : (value + " " + unit).strip();
    }

    private String written(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12);
        String digits = plain ? shortest.toPlainString() : shortest.toString().replace('E', 'e');
        return (digits + " " + unit).strip();
    }
}

package org.saltern.runner.internal.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.saltern.quantity.Quantity;

/** Numbers for people to read: a decimal point, commas between thousands, and no more digits than mean something. */
public final class Numbers {
    private static final int DIGITS = 4;

    private Numbers() {}

    /** To four significant digits, or to the nearest whole number if that is finer. */
    public static String of(double value) {
        return of(value, DIGITS);
    }

    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        double size = Math.abs(value);
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        if (size != 0 && (size < 1e-5 || size >= 1e12)) {
            return rounded.toString().replace('E', 'e');
        }
        return size >= Math.pow(10, digits)
                ? fixed(value, 0)
                : fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
    }

    public static String of(Quantity quantity) {
        return withUnit(of(quantity.value()), quantity.unit().symbol());
    }

    /** With so many decimals, for a column whose points line up. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "n/a";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
    }

    /** The decimals that show a value to so many significant digits. */
    public static int decimalsFor(double value, int digits) {
        return value == 0 || !Double.isFinite(value)
                ? 0
                : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
    }

    public static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    /** For example {@code 1 unit} or {@code 1,200 local solves}. */
    public static String count(long count, String noun) {
        return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }

    public static <T> double sum(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).sum();
    }

    public static double perDay(double perSecond) {
        return perSecond * 86_400;
    }

    public static double kilowattHours(double joules) {
        return joules / 3.6e6;
    }

    /** How many items of a ranked list to name in so many rows. If not all fit, the last row sums up the rest. */
    public static int named(int items, int rows) {
        return items > rows ? rows - 1 : items;
    }
}

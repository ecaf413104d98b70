package org.saltern.quantity;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A unit of measure, such as {@code bar} or {@code kg/(m2 s)}: the SI value is {@code factor * value + offset}.
 *
 * @param symbol as it was written; empty for a pure number
 */
public record Measure(String symbol, Dimension dimension, double factor, double offset) {
    /** For a pure number. */
    public static final Measure NONE = new Measure("", Dimension.NONE, 1, 0);

    /**
     * Reads symbols joined by spaces, {@code *}, {@code /} and brackets, each with an optional whole exponent.
     * A concentration may end with its basis, as in {@code mg/L as N}, which is applied where the species is known.
     * A gauge pressure is above the standard atmosphere here, and in a case above its ambient pressure.
     *
     * @throws IllegalArgumentException naming the symbol that is not known
     */
    public static Measure of(String symbol) {
        return MeasureParser.parse(symbol);
    }

    /** The symbols that {@link #of} knows, sorted. */
    @API(status = API.Status.EXPERIMENTAL)
    public static List<String> symbols() {
        return MeasureTable.symbols();
    }

    /** From a value in this unit. */
    public double toSi(double value) {
        return factor * value + offset;
    }

    /** To a value in this unit. */
    public double fromSi(double si) {
        return (si - offset) / factor;
    }

    @Override
    public String toString() {
        return symbol;
    }
}

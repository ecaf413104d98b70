package org.saltern.input;

/**
 * A water to analyse. Its document has the keys of a source that describe a water ({@code water}, {@code analysis},
 * {@code charge_balance}, {@code temperature}), those of a case that bear on it ({@code fluid}, {@code species},
 * {@code chemistry}), and {@code prices} of salts by formula. Nothing is validated until it is analysed.
 */
public record WaterQuery(Value.Table document) {
    /** From the name of a bundled water, the path of an analysis file, or a map of concentrations. */
    public static WaterQuery of(Object water) {
        return new WaterQuery(Value.table("water", water));
    }

    /** A copy with this key set to anything that {@link Value#of} takes. */
    public WaterQuery with(String key, Object value) {
        return new WaterQuery(document.with(key, Value.of(value)));
    }
}

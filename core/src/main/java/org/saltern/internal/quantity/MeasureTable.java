package org.saltern.internal.quantity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;

/** The symbols that units of measure are composed of. */
public final class MeasureTable {
    private static final double DAY = 86_400;
    private static final double US_GALLON = 3.785411784e-3;
    private static final double FOOT = 0.3048;
    private static final double ACRE = 43_560 * FOOT * FOOT;
    private static final Map<String, Measure> SYMBOLS = Map.copyOf(new MeasureTable().fill());

    private final Map<String, Measure> table = new HashMap<>();

    private MeasureTable() {}

    static @Nullable Measure find(String symbol) {
        return SYMBOLS.get(symbol);
    }

    public static List<String> symbols() {
        return SYMBOLS.keySet().stream().sorted().toList();
    }

    private Map<String, Measure> fill() {
        add(Dimension.NONE, 1, "1", "-");
        add(Dimension.NONE, 0.01, "%");
        add(Dimension.NONE, 1e-6, "ppm");
        add(Dimension.NONE, 1e-9, "ppb");
        prefixed(Dimension.MASS, 1e-3, "g", "umk");
        add(Dimension.MASS, 1, "kgw");
        prefixed(Dimension.MASS, 1e3, "t", "kM");
        add(Dimension.MASS, 1e3, "tonne");
        add(Dimension.MASS, 0.45359237, "lb");
        prefixed(Dimension.LENGTH, 1, "m", "numck");
        add(Dimension.LENGTH, FOOT, "ft");
        add(Dimension.LENGTH, FOOT / 12, "in");
        add(Dimension.LENGTH, FOOT / 12_000, "mil");
        add(Dimension.LENGTH.pow(2), 1e4, "ha");
        add(Dimension.LENGTH.pow(2), ACRE, "acre");
        prefixed(Dimension.VOLUME, 1e-3, "L", "mkM");
        prefixed(Dimension.VOLUME, 1e-3, "l", "m");
        prefixed(Dimension.VOLUME, US_GALLON, "gal", "k");
        prefixed(Dimension.TIME, 1, "s", "m");
        add(Dimension.TIME, 60, "min");
        add(Dimension.TIME, 3600, "h", "hr", "hour", "hours");
        add(Dimension.TIME, DAY, "d", "day", "days");
        add(Dimension.TIME, 365 * DAY, "y", "yr", "year", "years");
        add(Dimension.VOLUME_FLOW, 1e6 * US_GALLON / DAY, "MGD", "mgd");
        add(Dimension.VOLUME_FLOW, 1e3 / DAY, "MLD");
        add(Dimension.VOLUME_FLOW, US_GALLON / 60, "gpm", "GPM");
        add(Dimension.VOLUME_FLOW, US_GALLON / DAY, "gpd", "GPD");
        add(Dimension.LENGTH.over(Dimension.TIME), 1e-3 / 3600, "LMH");
        add(Dimension.LENGTH.over(Dimension.TIME), US_GALLON / DAY / (FOOT * FOOT), "gfd");
        prefixed(Dimension.PRESSURE, 1, "Pa", "mkM");
        prefixed(Dimension.PRESSURE, 1e5, "bar", "m");
        add(Dimension.PRESSURE, 101_325, "atm");
        add(Dimension.PRESSURE, 6894.757293168, "psi", "psia");
        add(Dimension.PRESSURE.times(Dimension.TIME), 1e-3, "cP");
        prefixed(Dimension.ENERGY, 1, "J", "kMG");
        prefixed(Dimension.ENERGY, 3600, "Wh", "kMG");
        prefixed(Dimension.POWER, 1, "W", "kMG");
        add(Dimension.POWER, 745.69987158227, "hp");
        prefixed(Dimension.AMOUNT, 1, "mol", "umk");
        prefixed(Dimension.MONEY, 1, "USD", "kM");
        add(Dimension.MONEY, 1, "$");
        add(Dimension.CURRENT, 1, "A");
        add(Dimension.POWER.over(Dimension.CURRENT), 1, "V");
        add(Dimension.POWER.over(Dimension.CURRENT.pow(2)), 1, "ohm");
        prefixed(Dimension.CURRENT.pow(2).over(Dimension.POWER), 1, "S", "um");
        add(Dimension.TEMPERATURE, 1, "K");
        temperature(1, 273.15, "C", "degC", "\u00b0C");
        temperature(5.0 / 9, 459.67 * 5 / 9, "F", "degF", "\u00b0F");
        return table;
    }

    private void add(Dimension dimension, double factor, String... symbols) {
        for (String symbol : symbols) {
            table.put(symbol, new Measure(symbol, dimension, factor, 0));
        }
    }

    private void temperature(double factor, double offset, String... symbols) {
        for (String symbol : symbols) {
            table.put(symbol, new Measure(symbol, Dimension.TEMPERATURE, factor, offset));
        }
    }

    private void prefixed(Dimension dimension, double factor, String symbol, String prefixes) {
        double[] multiples = {1e-9, 1e-6, 1e-3, 1e-2, 1e3, 1e6, 1e9};
        add(dimension, factor, symbol);
        for (int i = 0; i < prefixes.length(); i++) {
            char prefix = prefixes.charAt(i);
            add(dimension, factor * multiples["numckMG".indexOf(prefix)], prefix + symbol);
        }
    }
}

package org.saltern.quantity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols that units of measure are composed of. */
final class MeasureTable {
    private static final double DAY = 86_400;
    private static final double US_GALLON = 3.785411784e-3;
    private static final double IMPERIAL_GALLON = 4.54609e-3;
    private static final double BARREL = 42 * US_GALLON;
    private static final double GRAIN = 64.79891e-6;
    private static final double PSI = 6894.757293168;
    private static final double ATMOSPHERE = 101_325;

    /** Seawater of practical salinity 35 holds 35.16504 g/kg of salt (Millero et al. 2008). */
    private static final double PRACTICAL_SALINITY = 35.16504e-3 / 35;

    private static final double FOOT = 0.3048;
    private static final double ACRE = 43_560 * FOOT * FOOT;
    private static final Map<String, Measure> SYMBOLS = Map.copyOf(new MeasureTable().fill());

    private final Map<String, Measure> table = new HashMap<>();

    private MeasureTable() {}

    static @Nullable Measure find(String symbol) {
        return SYMBOLS.get(symbol);
    }

    static List<String> symbols() {
        return SYMBOLS.keySet().stream().sorted().toList();
    }

    private Map<String, Measure> fill() {
        add(Dimension.NONE, 1, "1", "-");
        add(Dimension.NONE, 0.01, "%");
        add(Dimension.NONE, 1e-6, "ppm");
        add(Dimension.NONE, 1e-9, "ppb");
        add(Dimension.NONE, PRACTICAL_SALINITY, "psu", "PSU");
        add(Dimension.DENSITY, GRAIN / US_GALLON, "gpg", "GPG");
        prefixed(Dimension.MASS, 1e-3, "g", "numk");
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
        prefixed(Dimension.VOLUME, BARREL, "bbl", "k");
        add(Dimension.VOLUME, ACRE * FOOT, "AF");
        prefixed(Dimension.TIME, 1, "s", "m");
        add(Dimension.TIME, 60, "min");
        add(Dimension.TIME, 3600, "h", "hr", "hour", "hours");
        add(Dimension.TIME, DAY, "d", "day", "days");
        add(Dimension.TIME, 365 * DAY, "y", "yr", "year", "years");
        add(Dimension.VOLUME_FLOW, 1e6 * US_GALLON / DAY, "MGD", "mgd");
        add(Dimension.VOLUME_FLOW, 1e6 * IMPERIAL_GALLON / DAY, "MIGD", "migd");
        add(Dimension.VOLUME_FLOW, BARREL / DAY, "bpd", "BPD", "bwpd", "BWPD");
        add(Dimension.VOLUME_FLOW, ACRE * FOOT / (365 * DAY), "AFY");
        add(Dimension.VOLUME_FLOW, 1e3 / DAY, "MLD");
        add(Dimension.VOLUME_FLOW, 1e3 * BARREL / DAY, "kbpd");
        add(Dimension.VOLUME_FLOW, IMPERIAL_GALLON / 60, "igpm", "IGPM");
        add(Dimension.VOLUME_FLOW, US_GALLON / 60, "gpm", "GPM");
        add(Dimension.VOLUME_FLOW, US_GALLON / DAY, "gpd", "GPD");
        add(Dimension.LENGTH.over(Dimension.TIME), 1e-3 / 3600, "LMH");
        add(Dimension.LENGTH.over(Dimension.TIME), US_GALLON / DAY / (FOOT * FOOT), "gfd");
        prefixed(Dimension.PRESSURE, 1, "Pa", "mkM");
        prefixed(Dimension.PRESSURE, 1e5, "bar", "m");
        add(Dimension.PRESSURE, ATMOSPHERE, "atm");
        add(Dimension.PRESSURE, PSI, "psi", "psid");
        gaugeAndAbsolute(1e2, "mbar");
        gaugeAndAbsolute(1e3, "kPa");
        gaugeAndAbsolute(1e5, "bar");
        gaugeAndAbsolute(1e6, "MPa");
        gaugeAndAbsolute(PSI, "psi");
        add(Dimension.PRESSURE.times(Dimension.TIME), 1e-3, "cP");
        prefixed(Dimension.ENERGY, 1, "J", "kMG");
        prefixed(Dimension.ENERGY, 3600, "Wh", "kMG");
        prefixed(Dimension.POWER, 1, "W", "kMG");
        add(Dimension.POWER, 745.69987158227, "hp");
        prefixed(Dimension.AMOUNT, 1, "mol", "umk");
        prefixed(Dimension.AMOUNT, 1, "eq", "um");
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

    private void gaugeAndAbsolute(double factor, String symbol) {
        add(Dimension.PRESSURE, factor, symbol + "a", symbol + "(a)", symbol + " (a)");
        for (String gauge : List.of(symbol + "g", symbol + "(g)", symbol + " (g)", symbol + " g")) {
            table.put(gauge, new Measure(gauge, Dimension.PRESSURE, factor, ATMOSPHERE));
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

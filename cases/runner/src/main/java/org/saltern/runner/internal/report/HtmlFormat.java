package org.saltern.runner.internal.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.PlantResult;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.water.WaterStream;

/** Formats values, units and keys for the HTML report. */
final class HtmlFormat {

    /** Keys are in lower case, in which a formula is hard to read. */
    private static final Map<String, String> FORMULAE = Stream.of(
                    "TDS", "pH", "NaCl", "NaOH", "HCl", "CaCO3", "CaSO4", "CO2", "Na", "Cl", "Ca", "Mg", "SO4", "HCO3")
            .collect(Collectors.toUnmodifiableMap(formula -> formula.toLowerCase(Locale.ROOT), formula -> formula));

    private HtmlFormat() {}

    static String unit(Measure measure) {
        return switch (measure.symbol()) {
            case "C", "degC" -> "°C";
            case "um" -> "µm";
            default -> powers(measure.symbol());
        };
    }

    /** For text that has units in it, but no name of a user's. */
    static String powers(String text) {
        return text.replace("m3", "m³").replace("m2", "m²");
    }

    static String quantity(Quantity quantity) {
        return Numbers.withUnit(number(quantity), unit(quantity.unit()));
    }

    /** A margin of pressure that binds is zero, and not what rounding leaves of it. */
    static String number(Quantity quantity) {
        boolean isNoise = quantity.unit().symbol().equals("bar") && Math.abs(quantity.value()) < 1e-6;
        return Numbers.of(isNoise ? 0 : quantity.value());
    }

    /** The key of a setting or result, as words. */
    static String words(String key) {
        return Arrays.stream(key.replace(".", ": ").split("[_ ]"))
                .map(word -> FORMULAE.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    }

    /** A unit's setting or result. */
    static String value(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Quantity quantity ? quantity(quantity) : value.toString();
    }

    static String perDay(double m3PerS) {
        return Numbers.of(Numbers.perDay(m3PerS));
    }

    /** Of a value in ppm or mg/L. */
    static String concentration(double value) {
        return Math.abs(value) < 1e-6 ? "0" : Numbers.of(value, 3);
    }

    static String kilowattHours(double joules) {
        return Numbers.of(Numbers.kilowattHours(joules), 3);
    }

    static String bar(WaterStream water) {
        return Numbers.fixed(water.pressurePa() / 1e5, 1);
    }

    static String kilowatts(double watts) {
        return Numbers.of(watts / 1e3, 3);
    }

    /** Where a solver matches two pressures, rounding leaves a pump of next to nothing. */
    static boolean isWorthShowing(double watts, PlantResult plant) {
        double turnover = Numbers.sum(plant.energy(), line -> Math.abs(line.watts()));
        return Math.abs(watts) > 1e-7 * turnover;
    }

    static String streamNumber(int index) {
        return "#" + (index + 1);
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}

package org.saltern.internal.read.document;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.saltern.input.Value;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;

/** Degrees C and F and gauge pressures, whose scales do not start at zero: a level counts the offset, and a difference does not. */
public final class Scales {
    /** No water is colder than this, and no two waters differ by as much. */
    public static final double LEAST_LEVEL_K = 200;

    private static final Pattern DIFFERENCE = Pattern.compile("(?<![a-z])(approach|difference|differential|delta|d[tp]"
            + "|rise|drop|loss|head|lift|margin|driving|friction|osmotic|transmembrane|tmp|elevation|bpe|lmtd|ttd|pinch"
            + "|superheat|subcooling|across|above the)(?![a-z])");

    /** What a setting measures. Most settings of plugins do not say, so that is inferred from their declarations. */
    public enum Sense {
        LEVEL,
        DIFFERENCE,
        UNCLEAR
    }

    private Scales() {}

    public static Sense of(Setting setting) {
        if (setting.isDifference()) {
            return Sense.DIFFERENCE;
        }
        if (setting.unit().offset() != 0) {
            return Sense.LEVEL;
        }
        boolean temperature = setting.unit().dimension().equals(Dimension.TEMPERATURE);
        OptionalDouble usual = temperature ? usualKelvin(setting) : OptionalDouble.empty();
        if (usual.isPresent()) {
            return usual.getAsDouble() < LEAST_LEVEL_K ? Sense.DIFFERENCE : Sense.LEVEL;
        }
        if (namesDifference(setting.name())) {
            return Sense.DIFFERENCE;
        }
        return namesDifference(setting.description())
                        || (temperature && !setting.name().contains("temp"))
                ? Sense.UNCLEAR
                : Sense.LEVEL;
    }

    /** Whether a result with this name and unit is a level. */
    public static boolean isLevel(String name, Measure unit) {
        return unit.offset() != 0
                || (!namesDifference(name) && (unit.dimension().equals(Dimension.PRESSURE) || name.contains("temp")));
    }

    private static boolean namesDifference(String words) {
        return DIFFERENCE.matcher(words.toLowerCase(Locale.ROOT)).find();
    }

    private static OptionalDouble usualKelvin(Setting setting) {
        if (setting.max() < LEAST_LEVEL_K || setting.min() >= LEAST_LEVEL_K) {
            return OptionalDouble.of(setting.max() < LEAST_LEVEL_K ? setting.max() : setting.min());
        }
        return setting.defaultValue().map(Setting.Default::value).orElse(null) instanceof Value.Scalar usual
                        && usual.text().matches("\\d+(\\.\\d+)?( K)?")
                ? OptionalDouble.of(Quantity.parse(usual.text()).value())
                : setting.typical();
    }

    /** The SI value of what a case gives for a setting. */
    static Optional<Double> read(Node node, Quantity given, Setting setting, double ambientPa) {
        Sense sense = of(setting);
        if (sense == Sense.DIFFERENCE) {
            return Optional.of(given.value() * given.unit().factor());
        }
        if (sense == Sense.UNCLEAR && isGauge(given.unit())) {
            return node.refuse("this setting does not say whether it is a pressure or a difference of two, so " + given
                    + " is ambiguous; give it in " + setting.unit());
        }
        if (sense == Sense.UNCLEAR) {
            node.warn(": " + takenAsLevel(given, ambientPa));
        }
        return level(node, given, ambientPa);
    }

    public static String takenAsLevel(Quantity given, double ambientPa) {
        Measure absolute = Measure.of(isGauge(given.unit()) ? "bar" : "K");
        Quantity level = Quantity.ofSi(inCase(given.unit(), ambientPa).toSi(given.value()), absolute);
        return given + " is taken as " + level.rounded(5) + "; if it is a difference, write it in " + absolute;
    }

    /** The ambient pressure is NaN where there is none for a gauge to be read against. */
    public static Optional<Double> level(Node node, Quantity given, double ambientPa) {
        if (isGauge(given.unit()) && Double.isNaN(ambientPa)) {
            return node.refuse("a gauge reads the pressure above ambient, so this must be absolute, as in 1.013 bar");
        }
        return Optional.of(inCase(given.unit(), ambientPa).toSi(given.value()));
    }

    /** A gauge reads zero at the case's ambient pressure. */
    public static Measure inCase(Measure unit, double ambientPa) {
        return isGauge(unit) ? new Measure(unit.symbol(), unit.dimension(), unit.factor(), ambientPa) : unit;
    }

    /** The unit of a difference on this scale. */
    public static Measure ofDifference(Measure unit) {
        String symbol = isGauge(unit) ? unit.symbol().replaceFirst(" ?\\(?g\\)?$", "") : unit.symbol();
        return new Measure(symbol, unit.dimension(), unit.factor(), 0);
    }

    private static boolean isGauge(Measure unit) {
        return unit.offset() != 0 && unit.dimension().equals(Dimension.PRESSURE);
    }
}

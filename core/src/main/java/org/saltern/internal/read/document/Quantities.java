package org.saltern.internal.read.document;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.Value;
import org.saltern.internal.plant.CostIndex;
import org.saltern.internal.quantity.Basis;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;

/** Reads quantities, and checks their dimensions against what is declared. */
public final class Quantities {
    /** For settings of units, which are read before any stream's density is known. */
    public static final double NOMINAL_DENSITY = 1000;

    private static final Pattern DATED = Pattern.compile("(.*\\S)\\s*\\((\\d{4})\\)");

    private static final Pattern DASHED_RANGE =
            Pattern.compile("\\d++(\\.\\d++)?( ?%| [a-zA-Z][\\w/]*+(?= ))? ?(-|\\u2013|to|\\.\\.) ?\\d");
    private static final String RANGE_ADVICE = "where a range is allowed, write {min: ..., max: ...}";

    private static final Dimension CONDUCTIVITY = Measure.of("S/m").dimension();

    private Quantities() {}

    /** A unit of flow that shows kg/s as the case wrote it; one of volume is taken at the nominal density. */
    public static Measure flowByMass(Measure unit) {
        return unit.dimension().equals(Dimension.VOLUME_FLOW)
                ? new Measure(unit.symbol(), Dimension.MASS_FLOW, unit.factor() * NOMINAL_DENSITY, 0)
                : unit;
    }

    /** As written, with a bare number given the declared unit where that cannot be a mistake. A price with a year is converted. */
    public static Optional<Quantity> written(Node node, Measure declared) {
        if (node.value() instanceof Value.Items) {
            return node.refuse("expected a single value, but found a list; " + RANGE_ADVICE);
        }
        return node.text().flatMap(text -> {
            Matcher dated = DATED.matcher(text);
            return text.endsWith(")") && dated.matches()
                    ? undated(node, dated.group(1), declared)
                            .flatMap(price -> inMoneyOfCase(node, price, Integer.parseInt(dated.group(2))))
                    : undated(node, text, declared);
        });
    }

    private static Optional<Quantity> inMoneyOfCase(Node node, Quantity price, int year) {
        OptionalDouble dollar = node.findings().costIndex().dollarOf(year);
        if (!price.unit().symbol().contains("USD")) {
            return node.refuse("only a price can have a year, and " + price + " is none");
        }
        return dollar.isEmpty()
                ? node.refuse(CostIndex.lacks(year))
                : Optional.of(new Quantity(price.value() * dollar.getAsDouble(), price.unit()));
    }

    private static Optional<Quantity> undated(Node node, String text, Measure declared) {
        Quantity quantity;
        try {
            quantity = Quantity.parse(text);
        } catch (IllegalArgumentException malformed) {
            return node.refuse(slip(text).orElse(Objects.requireNonNullElse(malformed.getMessage(), "not a quantity")));
        }
        if (!quantity.unit().symbol().isEmpty() || declared.symbol().isEmpty()) {
            return Optional.of(quantity);
        }
        if (node.value().origin().line() == 0 || (quantity.value() == 0 && declared.offset() == 0)) {
            return Optional.of(new Quantity(quantity.value(), declared));
        }
        return node.refuse(text + " needs a unit, such as " + text + " " + declared);
    }

    private static Optional<String> slip(String text) {
        if (text.matches("\\$\\s*[\\d.].*")) {
            return Optional.of("'" + text + "' is not a number; write money after the number, as in 0.08 USD/kWh");
        }
        return DASHED_RANGE.matcher(text).lookingAt()
                ? Optional.of("'" + text + "' is not one number; " + RANGE_ADVICE)
                : Optional.empty();
    }

    /** In the SI form of the declared unit. A temperature is no difference here, and a gauge pressure is refused. */
    public static Optional<Double> si(Node node, Measure declared) {
        return si(node, declared, isAboutWater(declared), given -> Scales.level(node, given, Double.NaN));
    }

    /**
     * The same for a value that may be a difference or a gauge pressure.
     *
     * @param ofWater whether it may be by mass or by volume
     * @param onScale gives the SI value of a quantity whose scale does not start at zero
     */
    public static Optional<Double> si(
            Node node, Measure declared, boolean ofWater, Function<Quantity, Optional<Double>> onScale) {
        return convertible(node, declared, ofWater).flatMap(given -> {
            Dimension ratio = declared.dimension().over(given.unit().dimension());
            if (ratio.equals(Dimension.NONE)) {
                return given.unit().offset() == 0 ? Optional.of(given.si()) : onScale.apply(given);
            }
            return Optional.of(
                    ratio.equals(Dimension.DENSITY) ? given.si() * NOMINAL_DENSITY : given.si() / NOMINAL_DENSITY);
        });
    }

    /** As written, if it has the basis and the dimension of the declared unit. */
    private static Optional<Quantity> convertible(Node node, Measure declared, boolean ofWater) {
        return written(node, declared).flatMap(given -> {
            Measure unit = given.unit();
            boolean pure = declared.symbol().isEmpty();
            if (!Basis.of(unit.symbol()).equalsIgnoreCase(Basis.of(declared.symbol())) && given.value() != 0) {
                return node.refuse(
                        given + " cannot be converted, since this is not the concentration of one species; give it "
                                + (pure ? "without a unit" : "in a unit like " + declared));
            }
            if (!unit.dimension().equals(declared.dimension()) && !(ofWater && differsByDensity(declared, unit))) {
                return node.refuse(given + " has the wrong dimension; expected "
                        + (pure ? "a number without a unit" : "a unit like " + declared) + adviceOn(unit));
            }
            return Optional.of(given);
        });
    }

    /** Whether {@link #si} takes a quantity in the given unit. */
    public static boolean fits(Measure declared, Measure given) {
        return declared.dimension().equals(given.dimension())
                || (isAboutWater(declared) && differsByDensity(declared, given));
    }

    /** A flow or price of water, by mass or by volume as it was written. */
    public static Optional<Quantity> ofWater(Node node, Measure declared) {
        return convertible(node, declared, true);
    }

    /** A clause for a unit that people take for a measure of salt; otherwise empty. */
    public static String adviceOn(Measure unit) {
        return unit.dimension().equals(CONDUCTIVITY)
                ? " (a conductivity is no amount of salt: the TDS in mg/L is 0.55 to 0.75 of it in uS/cm, by the ions)"
                : "";
    }

    static boolean isAboutWater(Measure unit) {
        String symbol = unit.symbol();
        return symbol.equals("ppm")
                || symbol.equals("kg/s")
                || symbol.equals("t/h")
                || symbol.contains("m3")
                || symbol.matches("(.*[/ (])?L([/ )].*)?");
    }

    private static boolean differsByDensity(Measure declared, Measure given) {
        Dimension ratio = declared.dimension().over(given.dimension());
        boolean swapsMassAndVolume = Math.abs(given.dimension().mass()) <= 1
                && Math.abs(given.dimension().length()) <= 3;
        return swapsMassAndVolume && (ratio.equals(Dimension.DENSITY) || ratio.equals(Dimension.DENSITY.pow(-1)));
    }
}

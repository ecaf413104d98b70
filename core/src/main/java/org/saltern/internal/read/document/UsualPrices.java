package org.saltern.internal.read.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.saltern.input.Value;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.setting.Setting;

/**
 * Warns of a price so far from the usual that its unit is probably wrong. The ranges are assumed: wide enough for any
 * market, and narrow enough to catch a factor of a thousand on an ordinary price.
 */
public final class UsualPrices {
    private record Band(Measure unit, double least, double most) {
        Band(String unit, double least, double most) {
            this(Measure.of(unit), least, most);
        }
    }

    private static final Band POWER = new Band("USD/kWh", 0.002, 2);
    /** From desert to city, which no default can stand for. */
    private static final Band LAND = new Band("USD/m2", 0.01, 5000);

    private static final Map<String, Band> BY_NAME = Map.of("power_price", POWER, "land_price", LAND);
    private static final Band WATER = new Band("USD/m3", 0.0005, 200);
    private static final Band SOLIDS = new Band("USD/t", 1, 50_000);
    private static final List<Band> BY_DIMENSION = List.of(
            new Band("USD/kWh", 0.0005, 2),
            WATER,
            SOLIDS,
            new Band("USD/m", 1, 50_000),
            new Band("USD/m2", 0.1, 20_000),
            new Band("USD/kW", 10, 50_000),
            new Band("USD/(m3/d)", 0.05, 50_000));

    /** How many times its default, or how small a part of it, a price may be. */
    private static final double SPREAD = 100;

    private UsualPrices() {}

    static void check(Node node, Setting setting, double si) {
        Measure unit = setting.unit();
        // Per volume of pipe, and not of the water that it carries.
        if (unit.dimension().money() != 1 || setting.name().equals(Sections.CAPITAL_PER_VOLUME.name())) {
            return;
        }
        Predicate<Band> fits = one -> one.unit().dimension().equals(unit.dimension());
        Optional<Band> band = Optional.ofNullable(BY_NAME.get(setting.name()))
                .or(() -> aboutDefault(setting))
                .or(() -> BY_DIMENSION.stream().filter(fits).findFirst());
        band.filter(fits).ifPresent(one -> check(node, one, si));
    }

    /** The price of a source or a sink, by mass or by volume. */
    public static void checkWater(Node node, Quantity price) {
        boolean byMass = price.unit().dimension().equals(Dimension.MONEY.over(Dimension.MASS));
        check(node, WATER, price.si() * (byMass ? Quantities.NOMINAL_DENSITY : 1));
    }

    public static void checkSolid(Node node, double usdPerKg) {
        check(node, SOLIDS, usdPerKg);
    }

    private static Optional<Band> aboutDefault(Setting setting) {
        if (setting.defaultValue().map(Setting.Default::value).orElse(null) instanceof Value.Scalar usual) {
            Quantity price = Quantity.parse(usual.text().replaceFirst("\\s*\\(\\d{4}\\)$", ""));
            double size = Math.abs(
                    price.unit().symbol().isEmpty()
                            ? price.value()
                            : setting.unit().fromSi(price.si()));
            return Optional.of(new Band(setting.unit(), size / SPREAD, size * SPREAD))
                    .filter(band -> size > 0);
        }
        return Optional.empty();
    }

    private static void check(Node node, Band band, double si) {
        double size = Math.abs(band.unit().fromSi(si));
        if (size != 0 && (size < band.least() * (1 - 1e-9) || size > band.most() * (1 + 1e-9))) {
            node.warn(" is " + Quantity.ofSi(si, band.unit()).rounded(4) + ", far "
                    + (size > band.most() ? "above" : "below") + " the usual range of "
                    + Quantity.of(band.least(), "").rounded(2) + " to "
                    + new Quantity(band.most(), band.unit()).rounded(2) + "; check its unit");
        }
    }
}

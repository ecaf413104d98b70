package org.saltern.runner.internal.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.saltern.input.Case;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.runner.internal.figures.NumberLists;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.study.Varied;

/** Reads one distribution. Its centre, unless given, is the value that the case has. */
public final class UncertaintyReader {
    private static final Map<String, List<String>> KEYS = Map.of(
            "uniform", List.of("min", "max", "spread"),
            "triangular", List.of("min", "max", "mode", "spread"),
            "normal", List.of("mean", "sd", "spread", "min", "max"),
            "lognormal", List.of("mean", "sd", "spread", "min", "max"),
            "choice", List.of("values"));
    private static final int DIGITS = 9;
    private static final double COLDEST_LEVEL_K = 200;

    private final Case input;
    private final Value.Entry entry;
    private final Value.Table keys;
    private final Optional<Value> own;
    private String unit = "";

    private UncertaintyReader(Case input, Value.Entry entry) {
        this.input = input;
        this.entry = entry;
        if (!(entry.value() instanceof Value.Table table)) {
            throw fault(entry.origin(), "expected a distribution, such as {type: uniform, spread: 20 %}");
        }
        keys = table;
        own = Values.at(input, entry.key())
                .filter(value -> Values.quantity(value).isPresent());
    }

    /**
     * Every distribution of a case.
     *
     * @throws InvalidInputException with the first fault of each
     */
    public static List<Uncertainty> read(Case input) {
        if (!(input.document().get("uncertain").orElse(null) instanceof Value.Table section)
                || section.entries().isEmpty()) {
            throw new InvalidInputException(
                    input.document().origin(),
                    "nothing is uncertain; add a section such as uncertain: {power_price: {type: uniform, spread: 20 %}}, or use --vary NAME=FROM:TO");
        }
        List<Uncertainty> all = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Value.Entry entry : section.entries()) {
            try {
                if (all.stream().anyMatch(other -> other.name().equals(entry.key()))) {
                    throw new InvalidInputException(
                            entry.origin(), "uncertain: duplicate key '" + entry.key() + "'; keep one of them");
                }
                all.add(new UncertaintyReader(input, entry).read());
            } catch (InvalidInputException invalid) {
                faults.addAll(invalid.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return all;
    }

    private Uncertainty read() {
        String type = Values.text(keys.get("type").orElseThrow(() -> missing("type")));
        List<String> allowed = KEYS.get(type);
        if (allowed == null) {
            throw fault(keys.origin(), Spelling.unknown("distribution", type, new TreeSet<>(KEYS.keySet())));
        }
        for (Value.Entry key : keys.without("type").without("source").entries()) {
            if (!allowed.contains(key.key())) {
                throw fault(key.origin(), Spelling.unknown("key", key.key(), allowed));
            }
        }
        String description = type
                + keys.without("type").entries().stream()
                        .map(key -> ", " + key.key() + " " + Values.text(key.value()))
                        .collect(Collectors.joining());
        if (type.equals("choice")) {
            return choice(description);
        }
        unit = Values.unit(input, entry.key(), new Value.Scalar("1", entry.origin()));
        if (unit.isEmpty() && own.isEmpty()) {
            unit = Stream.of("min", "max", "mean")
                    .flatMap(key -> get(key).flatMap(Values::quantity).stream())
                    .map(one -> one.unit().symbol())
                    .findFirst()
                    .orElse("");
        }
        DoubleUnaryOperator quantile =
                type.endsWith("normal") ? bell(type.equals("lognormal")) : bounded(type.equals("triangular"));
        Measure measure = Measure.of(unit);
        String given = own.map(value -> "; the case has " + Values.text(value)).orElse("");
        String year = own.map(Values::year).orElse("");
        return new Uncertainty(
                new Varied(entry.key(), unit),
                description + given,
                share -> Value.of(new Quantity(quantile.applyAsDouble(share), measure).rounded(DIGITS) + year),
                List.of());
    }

    private Uncertainty choice(String description) {
        if (!(keys.get("values").orElse(null) instanceof Value.Items list)
                || list.items().isEmpty()) {
            throw missing("values");
        }
        List<Value> values = list.items();
        NumberLists.requireUnsplit(values.stream().map(Values::text).toList(), list.origin());
        return new Uncertainty(
                new Varied(entry.key(), Values.unit(input, entry.key(), values.get(0))),
                description,
                share -> values.get(Math.min(values.size() - 1, (int) (share * values.size()))),
                values);
    }

    private DoubleUnaryOperator bounded(boolean peaked) {
        boolean spread = spreadInPlaceOf("min", "max");
        double min = spread ? centre("mode") - spread("mode") : number("min").orElseThrow(() -> missing("min"));
        double max = spread ? centre("mode") + spread("mode") : number("max").orElseThrow(() -> missing("max"));
        require(min < max, "min must be below max");
        if (!peaked) {
            return share -> min + share * (max - min);
        }
        double mode = centre("mode");
        require(
                mode >= min && mode <= max,
                "the mode, " + Numbers.withUnit(Numbers.of(mode), unit) + ", must lie between min and max");
        return share -> share * (max - min) < mode - min
                ? min + Math.sqrt(share * (max - min) * (mode - min))
                : max - Math.sqrt((1 - share) * (max - min) * (max - mode));
    }

    /** Cut off at min and max. The mean and sd are those of the value itself, before it is cut. */
    private DoubleUnaryOperator bell(boolean logarithmic) {
        double mean = centre("mean");
        double sd = spreadInPlaceOf("sd") ? spread("mean") : sd();
        require(sd > 0, "the standard deviation must be above zero");
        require(mean > 0 || !logarithmic, "the mean of a lognormal must be above zero");
        double sigma = logarithmic ? Math.sqrt(Math.log1p(sd * sd / (mean * mean))) : sd;
        double mu = logarithmic ? Math.log(mean) - sigma * sigma / 2 : mean;
        DoubleUnaryOperator below =
                x -> (1 + Erf.erf(((logarithmic ? Math.log(Math.max(0, x)) : x) - mu) / sigma / Math.sqrt(2))) / 2;
        double low = below.applyAsDouble(number("min").orElse(Double.NEGATIVE_INFINITY));
        double high = below.applyAsDouble(number("max").orElse(Double.POSITIVE_INFINITY));
        require(high - low > 1e-6, "min and max leave nothing of the distribution");
        return share -> {
            double centred = Math.max(-1 + 1e-15, Math.min(1 - 1e-15, 2 * (low + share * (high - low)) - 1));
            double x = mu + sigma * Math.sqrt(2) * Erf.erfInv(centred);
            return logarithmic ? Math.exp(x) : x;
        };
    }

    /** A difference, so the offset of a temperature scale does not count. */
    private double sd() {
        double level = number("sd").orElseThrow(() -> missing("sd"));
        Measure written = get("sd").flatMap(Values::quantity).orElseThrow().unit();
        return level - Values.numberIn(unit, Value.of(new Quantity(0, written))).orElseThrow();
    }

    private boolean spreadInPlaceOf(String... others) {
        boolean spread = get("spread").isPresent();
        for (String other : others) {
            require(!spread || get(other).isEmpty(), "give spread or " + other + ", not both");
        }
        return spread;
    }

    private double spread(String centre) {
        Value written = get("spread").orElseThrow();
        return Math.abs(centre(centre))
                * Values.quantity(written)
                        .filter(one -> one.unit().symbol().equals("%") && one.value() > 0)
                        .orElseThrow(() -> fault(written.origin(), "spread is a percentage above zero, such as 20 %"))
                        .si();
    }

    private double centre(String key) {
        OptionalDouble given = number(key);
        require(
                given.isPresent() || own.isPresent(),
                "the case gives it no number to centre on; give it one, or use min and max, or mean");
        return given.orElseGet(() -> Values.numberIn(unit, own.orElseThrow()).orElseThrow());
    }

    private OptionalDouble number(String key) {
        Value value = get(key).orElse(null);
        if (value == null) {
            return OptionalDouble.empty();
        }
        if (key.equals("sd") && !unit.equals("%") && Values.text(value).endsWith("%")) {
            throw fault(value.origin(), "for a share of the mean, write spread in place of sd");
        }
        if (!key.equals("sd") && mixesLevelAndDifference(value)) {
            throw fault(value.origin(), key + ": give this temperature difference in " + unit + ", as the case does");
        }
        return OptionalDouble.of(Values.numberIn(unit, value)
                .orElseThrow(() -> fault(
                        value.origin(),
                        key + ": expected a number" + (unit.isEmpty() ? "" : " in a unit like " + unit)
                                + ", but found '" + Values.text(value) + "'")));
    }

    /** Converting 2 K to C, or 2 C to the unit of a case's 3 K, would take a difference for a level. */
    private boolean mixesLevelAndDifference(Value value) {
        Optional<Quantity> given =
                Values.quantity(value).filter(one -> !one.unit().symbol().isEmpty());
        return given.isPresent()
                && given.get().unit().offset() != Measure.of(unit).offset()
                && Stream.concat(given.stream(), own.flatMap(Values::quantity).stream())
                        .anyMatch(one -> one.unit().symbol().equals("K") && one.value() < COLDEST_LEVEL_K);
    }

    private Optional<Value> get(String key) {
        return keys.get(key).map(value -> Values.referent(input, value));
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw fault(keys.origin(), message);
        }
    }

    private InvalidInputException missing(String key) {
        return fault(keys.origin(), "'" + key + "' is missing");
    }

    private InvalidInputException fault(Origin origin, String message) {
        return new InvalidInputException(origin, "uncertain." + entry.key() + ": " + message);
    }
}

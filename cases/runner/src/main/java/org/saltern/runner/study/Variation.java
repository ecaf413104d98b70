package org.saltern.runner.study;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.internal.figures.LazyList;
import org.saltern.runner.internal.figures.NumberLists;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.study.StudySize;

/**
 * A parameter or dotted path, and the values that a study gives it. A bare number keeps the case's unit.
 */
public final class Variation {
    private static final Pattern RANGE = Pattern.compile("([-+.\\d][^:,]*):([^:,]*)(?::([^:,]*))?");

    private final String name;
    private final List<Value> values;

    private Variation(String name, List<Value> values) {
        if (values.isEmpty()) {
            throw new InvalidInputException(Origin.of(name), "a varied name needs at least one value");
        }
        this.name = name;
        this.values = values;
    }

    /** The parameter or dotted path. */
    public String name() {
        return name;
    }

    /** In the order given. */
    public List<Value> values() {
        return values;
    }

    /** Each value is anything that {@link Value#of} takes. */
    public static Variation of(String name, Object... values) {
        return new Variation(name, Arrays.stream(values).map(Value::of).toList());
    }

    /** The same for values that are in a list already. */
    public static Variation of(String name, List<?> values) {
        return of(name, values.toArray());
    }

    /**
     * Reads {@code 1,2,5}, or {@code FROM:TO:COUNT} for evenly spaced values with both ends.
     *
     * @throws InvalidInputException at the origin, if it is neither, or if its commas are plainly inside numbers
     */
    public static Variation parse(String name, String text, Origin origin) {
        Matcher range = RANGE.matcher(text.strip());
        if (range.matches()) {
            return new Variation(name, spaced(range, origin));
        }
        NumberLists.requireClear(text, origin);
        boolean nested = text.contains("{") || text.contains("[") || text.contains("\"");
        List<Value> values = nested && CaseFiles.parseValue("[" + text + "]", origin) instanceof Value.Items list
                ? list.items()
                : Arrays.stream(text.split(",", -1))
                        .<Value>map(one -> new Value.Scalar(one.strip(), origin))
                        .toList();
        for (Value value : values) {
            if (value instanceof Value.Scalar one && one.text().isEmpty()) {
                throw new InvalidInputException(origin, "a value is missing; write 1,2,5 or FROM:TO:COUNT");
            }
        }
        return new Variation(name, values);
    }

    private static boolean isWaterTemperature(Quantity end) {
        return end.unit().dimension().equals(Measure.of("C").dimension()) && end.in("C") >= 0;
    }

    private static List<Value> spaced(Matcher range, Origin origin) {
        String written = Objects.requireNonNullElse(range.group(3), "").strip();
        int count = written.matches("\\d{1,7}") ? Integer.parseInt(written) : 0;
        if (count < 2 || count > StudySize.MOST_POINTS) {
            throw new InvalidInputException(
                    origin,
                    "a range is FROM:TO:COUNT, with a count from 2 to "
                            + Numbers.count(StudySize.MOST_POINTS, "point"));
        }
        try {
            Quantity from = Quantity.parse(range.group(1));
            Quantity to = Quantity.parse(range.group(2));
            Measure unit = from.unit().symbol().isEmpty() ? to.unit() : from.unit();
            // Only the setting knows whether 5 C is a level or a difference.
            if (!to.unit().symbol().isEmpty()
                    && to.unit().dimension().equals(unit.dimension())
                    && to.unit().offset() != unit.offset()
                    && !(isWaterTemperature(from) && isWaterTemperature(to))) {
                throw new InvalidInputException(origin, "give both ends of the range in one unit");
            }
            double end = to.unit().symbol().isEmpty() ? to.value() : to.in(unit.symbol());
            return LazyList.of(
                    count,
                    i -> new Value.Scalar(
                            new Quantity((from.value() * (count - 1 - i) + end * i) / (count - 1), unit).rounded(12),
                            origin));
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException(origin, String.valueOf(malformed.getMessage()));
        }
    }
}

package org.saltern.runner.internal.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.runner.CaseFiles;

/** Looks into the values of a case without validating them. */
public final class Values {
    private static final Pattern YEAR = Pattern.compile("\\s*\\(\\d{4}\\)$");
    private static final int MOST_REFERENCES = 50;

    private Values() {}

    public static String text(Value value) {
        return value instanceof Value.Scalar scalar ? scalar.text() : CaseFiles.toYaml(value);
    }

    /** The quantity that a value is, whatever year it has. */
    public static Optional<Quantity> quantity(Value value) {
        if (!(value instanceof Value.Scalar scalar)) {
            return Optional.empty();
        }
        String text = scalar.text();
        try {
            return Optional.of(
                    Quantity.parse(text.endsWith(")") ? YEAR.matcher(text).replaceFirst("") : text));
        } catch (IllegalArgumentException notAQuantity) {
            return Optional.empty();
        }
    }

    /** The year of a price as it is written, or nothing. */
    public static String year(Value value) {
        Matcher year = YEAR.matcher(text(value));
        return year.find() ? year.group() : "";
    }

    /** In a unit, which a bare number is taken to have; empty if it cannot be given in it. */
    public static OptionalDouble numberIn(String unit, Value value) {
        Quantity given = quantity(value).orElse(null);
        if (given == null) {
            return OptionalDouble.empty();
        }
        if (given.unit().symbol().isEmpty() || given.unit().symbol().equals(unit)) {
            return OptionalDouble.of(given.value());
        }
        try {
            return OptionalDouble.of(given.in(unit));
        } catch (IllegalArgumentException otherDimensionOrBasis) {
            return OptionalDouble.empty();
        }
    }

    /** What the case has for a parameter or dotted path. */
    public static Optional<Value> at(Case input, String name) {
        return input.parameters()
                .get(name)
                .or(() -> below(input, input.document(), name))
                .map(value -> referent(input, value));
    }

    private static Optional<Value> below(Case input, Value node, String path) {
        if (!(referent(input, node) instanceof Value.Table table)) {
            return Optional.empty();
        }
        Optional<Value> found = table.get(path);
        for (Value.Entry entry : table.entries()) {
            if (found.isEmpty() && path.startsWith(entry.key() + ".")) {
                found = below(input, entry.value(), path.substring(entry.key().length() + 1));
            }
        }
        return found;
    }

    public static Value referent(Case input, Value value) {
        Value found = value;
        for (int i = 0;
                i < MOST_REFERENCES
                        && found instanceof Value.Scalar one
                        && one.text().startsWith("$");
                i++) {
            found = input.parameters().get(one.text().substring(1)).orElse(found);
        }
        return found;
    }

    /** The unit that a name gets with a value. */
    public static String unit(Case input, String name, Value value) {
        return at(input.with(name, value), name)
                .or(() -> Optional.of(value))
                .flatMap(Values::quantity)
                .map(one -> one.unit().symbol())
                .orElse("");
    }
}

package org.saltern.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.quantity.Quantity;

/** Replaces one value of a case document, found by parameter name or dotted path. */
record CaseEditor(Case original) {
    private static final String NONE = "none";
    private static final int MOST_STEPS = 64;
    private static final List<String> OTHER_SECTIONS = List.of(
            "title",
            "when",
            "uncertain",
            "fluid",
            "chemistry",
            "species",
            "ambient",
            "pipes",
            "constraints",
            "costing",
            "objective");
    private static final List<String> KEYED_BY_OUTLET = List.of("connections", "forbid");
    private static final List<String> NAMING_SECTIONS = List.of("parameters", "sources", "sinks", "units");

    Value.Table set(String name, Value value) {
        List<String> parameters = original.parameters().keys();
        String parameter = name.startsWith("parameters.") ? name.substring("parameters.".length()) : name;
        if (parameters.contains(parameter)) {
            String unit = unitOf(original.parameters().get(parameter).orElseThrow());
            Value replacement = isNone(value)
                    ? new Value.Table(List.of(), value.origin()).with("unit", new Value.Scalar(unit, value.origin()))
                    : withUnit(value, unit);
            return original.document().with("parameters", original.parameters().with(parameter, replacement));
        }
        if (!name.contains(".") && !isSection(name)) {
            throw new InvalidInputException(value.origin(), Spelling.unknown("parameter", name, parameters));
        }
        if (name.chars().filter(c -> c == '.').count() >= MOST_STEPS) {
            throw new InvalidInputException(value.origin(), "over the limit of " + MOST_STEPS + " steps in a path");
        }
        String first = firstStep(name);
        if (isSection(first)) {
            return setIn(original.document(), "", name, value);
        }
        if (parameters.contains(first)) {
            return setIn(original.document(), "", "parameters." + name, value);
        }
        for (String section : NAMING_SECTIONS) {
            if (original.document().get(section).map(this::referent).orElse(null) instanceof Value.Table named
                    && named.get(first).isPresent()) {
                throw new InvalidInputException(
                        value.origin(),
                        "a path starts at the top of the case, where '" + first + "' is " + section + "." + first
                                + (section.equals("sources")
                                        ? ", and its composition " + section + "." + first + ".water"
                                        : ""));
            }
        }
        return setIn(original.document(), "", name, value);
    }

    private static boolean isSection(String key) {
        return Stream.of(KEYED_BY_OUTLET, NAMING_SECTIONS, OTHER_SECTIONS).anyMatch(keys -> keys.contains(key));
    }

    private Value setIn(Value node, String above, String path, Value value) {
        Value target = referent(node);
        if (target instanceof Value.Items list) {
            return setIn(list, above, path, value);
        }
        if (target instanceof Value.Table table) {
            return setIn(table, above, path, value);
        }
        if (target instanceof Value.Scalar scalar && scalar.text().isEmpty()) {
            return setIn(new Value.Table(List.of(), value.origin()), above, path, value);
        }
        String text = ((Value.Scalar) target).text();
        throw new InvalidInputException(
                value.origin(),
                isWater(above)
                        ? "the water '" + text + "' is a name or a file, so '" + path
                                + "' cannot be changed alone; give the whole water, as a file"
                                + " or as a map such as {Na: 10556 mg/L, Cl: 18980 mg/L}"
                        : above + " is the single value '" + text + "', so it has no '" + path
                                + "'; set it as a whole");
    }

    private boolean isWater(String path) {
        return path.matches("sources\\.[^.]+\\.water")
                || (original.document().get("sources").orElse(null) instanceof Value.Table sources
                        && sources.entries().stream()
                                .anyMatch(source -> source.value() instanceof Value.Table keys
                                        && keys.get("water").orElse(null) instanceof Value.Scalar water
                                        && water.text().equals(path.replaceFirst("^parameters\\.", "\\$"))));
    }

    private Value.Table setIn(Value.Table table, String above, String path, Value value) {
        if (mayBeARow(table, above, path)) {
            // The table is not read until the case is, so the change waits beside it, after any earlier ones.
            List<Value.Entry> entries = new ArrayList<>(table.entries());
            entries.add(new Value.Entry(path, value.origin(), value));
            return new Value.Table(entries, table.origin());
        }
        // Keys such as "m1.brine" hold a dot themselves, so the longest key that fits is the one meant.
        String key = table.keys().stream()
                .filter(k -> path.equals(k) || path.startsWith(k + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(KEYED_BY_OUTLET.contains(above) ? path : firstStep(path));
        Optional<Value> old = table.get(key);
        if (old.isEmpty()
                && (NAMING_SECTIONS.contains(above) ? !key.equals(path) : key.equals(path) && isNone(value))) {
            throw new InvalidInputException(value.origin(), above + ": " + Spelling.unknown("name", key, table.keys()));
        }
        if (key.equals(path)) {
            String unit = old.map(this::unitOf).orElse("");
            if (unit.equals("%")) {
                refuseBareFraction(value);
            }
            return isNone(value) ? table.without(key) : table.with(key, withUnit(value, unit));
        }
        Value inner = old.orElse(new Value.Table(List.of(), value.origin()));
        if (above.equals("units")
                && referent(inner) instanceof Value.Scalar type
                && !type.text().isEmpty()) {
            inner = asType(inner);
        }
        return table.with(
                key, setIn(inner, above.isEmpty() ? key : above + "." + key, path.substring(key.length() + 1), value));
    }

    private static Value.Table asType(Value name) {
        return new Value.Table(List.of(new Value.Entry("type", name.origin(), name)), name.origin());
    }

    private static boolean mayBeARow(Value.Table section, String name, String path) {
        return (name.equals("sources") || name.equals("sinks"))
                && section.get("table").isPresent()
                && section.get(firstStep(path)).isEmpty();
    }

    /** An item is named by its position from 0, or by its type. */
    private Value.Items setIn(Value.Items list, String above, String path, Value value) {
        String step = firstStep(path);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < list.items().size(); i++) {
            Value item = referent(list.items().get(i));
            Value typed = item instanceof Value.Scalar ? asType(item) : item;
            String type =
                    typed instanceof Value.Table table && table.get("type").orElse(null) instanceof Value.Scalar word
                            ? word.text()
                            : "" + i;
            names.add(type);
            if (step.equals(type) || step.equals("" + i)) {
                List<Value> items = new ArrayList<>(list.items());
                if (!step.equals(path)) {
                    items.set(i, setIn(typed, above + "." + step, path.substring(step.length() + 1), value));
                } else if (isNone(value)) {
                    items.remove(i);
                } else {
                    items.set(i, value);
                }
                return new Value.Items(items, list.origin());
            }
        }
        throw new InvalidInputException(value.origin(), above + ": " + Spelling.unknown("item", step, names));
    }

    /** In place of {@code 5 %}, 0.06 may keep the written unit or be the fraction that the setting declares. */
    private static void refuseBareFraction(Value value) {
        if (value instanceof Value.Table range) {
            range.entries().forEach(end -> refuseBareFraction(end.value()));
        } else if (value instanceof Value.Scalar number
                && quantity(number)
                        .filter(q -> q.unit().symbol().isEmpty() && q.value() > 0 && q.value() < 1)
                        .isPresent()) {
            double percent = 100 * quantity(number).orElseThrow().value();
            throw new InvalidInputException(
                    value.origin(),
                    number.text() + " is ambiguous in place of a percentage; write "
                            + Quantity.of(percent, "%").rounded(6) + " or " + number.text() + " %");
        }
    }

    private static String firstStep(String path) {
        return path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
    }

    private static boolean isNone(Value value) {
        return value instanceof Value.Scalar scalar && scalar.text().equals(NONE);
    }

    private Value referent(Value value) {
        return value instanceof Value.Scalar scalar && scalar.text().startsWith("$")
                ? original.parameters().get(scalar.text().substring(1)).orElse(value)
                : value;
    }

    /** The unit of a quantity, a range or a parameter that has no value yet; empty if there is none. */
    private String unitOf(Value written) {
        Value value = referent(written);
        if (value instanceof Value.Table table) {
            if (table.get("unit").orElse(null) instanceof Value.Scalar unit) {
                return unit.text();
            }
            value = table.get("min")
                    .or(() -> table.get("max"))
                    .map(this::referent)
                    .orElse(value);
        }
        // A new price does not inherit the year of the old one.
        Value undated = value instanceof Value.Scalar price && price.text().endsWith(")")
                ? new Value.Scalar(price.text().replaceFirst("\\s*\\(\\d{4}\\)$", ""), price.origin())
                : value;
        return quantity(undated).map(q -> q.unit().symbol()).orElse("");
    }

    private static Value withUnit(Value value, String unit) {
        if (value instanceof Value.Table range && List.of("min", "max").containsAll(range.keys())) {
            return new Value.Table(
                    range.entries().stream()
                            .map(e -> new Value.Entry(e.key(), e.origin(), withUnit(e.value(), unit)))
                            .toList(),
                    range.origin());
        }
        boolean bare = quantity(value).filter(q -> q.unit().symbol().isEmpty()).isPresent();
        return bare && value instanceof Value.Scalar number
                ? new Value.Scalar((number.text() + " " + unit).strip(), number.origin())
                : value;
    }

    private static Optional<Quantity> quantity(Value value) {
        try {
            return value instanceof Value.Scalar scalar ? Optional.of(Quantity.parse(scalar.text())) : Optional.empty();
        } catch (IllegalArgumentException notAQuantity) {
            return Optional.empty();
        }
    }
}

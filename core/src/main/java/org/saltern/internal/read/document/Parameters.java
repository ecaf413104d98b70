package org.saltern.internal.read.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.saltern.input.Case;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.internal.memo.Memo;

/** Puts the values of parameters in place of their {@code $names}, and reports keys that are given twice. */
public final class Parameters {
    private static final Pattern REFERENCE = Pattern.compile("\\$([A-Za-z_][\\w-]*)");
    /** Stands in for a reference that has been reported, so that its readers stay silent. */
    private static final String UNKNOWN = "\0";

    private static final Memo<String, List<String>> NAMED = new Memo<>(text ->
            REFERENCE.matcher(text).results().map(match -> match.group(1)).toList());

    private final Map<String, Value> declared;
    private final Findings findings;
    private final Deque<String> resolving = new ArrayDeque<>();
    private int values;
    private long characters;
    private int depth;

    public Parameters(Case input, Findings findings) {
        this.declared = byName(input.parameters());
        this.findings = findings;
    }

    private static Map<String, Value> byName(Value.Table parameters) {
        Map<String, Value> byName = new LinkedHashMap<>();
        parameters.entries().forEach(entry -> byName.putIfAbsent(entry.key(), entry.value()));
        return byName;
    }

    static boolean isUnknown(Value value) {
        return value instanceof Value.Scalar scalar && scalar.text().equals(UNKNOWN);
    }

    /** Whether this is the value of a parameter that has only a unit so far. */
    public static boolean isUnset(Value value) {
        return value instanceof Value.Table table
                && table.keys().equals(List.of("unit"))
                && table.entries().get(0).value() instanceof Value.Scalar;
    }

    /** The parameters that the rest of a document refers to, directly or through other parameters. */
    public static Set<String> usedIn(Value.Table document, Value.Table parameters) {
        Set<String> used = new HashSet<>();
        Map<String, Value> declared = byName(parameters);
        Deque<Value> waiting = new ArrayDeque<>(List.of(document.without("parameters")));
        while (!waiting.isEmpty()) {
            Value value = waiting.pop();
            if (value instanceof Value.Table table) {
                for (Value.Entry entry : table.entries()) {
                    waiting.push(entry.value());
                }
            } else if (value instanceof Value.Items list) {
                list.items().forEach(waiting::push);
            } else if (value instanceof Value.Scalar scalar && scalar.text().indexOf('$') >= 0) {
                for (String name : namedIn(scalar.text())) {
                    if (used.add(name) && declared.containsKey(name)) {
                        waiting.push(declared.get(name));
                    }
                }
            }
        }
        return used;
    }

    /** A name under {@code parameters} looks like a setting, but does nothing until the case refers to it. */
    public static void warnOfUnused(Case input, Case withRows, Findings findings) {
        Set<String> used = usedIn(input.document(), input.parameters());
        if (!withRows.equals(input)) {
            used.addAll(usedIn(withRows.document(), input.parameters()));
        }
        if (input.document().get("when").orElse(null) instanceof Value.Table conditions) {
            used.addAll(conditions.keys());
        }
        input.parameters().entries().stream()
                .filter(entry -> !used.contains(entry.key()) && !isUnset(entry.value()))
                .forEach(entry -> findings.warn("the parameter " + entry.key()
                        + " has no effect, since nothing in the case refers to $" + entry.key()));
    }

    /** The parameters that a text refers to, anywhere in it. */
    private static List<String> namedIn(String text) {
        return text.contains("$") ? NAMED.of(text) : List.of();
    }

    /** The parameter that a value stands for as a whole. */
    public static Optional<String> referenceIn(Value value) {
        return value instanceof Value.Scalar scalar
                        && scalar.text().startsWith("$")
                        && namedIn(scalar.text()).contains(scalar.text().substring(1))
                ? Optional.of(scalar.text().substring(1))
                : Optional.empty();
    }

    /** Empty for a reference to a parameter that has no value. */
    public Optional<Value> resolve(Value value, String path) {
        count(value instanceof Value.Scalar scalar ? scalar.text() : "", value.origin(), path);
        CaseLimit.DEPTH.check(++depth, value.origin(), path);
        Optional<Value> resolved = filledIn(value, path);
        depth--;
        return resolved;
    }

    private void count(String text, Origin origin, String path) {
        characters += text.length();
        CaseLimit.TEXT.check(text.length(), origin, path);
        CaseLimit.VALUES.check(++values, origin, path);
        CaseLimit.CHARACTERS.check(characters, origin, path);
    }

    private Optional<Value> filledIn(Value value, String path) {
        if (value instanceof Value.Table table) {
            CaseLimit.ENTRIES.check(table.entries().size(), value.origin(), path);
            return Optional.of(resolveTable(table, path));
        }
        if (value instanceof Value.Items list) {
            CaseLimit.ENTRIES.check(list.items().size(), value.origin(), path);
            Stream<Value> items = list.items().stream().flatMap(item -> resolve(item, path).stream());
            return Optional.of(new Value.Items(items.toList(), list.origin()));
        }
        if (isUnknown(value)) {
            findings.fault(value.origin(), path, "the invisible character U+0000 is not a value");
        }
        Optional<String> name = referenceIn(value);
        return name.isPresent() ? valueOf(name.get(), value.origin(), path) : Optional.of(value);
    }

    private Value.Table resolveTable(Value.Table table, String path) {
        Map<String, Origin> seen = new HashMap<>();
        List<Value.Entry> entries = new ArrayList<>();
        for (Value.Entry entry : table.entries()) {
            count(entry.key(), entry.origin(), path);
            Origin first = seen.putIfAbsent(entry.key(), entry.origin());
            if (first != null) {
                String where = first.line() > 0 ? ", first given on line " + first.line() : "";
                findings.fault(
                        entry.origin(), path, "duplicate key '" + entry.key() + "'" + where + "; keep one of them");
                continue;
            }
            Optional<Value> resolved = resolve(entry.value(), path.isEmpty() ? entry.key() : path + "." + entry.key());
            resolved.ifPresent(value -> entries.add(new Value.Entry(entry.key(), entry.origin(), value)));
        }
        return new Value.Table(entries, table.origin());
    }

    public Optional<Value> valueOf(String name, Origin usedAt, String path) {
        Optional<Value> value = Optional.ofNullable(declared.get(name));
        if (value.isEmpty() || resolving.contains(name)) {
            String fault = value.isEmpty()
                    ? Spelling.unknown("parameter", name, declared.keySet())
                    : "the parameter '" + name + "' refers to itself";
            findings.fault(usedAt, path, fault);
            return Optional.of(new Value.Scalar(UNKNOWN, usedAt));
        }
        if (isUnset(value.get())) {
            return Optional.empty();
        }
        resolving.push(name);
        Optional<Value> resolved = resolve(value.get(), path);
        resolving.pop();
        return resolved;
    }
}

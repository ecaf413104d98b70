package org.saltern.internal.read.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.guard.PluginCalls;

/**
 * A value at its place in a case. Its readers report what is wrong and carry on with nothing, so that one pass finds
 * every fault.
 */
public record Node(Value value, List<String> keys, Origin keyOrigin, Findings findings) {
    public static Node root(Value value, Findings findings) {
        return new Node(value, List.of(), value.origin(), findings);
    }

    public String key() {
        return keys.get(keys.size() - 1);
    }

    public String path() {
        return String.join(".", keys);
    }

    public Value.Entry asEntry() {
        return new Value.Entry(key(), keyOrigin, value);
    }

    /** Another value in this place. */
    public Node holding(Value other) {
        return new Node(other, keys, keyOrigin, findings);
    }

    Node child(String key, Value child, Origin origin) {
        String[] longer = keys.toArray(new String[keys.size() + 1]);
        longer[keys.size()] = key;
        return new Node(child, Arrays.asList(longer), origin, findings);
    }

    public void fault(String message) {
        findings.fault(value.origin(), path(), message);
    }

    /** Reports a fault, for a reader that then has nothing to give. */
    public <T> Optional<T> refuse(String message) {
        fault(message);
        return Optional.empty();
    }

    /** The warning starts with the path, and goes on with this. */
    public void warn(String rest) {
        findings.warn(path() + rest);
    }

    /** For a fault in the name, or in what the value as a whole lacks. */
    public void faultAtKey(String message) {
        findings.fault(keyOrigin, path(), message);
    }

    public boolean isTable() {
        return value instanceof Value.Table;
    }

    public boolean isWord(String word) {
        return value instanceof Value.Scalar scalar && scalar.text().equals(word);
    }

    /** The entries of a map; nothing written counts as an empty one. */
    public List<Node> entries() {
        if (value instanceof Value.Table table) {
            List<Node> entries = new ArrayList<>();
            for (Value.Entry entry : table.entries()) {
                entries.add(child(entry.key(), entry.value(), entry.origin()));
            }
            return entries;
        }
        if (!isWord("") && !Parameters.isUnknown(value)) {
            fault("expected keys with values, such as {key: value}, but found " + description());
        }
        return List.of();
    }

    /** The items of a list; a single word counts as a list of one. */
    public List<Node> items() {
        if (value instanceof Value.Items list) {
            return list.items().stream().map(this::holding).toList();
        }
        if (isTable()) {
            fault("expected a list, such as [a, b], but found " + description());
        }
        return isTable() || isWord("") ? List.of() : List.of(this);
    }

    /** This map with only the allowed keys. A mistyped key is reported, then read as the one it was meant to be. */
    public Node allowing(Collection<String> allowed) {
        if (value instanceof Value.Table table && allowed.containsAll(table.keys())) {
            return this;
        }
        List<Value.Entry> kept = new ArrayList<>();
        for (Node entry : entries()) {
            Optional<String> meant = Optional.of(entry.key());
            if (!allowed.contains(entry.key())) {
                findings.fault(
                        entry.keyOrigin, path(), Spelling.unknown("key", entry.key(), allowed) + colonAdvice(entry));
                meant = Spelling.closest(entry.key(), allowed).filter(key -> get(key).isEmpty());
            }
            meant.ifPresent(key -> kept.add(new Value.Entry(key, entry.keyOrigin, entry.value)));
        }
        return holding(new Value.Table(kept, value.origin()));
    }

    private static String colonAdvice(Node entry) {
        if (entry.key().contains(":")) {
            return " (a colon needs a space after it)";
        }
        return entry.isWord("") && entry.key().matches("\\d.*")
                ? " (inside braces a comma ends a value; write numbers without commas)"
                : "";
    }

    public Optional<Node> get(String key) {
        if (value instanceof Value.Table table) {
            List<Value.Entry> entries = table.entries();
            for (int i = 0; i < entries.size(); i++) {
                Value.Entry entry = entries.get(i);
                if (entry.key().equals(key)) {
                    return Optional.of(child(key, entry.value(), entry.origin()));
                }
            }
        }
        return Optional.empty();
    }

    /** An absent key reads as an empty map. */
    public Node section(String key) {
        Optional<Node> found = get(key);
        return found.isPresent() ? found.get() : child(key, new Value.Table(List.of(), keyOrigin), keyOrigin);
    }

    public Optional<Node> require(String key, String example) {
        Optional<Node> found = get(key);
        if (found.isEmpty()) {
            faultAtKey("'" + key + "' is missing; add " + example);
        }
        return found;
    }

    public Optional<String> text() {
        if (Parameters.isUnknown(value)) {
            return Optional.empty();
        }
        if (value instanceof Value.Scalar scalar && !scalar.text().isEmpty()) {
            return Optional.of(scalar.text());
        }
        return refuse("expected a single value, but found " + description());
    }

    /** The texts of a list's items. */
    public List<String> texts() {
        return items().stream().flatMap(item -> item.text().stream()).toList();
    }

    /** The entries of a map whose values the reader accepts, in their order. */
    public <T> Map<String, T> mapped(Function<Node, Optional<T>> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        entries().forEach(entry -> reader.apply(entry).ifPresent(read -> values.put(entry.key(), read)));
        return values;
    }

    public Optional<Character> decimalMark() {
        return choice("decimal mark", List.of("point", "comma")).map(word -> word.equals("point") ? '.' : ',');
    }

    public Optional<String> choice(String what, Collection<String> choices) {
        return among(choices, text -> Spelling.unknown(what, text, choices));
    }

    /** The installed plugin whose id this is. */
    public <T> Optional<T> plugin(String kind, Map<String, T> byId) {
        return among(byId.keySet(), id -> Artifacts.unknown(kind, id, byId.keySet()))
                .flatMap(id -> Optional.ofNullable(byId.get(id)));
    }

    private Optional<String> among(Collection<String> choices, UnaryOperator<String> refusal) {
        Optional<String> text = text();
        return text.isEmpty() || choices.contains(text.get()) ? text : refuse(refusal.apply(text.get()));
    }

    /** What a plugin reads from a file that is named here; empty if it refuses the file. */
    public <T> Optional<T> readBy(Object plugin, Path file, Supplier<T> reading) {
        return findings.attempt(() -> PluginCalls.call(plugin, () -> "on " + file, reading));
    }

    public Optional<Boolean> flag() {
        return text().flatMap(text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> refuse("expected true or false, but found '" + text + "'");
        });
    }

    private String description() {
        if (value instanceof Value.Scalar scalar) {
            return scalar.text().isEmpty() ? "nothing" : "'" + scalar.text() + "'";
        }
        return isTable() ? "a map" : "a list";
    }
}

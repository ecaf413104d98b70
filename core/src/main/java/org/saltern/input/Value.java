package org.saltern.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A node of a case document. Scalars stay text until a declaration says how to read them. */
public sealed interface Value {
    Origin origin();

    /** A word, number or quantity; empty where the author wrote nothing. */
    record Scalar(String text, Origin origin) implements Value {}

    /** A list. */
    record Items(List<Value> items, Origin origin) implements Value {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** A key, where the key was written, and its value. */
    record Entry(String key, Origin origin, Value value) {}

    /** A map that keeps its order. A key given twice is kept twice, and reported when the case is checked. */
    record Table(List<Entry> entries, Origin origin) implements Value {
        public Table {
            entries = List.copyOf(entries);
        }

        public Optional<Value> get(String key) {
            int at = indexOf(key);
            return at < 0 ? Optional.empty() : Optional.of(entries.get(at).value());
        }

        private int indexOf(String key) {
            for (int i = 0; i < entries.size(); i++) {
                if (entries.get(i).key().equals(key)) {
                    return i;
                }
            }
            return -1;
        }

        public List<String> keys() {
            String[] keys = new String[entries.size()];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = entries.get(i).key();
            }
            return List.of(keys);
        }

        /** A copy in which the key has this value, in its old position or else at the end. */
        public Table with(String key, Value value) {
            List<Entry> changed = new ArrayList<>(entries);
            int at = indexOf(key);
            if (at < 0) {
                changed.add(new Entry(key, value.origin(), value));
            } else {
                changed.set(at, new Entry(key, entries.get(at).origin(), value));
            }
            return new Table(changed, origin);
        }

        public Table without(String key) {
            return get(key).isEmpty()
                    ? this
                    : new Table(
                            entries.stream().filter(e -> !e.key().equals(key)).toList(), origin);
        }
    }

    /** Wraps a map, a collection, or anything else as its text; a {@code Value} stays as it is. */
    static Value of(Object content) {
        if (content instanceof Value value) {
            return value;
        }
        if (content instanceof Map<?, ?> map) {
            List<Entry> entries = new ArrayList<>();
            map.forEach((key, value) -> entries.add(new Entry(String.valueOf(key), Origin.CODE, of(value))));
            return new Table(entries, Origin.CODE);
        }
        if (content instanceof Collection<?> items) {
            return new Items(items.stream().map(Value::of).toList(), Origin.CODE);
        }
        return new Scalar(content.toString(), Origin.CODE);
    }

    /** A table from keys and values in turn, each value as for {@link #of}. */
    static Table table(Object... keysAndValues) {
        if (keysAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("The key " + keysAndValues[keysAndValues.length - 1] + " has no value");
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            entries.add(new Entry(keysAndValues[i].toString(), Origin.CODE, of(keysAndValues[i + 1])));
        }
        return new Table(entries, Origin.CODE);
    }
}

package org.saltern.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.saltern.input.Origin;
import org.saltern.input.Value;

/** A map of the case document under construction, whose values remember the line of Java that gave them. */
record Section(Value.Table table) {
    private static final String OWN_PACKAGE = Section.class.getPackageName();

    static Section empty() {
        return new Section(new Value.Table(List.of(), caller()));
    }

    static Value text(Object content) {
        return new Value.Scalar(content.toString(), caller());
    }

    static Value list(List<? extends Value> items) {
        return new Value.Items(List.copyOf(items), caller());
    }

    static Value range(Object min, Object max) {
        return empty().with("min", min).with("max", max).table;
    }

    /** The value is a {@link Value} or a section, or else counts as its text. */
    Section with(String key, Object value) {
        Object content = value instanceof Section inner ? inner.table : value;
        return new Section(table.with(key, content instanceof Value made ? made : text(content)));
    }

    /** The same inside nested maps, which are made as needed. */
    Section with(List<String> path, Object value) {
        String key = path.get(0);
        return with(key, path.size() == 1 ? value : inner(key).with(path.subList(1, path.size()), value));
    }

    Section withPosition(Object x, Object y) {
        return with("position", empty().with("x", x).with("y", y));
    }

    /** Keeps an earlier entry with this key, so that the check reports the clash. */
    Section adding(String key, Value value) {
        List<Value.Entry> entries = new ArrayList<>(table.entries());
        entries.add(new Value.Entry(key, value.origin(), value));
        return new Section(new Value.Table(entries, table.origin()));
    }

    /** With one more item in the list under a key. */
    Section appending(String key, Value item) {
        List<Value> items = new ArrayList<>();
        if (table.get(key).orElse(null) instanceof Value.Items earlier) {
            items.addAll(earlier.items());
        }
        items.add(item);
        return with(key, list(items));
    }

    Section inner(String key) {
        return table.get(key).orElse(null) instanceof Value.Table inner ? new Section(inner) : empty();
    }

    private static Origin caller() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.filter(frame -> !isOurs(frame.getClassName())).findFirst())
                .map(frame -> new Origin(
                        Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()),
                        // A line of 0 would let a bare number take the declared unit.
                        Math.max(1, frame.getLineNumber()),
                        0,
                        Path.of("")))
                .orElse(Origin.CODE);
    }

    private static boolean isOurs(String className) {
        return className.startsWith(OWN_PACKAGE + ".") || className.startsWith("java.");
    }
}

package org.saltern.runner.internal.yaml;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.saltern.input.Value;

/** Writes values as a person would: a short map or list on one line, and quotes only where they are needed. */
public final class YamlWriter {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    /** YAML wants the colon of an ordinary key within 1024 characters. */
    private static final int LONGEST_PLAIN_KEY = 1000;

    private static final Pattern SAFE_UNQUOTED =
            Pattern.compile("(?:[\\p{L}\\p{N}$_/(+]|[-.][\\p{L}\\p{N}])[\\p{L}\\p{N} $_/()+\\-.*%<>=^;'\u00b0]*(?<! )");

    private final StringBuilder text = new StringBuilder();

    private YamlWriter() {}

    public static String document(Value.Table document) {
        if (document.entries().isEmpty()) {
            return "{}\n";
        }
        YamlWriter writer = new YamlWriter();
        writer.entries(document, "", "");
        return writer.text.toString();
    }

    /** Any value on one line. */
    public static String flow(Value value) {
        if (value instanceof Value.Table table) {
            return table.entries().stream()
                    .map(entry -> key(entry.key(), " ") + " " + flow(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Value.Items list) {
            return list.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return scalar(((Value.Scalar) value).text());
    }

    /** The first entry may share its line with the dash of a list item. */
    private void entries(Value.Table table, String firstLead, String indent) {
        String lead = firstLead;
        for (Value.Entry entry : table.entries()) {
            String start = lead + key(entry.key(), "\n" + indent);
            boolean isSection =
                    indent.isEmpty() && children(entry.value()).size() > 1 && entry.value() instanceof Value.Table;
            if (!isSection && fitsAfter(start, entry.value())) {
                text.append(start).append(' ').append(flow(entry.value())).append('\n');
            } else {
                text.append(start).append('\n');
                block(entry.value(), indent + INDENT, indent + INDENT);
            }
            lead = indent;
        }
    }

    private void items(Value.Items list, String firstLead, String indent) {
        String lead = firstLead;
        for (Value item : list.items()) {
            if (fitsAfter(lead + "-", item)) {
                text.append(lead).append("- ").append(flow(item)).append('\n');
            } else {
                block(item, lead + "- ", indent + INDENT);
            }
            lead = indent;
        }
    }

    private void block(Value value, String firstLead, String indent) {
        if (value instanceof Value.Table table) {
            entries(table, firstLead, indent);
        } else {
            items((Value.Items) value, firstLead, indent);
        }
    }

    private static boolean fitsAfter(String start, Value value) {
        List<Value> children = children(value);
        return children.isEmpty()
                || (children.stream().allMatch(child -> children(child).isEmpty())
                        && start.length() + 1 + flow(value).length() <= WIDTH);
    }

    private static List<Value> children(Value value) {
        if (value instanceof Value.Table table) {
            return table.entries().stream().map(Value.Entry::value).toList();
        }
        return value instanceof Value.Items list ? list.items() : List.of();
    }

    private static String key(String key, String beforeLateColon) {
        String written = scalar(key);
        return written.length() > LONGEST_PLAIN_KEY ? "? " + written + beforeLateColon + ":" : written + ":";
    }

    private static String scalar(String text) {
        if (SAFE_UNQUOTED.matcher(text).matches() && !YamlReader.meansNothing(text)) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> quoted.append(escaped(c)));
        return quoted.append('"').toString();
    }

    private static String escaped(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + Character.toString(c);
        }
        if (c == '\n') {
            return "\\n";
        }
        boolean visible = (c >= ' ' && c <= '~') || (c > 0xa0 && c < 0x2028) || Character.isLetterOrDigit(c);
        if (visible) {
            return Character.toString(c);
        }
        return String.format(Locale.ROOT, Character.isBmpCodePoint(c) ? "\\u%04x" : "\\U%08x", c);
    }
}

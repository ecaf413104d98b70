package org.saltern.runner.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An HTML or SVG element. Every text and attribute value is escaped, and there is no way to add raw markup. */
public final class Markup {
    private static final Pattern NAME = Pattern.compile("[a-zA-Z][a-zA-Z0-9-]*");
    private static final Set<String> VOID = Set.of("meta", "br", "wbr", "link");
    private static final Set<String> ENDS_LINE =
            Set.of("head", "header", "section", "figure", "table", "tr", "li", "p", "h1", "h2", "h3", "g", "svg");

    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Object> children = new ArrayList<>();

    private Markup(String tag) {
        this.tag = checked(tag);
    }

    public static Markup of(String tag) {
        return new Markup(tag);
    }

    public static Markup of(String tag, String text) {
        return new Markup(tag).text(text);
    }

    /** A {@code div} in a class of the style sheet. */
    public static Markup div(String className) {
        return of("div").css(className);
    }

    public Markup attr(String name, String value) {
        attributes.put(checked(name), value);
        return this;
    }

    /** A coordinate, to a tenth of a pixel. */
    public Markup attr(String name, double value) {
        return attr(name, coordinate(value));
    }

    /** Adds a class of the style sheet; an empty name adds none. */
    public Markup css(String className) {
        if (!className.isEmpty()) {
            attributes.merge("class", className, (first, second) -> first + " " + second);
        }
        return this;
    }

    public Markup text(String text) {
        children.add(text);
        return this;
    }

    public Markup add(Markup... elements) {
        return add(List.of(elements));
    }

    public Markup add(List<Markup> elements) {
        children.addAll(elements);
        return this;
    }

    public static String coordinate(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        write(out);
        return out.toString();
    }

    private void write(StringBuilder out) {
        out.append('<').append(tag);
        attributes.forEach((name, value) -> out.append(' ')
                .append(name)
                .append("=\"")
                .append(escaped(value))
                .append('"'));
        out.append('>');
        if (VOID.contains(tag)) {
            return;
        }
        for (Object child : children) {
            if (child instanceof Markup element) {
                element.write(out);
            } else {
                out.append(escaped(child.toString()));
            }
        }
        out.append("</").append(tag).append(ENDS_LINE.contains(tag) ? ">\n" : ">");
    }

    private static String escaped(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(Character.isISOControl(c) && c != '\n' ? ' ' : c);
            }
        });
        return out.toString();
    }

    private static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' cannot name an element or attribute");
        }
        return name;
    }
}

package org.saltern.cli.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Text of a fixed width, in sections with a blank line between them. */
public final class Page {
    public static final int WIDTH = 100;
    public static final String INDENT = "  ";

    /** Keeps two words on one line, and prints as a space. */
    public static final char TIE = '\u00a0';

    private final List<String> lines = new ArrayList<>();

    /** Adds lines as a section of their own, unless there are none. */
    public Page section(List<String> section) {
        if (!section.isEmpty() && !lines.isEmpty()) {
            lines.add("");
        }
        lines.addAll(section);
        return this;
    }

    public Page section(String heading, TextTable table) {
        List<String> body = table.lines(INDENT);
        if (!body.isEmpty()) {
            section(wrap("", heading));
            lines.addAll(body);
        }
        return this;
    }

    public Page paragraph(String text) {
        return section(wrap("", text));
    }

    /** Adds a paragraph that hangs from a lead, unless it is empty. */
    public Page paragraph(String lead, String text) {
        return text.isEmpty() ? this : section(wrap(lead, text));
    }

    /** Adds a heading over a list, unless the list is empty. */
    public Page list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            paragraph(heading);
            items.forEach(item -> lines.addAll(wrap(INDENT + "- ", item)));
        }
        return this;
    }

    /** The whole text, ending in a line break. */
    public String text() {
        return String.join("\n", lines).replace(TIE, ' ') + "\n";
    }

    /** Two blocks of lines next to each other, or one under the other if the page is too narrow for that. */
    public static List<String> sideBySide(List<String> left, List<String> right) {
        int column = widest(left) + 2 * INDENT.length();
        List<String> lines = new ArrayList<>();
        if (left.isEmpty() || column + widest(right) > WIDTH) {
            lines.addAll(left);
            lines.addAll(right);
            return lines;
        }
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            String start = i < left.size() ? left.get(i) : "";
            lines.add(i < right.size() ? start + " ".repeat(column - start.length()) + right.get(i) : start);
        }
        return lines;
    }

    public static int widest(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }

    /** Breaks text at spaces. The first line follows the lead, and the others line up with it. */
    public static List<String> wrap(String lead, String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(lead);
        for (String word : text.strip().split("\\s+", -1)) {
            if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return lines;
    }
}

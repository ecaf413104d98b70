package org.saltern.runner.internal.page;

import java.util.ArrayList;
import java.util.List;

/** A table. Declare its columns, then add its rows. */
public final class HtmlTable {
    private static final int LONG_TEXT = 24;

    private final Markup head = Markup.of("tr");
    private final Markup body = Markup.of("tbody");
    private final List<String> styles = new ArrayList<>();

    /** Adds columns of words, set left. */
    public HtmlTable words(String... headings) {
        for (String heading : headings) {
            column(cell("th", heading), "");
        }
        return this;
    }

    /** Adds a column of numbers, set right. The unit may be empty. */
    public HtmlTable numbers(String heading, String unit) {
        Markup cell = cell("th", heading);
        return column(unit.isEmpty() ? cell : cell.text(" ").add(Markup.of("small", unit)), "n");
    }

    private HtmlTable column(Markup heading, String style) {
        head.add(heading.css(style));
        styles.add(style);
        return this;
    }

    public HtmlTable row(List<String> cells) {
        return row("", cells);
    }

    /** Adds a row in a style: {@code total}, {@code strong}, {@code part}, {@code chosen} or {@code bad}. */
    public HtmlTable row(String style, List<String> cells) {
        Markup row = Markup.of("tr").css(style);
        for (int i = 0; i < cells.size(); i++) {
            row.add(cell("td", cells.get(i)).css(styles.get(i)));
        }
        body.add(row);
        return this;
    }

    /** Only a long text may break inside a word, or else the browser squeezes short names to make room. */
    private static Markup cell(String tag, String text) {
        return Markup.of(tag, text).css(text.length() > LONG_TEXT ? "long" : "");
    }

    public Markup markup() {
        return Markup.div("table").add(Markup.of("table").add(Markup.of("thead").add(head), body));
    }
}

package org.saltern.runner.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A page in one file, which needs no network and allows no script. */
public final class HtmlPage {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private final String title;
    private final Markup main = Markup.of("main");

    /** Starts the page with its heading, and above that the kind of report. */
    public HtmlPage(String kind, String title) {
        this.title = title;
        main.add(Markup.of("header").add(Markup.of("p", kind).css("kind"), Markup.of("h1", title)));
    }

    public HtmlPage add(Markup... parts) {
        main.add(parts);
        return this;
    }

    /** Adds a section, unless it has no parts. */
    public HtmlPage section(String heading, List<Markup> parts) {
        return parts.isEmpty()
                ? this
                : add(Markup.of("section").add(Markup.of("h2", heading)).add(parts));
    }

    /** A headline figure. Put several in an element of the class {@code tiles}. */
    public static Markup tile(String label, String value, String unit) {
        Markup figure = Markup.of("b", value).add(Markup.of("small", " " + unit));
        return Markup.div("tile").add(Markup.of("span", label), figure);
    }

    /** A chart under its caption. Put several in an element of the class {@code grid} to set them side by side. */
    public static Markup figure(String caption, Markup svg) {
        return Markup.of("figure").add(Markup.of("figcaption", caption), svg);
    }

    public static Markup note(String text) {
        return Markup.of("p", text).css("note");
    }

    public static Markup list(List<String> items) {
        return Markup.of("ul")
                .add(items.stream().map(item -> Markup.of("li", item)).toList());
    }

    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head>"
                + Markup.of("meta").attr("charset", "utf-8")
                + Markup.of("meta")
                        .attr("http-equiv", "Content-Security-Policy")
                        .attr("content", POLICY)
                + Markup.of("meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1")
                + Markup.of("title", title)
                + "\n<style>\n" + style() + "</style></head>\n"
                + Markup.of("body").add(main)
                + "</html>\n";
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package org.saltern.runner.internal.page;

import java.util.List;
import java.util.function.Function;

/** The shapes of a drawing, in pixels from the top left. */
public final class Svg {
    /** The size of text in a drawing. */
    public static final double FONT = 12;

    public static final String INK = "#1d2b36";
    public static final String GRID = "#e3e8ec";

    // After Okabe and Ito: they stay apart for colour-blind readers.
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6b5b95", "#66737d");

    /** Which part of a text lies at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    private Svg() {}

    /** A drawing, which shrinks to fit its place. The description is for screen readers. */
    public static Markup canvas(double width, double height, String description) {
        return Markup.of("svg")
                .attr("viewBox", "0 0 " + Markup.coordinate(width) + " " + Markup.coordinate(height))
                .attr("width", width)
                .attr("height", height)
                .attr("role", "img")
                .attr("aria-label", description);
    }

    public static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    /** Text whose vertical middle is at {@code y}. */
    public static Markup text(double x, double y, Anchor anchor, String text) {
        Markup element = Markup.of("text", text).attr("x", x).attr("y", y + 0.35 * FONT);
        return switch (anchor) {
            case START -> element;
            case MIDDLE -> element.attr("text-anchor", "middle");
            case END -> element.attr("text-anchor", "end");
        };
    }

    public static Markup line(double x1, double y1, double x2, double y2, String colour) {
        return Markup.of("line")
                .attr("x1", x1)
                .attr("y1", y1)
                .attr("x2", x2)
                .attr("y2", y2)
                .attr("stroke", colour);
    }

    public static Markup rect(double x, double y, double width, double height, String fill) {
        return Markup.of("rect")
                .attr("x", x)
                .attr("y", y)
                .attr("width", width)
                .attr("height", height)
                .attr("fill", fill);
    }

    public static Markup dot(double x, double y, double radius, String fill) {
        return Markup.of("circle").attr("cx", x).attr("cy", y).attr("r", radius).attr("fill", fill);
    }

    /** A little more than the width of a text in Arial or a font of its measures. */
    public static double width(String text) {
        return FONT * text.codePoints().mapToDouble(Svg::ems).sum();
    }

    public static <T> double widest(List<T> items, Function<T, String> text) {
        return items.stream().map(text).mapToDouble(Svg::width).max().orElse(0);
    }

    /** The text, with its middle cut out if it is too wide. Names often differ only at the end. */
    public static String fit(String text, double maxWidth) {
        int[] letters = text.codePoints().toArray();
        String shown = text;
        for (int kept = Math.min(letters.length - 1, (int) maxWidth); kept > 1 && width(shown) > maxWidth; kept--) {
            int tail = kept / 3;
            shown = new String(letters, 0, kept - tail) + "…" + new String(letters, letters.length - tail, tail);
        }
        return shown;
    }

    private static double ems(int c) {
        if (" .,:;!|'ijlftI/()[]·".indexOf(c) >= 0) {
            return 0.32;
        }
        if (c >= 0x2E80) {
            return 1.3;
        }
        if ("mwMW%@".indexOf(c) >= 0 || c > 0x24F) {
            return 1.0;
        }
        return Character.isUpperCase(c) || c == '&' ? 0.76 : 0.59;
    }
}

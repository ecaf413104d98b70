package org.saltern.runner.internal.page;

import java.util.List;
import org.saltern.runner.internal.page.Svg.Anchor;

/** The frame of a chart: two axes with titles and a grid, and a legend below. Draw on {@link #svg}. */
public final class Plot {
    private static final double TOP = 30;
    private static final double LINE = 18;
    private static final double SWATCH = 16;

    /** An entry of the legend. */
    public record Key(String name, String colour) {}

    private final Axis across;
    private final Axis up;
    private final double left;
    private final double right;
    private final double bottom;
    private final Markup svg;

    /** The height is without the legend, which takes the lines it needs. */
    public Plot(double width, double height, Axis across, String xTitle, Axis up, String yTitle, List<Key> keys) {
        this.across = across;
        this.up = up;
        left = Math.max(up.widestLabel() + 10, across.widestLabel() / 2 + 2);
        right = width - across.widestLabel() / 2 - 4;
        bottom = height - 44;
        Markup legend = Markup.of("g");
        svg = Svg.canvas(width, legend(legend, keys, width, height), yTitle + " against " + xTitle);
        svg.add(Svg.text(1, 10, Anchor.START, Svg.fit(yTitle, width - 2)).css("muted"));
        svg.add(Svg.text((left + right) / 2, bottom + 33, Anchor.MIDDLE, Svg.fit(xTitle, right - left))
                .css("muted"));
        drawTicks();
        svg.add(legend);
    }

    private void drawTicks() {
        for (double tick : up.ticks()) {
            svg.add(Svg.line(left, y(tick), right, y(tick), Svg.GRID));
            svg.add(Svg.text(left - 6, y(tick), Anchor.END, up.label(tick)));
        }
        List<Double> ticks = across.ticks();
        int every = (int) Math.ceil((across.widestLabel() + 8) * (ticks.size() - 1) / (right - left));
        for (int i = 0; i < ticks.size(); i++) {
            double x = x(ticks.get(i));
            svg.add(Svg.line(x, bottom, x, bottom + 4, Svg.INK));
            if (i % every == 0) {
                svg.add(Svg.text(x, bottom + 16, Anchor.MIDDLE, across.label(ticks.get(i))));
            }
        }
        svg.add(Svg.line(left, bottom, right, bottom, Svg.INK));
    }

    /** Draws keys in lines from a height downwards, and returns the height at which they end. */
    public static double legend(Markup into, List<Key> keys, double width, double top) {
        double x = 0;
        double y = top;
        for (Key key : keys) {
            String name = Svg.fit(key.name(), width - SWATCH);
            if (x > 0 && x + SWATCH + Svg.width(name) > width) {
                x = 0;
                y += LINE;
            }
            into.add(Svg.rect(x, y + 4, 11, 11, key.colour()), Svg.text(x + SWATCH, y + 9, Anchor.START, name));
            x += 2 * SWATCH + Svg.width(name);
        }
        return keys.isEmpty() ? top : y + LINE + 2;
    }

    /** The pixel of a value on the horizontal axis. */
    public double x(double value) {
        return across.place(value, left, right);
    }

    /** The pixel of a value on the vertical axis. */
    public double y(double value) {
        return up.place(value, bottom, TOP);
    }

    public Axis across() {
        return across;
    }

    public Axis up() {
        return up;
    }

    public Markup svg() {
        return svg;
    }
}

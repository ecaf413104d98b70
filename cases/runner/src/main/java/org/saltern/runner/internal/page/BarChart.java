package org.saltern.runner.internal.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.saltern.runner.internal.page.Svg.Anchor;

/** Horizontal bars from zero, each between its name and its value in words. */
public final class BarChart {
    private static final double ROW = 22;
    private static final double GAP = 8;

    /** A negative value runs to the left. */
    public record Bar(String name, double value, String shown, String colour) {}

    private BarChart() {}

    public static Markup draw(String description, List<Bar> bars, List<Plot.Key> keys, double width) {
        double names = Math.min(0.45 * width, Svg.widest(bars, Bar::name));
        double left = names + GAP;
        double right = width - Svg.widest(bars, Bar::shown) - GAP;
        DoubleSummaryStatistics range =
                bars.stream().mapToDouble(BarChart::length).summaryStatistics();
        double low = Math.min(0, range.getMin());
        double high = Math.max(0, range.getMax());
        Axis axis = new Axis(low, high > low ? high : 1, 1);
        double zero = axis.place(0, left, right);
        Markup legend = Markup.of("g");
        Markup svg = Svg.canvas(width, Plot.legend(legend, keys, width, bars.size() * ROW + 6), description);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double middle = (i + 0.5) * ROW;
            double end = axis.place(length(bar), left, right);
            svg.add(Markup.of("g")
                    .add(
                            Markup.of("title", bar.name()),
                            Svg.text(names, middle, Anchor.END, Svg.fit(bar.name(), names)),
                            Svg.rect(Math.min(zero, end), middle - 7, Math.abs(end - zero), 14, bar.colour()),
                            Svg.text(Math.max(zero, end) + GAP - 2, middle, Anchor.START, bar.shown())));
        }
        return svg.add(Svg.line(zero, 0, zero, bars.size() * ROW, Svg.INK), legend);
    }

    private static double length(Bar bar) {
        return Double.isFinite(bar.value()) ? bar.value() : 0;
    }
}

package org.saltern.runner.internal.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Lines on two axes. A series with an empty name stays out of the legend. */
public final class LineChart {
    private static final int MOST_MARKERS = 40;

    /** A point that is not finite leaves a gap. */
    public record Point(double x, double y) {
        boolean isFinite() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    private record Series(String name, List<Point> points) {}

    private record Rule(String name, Point at) {}

    private final String xTitle;
    private final String yTitle;
    private final List<Series> series = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    public LineChart(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    public LineChart line(String name, List<Point> points) {
        series.add(new Series(name, List.copyOf(points)));
        return this;
    }

    /** A dashed vertical line. It is named in the legend, where its name can overlap nothing. */
    public LineChart ruleAtX(String name, double x) {
        rules.add(new Rule(name, new Point(x, Double.NaN)));
        return this;
    }

    /** A dashed horizontal line. */
    public LineChart ruleAtY(String name, double y) {
        rules.add(new Rule(name, new Point(Double.NaN, y)));
        return this;
    }

    /** Draws the chart. The page is 960 wide; more can be drawn on the plot. */
    public Plot draw(double width, double height) {
        List<Plot.Key> keys = new ArrayList<>();
        series.forEach(one -> keys.add(new Plot.Key(one.name(), Svg.colour(keys.size()))));
        rules.forEach(rule -> keys.add(new Plot.Key(rule.name(), Svg.colour(keys.size()))));
        Plot plot = new Plot(
                width,
                height,
                Axis.covering(values(Point::x), stepsAcross(width)),
                xTitle,
                Axis.covering(values(Point::y), (int) Math.min(6, height / 50)),
                yTitle,
                keys.stream().filter(key -> !key.name().isEmpty()).toList());
        for (int i = 0; i < rules.size(); i++) {
            drawRule(plot, rules.get(i).at(), Svg.colour(series.size() + i));
        }
        for (int i = 0; i < series.size(); i++) {
            drawSeries(plot, series.get(i), Svg.colour(i));
        }
        return plot;
    }

    /** A count, such as of elements, has no ticks between whole numbers. */
    private int stepsAcross(double width) {
        boolean whole = values(Point::x).filter(Double::isFinite).allMatch(x -> x == Math.rint(x));
        DoubleSummaryStatistics range =
                values(Point::x).filter(Double::isFinite).summaryStatistics();
        double steps = Math.min(8, width / 50);
        return (int) (whole ? Math.min(steps, range.getMax() - range.getMin()) : steps);
    }

    private DoubleStream values(ToDoubleFunction<Point> coordinate) {
        return DoubleStream.concat(
                series.stream().flatMap(one -> one.points().stream()).mapToDouble(coordinate),
                rules.stream().map(Rule::at).mapToDouble(coordinate));
    }

    private static void drawRule(Plot plot, Point at, String colour) {
        boolean upright = Double.isFinite(at.x());
        if (upright || Double.isFinite(at.y())) {
            double x1 = plot.x(upright ? at.x() : plot.across().min());
            double x2 = plot.x(upright ? at.x() : plot.across().max());
            double y1 = plot.y(upright ? plot.up().min() : at.y());
            double y2 = plot.y(upright ? plot.up().max() : at.y());
            plot.svg().add(Svg.line(x1, y1, x2, y2, colour).css("rule"));
        }
    }

    private static void drawSeries(Plot plot, Series one, String colour) {
        boolean few = one.points().size() <= MOST_MARKERS;
        StringBuilder path = new StringBuilder();
        Markup group = Markup.of("g");
        boolean penDown = false;
        double lastX = 0;
        double lastY = 0;
        for (Point point : one.points()) {
            if (point.isFinite()) {
                double x = plot.x(point.x());
                double y = plot.y(point.y());
                if (penDown && !few && Math.abs(x - lastX) + Math.abs(y - lastY) < 0.5) {
                    continue;
                }
                lastX = x;
                lastY = y;
                // The step of no length shows a point that stands alone between two gaps.
                path.append(penDown ? 'L' : 'M')
                        .append(Markup.coordinate(x))
                        .append(' ')
                        .append(Markup.coordinate(y))
                        .append(penDown ? "" : "h0");
                if (few) {
                    group.add(Svg.dot(x, y, 2.5, colour));
                }
            }
            penDown = point.isFinite();
        }
        group.add(Markup.of("path").css("series").attr("d", path.toString()).attr("stroke", colour));
        plot.svg().add(group);
    }
}

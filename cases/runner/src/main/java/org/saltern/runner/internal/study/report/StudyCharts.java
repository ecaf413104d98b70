package org.saltern.runner.internal.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.runner.internal.page.Axis;
import org.saltern.runner.internal.page.BarChart;
import org.saltern.runner.internal.page.HtmlPage;
import org.saltern.runner.internal.page.LineChart;
import org.saltern.runner.internal.page.Markup;
import org.saltern.runner.internal.page.Plot;
import org.saltern.runner.internal.page.Svg;
import org.saltern.runner.study.Overview;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.Sweep;
import org.saltern.runner.study.Varied;

/** The charts of each kind of study. */
final class StudyCharts {
    private static final double WIDTH = 960;
    private static final double HEIGHT = 340;
    private static final int MOST_LINES = 8;
    private static final int MOST_CHARTS = 6;
    private static final int MOST_BARS = 60;
    private static final int MOST_MARKS = 500;
    private static final double ROW = 26;

    private StudyCharts() {}

    /** Lines along each name that has numbers; bars if none has. */
    static List<Markup> of(Sweep.Outcome sweep) {
        Overview overview = sweep.overview();
        List<Markup> charts = new ArrayList<>();
        if (overview.meetingLimits() == 0) {
            return charts;
        }
        boolean perVolume = StudyTables.needsCostPerVolume(overview, sweep.rows());
        for (int i = 0; i < overview.varied().size(); i++) {
            int along = i;
            DoubleStream xs = sweep.points().stream().mapToDouble(point -> x(sweep, along, point.index()));
            if (xs.filter(Double::isFinite).distinct().count() > 1) {
                charts.addAll(lines(sweep, along, false));
                if (perVolume) {
                    charts.addAll(lines(sweep, along, true));
                }
            }
        }
        if (charts.isEmpty()) {
            List<BarChart.Bar> bars = sweep.rows().stream()
                    .limit(MOST_BARS)
                    .map(row -> new BarChart.Bar(
                            StudyTables.others(overview, sweep.points().get(row.index()), -1),
                            y(row),
                            row.meetsLimits() ? StudyTables.objective(row) : row.status(),
                            Svg.colour(0)))
                    .toList();
            charts.add(HtmlPage.figure(
                    "The " + StudyReport.powers(StudyTables.objective(overview)),
                    BarChart.draw("The objective at each point", bars, List.of(), WIDTH)));
        }
        return charts;
    }

    private static List<Markup> lines(Sweep.Outcome sweep, int along, boolean perVolume) {
        IntToDoubleFunction y = index -> {
            Row row = sweep.rows().get(index);
            return perVolume && row.meetsLimits() ? row.number("cost_usd_m3").orElse(Double.NaN) : y(row);
        };
        Overview overview = sweep.overview();
        Map<String, List<LineChart.Point>> lines = new LinkedHashMap<>();
        for (Point point : sweep.points()) {
            lines.computeIfAbsent(StudyTables.others(overview, point, along), name -> new ArrayList<>())
                    .add(new LineChart.Point(x(sweep, along, point.index()), y.applyAsDouble(point.index())));
        }
        List<String> names = List.copyOf(lines.keySet());
        List<Markup> charts = new ArrayList<>();
        for (int first = 0; first < names.size() && charts.size() < MOST_CHARTS; first += MOST_LINES) {
            List<String> shown = names.subList(first, Math.min(names.size(), first + MOST_LINES));
            LineChart chart = chart(
                    StudyTables.title(overview.varied().get(along)),
                    perVolume ? StudyTables.COST_PER_VOLUME : StudyTables.objective(overview));
            shown.forEach(name -> chart.line(
                    name,
                    lines.getOrDefault(name, List.of()).stream()
                            .sorted(Comparator.comparingDouble(LineChart.Point::x))
                            .toList()));
            if (!perVolume) {
                sweep.breakEven().ifPresent(level -> chart.ruleAtY("break-even", level));
            }
            Plot plot = chart.draw(WIDTH, HEIGHT);
            Predicate<Sweep.Step> isShown = step -> step.along() == along
                    && shown.contains(
                            StudyTables.others(overview, sweep.points().get(step.from()), along));
            List<Sweep.Step> changes = sweep.layoutChanges().stream()
                    .map(Sweep.LayoutChange::step)
                    .filter(isShown)
                    .toList();
            for (Sweep.Step step : changes.stream().limit(MOST_MARKS).toList()) {
                double x = (x(sweep, along, step.from()) + x(sweep, along, step.to())) / 2;
                ring(plot, x, (y.applyAsDouble(step.from()) + y.applyAsDouble(step.to())) / 2);
            }
            List<Sweep.Crossing> crossings = sweep.crossings().stream()
                    .filter(one -> !perVolume && isShown.test(one.step()))
                    .toList();
            for (Sweep.Crossing one : crossings.stream().limit(MOST_MARKS).toList()) {
                double level = sweep.breakEven().orElseThrow();
                plot.svg().add(Svg.rect(plot.x(one.at()) - 4, plot.y(level) - 4, 8, 8, Svg.INK));
            }
            String part = " Lines " + (first + 1) + " to " + (first + shown.size()) + " of " + names.size() + ".";
            String caption = "The " + (perVolume ? "cost of product" : StudyTables.objectiveName(overview))
                    + " against " + overview.varied().get(along).name() + "."
                    + (changes.isEmpty() ? "" : " A ring lies between points whose best layouts differ.")
                    + (crossings.isEmpty() ? "" : " A square marks the break-even.")
                    + (names.size() > MOST_LINES ? part : "");
            charts.add(HtmlPage.figure(caption, plot.svg()));
        }
        return charts;
    }

    private static LineChart chart(String xTitle, String yTitle) {
        return new LineChart(StudyReport.powers(xTitle), StudyReport.powers(yTitle));
    }

    private static Markup figure(String caption, LineChart chart) {
        return HtmlPage.figure(caption, chart.draw(WIDTH, HEIGHT).svg());
    }

    private static void ring(Plot plot, double x, double y) {
        if (Double.isFinite(x)) {
            plot.svg().add(Svg.dot(plot.x(x), plot.y(y), 5, "white").attr("stroke", Svg.INK));
        }
    }

    private static double x(Sweep.Outcome sweep, int along, int index) {
        Varied varied = sweep.overview().varied().get(along);
        return varied.number(sweep.points().get(index).values().get(along)).orElse(Double.NaN);
    }

    /** A point that fails leaves a gap. */
    private static double y(Row row) {
        return row.meetsLimits() ? row.objective().orElseThrow() : Double.NaN;
    }

    static List<Markup> of(Pareto.Outcome pareto) {
        Overview overview = pareto.overview();
        LineChart chart =
                chart(pareto.against().label() + " (" + pareto.against().unit() + ")", StudyTables.objective(overview));
        for (List<Row> front : pareto.fronts()) {
            if (!front.isEmpty()) {
                Point first = pareto.points().get(front.get(0).index());
                chart.line(
                        StudyTables.others(overview, first, overview.varied().size() - 1),
                        front.stream()
                                .map(row -> new LineChart.Point(pareto.against().of(row), y(row)))
                                .toList());
            }
        }
        return overview.meetingLimits() == 0
                ? List.of()
                : List.of(figure("The designs that no other beats on both counts", chart));
    }

    static List<Markup> of(Sample.Outcome sample) {
        List<Markup> charts = new ArrayList<>();
        sample.all().ifPresent(all -> {
            LineChart chart = chart(StudyTables.objective(sample.overview()), "share of points at or below (%)");
            if (all.count() > sample.overview().meetingLimits()) {
                chart.line("all simulated", cumulative(all));
            }
            sample.meetingLimits().ifPresent(met -> chart.line("meeting every limit", cumulative(met)));
            sample.base().objective().ifPresent(base -> chart.ruleAtX("at the case's values", base));
            charts.add(figure("How the " + StudyTables.objectiveName(sample.overview()) + " is distributed", chart));
        });
        OptionalDouble base = sample.base().objective();
        if (!sample.tornado().isEmpty() && base.isPresent()) {
            String objective = StudyReport.powers(StudyTables.objective(sample.overview()));
            charts.add(HtmlPage.figure(
                    "How far each input alone moves the " + objective, tornado(sample.tornado(), base.getAsDouble())));
        }
        return charts;
    }

    private static List<LineChart.Point> cumulative(Sample.Spread spread) {
        return IntStream.rangeClosed(0, 200)
                .mapToObj(i -> new LineChart.Point(spread.percentile(i / 2.0), i / 2.0))
                .toList();
    }

    private static Markup tornado(List<Sample.Swing> swings, double base) {
        DoubleStream ends = swings.stream()
                .flatMap(swing -> Stream.of(swing.low(), swing.high()))
                .flatMapToDouble(row -> row.objective().stream());
        Axis axis = Axis.covering(DoubleStream.concat(DoubleStream.of(base), ends), 6);
        double names =
                Math.min(0.4 * WIDTH, Svg.widest(swings, swing -> swing.varied().name()));
        DoubleUnaryOperator x =
                value -> axis.place(value, names + 12 + axis.widestLabel() / 2, WIDTH - axis.widestLabel() / 2 - 4);
        double bottom = swings.size() * ROW + 4;
        Markup legend = Markup.of("g");
        List<Plot.Key> keys = List.of(
                new Plot.Key("at its low value", Svg.colour(0)), new Plot.Key("at its high value", Svg.colour(1)));
        Markup svg = Svg.canvas(WIDTH, Plot.legend(legend, keys, WIDTH, bottom + 26), "Tornado chart");
        for (double tick : axis.ticks()) {
            svg.add(
                    Svg.line(x.applyAsDouble(tick), 0, x.applyAsDouble(tick), bottom, Svg.GRID),
                    Svg.text(x.applyAsDouble(tick), bottom + 12, Svg.Anchor.MIDDLE, axis.label(tick)));
        }
        double centre = x.applyAsDouble(base);
        for (int i = 0; i < swings.size(); i++) {
            Sample.Swing swing = swings.get(i);
            double middle = (i + 0.5) * ROW;
            double low = x.applyAsDouble(swing.low().objective().orElse(base));
            double high = x.applyAsDouble(swing.high().objective().orElse(base));
            // Bars on the same side share the row, so that neither hides the other.
            double height = (low - centre) * (high - centre) > 0 ? 8 : 16;
            double highTop = middle + 8 - height;
            String name = Svg.fit(swing.varied().name(), names);
            svg.add(
                    Svg.text(names, middle, Svg.Anchor.END, name),
                    Svg.rect(Math.min(low, centre), middle - 8, Math.abs(low - centre), height, Svg.colour(0)),
                    Svg.rect(Math.min(high, centre), highTop, Math.abs(high - centre), height, Svg.colour(1)));
        }
        return svg.add(Svg.line(centre, 0, centre, bottom, Svg.INK), legend);
    }
}

package org.saltern.runner.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.saltern.result.Profile;
import org.saltern.result.Profile.Series;
import org.saltern.result.UnitResult;
import org.saltern.runner.internal.page.LineChart;
import org.saltern.runner.internal.page.Markup;

/** Values along vessels, pores and effects. Units of one type share their charts. */
final class ProfilesSection {
    private static final int LINES_IN_A_CHART = 6;
    private static final double WIDTH = 300;
    private static final double HEIGHT = 200;

    /** Beyond this ratio of sizes, one line would flatten the other. */
    private static final double COMPARABLE = 12;

    private ProfilesSection() {}

    static List<Markup> parts(List<UnitResult> units) {
        List<Markup> parts = new ArrayList<>();
        for (List<UnitResult> alike : UnitsSection.byType(units)) {
            List<String> names = alike.stream()
                    .flatMap(unit -> unit.profiles().keySet().stream())
                    .distinct()
                    .toList();
            for (String name : names) {
                List<UnitResult> having = alike.stream()
                        .filter(unit -> unit.profiles().containsKey(name))
                        .toList();
                for (List<UnitResult> some : Batches.of(having, LINES_IN_A_CHART)) {
                    List<LineChart> charts =
                            some.size() == 1 ? bySize(profile(some.get(0), name)) : bySeries(some, name);
                    Markup grid = Markup.div("charts");
                    charts.forEach(chart -> grid.add(
                            Markup.of("figure").add(chart.draw(WIDTH, HEIGHT).svg())));
                    parts.add(Markup.of("h3", UnitsSection.names(some) + ": " + HtmlFormat.words(name)));
                    parts.add(grid);
                }
            }
        }
        return parts;
    }

    /** A chart for each series, with a line for each unit. */
    private static List<LineChart> bySeries(List<UnitResult> units, String name) {
        Map<String, LineChart> charts = new LinkedHashMap<>();
        for (UnitResult unit : units) {
            Profile<Double> profile = profile(unit, name);
            for (Series<Double> series : profile.series()) {
                charts.computeIfAbsent(title(series), title -> new LineChart(title(profile.axis()), title))
                        .line(unit.name(), points(profile, series));
            }
        }
        return List.copyOf(charts.values());
    }

    /** A chart for each set of series that have one subject, one unit of measure and about one size. */
    private static List<LineChart> bySize(Profile<Double> profile) {
        List<List<Series<Double>>> sets = new ArrayList<>();
        for (Series<Double> series : profile.series()) {
            sets.stream()
                    .filter(set ->
                            set.size() < LINES_IN_A_CHART && set.stream().allMatch(other -> comparable(series, other)))
                    .findFirst()
                    .ifPresentOrElse(set -> set.add(series), () -> sets.add(new ArrayList<>(List.of(series))));
        }
        return sets.stream().map(set -> chart(profile, set)).toList();
    }

    private static LineChart chart(Profile<Double> profile, List<Series<Double>> set) {
        boolean alone = set.size() == 1;
        Series<Double> first = set.get(0);
        LineChart chart = new LineChart(title(profile.axis()), title(alone ? first.name() : subject(first), first));
        set.forEach(series -> chart.line(alone ? "" : HtmlFormat.words(series.name()), points(profile, series)));
        return chart;
    }

    private static boolean comparable(Series<Double> one, Series<Double> other) {
        return subject(one).equals(subject(other))
                && one.shownIn().equals(other.shownIn())
                && size(one) <= COMPARABLE * size(other)
                && size(other) <= COMPARABLE * size(one);
    }

    /** The last word of its name, such as the temperature of {@code brine_temperature}. */
    private static String subject(Series<Double> series) {
        return series.name().substring(series.name().lastIndexOf('_') + 1);
    }

    private static double size(Series<Double> series) {
        return series.si().stream()
                .mapToDouble(si -> Math.abs(series.shownIn().fromSi(si)))
                .max()
                .orElse(0);
    }

    private static Profile<Double> profile(UnitResult unit, String name) {
        return Objects.requireNonNull(unit.profiles().get(name));
    }

    private static String title(Series<Double> series) {
        return title(series.name(), series);
    }

    private static String title(String name, Series<Double> series) {
        String unit = HtmlFormat.unit(series.shownIn());
        return HtmlFormat.words(name) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private static List<LineChart.Point> points(Profile<Double> profile, Series<Double> series) {
        Series<Double> axis = profile.axis();
        return IntStream.range(0, axis.si().size())
                .mapToObj(i -> new LineChart.Point(
                        axis.shownIn().fromSi(axis.si().get(i)),
                        series.shownIn().fromSi(series.si().get(i))))
                .toList();
    }
}

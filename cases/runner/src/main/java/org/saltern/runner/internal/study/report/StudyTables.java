package org.saltern.runner.internal.study.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.input.Value;
import org.saltern.runner.internal.figures.LazyList;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.runner.internal.study.Values;
import org.saltern.runner.study.Overview;
import org.saltern.runner.study.Pareto;
import org.saltern.runner.study.Point;
import org.saltern.runner.study.Row;
import org.saltern.runner.study.Sample;
import org.saltern.runner.study.StudyResult;
import org.saltern.runner.study.Sweep;
import org.saltern.runner.study.Varied;

/** The tables and findings of a study, which the terminal and the report share. */
public final class StudyTables {
    /** The percentiles that summaries show. */
    public static final List<Integer> PERCENTS = List.of(5, 10, 25, 50, 75, 90, 95);

    public static final String COST_PER_VOLUME = "cost of product (USD/m3)";

    private static final int MOST_PIPES = 6;

    /** A list of findings in words. */
    public record Findings(String heading, List<String> items) {}

    /**
     * A table for people to read.
     *
     * @param alignment a letter for each column: {@code l} for words, {@code r} for numbers
     */
    public record Listing(String heading, String alignment, List<String> columns, List<List<String>> rows) {}

    private StudyTables() {}

    /** For example {@code 12 points: 11 feasible, 1 not-found}. */
    public static String statuses(Overview overview) {
        return Numbers.count(overview.points(), "point") + ": "
                + overview.statuses().entrySet().stream()
                        .map(one -> Numbers.fixed(one.getValue().doubleValue(), 0) + " " + one.getKey())
                        .collect(Collectors.joining(", "));
    }

    /** What a heading needs if only some of its items are shown. */
    public static String cut(List<?> all, int most) {
        return all.size() > most ? " (the first " + most + " of " + Numbers.fixed(all.size(), 0) + ")" : "";
    }

    /** The name with its unit. */
    public static String title(Varied varied) {
        return varied.unit().isEmpty() ? varied.name() : varied.name() + " (" + varied.unit() + ")";
    }

    private static String shown(Varied varied, Value value) {
        return value.equals(Point.UNCHANGED) ? "none" : shown(varied, value, 6);
    }

    private static String shown(Varied varied, Value value, int digits) {
        OptionalDouble number = varied.number(value);
        return number.isPresent() ? Numbers.of(number.getAsDouble(), digits) : Values.text(value);
    }

    public static List<Listing> tables(StudyResult result) {
        if (result instanceof Sample.Outcome sample) {
            return List.of(percentiles(sample), tornado(sample));
        }
        if (result instanceof Pareto.Outcome pareto) {
            Set<Row> front = pareto.fronts().stream().flatMap(List::stream).collect(Collectors.toSet());
            Function<Row, String> note = row -> row.meetsLimits() && !front.contains(row) ? ", off the front" : "";
            return List.of(points(result.overview(), pareto.points(), pareto.rows(), pareto.against(), note));
        }
        Sweep.Outcome sweep = (Sweep.Outcome) result;
        return List.of(points(result.overview(), sweep.points(), sweep.rows(), Pareto.Total.ENERGY, row -> ""));
    }

    public static List<Findings> findings(StudyResult result) {
        List<Findings> findings = new ArrayList<>();
        Overview overview = result.overview();
        if (result instanceof Sweep.Outcome sweep) {
            sweep.breakEven().ifPresent(level -> findings.add(breakEven(sweep, level)));
            List<Sweep.LayoutChange> changes = sweep.layoutChanges();
            findings.add(new Findings(
                    "Where the best layout changes", LazyList.of(changes.size(), i -> change(sweep, changes.get(i)))));
        } else if (result instanceof Sample.Outcome sample) {
            findings.add(new Findings(
                    "Limits that are broken",
                    sample.brokenLimits().entrySet().stream()
                            .map(one -> one.getKey() + ": in "
                                    + Numbers.fixed(100.0 * one.getValue() / overview.points(), 1) + " % of the points")
                            .toList()));
            findings.add(new Findings(
                    "Uncertain inputs: "
                            + (sample.sampling() == Sample.Sampling.LATIN_HYPERCUBE ? "Latin hypercube" : "Monte Carlo")
                            + (sample.design() == Sample.Design.FIXED ? ", design fixed" : ", optimised at each point"),
                    sample.distributions().entrySet().stream()
                            .map(one -> one.getKey() + ": " + one.getValue())
                            .toList()));
        }
        findings.add(new Findings(
                overview.failures().size() + overview.meetingLimits() < overview.points()
                        ? "The first points that fail"
                        : "Points that fail",
                overview.failures().stream()
                        .map(row -> "point " + row.index() + ", " + row.status() + ": " + row.text("reason"))
                        .toList()));
        findings.add(new Findings("Warnings", overview.warnings()));
        return findings.stream().filter(one -> !one.items().isEmpty()).toList();
    }

    private static Findings breakEven(Sweep.Outcome sweep, double level) {
        List<String> crossings = sweep.crossings().stream()
                .map(one -> step(sweep, one.step()) + ": the " + objectiveName(sweep.overview())
                        + (one.falling() ? " falls below" : " rises above") + " it at about " + Numbers.of(one.at(), 3)
                        + ", by linear interpolation")
                .toList();
        return new Findings(
                "Break-even at "
                        + Numbers.withUnit(Numbers.of(level), sweep.overview().objectiveUnit()),
                crossings.isEmpty()
                        ? List.of("It is not crossed between neighbouring points that meet their limits.")
                        : crossings);
    }

    /** The values of a point, but for the name at one position. */
    public static String others(Overview overview, Point point, int except) {
        return IntStream.range(0, point.values().size())
                .filter(i -> i != except)
                .mapToObj(i -> {
                    Varied varied = overview.varied().get(i);
                    Value value = point.values().get(i);
                    return varied.name() + " "
                            + Numbers.withUnit(
                                    shown(varied, value), varied.number(value).isPresent() ? varied.unit() : "");
                })
                .collect(Collectors.joining(", "));
    }

    private static List<List<String>> layouts(List<Row> rows) {
        return rows.stream()
                .map(Row::layout)
                .filter(layout -> !layout.isEmpty())
                .distinct()
                .toList();
    }

    /** The units that come and go, and the pipes too if they are few. */
    private static String change(Sweep.Outcome sweep, Sweep.LayoutChange change) {
        Set<String> pipes = new HashSet<>(sweep.rows().get(change.step().from()).list("pipes"));
        pipes.addAll(sweep.rows().get(change.step().to()).list("pipes"));
        long moved = Stream.concat(change.added().stream(), change.dropped().stream())
                .filter(pipes::contains)
                .count();
        Predicate<String> named = part -> moved <= MOST_PIPES || !pipes.contains(part);
        String gains = parts("gains ", change.added().stream().filter(named).toList());
        String losses = parts("loses ", change.dropped().stream().filter(named).toList());
        return step(sweep, change.step()) + ": "
                + Stream.of(gains, losses, moved <= MOST_PIPES ? "" : moved + " pipes differ")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; "));
    }

    private static String parts(String verb, List<String> parts) {
        return parts.isEmpty() ? "" : verb + String.join(", ", parts);
    }

    private static String step(Sweep.Outcome sweep, Sweep.Step step) {
        Varied varied = sweep.overview().varied().get(step.along());
        Point from = sweep.points().get(step.from());
        String others = others(sweep.overview(), from, step.along());
        return varied.name() + " from " + shown(varied, from.values().get(step.along())) + " to "
                + Numbers.withUnit(
                        shown(varied, sweep.points().get(step.to()).values().get(step.along())), varied.unit())
                + (others.isEmpty() ? "" : " at " + others);
    }

    private static Listing points(
            Overview overview, List<Point> points, List<Row> rows, Pareto.Total total, Function<Row, String> note) {
        List<List<String>> layouts = layouts(rows);
        List<String> columns = new ArrayList<>(List.of("point"));
        overview.varied().forEach(varied -> columns.add(title(varied)));
        boolean perVolume = needsCostPerVolume(overview, rows);
        columns.add(objective(overview));
        if (perVolume) {
            columns.add(COST_PER_VOLUME);
        }
        columns.addAll(List.of(total.label() + " (" + total.unit() + ")", layouts.isEmpty() ? "" : "layout", "status"));
        return new Listing("Points", "r".repeat(columns.size() - 1) + "l", columns, LazyList.of(rows.size(), index -> {
            Row row = rows.get(index);
            List<String> cells = new ArrayList<>(List.of("" + index));
            for (int i = 0; i < overview.varied().size(); i++) {
                cells.add(shown(
                        overview.varied().get(i), points.get(index).values().get(i)));
            }
            cells.add(objective(row));
            if (perVolume) {
                OptionalDouble cost = row.number("cost_usd_m3");
                cells.add(cost.isPresent() ? Numbers.of(cost.getAsDouble()) : "");
            }
            cells.addAll(List.of(
                    row.objective().isPresent() ? Numbers.of(total.of(row)) : "",
                    row.layout().isEmpty() ? "" : "" + (layouts.indexOf(row.layout()) + 1),
                    row.status() + note.apply(row)));
            return cells;
        }));
    }

    private static Listing percentiles(Sample.Outcome sample) {
        Map<String, Sample.Spread> spreads = new LinkedHashMap<>();
        sample.all()
                .filter(all -> all.count() > sample.overview().meetingLimits())
                .ifPresent(all -> spreads.put("all simulated", all));
        sample.meetingLimits().ifPresent(met -> spreads.put("meeting every limit", met));
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("points", spreads.values().stream().map(one -> Numbers.fixed(one.count(), 0))));
        rows.add(row("mean", spreads.values().stream().map(one -> Numbers.of(one.mean()))));
        PERCENTS.forEach(percent -> rows.add(row(
                "P" + percent,
                spreads.values().stream().map(one -> Numbers.of(one.percentile(percent.doubleValue()))))));
        return new Listing(
                "Percentiles of the " + objective(sample.overview()),
                "l" + "r".repeat(spreads.size()),
                row("", spreads.keySet().stream()),
                spreads.isEmpty() ? List.of() : rows);
    }

    private static Listing tornado(Sample.Outcome sample) {
        return new Listing(
                "One input at a time, at its P10 and P90 (* breaks a limit)",
                "lrrrr",
                List.of("input", "low", objectiveName(sample.overview()), "high", objectiveName(sample.overview())),
                sample.tornado().stream()
                        .map(swing -> List.of(
                                title(swing.varied()),
                                shown(swing.varied(), swing.lowValue(), 4),
                                marked(swing.low()),
                                shown(swing.varied(), swing.highValue(), 4),
                                marked(swing.high())))
                        .toList());
    }

    private static String marked(Row row) {
        return row.objective().isEmpty() ? row.status() : (row.meetsLimits() ? "" : "* ") + objective(row);
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    public static String objective(Overview overview) {
        return title(new Varied(objectiveName(overview), overview.objectiveUnit()));
    }

    /** Annual costs say little about plants that make different amounts of water. */
    public static boolean needsCostPerVolume(Overview overview, List<Row> rows) {
        DoubleSummaryStatistics made = rows.stream()
                .flatMapToDouble(row -> row.number("product_m3_d").stream())
                .summaryStatistics();
        return overview.objectiveUnit().equals("USD/y") && made.getMax() > 1.01 * made.getMin();
    }

    public static String objectiveName(Overview overview) {
        String unit = overview.objectiveUnit();
        return unit.equals("USD/y") ? "annual cost" : unit.startsWith("USD/") ? "cost" : "objective";
    }

    public static String objective(Row row) {
        return row.objective().isPresent() ? Numbers.of(row.objective().getAsDouble(), 5) : "";
    }
}

package org.saltern.benchmarks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.Result;
import org.saltern.result.UnitResult;
import org.saltern.solve.RunOptions;

/** Runs the search from many seeds on each problem, and counts the runs that end near the best known design. */
public final class SearchReliability {
    private static final double NEAR_USD_PER_M3 = 0.002;
    /** Relative. */
    private static final double NEAR_ANNUAL_COST = 0.0005;

    private SearchReliability() {}

    /** Arguments: the number of seeds (20), and a regular expression for the names of the problems (all). */
    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        Saltern saltern = Saltern.create();
        System.out.println(
                "problem                        known        best       worst   near  solves seconds  units of the best");
        for (Value.Entry entry : Bundled.document("searches.yaml").document().entries()) {
            if (args.length < 2 || entry.key().matches(args[1])) {
                Value.Table problem = (Value.Table) entry.value();
                Case input = changed(problem);
                print(
                        entry.key(),
                        text(problem, "known").map(Double::valueOf),
                        text(problem, "within").map(Double::valueOf).orElse(NEAR_ANNUAL_COST),
                        IntStream.rangeClosed(1, seeds)
                                .mapToObj(seed ->
                                        saltern.run(input, RunOptions.defaults().withSeed(seed)))
                                .toList());
            }
        }
    }

    private static Case changed(Value.Table problem) {
        Case input = text(problem, "file")
                .map(Bundled::network)
                .orElseGet(() -> BundledCases.load(text(problem, "case").orElseThrow()));
        for (Value.Entry change : ((Value.Table) problem.get("set").orElse(Value.table())).entries()) {
            input = input.with(change.key(), change.value());
        }
        return input;
    }

    static Optional<String> text(Value.Table table, String key) {
        return table.get(key).map(value -> ((Value.Scalar) value).text());
    }

    private static void print(String name, Optional<Double> known, double within, List<Result> results) {
        Result best = Collections.min(results, Comparator.comparingDouble(SearchReliability::objective));
        double target = Math.min(known.orElse(Double.POSITIVE_INFINITY), objective(best));
        boolean perVolume = best.plant().stream()
                .anyMatch(plant -> plant.objective().unit().symbol().equals("USD/m3"));
        double tolerance = perVolume ? NEAR_USD_PER_M3 : within * Math.abs(target);
        System.out.printf(
                Locale.ROOT,
                "%-24s %11s %11.8g %11.8g %3d/%-2d %7.0f %7.2f  %s%n",
                name,
                known.map(value -> new Quantity(value, Measure.NONE).toString()).orElse("-"),
                objective(best),
                results.stream().mapToDouble(SearchReliability::objective).max().orElseThrow(),
                results.stream()
                        .filter(result -> result.status().meetsLimits() && objective(result) <= target + tolerance)
                        .count(),
                results.size(),
                mean(results, Result.Run::localSolves),
                mean(results, Result.Run::seconds),
                best.plant().stream()
                        .flatMap(plant -> plant.units().stream())
                        .map(UnitResult::type)
                        .collect(Collectors.joining(" ")));
    }

    private static double mean(List<Result> results, ToDoubleFunction<Result.Run> figure) {
        return results.stream().map(Result::run).collect(Collectors.averagingDouble(figure));
    }

    static double objective(Result result) {
        return result.status().meetsLimits()
                ? result.plant().orElseThrow().objective().value()
                : Double.POSITIVE_INFINITY;
    }
}

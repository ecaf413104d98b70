package org.saltern.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.saltern.Saltern;
import org.saltern.library.BundledCases;
import org.saltern.result.LimitResult;
import org.saltern.result.Result;
import org.saltern.solve.RunOptions;

/** Solves RO trains of one to three stages over a grid of salinities and flows. Each point must give a design or name a limit. */
public final class RoGrid {
    private RoGrid() {}

    /** Arguments: the parameter that takes the flows, {@code feed_flow} (the default) or {@code product_flow}; a method. */
    public static void main(String[] args) {
        String sizedBy = args.length > 0 ? args[0] : "feed_flow";
        RunOptions options = args.length > 1 ? RunOptions.defaults().withMethod(args[1]) : RunOptions.defaults();
        Saltern saltern = Saltern.create();
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int ppm = 20_000; ppm <= 50_000; ppm += 5000) {
            for (int kgPerS = 50; kgPerS <= 450; kgPerS += 100) {
                System.out.printf(Locale.ROOT, "%5d ppm %3d kg/s", ppm, kgPerS);
                for (int stages = 1; stages <= 3; stages++) {
                    Result result = saltern.run(
                            BundledCases.load("ro-" + stages + "-stage")
                                    .with("salinity", ppm)
                                    .with(sizedBy, kgPerS),
                            options);
                    String outcome = outcome(result);
                    outcomes.merge(outcome, 1, Integer::sum);
                    System.out.printf(
                            Locale.ROOT,
                            " | %-22s %4.1f s",
                            result.status().meetsLimits()
                                    ? result.plant().orElseThrow().objective().rounded(7)
                                    : outcome,
                            result.run().seconds());
                }
                System.out.println();
            }
        }
        outcomes.forEach((outcome, count) -> System.out.println(count + " x " + outcome));
    }

    private static String outcome(Result result) {
        if (result.status().meetsLimits()) {
            return "design";
        }
        List<String> broken = result.plant().stream()
                .flatMap(plant -> plant.limits().stream())
                .filter(limit -> limit.state() == LimitResult.State.BROKEN)
                .map(limit -> limit.owner() + " " + limit.name())
                .toList();
        return broken.isEmpty() ? "FAILURE" : String.join(", ", broken);
    }
}

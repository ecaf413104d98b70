package org.saltern.benchmarks;

import java.util.List;
import java.util.Locale;
import org.saltern.Saltern;
import org.saltern.result.Result;
import org.saltern.solve.RunOptions;

/** How the time to design a water network grows with the size of the site, with and without regeneration. */
public final class SiteGrowth {
    private SiteGrowth() {}

    /** Arguments: the numbers of sources, which are also those of sinks (5 10 20 40). */
    public static void main(String[] args) {
        Saltern saltern = Saltern.create();
        System.out.println("streams regenerators  pipes    status        USD/y        bound  solves  seconds");
        for (String size : args.length > 0 ? List.of(args) : List.of("5", "10", "20", "40")) {
            GeneratedSite site = new GeneratedSite(Integer.parseInt(size), 4, 4, 1);
            for (GeneratedSite one : List.of(site.withoutRegeneration(), site)) {
                Result result = saltern.run(one.toCase(), RunOptions.defaults());
                System.out.printf(
                        Locale.ROOT,
                        "%7d %12d %6d %9s %12.0f %12.0f %7d %8.1f%n",
                        one.streams(),
                        one.regenerators(),
                        saltern.check(one.toCase()).candidatePipes(),
                        result.status(),
                        result.plant().map(plant -> plant.objective().value()).orElse(Double.NaN),
                        result.bound().orElse(Double.NaN),
                        result.run().localSolves(),
                        result.run().seconds());
            }
        }
    }
}

package org.saltern.solvers.builtin.internal.search;

import java.util.List;
import org.saltern.numeric.Workers;
import org.saltern.solve.Design;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;

/** The two halves of the search, for a method that runs them on different models of one case. */
public final class Stages {
    /** What an evolution ends with, best first. */
    public record Elites(List<Design> designs, long localSolves) {}

    private Stages() {}

    /** The genetic algorithm alone. Counts stay fractional. */
    public static Elites evolve(Problem problem, RunOptions options) {
        try (Workers workers = new Workers(options.threads())) {
            Search search = new Search(problem, options, workers);
            List<Design> designs =
                    search.evolve().stream().map(Candidate::design).toList();
            return new Elites(designs, search.localSolves());
        }
    }

    /** Polishes each start, tries small changes to the best, and makes counts whole. */
    public static Solution refine(Problem problem, RunOptions options, List<Design> starts) {
        try (Workers workers = new Workers(options.threads())) {
            return new Search(problem, options, workers).refine(starts);
        }
    }

    /** Finishes the best of designs that are polished already; trying every small change first is optional. */
    public static Solution conclude(
            Problem problem, RunOptions options, LocalOptimiser polisher, List<Candidate> ranked, boolean thorough) {
        try (Workers workers = new Workers(options.threads())) {
            Search search = new Search(problem, options, workers, polisher);
            return thorough ? search.conclude(ranked) : search.finishOnly(ranked);
        }
    }
}

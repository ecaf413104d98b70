package org.saltern.solvers.builtin.internal.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.saltern.solve.Feature;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** The default method. It needs no start, and proves nothing: its design is the best found. */
public final class SearchSolver implements Solver {
    @Override
    public String id() {
        return "search";
    }

    @Override
    public String description() {
        return "Evolves layouts from sparse random ones, and polishes each with a local solver";
    }

    @Override
    public Set<Feature> covers() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public int priority(Problem problem) {
        return 0;
    }

    @Override
    public Solution solve(Problem problem, RunOptions options) {
        return RunState.solve(problem, options, this::phases);
    }

    @Override
    public List<Phase> phases(RunState run) {
        return new Search(run, Tuning.DEFAULT).phases();
    }
}

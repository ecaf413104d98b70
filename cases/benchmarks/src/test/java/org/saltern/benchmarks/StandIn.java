package org.saltern.benchmarks;

import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.saltern.Saltern;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;

/** Stands in for the search, so that a proof starts from a design of our choosing. */
final class StandIn {
    private StandIn() {}

    static Saltern searchingWith(BiFunction<Problem, RunOptions, Solution> search) {
        Solver solver = new Solver() {
            @Override
            public String id() {
                return "stand-in";
            }

            @Override
            public String description() {
                return "";
            }

            @Override
            public int priority(Problem problem) {
                return Integer.MAX_VALUE;
            }

            @Override
            public Solution solve(Problem problem, RunOptions options) {
                return search.apply(problem, options);
            }
        };
        return Saltern.create(binder ->
                Multibinder.newSetBinder(binder, Solver.class).addBinding().toInstance(solver));
    }

    static Solution nothing() {
        return new Solution(Optional.empty(), 0, false, List.of());
    }
}

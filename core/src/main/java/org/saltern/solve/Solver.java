package org.saltern.solve;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;

/** Plugin: a way to find the best design. The engine re-simulates whatever it returns. */
public interface Solver {
    /** What {@code --method} selects. */
    String id();

    /** One line. */
    String description();

    /** The features that it provides for. A case with any other is declined by name, and never reaches it. */
    @API(status = EXPERIMENTAL)
    default Set<Feature> covers() {
        return Feature.BASIC;
    }

    /**
     * Without {@code --method}, the solver with the highest priority for the problem is used. The built-in ones have at
     * most 1, and the general search has 0, so by default a solver runs only when it is named.
     */
    default int priority(Problem problem) {
        return -1;
    }

    /** The cancellation of the options also says true once the time limit has passed. */
    Solution solve(Problem problem, RunOptions options);

    /** What the engine runs. By default it is one phase, which calls {@link #solve}. */
    @API(status = EXPERIMENTAL)
    default List<Phase> phases(RunState run) {
        return List.of(Phase.once(
                () -> run.accept(Objects.requireNonNull(solve(run.problem(), run.options()), "it returned null"))));
    }
}

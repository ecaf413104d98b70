package org.saltern.proof;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.saltern.solve.Feature;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;

/** Plugin: a way to prove how near the best a design is. It runs after the search, when a gap is asked for. */
public interface BoundingMethod {
    /** What {@code --method} selects. It differs from the id of every solver. */
    String id();

    /** One line. */
    String description();

    /** The features that it provides for. A case with any other is declined by name, and never reaches it. */
    @API(status = EXPERIMENTAL)
    default Set<Feature> covers() {
        return Feature.BASIC;
    }

    /** Why it cannot bound this case, as a clause; empty if it can. */
    Optional<String> obstacle(Problem problem);

    /**
     * Without {@code --method}, the method with the highest priority and no obstacle is used. The general branch and
     * bound has 0, so by default a method comes after it.
     */
    default int priority() {
        return -1;
    }

    /**
     * Raises the bound until it is within the gap of the options, or until their cancellation says true.
     *
     * @param found what the search ended with; its design may be missing, or break a limit
     * @return that, or a better design, with the bound reached, and a warning for each assumption that it rests on
     */
    Solution prove(Problem problem, Solution found, RunOptions options);

    /** What the engine runs, on the state that the search left. By default it is one phase, which calls {@link #prove}. */
    @API(status = EXPERIMENTAL)
    default List<Phase> phases(RunState run) {
        return List.of(Phase.once(() -> run.accept(
                Objects.requireNonNull(prove(run.problem(), run.solution(), run.options()), "it returned null"))));
    }
}

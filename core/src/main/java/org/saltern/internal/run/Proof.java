package org.saltern.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.proof.BoundingMethod;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;

/** The step after the search: picks a bounding method, runs it, and says what the bound makes of the checked design. */
final class Proof {
    /** For a bounding method that is named without a gap. */
    private static final double USUAL_GAP = 1e-3;
    /** Some gaps would take years, so a proof always has a time limit. */
    private static final Duration USUAL_LIMIT = Duration.ofMinutes(5);

    private final List<BoundingMethod> methods;
    private final boolean named;
    private final RunOptions options;

    Proof(List<BoundingMethod> all, RunOptions asked) {
        List<BoundingMethod> chosen = all.stream()
                .filter(method -> asked.method().equals(Optional.of(method.id())))
                .toList();
        named = !chosen.isEmpty();
        Comparator<BoundingMethod> byPriority = Comparator.comparingInt(BoundingMethod::priority);
        methods = named ? chosen : all.stream().sorted(byPriority.reversed()).toList();
        RunOptions withGap = named && asked.gap().isEmpty() ? asked.withGap(USUAL_GAP) : asked;
        options = withGap.gap().isPresent() && withGap.timeLimit().isEmpty()
                ? withGap.withTimeLimit(USUAL_LIMIT)
                : withGap;
    }

    /** Whether {@code --method} names a bounding method, which leaves the choice of solver open. */
    boolean isNamed() {
        return named;
    }

    /** With the gap and the time limit that apply. */
    RunOptions options() {
        return options;
    }

    /** Raises the bound of a run whose search has ended, if a gap is asked for and not yet reached. */
    void after(RunState run, PlantProblem problem) {
        if (options.gap().isEmpty() || run.isGapReached() || bound(run) == Double.POSITIVE_INFINITY) {
            return;
        }
        String why = "no bounding method is installed; " + Artifacts.add(Artifacts.SOLVERS);
        int widest = -1;
        for (BoundingMethod method : methods) {
            Optional<String> obstacle =
                    problem.declinedBy(method.id(), method.covers()).or(() -> method.obstacle(problem));
            if (obstacle.isEmpty()) {
                PluginCalls.run(method, () -> "as the method " + method.id(), () -> run.perform(method.phases(run)));
                run.warn(bound(run) > Double.NEGATIVE_INFINITY ? "" : "the proof ended before it had a finite bound");
                return;
            }
            // The most general method's reason is the one that says what to change.
            if (method.covers().size() > widest) {
                widest = method.covers().size();
                why = obstacle.get();
            }
        }
        run.warn("there is no proof: " + why);
    }

    private static double bound(RunState run) {
        return run.solution().bound().orElse(Double.NEGATIVE_INFINITY);
    }

    /** A bound counts only if the checked design agrees with it. */
    Result applied(Result result, RunState run) {
        double proven = bound(run);
        if (proven == Double.NEGATIVE_INFINITY) {
            return result;
        }
        List<String> warnings = new ArrayList<>(result.warnings());
        Status status = result.status();
        OptionalDouble shown = OptionalDouble.empty();
        if (result.status().meetsLimits()) {
            double objective = result.plant().orElseThrow().objective().value();
            if (proven - objective > RunState.EXACT_GAP * Math.max(1, Math.abs(objective))) {
                warnings.add("there is no proof: the checked design is better than the bound allows");
            } else {
                status = run.isWithinGap(objective, proven) ? Status.OPTIMAL : Status.FEASIBLE;
                shown = OptionalDouble.of(Math.min(objective, proven));
            }
        } else if (proven == Double.POSITIVE_INFINITY) {
            status = Status.INFEASIBLE;
        } else if (options.gap().isPresent()) {
            shown = OptionalDouble.of(proven);
        }
        return new Result(
                result.title(),
                status,
                result.plant(),
                result.design(),
                shown,
                warnings,
                result.run(),
                result.metamodels(),
                result.defaults(),
                result.ignored());
    }
}

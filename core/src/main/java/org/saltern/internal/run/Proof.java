package org.saltern.internal.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.proof.BoundingMethod;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;

/** The step after the search: picks a bounding method, runs it, and says what the bound makes of the checked design. */
final class Proof {
    /** The gap within which a design is optimal when none is asked for. */
    private static final double EXACT = 1e-6;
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
        methods = named
                ? chosen
                : all.stream()
                        .sorted(Comparator.comparingInt(BoundingMethod::priority)
                                .reversed())
                        .toList();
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

    Solution after(Solution found, PlantProblem problem, RunOptions running) {
        if (options.gap().isEmpty() || isClosed(found, problem)) {
            return found;
        }
        String why = "no bounding method is installed; " + Artifacts.add(Artifacts.SOLVERS);
        int widest = -1;
        for (BoundingMethod method : methods) {
            Optional<String> obstacle =
                    problem.declinedBy(method.id(), method.covers()).or(() -> method.obstacle(problem));
            if (obstacle.isEmpty()) {
                return run(method, found, problem, running);
            }
            // The most general method's reason is the one that says what to change.
            if (method.covers().size() > widest) {
                widest = method.covers().size();
                why = obstacle.get();
            }
        }
        return found.withWarning("there is no proof: " + why);
    }

    private boolean isClosed(Solution found, Problem problem) {
        double bound = found.bound().orElse(Double.NEGATIVE_INFINITY);
        return bound == Double.POSITIVE_INFINITY
                || found.design().stream()
                        .flatMapToDouble(design -> problem.objective(design).stream())
                        .anyMatch(objective -> objective - bound <= allowed(objective));
    }

    private static Solution run(BoundingMethod method, Solution found, Problem problem, RunOptions running) {
        Solution proved = PluginCalls.call(
                method, () -> "as the method " + method.id(), () -> method.prove(problem, found, running));
        double bound = Math.max(
                found.bound().orElse(Double.NEGATIVE_INFINITY), proved.bound().orElse(Double.NEGATIVE_INFINITY));
        return proved.withBound(bound)
                .withWarning(bound > Double.NEGATIVE_INFINITY ? "" : "the proof ended before it had a finite bound");
    }

    private double allowed(double objective) {
        return Math.max(options.gap().orElse(EXACT) * Math.abs(objective), EXACT);
    }

    /** A bound counts only if the checked design agrees with it. */
    Result applied(Result result, OptionalDouble bound) {
        boolean met = result.status().meetsLimits();
        double proven = bound.orElse(Double.NEGATIVE_INFINITY);
        if (proven == Double.NEGATIVE_INFINITY) {
            return result;
        }
        if (!met) {
            return proven == Double.POSITIVE_INFINITY
                    ? Results.withProof(result, Status.INFEASIBLE, OptionalDouble.empty())
                    : Results.withProof(
                            result, result.status(), options.gap().isPresent() ? bound : OptionalDouble.empty());
        }
        double objective = result.plant().orElseThrow().objective().value();

        if (proven - objective > EXACT * Math.max(1, Math.abs(objective))) {
            return Results.withWarning(result, "there is no proof: the checked design is better than the bound allows");
        }
        return Results.withProof(
                result,
                objective - proven <= allowed(objective) ? Status.OPTIMAL : Status.FEASIBLE,
                OptionalDouble.of(Math.min(objective, proven)));
    }
}

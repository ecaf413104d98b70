package org.saltern.solvers.builtin.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.solve.Feature;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;

/** The default method for water networks. A linear one is solved exactly; any other is searched through linear programs. */
public final class NetworkSolver implements Solver {
    @Override
    public String id() {
        return "network";
    }

    @Override
    public String description() {
        return "Solves a linear water network exactly, and alternates linear programs with a local solver on any other";
    }

    @Override
    public Set<Feature> covers() {
        return NetworkModel.FEATURES;
    }

    @Override
    public int priority(Problem problem) {
        return problem.network().isPresent() ? 1 : Integer.MIN_VALUE;
    }

    @Override
    public Solution solve(Problem problem, RunOptions options) {
        NetworkModel model = problem.network()
                .orElseThrow(
                        () -> new InvalidInputException(
                                Origin.of("--method"),
                                "'network' is for cases at one pressure and temperature, with no plant cost model, procedure or structural decision; use 'search'"));
        if (!model.isLinear()) {
            return new NetworkSearch(problem, model, options).run();
        }
        Solution exact = new LinearCase(problem, model, options).solve();
        if (exact.cutShort() || (exact.design().isPresent() && exact.bound().isPresent())) {
            return exact;
        }
        // What the linear program proved only under a cap on flows, the general tree may prove without one.
        Optional<Solution> proven = exact.design()
                .flatMap(design -> ShortProof.of(problem, Effort.of(model), options))
                .flatMap(proof -> proof.closing(new Solution(exact.design(), exact.localSolves(), false, List.of())));
        if (proven.isPresent()) {
            return proven.get();
        }
        // The search finds the nearest design where there is none, and is not held to the program's cap on flows.
        Solution searched = new NetworkSearch(problem, model, options).run();
        if (exact.bound().isPresent()) {
            return searched.withBound(exact.bound().getAsDouble());
        }
        boolean keep = exact.design().isPresent() && objective(problem, exact) <= objective(problem, searched);
        // A run that asks for a proof gets the tree's own word on the cap.
        return new Solution(
                (keep ? exact : searched).design(),
                exact.localSolves() + searched.localSolves(),
                searched.cutShort(),
                Stream.concat(
                                searched.warnings().stream(),
                                exact.warnings().stream()
                                        .filter(why -> options.gap().isEmpty()))
                        .toList(),
                List.of(),
                searched.bound());
    }

    private static double objective(Problem problem, Solution solution) {
        return solution.design()
                .map(problem::objective)
                .orElse(OptionalDouble.empty())
                .orElse(Double.POSITIVE_INFINITY);
    }
}

package org.saltern.solvers.builtin.internal.network;

import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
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
        if (exact.design().isPresent() || exact.cutShort()) {
            return exact;
        }
        Solution nearest = new NetworkSearch(problem, model, options).run();
        return exact.bound().isPresent() ? nearest.withBound(exact.bound().getAsDouble()) : nearest;
    }
}

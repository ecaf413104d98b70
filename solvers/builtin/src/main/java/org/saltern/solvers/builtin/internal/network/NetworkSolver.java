package org.saltern.solvers.builtin.internal.network;

import java.util.List;
import java.util.Set;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.solve.Feature;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.solvers.builtin.internal.proof.ShortProof;
import org.saltern.solvers.builtin.internal.search.Phases;
import org.saltern.solvers.builtin.internal.search.Search;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** The default method for water networks. A linear one is solved exactly; any other is searched through linear programs. */
public final class NetworkSolver implements Solver {
    private static final String NOT_A_NETWORK = "'network' is for cases at one pressure and temperature, with no plant"
            + " cost model, procedure or structural decision; use 'search'";

    private final Tuning tuning = Tuning.DEFAULT;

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
        return RunState.solve(problem, options, this::phases);
    }

    @Override
    public List<Phase> phases(RunState run) {
        NetworkModel model = run.problem()
                .network()
                .orElseThrow(() -> new InvalidInputException(Origin.of("--method"), NOT_A_NETWORK));
        NetworkBudget budget = NetworkBudget.of(model, tuning);
        if (!model.isLinear()) {
            return searchPhases(run, model, budget);
        }
        LinearCase linear = new LinearCase(run, model, budget.proofNodes());
        return List.of(
                Phase.once(linear::solve),
                // What the linear program proved only under a cap on flows, the general tree may prove without one.
                Phases.when(
                        () -> linear.isOpen() && isProvable(run, budget),
                        Phase.once(new ShortProof(run, tuning)::close)),
                // The search finds the nearest design where there is none, and is not held to the cap.
                Phases.when(linear::isOpen, Phases.later(() -> searchPhases(run, model, budget))),
                Phase.once(linear::warnOfCap));
    }

    private List<Phase> searchPhases(RunState run, NetworkModel model, NetworkBudget budget) {
        Search search = new Search(run, tuning);
        NetworkSearch chains =
                new NetworkSearch(new SearchContext(run, model, budget, tuning, search.optimiser()), search);
        ShortProof proof = new ShortProof(run, tuning);
        boolean proofFollows =
                run.options().gap().isPresent() && run.options().method().isEmpty();
        boolean onlyPipes = model.variables().stream().noneMatch(one -> one.kind() == NetworkModel.Kind.DECISION);
        return List.of(
                // When a proof is wanted anyway, a short one often closes long before the search would have ended.
                // With a bound at hand already, the first rough design could end the run.
                Phases.when(
                        () -> proofFollows && run.solution().bound().isEmpty() && isProvable(run, budget),
                        Phase.once(chains::quickStart),
                        Phase.once(search::finish),
                        Phase.once(proof::close)),
                chains::generation,
                Phase.once(chains::handOver),
                Phases.when(budget::small, Phase.once(search::climb)),
                Phase.once(search::finish),
                // Where the pipes are all there is to choose, a short proof is cheap, and finds what a search may miss.
                Phases.when(
                        () -> onlyPipes && !search.candidates().isEmpty() && isProvable(run, budget),
                        Phase.once(proof::improve)),
                // No program had a solution, as when flows cannot balance. The layout search finds the nearest design.
                Phases.when(
                        () -> search.candidates().isEmpty() && !run.isCancelled(),
                        Phases.later(new Search(run, tuning)::phases)));
    }

    private static boolean isProvable(RunState run, NetworkBudget budget) {
        return budget.small() && run.problem().formulations().obstacle().isEmpty();
    }
}

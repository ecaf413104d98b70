package org.saltern.solvers.builtin.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.saltern.numeric.Workers;
import org.saltern.quantity.Quantity;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.search.SearchSolver;
import org.saltern.solvers.builtin.internal.search.Stages;

/** Runs generations of chains on a network that is not linear, each from the best designs of those before. */
final class NetworkSearch {
    private static final int ELITES = 16;
    private static final int MOST_FINISHED = 2;
    private static final int SHORT_SEARCH = 6;

    private static final double PROGRESS = 1e-5;

    private final Problem problem;
    private final NetworkModel model;
    private final RunOptions options;
    private final LocalOptimiser polisher;
    private final Effort effort;

    NetworkSearch(Problem problem, NetworkModel model, RunOptions options) {
        this.problem = problem;
        this.model = model;
        this.options = options;
        polisher = new LocalOptimiser(problem, options.cancellation());
        effort = Effort.of(model);
    }

    Solution run() {
        SplittableRandom seeds = new SplittableRandom(options.seed());
        SearchContext shop = new SearchContext(problem, model, effort, polisher, options.cancellation());
        Optional<Solution> proven = provenAtOnce(shop);
        if (proven.isPresent()) {
            return proven.get();
        }
        List<Trial> elites = List.of();
        Score best = Score.WORST;
        try (Workers workers = new Workers(options.threads())) {
            for (int generation = 0, end = effort.patience();
                    generation < end && !options.cancellation().getAsBoolean();
                    generation++) {
                List<Trial> parents = elites;
                List<Trial> population = new ArrayList<>(parents);
                workers.map(seeds.longs(effort.brood()).boxed().toList(), seed -> new Chain(shop, seed).run(parents))
                        .forEach(child -> child.ifPresent(population::add));
                elites = distinctBest(population);

                if (!elites.isEmpty() && elites.get(0).score().beats(best, PROGRESS)) {
                    best = elites.get(0).score();
                    end = Math.min(effort.mostGenerations(), generation + 1 + effort.patience());
                }
                options.progress()
                        .accept(new Progress(
                                "searching networks",
                                0.9 * (generation + 1) / end,
                                polisher.solves(),
                                best.feasible()
                                        ? Optional.of(new Quantity(best.objective(), problem.objectiveUnit()))
                                        : Optional.empty()));
            }
            if (!effort.small()) {
                elites = distinctBest(workers.map(
                        elites.subList(0, Math.min(MOST_FINISHED, elites.size())),
                        elite -> new LinearDescent(shop, new RandomDraws(new SplittableRandom(options.seed())))
                                .refine(elite)));
            }
        }
        if (elites.isEmpty() && options.cancellation().getAsBoolean()) {
            return new Solution(Optional.empty(), polisher.solves(), true, List.of());
        }
        if (elites.isEmpty()) {
            // No program had a solution, as when the flows cannot balance. The general search still finds the nearest
            // design.
            return new SearchSolver().solve(problem, options);
        }
        return effort.small()
                ? improved(Stages.conclude(
                        problem,
                        options,
                        polisher,
                        elites.stream().map(Trial::candidate).toList(),
                        true))
                : finishLarge(elites);
    }

    /** When a proof is wanted anyway, a short one often closes long before the search would have ended. */
    private Optional<Solution> provenAtOnce(SearchContext shop) {
        if (options.gap().isEmpty() || options.method().isPresent()) {
            return Optional.empty();
        }
        return ShortProof.of(problem, effort, options)
                .flatMap(proof -> quickDesign(shop).flatMap(proof::closing));
    }

    private Optional<Solution> quickDesign(SearchContext shop) {
        List<Trial> elites = distinctBest(new SplittableRandom(options.seed())
                .longs(SHORT_SEARCH)
                .boxed()
                .flatMap(seed -> new Chain(shop, seed).run(List.of()).stream())
                .toList());
        return elites.stream()
                .findFirst()
                .map(best -> Stages.conclude(problem, options, polisher, List.of(best.candidate()), false));
    }

    /** Where the pipes are all there is to choose, a short proof is cheap, and finds what a search now and then misses. */
    private Solution improved(Solution found) {
        if (found.cutShort()
                || model.variables().stream().anyMatch(variable -> variable.kind() == NetworkModel.Kind.DECISION)) {
            return found;
        }
        return ShortProof.of(problem, effort, options)
                .map(proof -> proof.improving(found))
                .orElse(found);
    }

    /** Scores from linear programs are not to be trusted, so the best designs are polished in turn until one holds. */
    private Solution finishLarge(List<Trial> elites) {
        Variation repair =
                new Variation(problem.superstructure(), new RandomDraws(new SplittableRandom(options.seed())));
        List<Candidate> polished = new ArrayList<>();
        for (Trial elite : elites) {
            if (polished.stream().noneMatch(one -> one.score().feasible())
                    && (polished.isEmpty() || !options.cancellation().getAsBoolean())) {
                repair.repaired(elite.candidate().design())
                        .map(polisher::assess)
                        .ifPresent(polished::add);
            }
        }
        polished.sort(Candidate.BEST_FIRST);
        return polished.isEmpty()
                ? new SearchSolver().solve(problem, options)
                : Stages.conclude(problem, options, polisher, polished, false);
    }

    private static List<Trial> distinctBest(List<Trial> population) {
        List<Trial> distinct = new ArrayList<>();
        population.stream()
                .filter(one -> !one.score().equals(Score.WORST))
                .sorted(Comparator.comparing(Trial::score))
                .forEachOrdered(one -> {
                    if (distinct.size() < ELITES
                            && (distinct.isEmpty()
                                    || !distinct.get(distinct.size() - 1)
                                            .score()
                                            .isCloseTo(one.score()))) {
                        distinct.add(one);
                    }
                });
        return distinct;
    }
}

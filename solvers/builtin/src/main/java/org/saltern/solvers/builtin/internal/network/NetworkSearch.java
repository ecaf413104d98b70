package org.saltern.solvers.builtin.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.RunState;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.search.Search;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** Runs generations of chains on a network that is not linear, each from the best designs of those before. */
final class NetworkSearch {
    private final RunState run;
    private final Search search;
    private final SearchContext context;
    private final NetworkBudget budget;
    private final SplittableRandom seeds;
    private List<Trial> elites = List.of();
    private Score best = Score.WORST;
    private int generation;
    private int lastGeneration;

    /** @param search takes the best designs, to finish them */
    NetworkSearch(RunState run, NetworkModel model, Search search) {
        this.run = run;
        this.search = search;
        budget = NetworkBudget.of(model);
        context = new SearchContext(run.problem(), model, budget, search.optimiser(), run::isCancelled);
        seeds = new SplittableRandom(run.options().seed());
        lastGeneration = budget.patience();
    }

    /** Hands over the best of a few chains. */
    void quickStart() {
        List<Trial> trials = new SplittableRandom(run.options().seed())
                .longs(Tuning.QUICK_CHAINS)
                .boxed()
                .flatMap(seed -> new Chain(context, seed).run(List.of()).stream())
                .toList();
        search.adopt(
                distinctBest(trials).stream().limit(1).map(Trial::candidate).toList());
    }

    /** Runs one generation, and says whether another is to follow. */
    boolean generation() {
        if (run.isCancelled()) {
            return false;
        }
        List<Trial> parents = elites;
        List<Trial> population = new ArrayList<>(parents);
        run.workers()
                .map(seeds.longs(budget.brood()).boxed().toList(), seed -> new Chain(context, seed).run(parents))
                .forEach(child -> child.ifPresent(population::add));
        elites = distinctBest(population);
        generation++;
        if (!elites.isEmpty() && elites.get(0).score().beats(best, Tuning.NETWORK_PROGRESS)) {
            best = elites.get(0).score();
            lastGeneration = Math.min(budget.mostGenerations(), generation + budget.patience());
        }
        run.report("searching networks", 0.9 * generation / lastGeneration, best.feasibleObjective());
        return generation < lastGeneration;
    }

    void handOver() {
        search.adopt(budget.small() ? elites.stream().map(Trial::candidate).toList() : polishedWinners());
    }

    /** Scores from linear programs are not to be trusted, so the best designs are polished in turn until one holds. */
    private List<Candidate> polishedWinners() {
        List<Trial> winners = distinctBest(run.workers()
                .map(
                        elites.stream().limit(Tuning.LARGE_WINNERS).toList(),
                        elite -> new LinearDescent(context, freshDraws()).refine(elite)));
        Variation repair = new Variation(run.problem().superstructure(), freshDraws());
        List<Candidate> polished = new ArrayList<>();
        for (Trial winner : winners) {
            if (polished.stream().noneMatch(one -> one.score().feasible())
                    && (polished.isEmpty() || !run.isCancelled())) {
                repair.repaired(winner.candidate().design())
                        .map(search.optimiser()::assess)
                        .ifPresent(polished::add);
            }
        }
        return polished;
    }

    private RandomDraws freshDraws() {
        return new RandomDraws(new SplittableRandom(run.options().seed()));
    }

    private static List<Trial> distinctBest(List<Trial> population) {
        List<Trial> distinct = new ArrayList<>();
        population.stream()
                .filter(one -> !one.score().equals(Score.WORST))
                .sorted(Comparator.comparing(Trial::score))
                .forEachOrdered(one -> {
                    if (distinct.size() < Tuning.NETWORK_ELITES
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

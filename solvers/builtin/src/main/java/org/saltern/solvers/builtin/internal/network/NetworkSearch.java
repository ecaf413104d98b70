package org.saltern.solvers.builtin.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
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
    private final Tuning tuning;
    private final SplittableRandom seeds;
    private List<Trial> elites = List.of();
    private Score best = Score.WORST;
    private int generation;
    private int lastGeneration;

    /** @param search takes the best designs, to finish them */
    NetworkSearch(SearchContext context, Search search) {
        this.context = context;
        this.search = search;
        run = context.run();
        budget = context.budget();
        tuning = context.tuning();
        seeds = new SplittableRandom(run.options().seed());
        lastGeneration = budget.patience();
    }

    /** Hands over the best of a few chains. */
    void quickStart() {
        List<Trial> trials = new SplittableRandom(run.options().seed())
                .longs(tuning.proof().chains())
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
        if (!elites.isEmpty()
                && elites.get(0).score().beats(best, tuning.chains().progress())) {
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
        List<Trial> leaders =
                elites.stream().limit(tuning.chains().largeWinners()).toList();
        List<Trial> winners =
                distinctBest(run.workers().map(leaders, one -> new LinearDescent(context, freshDraws()).refine(one)));
        Variation repair = new Variation(context.structure(), freshDraws());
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
        return new RandomDraws(run.options().seed(), tuning);
    }

    private List<Trial> distinctBest(List<Trial> population) {
        List<Trial> distinct = new ArrayList<>();
        for (Trial one :
                population.stream().sorted(Comparator.comparing(Trial::score)).toList()) {
            boolean repeats = !distinct.isEmpty()
                    && distinct.get(distinct.size() - 1).score().isCloseTo(one.score());
            if (!repeats
                    && !one.score().equals(Score.WORST)
                    && distinct.size() < tuning.chains().elites()) {
                distinct.add(one);
            }
        }
        return distinct;
    }
}

package org.saltern.solvers.builtin.internal.search;

import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.saltern.solve.Design;
import org.saltern.solve.Problem;
import org.saltern.solve.RunState;
import org.saltern.solvers.builtin.internal.layout.Layout;
import org.saltern.solvers.builtin.internal.layout.PipeKinds;
import org.saltern.solvers.builtin.internal.layout.PipePriors;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** The genetic algorithm. A gene is a whole design; each child is polished, and passes on what the polishing made of it. */
final class Evolution {
    private static final String DEFAULT_GENERATOR = "io.jenetics.util.defaultRandomGenerator";

    static {
        // Jenetics makes a generator that we never use, from a module that some Java runtimes leave out.
        if (Runtime.version().feature() < 23
                && ModuleLayer.boot().findModule("jdk.random").isEmpty()
                && System.getProperty(DEFAULT_GENERATOR) == null) {
            System.setProperty(DEFAULT_GENERATOR, "SplittableRandom");
        }
    }

    private final Problem problem;
    private final Budget budget;
    private final Function<List<Design>, List<Candidate>> polish;
    private final RunState run;
    private final Tuning.Breeding breeding;
    private final RandomDraws draws;
    private final PipePriors priors;
    private final Variation variation;
    private final Niches niches;
    private final Set<Layout> tried = new HashSet<>();
    private final Iterator<EvolutionResult<AnyGene<Candidate>, Score>> generations;

    Evolution(
            RunState run,
            Problem problem,
            Tuning tuning,
            Budget budget,
            Function<List<Design>, List<Candidate>> polish) {
        this.run = run;
        this.problem = problem;
        this.budget = budget;
        this.polish = polish;
        breeding = tuning.breeding();
        draws = new RandomDraws(run.options().seed(), tuning);
        PipeKinds kinds = new PipeKinds(problem.superstructure());
        priors = new PipePriors(kinds, tuning);
        variation = new Variation(problem.superstructure(), draws, priors);
        niches = new Niches(problem.superstructure(), kinds, tuning.selection());
        generations = start();
    }

    /** Breeds and polishes one generation, and gives its elites; none if no layout is complete. */
    List<Candidate> nextGeneration() {
        return RandomRegistry.with(
                draws.random(),
                ignored -> generations.hasNext() ? elites(generations.next().population()) : List.of());
    }

    private Iterator<EvolutionResult<AnyGene<Candidate>, Score>> start() {
        Optional<Design> any = IntStream.range(0, 100 * breeding.attempts())
                .takeWhile(i -> i == 0 || !run.isCancelled())
                .mapToObj(i -> variation.random())
                .flatMap(Optional::stream)
                .findFirst();
        if (any.isEmpty()) {
            return Collections.emptyIterator();
        }
        var tournament = new TournamentSelector<AnyGene<Candidate>, Score>(breeding.tournament());
        Engine<AnyGene<Candidate>, Score> engine = new Engine.Builder<AnyGene<Candidate>, Score>(
                        this::evaluate, () -> genotype(untried(variation::random, any.get())))
                .optimize(Optimize.MINIMUM)
                .populationSize(budget.brood() + budget.elites())
                .offspringSize(budget.brood())
                .offspringSelector(
                        (population, count, optimize) -> tournament.select(byRank(elites(population)), count, optimize))
                .survivorsSelector((population, count, optimize) -> phenotypes(repeated(elites(population), count)))
                .alterers(this::breed)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run)
                .build();
        return RandomRegistry.with(draws.random(), ignored -> engine.stream().iterator());
    }

    private ISeq<Phenotype<AnyGene<Candidate>, Score>> evaluate(Seq<Phenotype<AnyGene<Candidate>, Score>> population) {
        List<Design> fresh = population.stream()
                .filter(Phenotype::nonEvaluated)
                .map(one -> candidate(one).design())
                .toList();
        return population.stream()
                .filter(Phenotype::isEvaluated)
                .collect(ISeq.toISeq())
                .append(phenotypes(polish.apply(fresh)));
    }

    private AltererResult<AnyGene<Candidate>, Score> breed(
            Seq<Phenotype<AnyGene<Candidate>, Score>> selected, long generation) {
        List<Design> parents =
                selected.stream().map(one -> candidate(one).design()).toList();
        priors.learn(parents);
        List<Phenotype<AnyGene<Candidate>, Score>> children = new ArrayList<>();
        for (Design parent : parents) {
            children.add(Phenotype.of(genotype(untried(() -> child(parent, parents), parent)), generation));
        }
        return new AltererResult<>(ISeq.of(children), children.size());
    }

    private Optional<Design> child(Design parent, List<Design> mates) {
        if (draws.chance(breeding.immigrants())) {
            return variation.random();
        }
        return draws.chance(breeding.crossovers())
                ? variation.cross(parent, mates.get(draws.below(mates.size())))
                : variation.mutate(parent);
    }

    /** A design with a new layout; when those run out, a known layout from another start. */
    private Candidate untried(Supplier<Optional<Design>> maker, Design fallback) {
        Design last = fallback;
        for (int attempt = 0; attempt < breeding.attempts() && !run.isCancelled(); attempt++) {
            Optional<Design> made = maker.get().map(problem::canonical);
            if (made.isPresent() && tried.add(Layout.of(problem.superstructure(), made.get()))) {
                return Candidate.unsolved(made.get());
            }
            last = made.orElse(last);
        }
        return Candidate.unsolved(variation.restart(last));
    }

    private List<Candidate> elites(Seq<Phenotype<AnyGene<Candidate>, Score>> population) {
        return niches.survivors(population.stream().map(Evolution::candidate).toList(), budget.elites());
    }

    /** The engine wants a population of constant size. */
    private static List<Candidate> repeated(List<Candidate> items, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> items.get(i % items.size()))
                .toList();
    }

    private static ISeq<Phenotype<AnyGene<Candidate>, Score>> phenotypes(List<Candidate> candidates) {
        return candidates.stream()
                .map(candidate -> Phenotype.of(genotype(candidate), 0, candidate.score()))
                .collect(ISeq.toISeq());
    }

    /** Parents compete by their place among the elites, which is not always the order of their scores. */
    private static ISeq<Phenotype<AnyGene<Candidate>, Score>> byRank(List<Candidate> elites) {
        return IntStream.range(0, elites.size())
                .mapToObj(rank -> Phenotype.of(genotype(elites.get(rank)), 0, new Score(0, rank)))
                .collect(ISeq.toISeq());
    }

    private static Genotype<AnyGene<Candidate>> genotype(Candidate candidate) {
        return Genotype.of(AnyChromosome.of(() -> candidate));
    }

    private static Candidate candidate(Phenotype<AnyGene<Candidate>, Score> phenotype) {
        return phenotype.genotype().gene().allele();
    }
}

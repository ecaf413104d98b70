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
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.nlp.Score;

/**
 * The genetic algorithm. A gene is a whole design; each child is polished before it is scored, and passes on the
 * polished design. Survivors are spread over the sets of installed types, so that a simple plant that is good early
 * does not crowd out a richer one that needs a few more changes to pay.
 */
final class Evolution {
    private static final int PER_NICHE = 3;
    private static final int TRIES_PER_LAYOUT = 2;
    private static final int MOST_ATTEMPTS = 30;
    private static final double IMMIGRANTS = 0.15;
    private static final double CROSSOVERS = 0.1;
    /** Scores closer than this are taken to be one optimum, perhaps with its slots in another order. */
    private static final double SAME = 2e-5;

    private final Superstructure structure;
    private final Budget budget;
    private final Function<List<Design>, List<Candidate>> polish;
    private final RandomGenerator random;
    private final Chance chance;
    private final Variation variation;
    private final Map<Layout, Integer> tries = new HashMap<>();

    Evolution(Superstructure structure, Budget budget, long seed, Function<List<Design>, List<Candidate>> polish) {
        this.structure = structure;
        this.budget = budget;
        this.polish = polish;
        random = new SplittableRandom(seed);
        chance = new Chance(random);
        variation = new Variation(structure, chance);
    }

    /** Evolves for as long as {@code goOn} says so of each generation's elites, and gives the last, best first. */
    List<Candidate> run(Predicate<List<Candidate>> goOn) {
        Optional<Design> any = IntStream.range(0, 100 * MOST_ATTEMPTS)
                .mapToObj(i -> variation.random())
                .flatMap(Optional::stream)
                .findFirst();
        if (any.isEmpty()) {
            return List.of();
        }
        TournamentSelector<AnyGene<Design>, Score> tournament = new TournamentSelector<>(2);
        Engine<AnyGene<Design>, Score> engine = new Engine.Builder<AnyGene<Design>, Score>(
                        this::evaluate, () -> genotype(untried(variation::random, any.get())))
                .optimize(Optimize.MINIMUM)
                .populationSize(budget.brood() + budget.elites())
                .offspringSize(budget.brood())
                .offspringSelector(
                        (population, count, optimize) -> tournament.select(elites(population), count, optimize))
                .survivorsSelector((population, count, optimize) -> repeated(elites(population), count))
                .alterers(this::breed)
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run)
                .build();
        return RandomRegistry.with(random, ignored -> {
            Iterator<EvolutionResult<AnyGene<Design>, Score>> generations =
                    engine.stream().iterator();
            List<Candidate> elites;
            do {
                elites = elites(generations.next().population())
                        .map(one -> new Candidate(design(one), one.fitness()))
                        .asList();
            } while (goOn.test(elites));
            return elites;
        });
    }

    private ISeq<Phenotype<AnyGene<Design>, Score>> evaluate(Seq<Phenotype<AnyGene<Design>, Score>> population) {
        Iterator<Candidate> polished = polish.apply(population.stream()
                        .filter(Phenotype::nonEvaluated)
                        .map(Evolution::design)
                        .toList())
                .iterator();
        List<Phenotype<AnyGene<Design>, Score>> evaluated = new ArrayList<>();
        for (Phenotype<AnyGene<Design>, Score> one : population) {
            if (one.isEvaluated()) {
                evaluated.add(one);
            } else {
                Candidate candidate = polished.next();
                evaluated.add(Phenotype.of(genotype(candidate.design()), one.generation(), candidate.score()));
            }
        }
        return ISeq.of(evaluated);
    }

    private AltererResult<AnyGene<Design>, Score> breed(
            Seq<Phenotype<AnyGene<Design>, Score>> parents, long generation) {
        List<Phenotype<AnyGene<Design>, Score>> children = new ArrayList<>();
        for (Phenotype<AnyGene<Design>, Score> one : parents) {
            Design parent = design(one);
            Design child = untried(
                    () -> {
                        if (chance.of(IMMIGRANTS)) {
                            return variation.random();
                        }
                        return chance.of(CROSSOVERS)
                                ? variation.cross(parent, design(parents.get(chance.below(parents.size()))))
                                : variation.mutate(parent);
                    },
                    parent);
            children.add(Phenotype.of(genotype(child), generation));
        }
        return new AltererResult<>(ISeq.of(children), children.size());
    }

    /** A design whose layout has had few tries; when those run out, the fallback from another start. */
    private Design untried(Supplier<Optional<Design>> maker, Design fallback) {
        Design last = fallback;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Optional<Design> made = maker.get();
            if (made.isPresent()
                    && tries.merge(Layout.of(structure, made.get()), 1, Integer::sum) <= TRIES_PER_LAYOUT) {
                return made.get();
            }
            last = made.orElse(last);
        }
        return variation.restart(last);
    }

    private ISeq<Phenotype<AnyGene<Design>, Score>> elites(Seq<Phenotype<AnyGene<Design>, Score>> population) {
        List<Phenotype<AnyGene<Design>, Score>> ranked = new ArrayList<>(population.asList());
        ranked.sort(Comparator.comparing(Phenotype::fitness));
        Map<List<String>, Integer> niches = new HashMap<>();
        List<Phenotype<AnyGene<Design>, Score>> elites = new ArrayList<>();
        List<Phenotype<AnyGene<Design>, Score>> crowded = new ArrayList<>();
        Score last = null;
        for (Phenotype<AnyGene<Design>, Score> one : ranked) {
            if (last == null
                    || (last.beats(one.fitness(), SAME) && !one.fitness().equals(Score.WORST))) {
                last = one.fitness();
                (niches.merge(niche(design(one)), 1, Integer::sum) <= PER_NICHE ? elites : crowded).add(one);
            }
        }
        elites.addAll(crowded);
        return ISeq.of(elites.subList(0, Math.min(elites.size(), budget.elites())));
    }

    private List<String> niche(Design design) {
        return structure.installed(design.openPipes()).stream()
                .mapToObj(unit -> structure.units().get(unit).type())
                .sorted()
                .toList();
    }

    /** The engine wants a population of constant size. */
    private static <T> ISeq<T> repeated(ISeq<T> items, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> items.get(i % items.size()))
                .collect(ISeq.toISeq());
    }

    private static Genotype<AnyGene<Design>> genotype(Design design) {
        return Genotype.of(AnyChromosome.of(() -> design));
    }

    private static Design design(Phenotype<AnyGene<Design>, Score> phenotype) {
        return phenotype.genotype().gene().allele();
    }
}

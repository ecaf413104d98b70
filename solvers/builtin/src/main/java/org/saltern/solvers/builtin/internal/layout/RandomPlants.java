package org.saltern.solvers.builtin.internal.layout;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Unpolished designs of the kinds that an evolution tries. */
public final class RandomPlants {
    private final RandomDraws chance;
    private final Variation variation;

    public RandomPlants(Superstructure structure, RandomGenerator random) {
        chance = new RandomDraws(random);
        variation = new Variation(structure, chance, new PipePriors(new PipeKinds(structure)));
    }

    /** A first-generation design or a child of one; empty if this attempt gave no complete layout. */
    public Optional<Design> next() {
        return variation.random().flatMap(design -> chance.of(0.5) ? variation.mutate(design) : Optional.of(design));
    }

    public double value(Decision decision) {
        return chance.value(decision);
    }
}

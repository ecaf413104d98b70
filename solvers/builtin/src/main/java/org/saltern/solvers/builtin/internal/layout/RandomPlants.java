package org.saltern.solvers.builtin.internal.layout;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Unpolished designs of the kinds that an evolution tries. */
public final class RandomPlants {
    private final RandomDraws draws;
    private final Variation variation;

    public RandomPlants(Superstructure structure, RandomGenerator random) {
        draws = new RandomDraws(random);
        variation = new Variation(structure, draws);
    }

    /** A first-generation design or a child of one; empty if this attempt gave no complete layout. */
    public Optional<Design> next() {
        return variation.random().flatMap(design -> draws.chance(0.5) ? variation.mutate(design) : Optional.of(design));
    }

    public double value(Decision decision) {
        return draws.value(decision);
    }
}

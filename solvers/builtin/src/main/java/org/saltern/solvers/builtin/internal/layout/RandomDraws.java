package org.saltern.solvers.builtin.internal.layout;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.saltern.solve.Decision;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** The random draws of a search, and the tuning that gives their odds. */
public record RandomDraws(RandomGenerator random, Tuning tuning) {
    public RandomDraws(long seed, Tuning tuning) {
        this(new SplittableRandom(seed), tuning);
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** One of the items, or -1 if there are none. */
    public int pick(List<Integer> items) {
        return items.isEmpty() ? -1 : items.get(random.nextInt(items.size()));
    }

    /** One of the items in proportion to its weight, or -1 if none has any. */
    public int pick(List<Integer> items, IntToDoubleFunction weight) {
        int picked = -1;
        double total = 0;
        for (int item : items) {
            double own = weight.applyAsDouble(item);
            total += own;
            if (own > 0 && random.nextDouble() * total < own) {
                picked = item;
            }
        }
        return picked;
    }

    /** A start for every decision. */
    public double[] values(Superstructure structure) {
        return structure.decisions().stream().mapToDouble(this::value).toArray();
    }

    /** A start for a decision: mostly near its typical value, and evenly in the logarithm if its range is wide. */
    public double value(Decision decision) {
        Tuning.Values odds = tuning.values();
        double typical = decision.typical().orElse(Double.NaN);
        if (decision.kind() == Decision.Kind.FLOW) {
            return Math.max(decision.min(), Math.min(decision.max(), typical * between(1, odds.mostFlow())));
        }
        if (decision.kind() == Decision.Kind.STRUCTURAL) {
            return decision.typical().isPresent() && chance(odds.typicalStructural())
                    ? Math.rint(typical)
                    : decision.min() + below((int) (decision.max() - decision.min()) + 1);
        }
        double anywhere = decision.min() > 0 && decision.max() > odds.wideRange() * decision.min()
                ? Math.exp(between(Math.log(decision.min()), Math.log(decision.max())))
                : between(decision.min(), decision.max());
        return decision.typical().isPresent() && chance(odds.nearTypical())
                ? typical + (anywhere - typical) * between(0, 0.5)
                : anywhere;
    }
}

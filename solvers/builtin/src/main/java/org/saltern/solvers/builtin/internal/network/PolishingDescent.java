package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound;
import org.saltern.solvers.builtin.internal.nlp.Score;

/** For a small network: branch and bound and the local solver take turns. */
record PolishingDescent(SearchContext shop, RandomDraws chance) implements Chain.Descent {
    private static final int MOST_ROUNDS = 4;
    /** In the normalised cost of a program. */
    private static final double GAP = 1e-6;

    @Override
    public Optional<Trial> start(ReferenceState state, BitSet barred, double slack, BitSet basis) {
        return state.program(barred, slack, 0).flatMap(program -> {
            BranchAndBound tree = program.tree(shop.problem().lpSolver());
            return tree.near(program.columns(Map.of()), basis)
                    .search(GAP, shop.effort().nodes(), shop.cancelled())
                    .solution()
                    .map(solution -> shop.model().design(program.point(solution), state.values()))
                    .flatMap(new Variation(shop.problem().superstructure(), chance)::repaired)
                    .map(design -> new Trial(shop.polished(design), tree.basis()));
        });
    }

    @Override
    public Trial improve(Trial trial, Predicate<Score> worthIt) {
        Trial best = trial;
        for (int round = 0;
                round < MOST_ROUNDS && !shop.cancelled().getAsBoolean() && worthIt.test(best.score());
                round++) {
            Optional<Trial> next =
                    start(shop.state(best.candidate(), chance), new BitSet(), ReferenceState.LEAST_SLACK, best.basis());
            if (next.isEmpty() || !next.get().score().beats(best.score(), 1e-5)) {
                break;
            }
            best = next.get();
        }
        return best;
    }
}

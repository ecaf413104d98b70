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
record PolishingDescent(SearchContext context, RandomDraws draws) implements Chain.Descent {
    /** In the normalised cost of a program. */
    private static final double GAP = 1e-6;

    @Override
    public Optional<Trial> start(ReferenceState state, BitSet barred, double slack, BitSet basis) {
        return state.program(barred, slack, 0).flatMap(program -> {
            BranchAndBound tree = program.tree(context.run().problem().lpSolver());
            return tree.near(program.columns(Map.of()), basis)
                    .search(GAP, context.budget().nodes(), context.run()::isCancelled)
                    .solution()
                    .map(solution -> context.model().design(program.point(solution), state.values()))
                    .flatMap(new Variation(context.structure(), draws)::repaired)
                    .map(design -> new Trial(context.polished(design), tree.basis()));
        });
    }

    @Override
    public Trial improve(Trial trial, Predicate<Score> worthIt) {
        Trial best = trial;
        int rounds = context.tuning().descent().alternations();
        for (int round = 0; round < rounds && !context.run().isCancelled() && worthIt.test(best.score()); round++) {
            Optional<Trial> next = start(
                    context.state(best.candidate(), draws), new BitSet(), ReferenceState.LEAST_SLACK, best.basis());
            if (next.isEmpty() || !next.get().score().beats(best.score(), 1e-5)) {
                break;
            }
            best = next.get();
        }
        return best;
    }
}

package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.saltern.solve.Design;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * For a network too large for the dense local solver: successive linear programs. One frees the compositions and
 * settings within a trust region; the next holds them where they went, and so prices a design that balances. Its scores
 * are those of the programs, so the design that wins is still to be polished.
 */
record LinearDescent(SearchContext context, RandomDraws draws) implements Chain.Descent {
    @Override
    public Optional<Trial> start(ReferenceState state, BitSet barred, double slack, BitSet basis) {
        boolean fresh = state.flows.isEmpty();
        int rescalings = context.tuning().starts().rescalings();
        UnaryOperator<BranchAndBound> search =
                tree -> fresh ? tree.glance(rescalings, this::isCancelled) : stayNear(tree);
        return solve(state, state.program(barred, slack, 0), basis, search)
                .flatMap(trial -> held(trial, pipe -> !fresh && !state.flows.containsKey(pipe)));
    }

    private Trial descend(Trial trial, Predicate<Score> worthIt) {
        Tuning.Descent tuning = context.tuning().descent();
        Trial best = trial;
        double reach = tuning.firstReach();
        for (int step = 0;
                step < tuning.steps() && !isCancelled() && reach >= tuning.leastReach() && worthIt.test(best.score());
                step++) {
            ReferenceState state = context.state(best.candidate(), draws);
            Optional<Trial> next = solve(state, state.program(new BitSet(), 0, reach), best.basis(), this::stayNear)
                    .flatMap(moved -> held(moved, pipe -> false));
            reach /= next.isPresent() && next.get().score().beats(best.score(), 1e-3) ? 1 : 3;
            best = better(best, next);
        }
        return best;
    }

    @Override
    public Trial improve(Trial trial, Predicate<Score> worthIt) {
        double drops = context.tuning().descent().mostDrops();
        return thinned(
                descend(trial, worthIt),
                Math.min(1, drops / trial.candidate().flows().size()),
                worthIt);
    }

    /** For the winners: tries to do without every pipe, until that no longer pays. */
    Trial refine(Trial trial) {
        Trial best = trial;
        for (int round = 0; round < context.tuning().descent().refinements(); round++) {
            Trial before = best;
            best = thinned(best, 1, score -> true);
            if (!best.score().beats(before.score(), 1e-3)) {
                break;
            }
        }
        return best;
    }

    private Trial thinned(Trial best, double share, Predicate<Score> worthIt) {
        Optional<Trial> thinner = held(best, pipe -> draws.chance(share));
        return thinner.isPresent() && thinner.get().score().beats(best.score(), 2e-3)
                ? descend(thinner.get(), worthIt)
                : better(best, thinner);
    }

    private static Trial better(Trial best, Optional<Trial> other) {
        return other.filter(one -> one.score().beats(best.score(), 0)).orElse(best);
    }

    /** Also tries to do without each of some pipes. */
    private Optional<Trial> held(Trial trial, IntPredicate dropped) {
        if (isCancelled()) {
            return Optional.empty();
        }
        ReferenceState state = context.state(trial.candidate(), draws);
        Optional<NetworkProgram> program = state.program(new BitSet(), ReferenceState.LEAST_SLACK, 0);
        return solve(state, program, trial.basis(), tree -> stayNear(tree).thinOut(dropped, this::isCancelled));
    }

    private BranchAndBound stayNear(BranchAndBound tree) {
        return tree.stayNear(this::isCancelled);
    }

    private boolean isCancelled() {
        return context.run().isCancelled();
    }

    private Optional<Trial> solve(
            ReferenceState state, Optional<NetworkProgram> built, BitSet basis, UnaryOperator<BranchAndBound> search) {
        return built.flatMap(program -> {
            BranchAndBound tree = search.apply(
                    program.tree(context.run().problem().lpSolver()).near(program.columns(state.flows), basis));
            return tree.solution().map(solution -> {
                double[] point = program.point(solution);
                Design design = context.model().design(point, state.values());
                Map<Integer, Double> flows = new HashMap<>();
                design.openPipes().stream().forEach(pipe -> flows.put(pipe, point[pipe]));
                Score score = new Score(program.breach(solution), program.objective(tree.cost()));
                return new Trial(new Candidate(design, score, flows), tree.basis());
            });
        });
    }
}

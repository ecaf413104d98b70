package org.saltern.solvers.builtin.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.Formulations;
import org.saltern.solve.Feature;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** A bounding method on linear relaxations. It takes any case whose units are written as equations. */
abstract class RelaxationMethod implements BoundingMethod {
    @Override
    public Set<Feature> covers() {
        return Formulations.FEATURES;
    }

    @Override
    public Optional<String> obstacle(Problem problem) {
        return problem.formulations().obstacle();
    }

    @Override
    public Solution prove(Problem problem, Solution found, RunOptions options) {
        return RunState.solve(problem, options, run -> {
            run.accept(found);
            return phases(run);
        });
    }

    @Override
    public List<Phase> phases(RunState run) {
        return phases(new UpperBound(run, run.options().gap().orElseThrow(), Tuning.DEFAULT));
    }

    abstract List<Phase> phases(UpperBound upperBound);
}

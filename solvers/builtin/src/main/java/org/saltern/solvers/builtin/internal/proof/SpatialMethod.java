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

/** The general bounding method: it takes any case whose units are written as equations. */
public final class SpatialMethod implements BoundingMethod {
    @Override
    public String id() {
        return "branch-and-bound";
    }

    @Override
    public String description() {
        return "Spatial branch and bound on linear relaxations of the units' own equations";
    }

    @Override
    public Set<Feature> covers() {
        return Formulations.FEATURES;
    }

    @Override
    public Optional<String> obstacle(Problem problem) {
        return problem.formulations().obstacle();
    }

    @Override
    public int priority() {
        return 0;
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
        Tree tree = new Tree(
                        new Part.Context(new UpperBound(run, run.options().gap().orElseThrow())))
                .withAllParts();
        return List.of(tree::step, Phase.once(() -> tree.publish(Double.POSITIVE_INFINITY)));
    }
}

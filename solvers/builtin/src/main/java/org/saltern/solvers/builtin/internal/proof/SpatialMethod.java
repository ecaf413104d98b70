package org.saltern.solvers.builtin.internal.proof;

import java.util.Optional;
import java.util.Set;
import org.saltern.proof.BoundingMethod;
import org.saltern.proof.Formulations;
import org.saltern.solve.Feature;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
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
        Part.Context context =
                new Part.Context(new Incumbents(problem, found, options), problem.lpSolver(), options.cancellation());
        return new Tree(problem, context, options).search();
    }
}

package org.saltern.solvers.builtin.internal.proof;

import java.util.List;
import org.saltern.solve.Phase;

/** Spatial branch and bound, the general bounding method. */
public final class SpatialMethod extends RelaxationMethod {
    @Override
    public String id() {
        return "branch-and-bound";
    }

    @Override
    public String description() {
        return "Spatial branch and bound on linear relaxations of the units' own equations";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    List<Phase> phases(UpperBound upperBound) {
        Tree tree = new Tree(upperBound).withAllParts();
        return List.of(tree::step, Phase.once(() -> tree.publish(Double.POSITIVE_INFINITY)));
    }
}

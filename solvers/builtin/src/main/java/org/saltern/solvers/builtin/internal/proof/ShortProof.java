package org.saltern.solvers.builtin.internal.proof;

import org.saltern.solve.RunState;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** A few nodes of branch and bound beside the search of a small network. It counts nodes, so it repeats exactly. */
public record ShortProof(RunState run, Tuning tuning) {
    /** Tries to prove the best design optimal. Its bound is kept only if that succeeds, or the run is cancelled. */
    public void close() {
        if (run.solution().design().isEmpty()) {
            return;
        }
        double gap = Math.min(tuning.proof().closingGap(), run.options().gap().orElse(RunState.EXACT_GAP));
        Tree tree = explore(gap);
        // A tree can also end with boxes that it could not rule out, and then the search has more to find.
        boolean closed = Double.isFinite(run.objective())
                && run.objective() - tree.bound() <= gap * Math.max(Math.abs(run.objective()), 1e-3);
        if (closed || run.isCancelled()) {
            tree.publish(Double.POSITIVE_INFINITY);
        }
    }

    /** Only looks for a better design. */
    public void improve() {
        if (!run.isCancelled()) {
            explore(tuning.proof().improvingGap());
        }
    }

    private Tree explore(double gap) {
        Tree tree = new Tree(new UpperBound(run, gap, tuning)).withAllParts();
        tree.explore(1, tuning.proof().nodes(), bound -> {});
        return tree;
    }
}

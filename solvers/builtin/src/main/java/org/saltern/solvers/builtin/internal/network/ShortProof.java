package org.saltern.solvers.builtin.internal.network;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.proof.SpatialMethod;

/** A few nodes of branch and bound beside the search of a small network. It counts nodes, so it repeats exactly. */
record ShortProof(Problem problem, RunOptions options) {
    private static final int NODES = 150;

    /** However wide the gap asked for, a search is only cut short on a design this good. */
    private static final double CLOSING_GAP = 1e-4;

    private static final double IMPROVING_GAP = 1e-5;

    /** Within this a design is optimal though no gap was asked for. */
    private static final double EXACT_GAP = 1e-6;

    static Optional<ShortProof> of(Problem problem, Effort effort, RunOptions options) {
        return effort.small() && problem.formulations().obstacle().isEmpty()
                ? Optional.of(new ShortProof(problem, options))
                : Optional.empty();
    }

    /** The end of the run, if the proof closes or the run is cancelled meanwhile. */
    Optional<Solution> closing(Solution found) {
        double gap = Math.min(CLOSING_GAP, options.gap().orElse(EXACT_GAP));
        Solution proved = prove(found, gap);
        // A tree can also end with boxes that it could not rule out, and then the search has more to find.
        boolean closed = proved.design().stream()
                .flatMapToDouble(design -> problem.objective(design).stream())
                .anyMatch(objective ->
                        objective - proved.bound().orElseThrow() <= gap * Math.max(Math.abs(objective), 1e-3));
        return closed || options.cancellation().getAsBoolean() ? Optional.of(proved) : Optional.empty();
    }

    /** The best design that it meets, without its bound. */
    Solution improving(Solution found) {
        Solution proved = prove(found, IMPROVING_GAP);
        return new Solution(proved.design(), proved.localSolves(), false, found.warnings());
    }

    private Solution prove(Solution found, double gap) {
        AtomicInteger nodes = new AtomicInteger();
        return new SpatialMethod()
                .prove(
                        problem,
                        found,
                        options.withThreads(1)
                                .withGap(gap)
                                .withProgress(progress -> nodes.incrementAndGet())
                                .withCancellation(() -> nodes.get() >= NODES
                                        || options.cancellation().getAsBoolean()));
    }
}

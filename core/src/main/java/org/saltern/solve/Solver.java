package org.saltern.solve;

/** Plugin: a way to find the best design. The engine re-simulates whatever it returns. */
public interface Solver {
    /** What {@code --method} selects. */
    String id();

    String description();

    /** Without {@code --method}, the solver with the highest priority for the problem is used. */
    default int priority(Problem problem) {
        return 0;
    }

    /** The cancellation of the options also says true once the time limit has passed. */
    Solution solve(Problem problem, RunOptions options);
}

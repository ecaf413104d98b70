package org.saltern.solvers.builtin.internal.network;

import org.saltern.solve.NetworkModel;

/**
 * How much work a network deserves. It follows from the size of its linear programs and never from the clock.
 *
 * @param brood the chains in each generation
 * @param patience the generations without a better design after which the search ends
 * @param nodes of branch and bound, for each program of a small network
 * @param proofNodes the same, for a case that is linear and is solved once
 * @param small whether the dense local solver can be afforded in every chain
 */
record Effort(int brood, int patience, int mostGenerations, int nodes, long proofNodes, boolean small) {
    private static final int MOST_SMALL_ROWS = 90;

    static Effort of(NetworkModel model) {
        double rows = model.constraints().size();
        // Pivots grow with the rows, and the cost of each with the rows and columns.
        double programWork = rows * (rows + model.variables().size() / 2.0);
        double allowance = Math.min(1, Math.sqrt(4000 / programWork));
        boolean small = rows <= MOST_SMALL_ROWS;
        int patience = (int) Math.max(3, 14 * allowance);
        return new Effort(
                2 * (int) Math.max(3, 20 * allowance),
                patience,
                small ? 3 * patience : (int) Math.max(3, 30 * allowance),
                (int) (60 * allowance),
                (long) Math.min(400_000, 2e9 / programWork),
                small);
    }
}

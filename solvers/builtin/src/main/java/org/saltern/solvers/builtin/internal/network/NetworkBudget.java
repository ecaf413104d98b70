package org.saltern.solvers.builtin.internal.network;

import org.saltern.solve.NetworkModel;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * How much work a network deserves. It follows from the size of its linear programs and never from the clock.
 *
 * @param brood the chains in each generation
 * @param patience the generations without a better design after which the search ends
 * @param nodes of branch and bound, for each program of a small network
 * @param proofNodes the same, for a case that is linear and is solved once
 * @param small whether the dense local solver can be afforded in every chain
 */
record NetworkBudget(int brood, int patience, int mostGenerations, int nodes, long proofNodes, boolean small) {
    static NetworkBudget of(NetworkModel model) {
        double rows = model.constraints().size();
        // Pivots grow with the rows, and the cost of each with the rows and columns.
        double programWork = rows * (rows + model.variables().size() / 2.0);
        double allowance = Math.min(1, Math.sqrt(Tuning.FULL_BUDGET_WORK / programWork));
        boolean small = rows <= Tuning.MOST_SMALL_ROWS;
        int patience = (int) Math.max(3, Tuning.NETWORK_PATIENCE * allowance);
        return new NetworkBudget(
                2 * (int) Math.max(3, Tuning.CHAIN_PAIRS * allowance),
                patience,
                small ? 3 * patience : (int) Math.max(3, Tuning.LARGE_GENERATIONS * allowance),
                (int) (Tuning.CHAIN_NODES * allowance),
                (long) Math.min(Tuning.MOST_LINEAR_NODES, Tuning.LINEAR_WORK / programWork),
                small);
    }
}

package org.saltern.solvers.builtin.internal.network;

import org.saltern.solve.NetworkModel;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * The size of the search of one network. It follows from the size of its linear programs and never from the clock.
 *
 * @param brood the chains in each generation
 * @param patience the generations without a better design after which the search ends
 * @param nodes of branch and bound, for each program of a small network
 * @param proofNodes the same, for a case that is linear and is solved once
 * @param small whether the dense local solver can be afforded in every chain
 */
record NetworkBudget(int brood, int patience, int mostGenerations, int nodes, long proofNodes, boolean small) {
    static NetworkBudget of(NetworkModel model, Tuning tuning) {
        Tuning.Programs programs = tuning.programs();
        Tuning.Chains chains = tuning.chains();
        double rows = model.constraints().size();
        // Pivots grow with the rows, and the cost of each with the rows and columns.
        double programWork = rows * (rows + model.variables().size() / 2.0);
        double allowance = Math.min(1, Math.sqrt(programs.fullWork() / programWork));
        boolean small = rows <= programs.mostSmallRows();
        int patience = (int) Math.max(3, chains.patience() * allowance);
        return new NetworkBudget(
                2 * (int) Math.max(3, chains.pairs() * allowance),
                patience,
                small ? 3 * patience : (int) Math.max(3, chains.largeGenerations() * allowance),
                (int) (programs.chainNodes() * allowance),
                (long) Math.min(programs.mostLinearNodes(), programs.linearWork() / programWork),
                small);
    }
}

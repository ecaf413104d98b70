package org.saltern.solvers.builtin.internal.network;

import org.saltern.solve.NetworkModel;

/**
 * How much work a network deserves. It follows from the size of its linear programs and never from the clock.
 *
 * @param brood the chains of programs and polishes in each generation
 * @param patience the generations without a better design after which the search ends
 * @param nodes of branch and bound, for each program of a chain
 * @param proofNodes the same, for a case that is linear and is solved once
 */
record Effort(int brood, int patience, int mostGenerations, int nodes, long proofNodes, boolean small) {
    static Effort of(NetworkModel model) {
        double rows = model.constraints().size();
        double pivotWork = rows * rows + 5.0 * model.variables().size();
        double allowance = Math.sqrt(3000 / pivotWork);
        int patience = (int) Math.max(3, Math.min(14, 14 * allowance));
        return new Effort(
                (int) Math.max(6, Math.min(40, 40 * allowance)),
                patience,
                3 * patience,
                (int) Math.max(20, Math.min(100, 100 * allowance)),
                (long) Math.min(300_000, 3e8 / pivotWork),
                allowance > 0.5);
    }
}

package org.saltern.solvers.builtin.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.saltern.solve.Decision;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;

/**
 * How much work a superstructure deserves. It counts designs and never seconds, so a run repeats exactly.
 *
 * @param brood the designs tried in each generation
 * @param elites the designs kept from one generation to the next
 * @param patience the generations without a better design after which the search ends
 */
record Budget(int brood, int elites, int patience, int mostGenerations) {
    private static final int FLOWSHEET_PATIENCE = 2;

    static Budget of(Problem problem) {
        Superstructure structure = problem.superstructure();
        Set<List<String>> pipes = new HashSet<>();
        for (Superstructure.Pipe pipe : structure.pipes()) {
            if (pipe.fixedShare().isEmpty()
                    && structure.outlets().get(pipe.outlet()).pipes().size() > 1) {
                pipes.add(List.of(
                        structure.outlets().get(pipe.outlet()).name(),
                        structure.inlets().get(pipe.inlet()).name()));
            }
        }
        long structural = structure.decisions().stream()
                .filter(decision -> decision.kind() == Decision.Kind.STRUCTURAL)
                .count();
        if (pipes.isEmpty() && structure.units().size() == structure.slots().size() && problem.hasProcedures()) {
            // With one flowsheet, all that more generations buy is further starts, and these are dear.
            int starts = (int) Math.min(40, 4 + 6 * structural);
            return new Budget(starts, starts / 2, FLOWSHEET_PATIENCE, 8 * FLOWSHEET_PATIENCE);
        }
        double choices = pipes.size() + structure.units().size() + 3.0 * structural;
        int brood = (int) Math.min(160, 12 + choices);
        int patience = (int) Math.min(30, 2 + 3 * Math.sqrt(choices));
        return new Budget(brood, brood / 2, patience, 8 * patience);
    }
}

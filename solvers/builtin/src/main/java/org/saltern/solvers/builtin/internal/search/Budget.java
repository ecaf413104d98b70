package org.saltern.solvers.builtin.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.saltern.solve.Decision;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * How much work a superstructure deserves. It counts designs and never seconds, so a run repeats exactly.
 *
 * @param brood the designs tried in each generation
 * @param elites the designs kept from one generation to the next
 * @param patience the generations without a better design after which the search ends
 */
record Budget(int brood, int elites, int patience, int mostGenerations) {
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
            // With one layout, more generations only add starting points, and each is slow.
            int starts = (int) Math.min(Tuning.MOST_STARTS, 4 + Tuning.STARTS_PER_STRUCTURAL * structural);
            return new Budget(
                    starts,
                    starts / 2,
                    Tuning.FLOWSHEET_PATIENCE,
                    Tuning.GENERATIONS_PER_PATIENCE * Tuning.FLOWSHEET_PATIENCE);
        }
        double choices = pipes.size() + structure.units().size() + Tuning.STRUCTURAL_CHOICES * structural;
        int brood = (int) Math.min(Tuning.MOST_BROOD, Tuning.LEAST_BROOD + choices);
        int patience = (int) Math.min(Tuning.MOST_PATIENCE, 2 + Tuning.PATIENCE_PER_ROOT * Math.sqrt(choices));
        return new Budget(brood, brood / 2, patience, Tuning.GENERATIONS_PER_PATIENCE * patience);
    }
}

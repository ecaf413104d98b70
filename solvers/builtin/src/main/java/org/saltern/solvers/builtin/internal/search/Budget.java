package org.saltern.solvers.builtin.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.saltern.solve.Decision;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.PipeKinds;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * The size of an evolution for one superstructure. It counts designs and never seconds, so a run repeats exactly.
 *
 * @param brood the designs tried in each generation
 * @param elites the designs kept from one generation to the next
 * @param patience the generations without a better design after which the search ends
 */
record Budget(int brood, int elites, int patience, int mostGenerations) {
    static Budget of(Problem problem, Tuning tuning) {
        Tuning.Population size = tuning.population();
        Superstructure structure = problem.superstructure();
        Set<List<String>> pipes = new HashSet<>();
        for (int i = 0; i < structure.pipes().size(); i++) {
            Superstructure.Pipe pipe = structure.pipes().get(i);
            if (pipe.fixedShare().isEmpty()
                    && structure.outlets().get(pipe.outlet()).pipes().size() > 1) {
                pipes.add(PipeKinds.ends(structure, i));
            }
        }
        long structural = structure.decisions().stream()
                .filter(decision -> decision.kind() == Decision.Kind.STRUCTURAL)
                .count();
        if (pipes.isEmpty() && structure.units().size() == structure.slots().size() && problem.hasProcedures()) {
            // With one layout, more generations only add starting points, and each is slow.
            Tuning.OneLayout one = tuning.oneLayout();
            int starts = (int) Math.min(one.mostStarts(), 4 + one.startsPerStructural() * structural);
            return new Budget(starts, starts / 2, one.patience(), size.length() * one.patience());
        }
        double choices = pipes.size() + structure.units().size() + size.perStructural() * structural;
        int brood = (int) Math.min(size.mostBrood(), size.leastBrood() + choices);
        int patience = (int) Math.min(size.mostPatience(), 2 + size.patiencePerRoot() * Math.sqrt(choices));
        return new Budget(brood, brood / 2, patience, size.length() * patience);
    }
}

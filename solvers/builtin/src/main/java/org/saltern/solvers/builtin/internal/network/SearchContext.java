package org.saltern.solvers.builtin.internal.network;

import java.util.function.BooleanSupplier;
import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Sqp;

/** What the chains of one search share. */
record SearchContext(
        Problem problem,
        NetworkModel model,
        NetworkBudget budget,
        LocalOptimiser optimiser,
        BooleanSupplier cancelled) {
    ReferenceState state(Candidate candidate, RandomDraws draws) {
        return new ReferenceState(
                model,
                problem.superstructure(),
                draws,
                candidate.flows(),
                candidate.design().values());
    }

    Candidate polished(Design design) {
        return optimiser.screen(problem.canonical(design), Sqp.Effort.SEEK, score -> false);
    }
}

package org.saltern.solvers.builtin.internal.network;

import java.util.function.BooleanSupplier;
import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.search.Candidate;
import org.saltern.solvers.builtin.internal.search.Chance;
import org.saltern.solvers.builtin.internal.search.Polisher;

/** What the chains of one search share. */
record Workshop(Problem problem, NetworkModel model, Effort effort, Polisher polisher, BooleanSupplier cancelled) {
    ReferenceState state(Candidate candidate, Chance chance) {
        return new ReferenceState(
                model,
                problem.superstructure(),
                chance,
                candidate.flows(),
                candidate.design().values());
    }

    Candidate polished(Design design) {
        return polisher.screen(problem.canonical(design), Sqp.Effort.SEEK, score -> false);
    }
}

package org.saltern.solvers.builtin.internal.network;

import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.RunState;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** What the chains of one search share. */
record SearchContext(RunState run, NetworkModel model, NetworkBudget budget, Tuning tuning, LocalOptimiser optimiser) {
    Superstructure structure() {
        return run.problem().superstructure();
    }

    ReferenceState state(Candidate candidate, RandomDraws draws) {
        return new ReferenceState(
                this, draws, candidate.flows(), candidate.design().values());
    }

    Candidate polished(Design design) {
        return optimiser.screen(run.problem().canonical(design), Sqp.Effort.SEEK, score -> false);
    }
}

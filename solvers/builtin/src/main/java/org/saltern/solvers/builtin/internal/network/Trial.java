package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.nlp.Score;

/** A design, and the basis of the linear program it came from, for the next program to start at. */
record Trial(Candidate candidate, BitSet basis) {
    Score score() {
        return candidate.score();
    }
}

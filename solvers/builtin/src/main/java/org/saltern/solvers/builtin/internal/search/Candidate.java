package org.saltern.solvers.builtin.internal.search;

import java.util.Comparator;
import org.saltern.solve.Design;
import org.saltern.solvers.builtin.internal.nlp.Score;

/** A design after a local solve, with the score it reached. */
record Candidate(Design design, Score score) {
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(Candidate::score);

    static Candidate better(Candidate first, Candidate second) {
        return second.score.compareTo(first.score) < 0 ? second : first;
    }
}

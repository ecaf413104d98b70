package org.saltern.solvers.builtin.internal.local;

import java.util.Comparator;
import java.util.Map;
import org.saltern.solve.Design;
import org.saltern.solvers.builtin.internal.nlp.Score;

/**
 * A design, with the score that a local solve reached.
 *
 * @param flows in kg/s by open pipe; none if it has no score
 */
public record Candidate(Design design, Score score, Map<Integer, Double> flows) {
    public static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(Candidate::score);

    public static Candidate unsolved(Design design) {
        return new Candidate(design, Score.WORST, Map.of());
    }

    public static Candidate better(Candidate first, Candidate second) {
        return second.score.compareTo(first.score) < 0 ? second : first;
    }

    double flow(int pipe) {
        return flows.getOrDefault(pipe, 0.0);
    }

    public double largestFlow() {
        return flows.values().stream().reduce(0.0, Math::max);
    }
}

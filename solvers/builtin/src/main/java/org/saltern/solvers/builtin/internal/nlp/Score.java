package org.saltern.solvers.builtin.internal.nlp;

/**
 * How good a point is: any that meets the limits beats any that does not.
 *
 * @param violation zero if the limits are met, else a weighted sum of the breaches
 */
public record Score(double violation, double objective) implements Comparable<Score> {
    /** For a point that cannot be evaluated. */
    public static final Score WORST = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean feasible() {
        return violation == 0;
    }

    /** Infinite if the limits are not met. */
    public double feasibleObjective() {
        return feasible() ? objective : Double.POSITIVE_INFINITY;
    }

    /** Better by more than a relative margin. */
    public boolean beats(Score other, double margin) {
        if (feasible() && other.feasible()) {
            return objective < other.objective - margin * Math.abs(other.objective);
        }
        return violation < other.violation * (1 - 10 * margin);
    }

    /** As close as two screenings of one optimum are. */
    public boolean isCloseTo(Score other) {
        return !beats(other, 1e-5) && !other.beats(this, 1e-5);
    }

    @Override
    public int compareTo(Score other) {
        int byViolation = Double.compare(violation, other.violation);
        return byViolation != 0 ? byViolation : Double.compare(objective, other.objective);
    }
}

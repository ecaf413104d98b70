package org.saltern.numeric;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import org.apiguardian.api.API;

/**
 * Newton's or the secant method in one unknown, safeguarded by a bracket that shrinks with every step. A step that
 * leaves the bracket gives way to bisection. The caller evaluates the function and tests for convergence, so an inner
 * loop needs no callback and allocates nothing. An instance belongs to one thread.
 *
 * <pre>{@code
 * for (newton.start(guess, low, high); newton.hasBudget(); ) {
 *     double x = newton.x(), step = -f(x) / slope(x);
 *     if (Math.abs(step) < 1e-9) return x + step;
 *     newton.advance(step, f(x) < 0); // for a function that rises
 * }
 * }</pre>
 */
@API(status = EXPERIMENTAL)
public final class ScalarNewton {
    private final int mostSteps;
    private final double longestStep;
    private final double contraction;
    private int steps;
    private double x;
    private double low;
    private double high;
    private double stepBefore;

    /** For a function that is nearly linear. Steps are cut to the longest, which may be infinite. */
    public ScalarNewton(int mostSteps, double longestStep) {
        this(mostSteps, longestStep, Double.POSITIVE_INFINITY);
    }

    /** For any function: it also bisects unless a step is shorter than {@code contraction} times the one before. */
    public ScalarNewton(int mostSteps, double longestStep, double contraction) {
        this.mostSteps = mostSteps;
        this.longestStep = longestStep;
        this.contraction = contraction;
    }

    /** Begins a search. Either end may be infinite. The ends are never evaluated, so they may be poles. */
    public void start(double guess, double lowest, double highest) {
        x = guess;
        low = lowest;
        high = highest;
        steps = 0;
        stepBefore = Double.POSITIVE_INFINITY;
    }

    public boolean hasBudget() {
        return steps < mostSteps;
    }

    /** Where to evaluate next. */
    public double x() {
        return x;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    /** Makes the present point an end of the bracket, and moves on: by the step if that is safe. */
    public void advance(double step, boolean rootIsAbove) {
        if (rootIsAbove) {
            low = x;
        } else {
            high = x;
        }
        double cut = Math.abs(step) > longestStep ? Math.copySign(longestStep, step) : step;
        boolean safe = x + cut > low && x + cut < high && Math.abs(cut) < contraction * stepBefore;
        x = safe ? x + cut : between(low, high);
        stepBefore = safe ? Math.abs(cut) : high - low;
        steps++;
    }

    /** Takes a step unguarded and leaves the bracket as it is: for a residual so small that its sign is round-off. */
    public void move(double step) {
        x += step;
        steps++;
    }

    /** The middle of a bracket; where one end is infinite, a stride towards that end. */
    public static double between(double low, double high) {
        if (Double.isInfinite(low)) {
            return Double.isInfinite(high) ? 0 : high - 1 - Math.abs(high);
        }
        return Double.isInfinite(high) ? low + 1 + Math.abs(low) : (low + high) / 2;
    }
}

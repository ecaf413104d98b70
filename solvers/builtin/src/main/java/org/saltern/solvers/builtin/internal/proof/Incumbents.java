package org.saltern.solvers.builtin.internal.proof;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.saltern.expr.Evaluator;
import org.saltern.proof.Formulation;
import org.saltern.quantity.Quantity;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Sqp;

/** The best design of a proof, and the local solves that look for a better one near a relaxation's solution. */
final class Incumbents {
    /** The final objective is simulated again, so a little more than the gap is proved. */
    private static final double SAFETY = 0.999;

    private static final double LEAST_GAP = 1e-7;

    private final Problem problem;
    private final Solution found;
    private final double gap;
    private final long seed;
    private final LocalOptimiser polisher;
    private Optional<Design> best;
    private volatile double objective;

    Incumbents(Problem problem, Solution found, RunOptions options) {
        this.problem = problem;
        this.found = found;
        gap = options.gap().orElseThrow();
        seed = options.seed();
        polisher = new LocalOptimiser(problem, options.cancellation());
        best = found.design();
        objective = best.filter(design -> problem.objective(design).isPresent())
                .map(problem::checkedObjective)
                .orElse(OptionalDouble.empty())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Infinite while no design meets the limits. */
    double objective() {
        return objective;
    }

    /** A box with no objective below this can go. */
    double cutoff() {
        double value = objective;
        return Double.isInfinite(value) ? value : value - SAFETY * Math.max(gap * Math.abs(value), LEAST_GAP);
    }

    /** In kg/s, what a cap on unlimited flows must allow so that the best design lies well inside; zero without one. */
    synchronized double leastFlowCap() {
        if (best.isEmpty() || Double.isInfinite(objective)) {
            return 0;
        }
        Model model = problem.model(best.get());
        Evaluator at = model.tape().evaluator();
        at.evaluate(model.point(best.get()));
        return 10
                * best.get().openPipes().stream()
                        .mapToDouble(pipe -> model.flow(pipe, at))
                        .max()
                        .orElse(0);
    }

    void polish(Formulation formulation, double[] values) {
        new Variation(problem.superstructure(), new RandomDraws(new SplittableRandom(seed)))
                .repaired(formulation.designs().apply(values))
                .map(design -> polisher.screen(design, Sqp.Effort.SEEK, score -> false))
                .filter(this::isBetter)
                .map(polisher::finish)
                .filter(this::isBetter)
                .map(polisher::checked)
                .ifPresent(this::offer);
    }

    private boolean isBetter(Candidate candidate) {
        return candidate.score().feasible()
                && candidate.score().objective()
                                + 1e-6 * Math.abs(candidate.score().objective())
                        < objective;
    }

    private synchronized void offer(Candidate candidate) {
        if (isBetter(candidate)) {
            best = Optional.of(candidate.design());
            objective = candidate.score().objective();
        }
    }

    long solves() {
        return found.localSolves() + polisher.solves();
    }

    Progress progress(double bound) {
        double reached = (objective - bound) / Math.max(Math.abs(objective), LEAST_GAP);
        return new Progress(
                Double.isFinite(reached)
                        ? String.format(Locale.ROOT, "proving, gap %.3g %%", 100 * reached)
                        : "proving",
                reached < 1 ? Math.min(1, Math.log(Math.max(reached, gap)) / Math.log(gap)) : 0,
                solves(),
                Double.isFinite(objective)
                        ? Optional.of(new Quantity(objective, problem.objectiveUnit()))
                        : Optional.empty());
    }

    /** Empty caveats are left out. */
    synchronized Solution solution(double bound, boolean cancelled, Collection<String> caveats) {
        List<String> warnings = Stream.concat(
                        found.warnings().stream(), caveats.stream().filter(caveat -> !caveat.isEmpty()))
                .toList();
        return new Solution(
                best, solves(), cancelled && bound < cutoff(), warnings, found.metamodels(), OptionalDouble.of(bound));
    }
}

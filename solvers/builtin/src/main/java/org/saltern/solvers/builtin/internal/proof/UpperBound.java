package org.saltern.solvers.builtin.internal.proof;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.saltern.expr.Evaluator;
import org.saltern.proof.Formulation;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.RunState;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.layout.Variation;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** The cutoff that the run's best design sets a proof, and local solves from relaxations that may lower it. */
final class UpperBound {
    /** The final objective is simulated again, so a little more than the gap is proved. */
    private static final double SAFETY = 0.999;

    private static final double LEAST_GAP = 1e-7;

    final RunState run;
    private final Problem problem;
    private final double gap;
    private final Tuning tuning;
    private final LocalOptimiser optimiser;
    private final double leastCapKgPerS;

    UpperBound(RunState run, double gap, Tuning tuning) {
        this.run = run;
        this.gap = gap;
        this.tuning = tuning;
        problem = run.problem();
        optimiser = new LocalOptimiser(run, problem, tuning.local());
        run.recheck();
        leastCapKgPerS = leastFlowCap();
    }

    /** A box with no objective below this can go. */
    double cutoff() {
        double value = run.objective();
        return Double.isInfinite(value) ? value : value - SAFETY * Math.max(gap * Math.abs(value), LEAST_GAP);
    }

    /** Where a {@link FlowCap} splits the designs of a program. */
    double capKgPerS(Program program) {
        return Math.max(leastCapKgPerS, FlowCap.TIMES_PLANT * program.formulation.typicalFlowKgPerS());
    }

    /** In kg/s, what a cap on unlimited flows must allow so that the best design lies well inside; zero without one. */
    private double leastFlowCap() {
        Optional<Design> best = run.solution().design();
        if (best.isEmpty() || Double.isInfinite(run.objective())) {
            return 0;
        }
        Model model = problem.model(best.get());
        Evaluator at = model.tape().evaluator();
        at.evaluate(model.point(best.get()));
        BitSet open = best.get().openPipes();
        return 10
                * open.stream().mapToDouble(pipe -> model.flow(pipe, at)).max().orElse(0);
    }

    void polish(Formulation formulation, double[] values) {
        new Variation(problem.superstructure(), new RandomDraws(run.options().seed(), tuning))
                .repaired(formulation.designs().apply(values))
                .map(design -> optimiser.screen(design, Sqp.Effort.SEEK, score -> false))
                .filter(this::isBetter)
                .map(optimiser::finish)
                .filter(this::isBetter)
                .map(optimiser::checked)
                .filter(this::isBetter)
                .ifPresent(found -> run.offer(found.design(), 0, found.score().objective()));
    }

    private boolean isBetter(Candidate candidate) {
        Score score = candidate.score();
        return score.feasible() && score.objective() + 1e-6 * Math.abs(score.objective()) < run.objective();
    }

    void report(double bound) {
        double objective = run.objective();
        double reached = (objective - bound) / Math.max(Math.abs(objective), LEAST_GAP);
        run.report(
                Double.isFinite(reached)
                        ? String.format(Locale.ROOT, "proving, gap %.3g %%", 100 * reached)
                        : "proving",
                reached < 1 ? Math.min(1, Math.log(Math.max(reached, gap)) / Math.log(gap)) : 0,
                objective);
    }
}

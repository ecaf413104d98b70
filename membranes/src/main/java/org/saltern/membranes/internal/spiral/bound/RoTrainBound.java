package org.saltern.membranes.internal.spiral.bound;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.saltern.proof.BoundingMethod;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.solve.Design;
import org.saltern.solve.Feature;
import org.saltern.solve.Problem;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;

/** Bounds the cost of {@code ro-spiral} stages in series, one stage at a time. */
public final class RoTrainBound implements BoundingMethod {
    /** The design is simulated afresh, which moves its objective a little, so this share of the gap is proved. */
    private static final double AIM = 0.999;
    /** The permeate's limit gets a multiplier if the best design is at this share of it. */
    private static final double NEAR_LIMIT = 0.95;
    /** The first multiplier to try makes the salt at the limit worth this share of the cost. */
    private static final double FIRST_WORTH = 0.04;
    /** A run whose search took all its time still gets this much work towards a first bound: about two seconds. */
    private static final long GRACE_BOXES = 80_000;

    @Override
    public String id() {
        return "ro-train";
    }

    @Override
    public String description() {
        return "Bounds RO stages in series by tables of what the remaining stages must cost";
    }

    @Override
    public Set<Feature> covers() {
        return Set.of(
                Feature.UNIT_STRUCTURE,
                Feature.PRESSURE,
                Feature.CHEMISTRY_LIMIT,
                Feature.CONSTRAINT,
                Feature.COST_MODEL,
                Feature.COST_PER_FREE_VOLUME);
    }

    @Override
    public int priority() {
        return 10;
    }

    @Override
    public Optional<String> obstacle(Problem problem) {
        try {
            new TrainReader(problem, true).pointCheck().checkProbe();
            return Optional.empty();
        } catch (Declined declined) {
            return Optional.of(why(declined));
        }
    }

    private String why(Declined declined) {
        return id() + " does not apply, because " + declined.getMessage();
    }

    @Override
    public Solution prove(Problem problem, Solution found, RunOptions options) {
        Optional<Design> design = found.design();
        OptionalDouble best = design.map(problem::objective).orElse(OptionalDouble.empty());
        if (best.isEmpty()) {
            return disprove(problem, found, options);
        }
        try {
            PointCheck check = new TrainReader(problem, true).pointCheck();
            double permeate = check.check(design.orElseThrow(), true);
            return prove(
                    check.train(), new Quantity(best.getAsDouble(), problem.objectiveUnit()), permeate, found, options);
        } catch (Declined declined) {
            return found.withWarning("there is no proof: " + why(declined));
        }
    }

    private static Solution prove(Train train, Quantity best, double permeate, Solution found, RunOptions options) {
        double allowed = options.gap().orElseThrow() * Math.abs(best.value());
        double target = best.value() - AIM * allowed;
        double step = permeate >= NEAR_LIMIT * train.mostPermeate()
                ? FIRST_WORTH * train.costPerKgPerS(best.value()) / train.mostPermeate()
                : 0;
        try (CellWorkers workers = new CellWorkers(options.threads(), options.cancellation(), GRACE_BOXES)) {
            Refinement refinement = new Refinement(train, target, step, workers, bound -> {
                if (best.value() - bound < Math.abs(best.value())) {
                    workers.endGrace();
                }
                options.progress().accept(progress(best, bound, allowed, found));
            });
            try {
                refinement.run(allowed / 20);
            } catch (CancellationException cancelled) {
                return cutShort(found).withBound(refinement.bound());
            }
            return found.withBound(refinement.bound()).withWarning(refinement.bound() < target ? shortOf(train) : "");
        }
    }

    /** With no design to aim at, all that can be proved is that there is none. */
    private static Solution disprove(Problem problem, Solution found, RunOptions options) {
        options.progress()
                .accept(new Progress("proving that no design exists", 0, found.localSolves(), Optional.empty()));
        try (CellWorkers workers = new CellWorkers(options.threads(), options.cancellation(), 0)) {
            return Refinement.isInfeasible(new TrainReader(problem, false).train(), workers)
                    ? found.withBound(Double.POSITIVE_INFINITY)
                    : found;
        } catch (CancellationException cancelled) {
            return cutShort(found);
        }
    }

    private static Solution cutShort(Solution found) {
        return new Solution(
                found.design(), found.localSolves(), true, found.warnings(), found.metamodels(), found.bound());
    }

    private static String shortOf(Train train) {
        return "the bound stopped short of the gap. There may be a better design, or the rest is what whole numbers of"
                + " vessels cost, which the bound sees only in part"
                + (train.leftOut().isEmpty() ? "" : "; it also leaves out " + String.join(", ", train.leftOut()));
    }

    private static Progress progress(Quantity best, double bound, double allowed, Solution found) {
        double size = Math.abs(best.value());
        double gap = (best.value() - bound) / size;
        if (!(gap < 1)) {
            return new Progress("proving", 0, found.localSolves(), Optional.of(best));
        }
        return new Progress(
                "proving, gap " + new Quantity(100 * gap, Measure.NONE).rounded(2) + " %",
                Math.min(1, Math.log(gap) / Math.log(allowed / size)),
                found.localSolves(),
                Optional.of(best));
    }
}

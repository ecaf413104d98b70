package org.saltern.solve;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.saltern.numeric.Workers;
import org.saltern.quantity.Quantity;
import org.saltern.result.MetamodelReport;

/**
 * What the phases of one run share: the stopping rule, the best design, the bound, the count of local solves and the
 * warnings. A worse design never replaces the best, and the bound only rises. Safe to use from several threads.
 */
@API(status = EXPERIMENTAL)
public final class RunState implements AutoCloseable {
    /** The gap within which a design is optimal when none is asked for: relative, and absolute near zero. */
    public static final double EXACT_GAP = 1e-6;

    /** Two solves that end at one nearest design differ in their breach by about this share. */
    private static final double BREACH_NOISE = 1e-5;

    private final Problem problem;
    private final RunOptions options;
    private final Workers workers;
    private final AtomicLong localSolves = new AtomicLong();
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<MetamodelReport> metamodels = List.of();
    private Optional<Design> design = Optional.empty();
    private double breach = Double.POSITIVE_INFINITY;
    private OptionalDouble bound = OptionalDouble.empty();
    /** Not a number until it is asked for, since evaluating a large design takes time. */
    private volatile double objective = Double.POSITIVE_INFINITY;

    private volatile boolean cutShort;

    /** The cancellation of the options must also say true once the time limit has passed. */
    public RunState(Problem problem, RunOptions options) {
        this.problem = problem;
        this.options = options;
        workers = new Workers(options.threads());
    }

    /** Runs phases outside an engine, for a method that is asked to {@link Solver#solve} or to prove. */
    public static Solution solve(Problem problem, RunOptions options, Function<RunState, List<Phase>> phases) {
        try (RunState run = new RunState(problem, options)) {
            run.perform(phases.apply(run));
            return run.solution();
        }
    }

    /** Takes each phase to its end, in order. Once the gap is reached no further step is taken. */
    public void perform(List<Phase> phases) {
        for (Phase phase : phases) {
            for (boolean more = true; more && !isGapReached(); ) {
                more = phase.step();
            }
        }
    }

    /** Whether the time is up or the run is cancelled. A phase then ends early, so the run counts as cut short. */
    public boolean isCancelled() {
        if (options.cancellation().getAsBoolean()) {
            cutShort = true;
            return true;
        }
        return false;
    }

    /** Whether the best design is within the gap of the bound, or is the nearest where none can meet the limits. */
    public synchronized boolean isGapReached() {
        return design.isPresent()
                && bound.isPresent()
                && (bound.getAsDouble() == Double.POSITIVE_INFINITY || isWithinGap(objective(), bound.getAsDouble()));
    }

    /** Whether a bound proves an objective to the gap that was asked for. */
    public boolean isWithinGap(double value, double proven) {
        return Double.isFinite(value)
                && value - proven <= Math.max(options.gap().orElse(EXACT_GAP) * Math.abs(value), EXACT_GAP);
    }

    public Problem problem() {
        return problem;
    }

    public RunOptions options() {
        return options;
    }

    /** The threads of the run. */
    public Workers workers() {
        return workers;
    }

    /** Of the best design; infinite while none meets the limits. */
    public double objective() {
        double known = objective;
        return Double.isNaN(known) ? evaluated() : known;
    }

    private synchronized double evaluated() {
        if (Double.isNaN(objective)) {
            objective = problem.objective(design.orElseThrow()).orElse(Double.POSITIVE_INFINITY);
        }
        return objective;
    }

    /** Takes the best objective from {@link Problem#checkedObjective}. Call it before a proof prunes on that. */
    public synchronized void recheck() {
        if (Double.isFinite(objective())) {
            objective = problem.checkedObjective(design.orElseThrow()).orElse(Double.POSITIVE_INFINITY);
        }
    }

    /**
     * Keeps a design with whole counts, unless the best so far is better.
     *
     * @param itsBreach zero if it meets the limits, else a weighted sum of the breaches
     */
    public synchronized void offer(Design offered, double itsBreach, double itsObjective) {
        double value = itsBreach == 0 ? itsObjective : Double.POSITIVE_INFINITY;
        boolean neitherHolds = Double.isInfinite(value) && Double.isInfinite(objective());
        if (neitherHolds ? breach >= itsBreach * (1 - BREACH_NOISE) : value <= objective()) {
            design = Optional.of(offered);
            breach = itsBreach == 0 ? Double.POSITIVE_INFINITY : itsBreach;
            objective = value;
        }
    }

    /** Takes in a whole solution, whose count of local solves includes those of this run so far. */
    public synchronized void accept(Solution solution) {
        solution.design().ifPresent(this::requireFit);
        if (design.isEmpty() && solution.design().isPresent()) {
            design = solution.design();
            objective = Double.NaN;
        } else if (solution.design().isPresent() && !solution.design().equals(design)) {
            OptionalDouble value = problem.objective(solution.design().get());
            offer(solution.design().get(), value.isPresent() ? 0 : Double.POSITIVE_INFINITY, value.orElse(0));
        }
        solution.bound().ifPresent(this::raiseBound);
        solution.warnings().forEach(this::warn);
        localSolves.accumulateAndGet(solution.localSolves(), Math::max);
        metamodels = solution.metamodels().isEmpty() ? metamodels : solution.metamodels();
        if (solution.cutShort()) {
            cutShort = true;
        }
    }

    private void requireFit(Design offered) {
        int pipes = problem.superstructure().pipes().size();
        int decisions = problem.superstructure().decisions().size();
        if (offered.shares().length != pipes
                || offered.openPipes().length() > pipes
                || offered.values().length != decisions) {
            throw new IllegalArgumentException(
                    "its design is not one of " + pipes + " pipes and " + decisions + " decisions");
        }
    }

    /** No design has a lower objective; infinite if there is proven to be none. NaN proves nothing. */
    public synchronized void raiseBound(double proven) {
        if (!Double.isNaN(proven)) {
            bound = OptionalDouble.of(Math.max(proven, bound.orElse(Double.NEGATIVE_INFINITY)));
        }
    }

    /** An empty or repeated warning is left out. */
    public synchronized void warn(String warning) {
        if (!warning.isEmpty()) {
            warnings.add(warning);
        }
    }

    public void countLocalSolve() {
        localSolves.incrementAndGet();
    }

    /**
     * Tells the listener how far a phase is. Call it on the thread that asked for the run.
     *
     * @param unfinished the objective of a design that the phase has not offered yet, or infinity
     */
    public void report(String phase, double fraction, double unfinished) {
        double shown = Math.min(unfinished, objective());
        Optional<Quantity> best =
                Double.isFinite(shown) ? Optional.of(new Quantity(shown, problem.objectiveUnit())) : Optional.empty();
        options.progress().accept(new Progress(phase, fraction, localSolves.get(), best));
    }

    /** The state as it stands. */
    public synchronized Solution solution() {
        return new Solution(design, localSolves.get(), cutShort, List.copyOf(warnings), metamodels, bound);
    }

    @Override
    public void close() {
        workers.close();
    }
}

package org.saltern.solvers.builtin.internal.local;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.RunState;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.Layout;
import org.saltern.solvers.builtin.internal.layout.MutableDesign;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** Takes a design to a local optimum, and on the way closes pipes and units that do nothing and opens pipes that pay. */
public final class LocalOptimiser {
    /** Scores of two screenings of one optimum differ by about this much. */
    private static final double NOISE = 1e-5;

    private final RunState run;
    private final Problem problem;
    private final Superstructure structure;
    private final Tuning.Local tuning;
    private final BooleanSupplier cancelled;
    private final BooleanSupplier outOfGrace;
    private final Map<Layout, Model> models = new ConcurrentHashMap<>();
    private volatile boolean refusedOne;

    /** @param problem that of the run, or an approximation of it */
    public LocalOptimiser(RunState run, Problem problem, Tuning.Local tuning) {
        this.tuning = tuning;
        this.run = run;
        this.problem = problem;
        this.structure = problem.superstructure();
        cancelled = run::isCancelled;
        outOfGrace = new GracePeriod(cancelled, System::nanoTime);
    }

    public BooleanSupplier outOfGrace() {
        return outOfGrace;
    }

    /** Counts stay fractional. Only a design whose score is promising gets the more expensive look at its closed pipes. */
    public Candidate screen(Design start, Sqp.Effort effort, Predicate<Score> promising) {
        if (cancelled.getAsBoolean()) {
            return Candidate.unsolved(start);
        }
        Candidate current = simplified(solve(start, effort, cancelled), effort, cancelled);
        for (int round = 0;
                round < tuning.rounds()
                        && current.score().feasible()
                        && promising.test(current.score())
                        && !cancelled.getAsBoolean();
                round++) {
            Optional<Design> wider = withPipesThatPay(current.design());
            Candidate next =
                    wider.isEmpty() ? current : simplified(solve(wider.get(), effort, cancelled), effort, cancelled);
            // A design that would only shrink to a known one is worth more as it is: a step towards a richer plant.
            boolean collapses = unitCount(next) < unitCount(current) && !promising.test(next.score());
            if (collapses || !next.score().beats(current.score(), NOISE)) {
                break;
            }
            current = next;
        }
        return current;
    }

    /** One local solve, with the layout as it is. After a cancellation it only scores the design. */
    public Candidate assess(Design design) {
        return solve(design, Sqp.Effort.SEEK, cancelled);
    }

    private int unitCount(Candidate solved) {
        return structure.installed(solved.design().openPipes()).cardinality();
    }

    /** To full precision and with whole counts. It goes on for a moment after a cancellation. */
    public Candidate finish(Candidate screened) {
        Candidate best = screened;
        for (int round = 0; round < tuning.rounds(); round++) {
            // Fresh curvature gets past the kink or the poor estimate on which the last solve stalled.
            Candidate next =
                    simplified(solve(best.design(), Sqp.Effort.FINISH, outOfGrace), Sqp.Effort.FINISH, outOfGrace);
            boolean gained = next.score().beats(best.score(), 1e-9);
            best = best.score().beats(next.score(), NOISE) ? best : next;
            if (!gained || cancelled.getAsBoolean()) {
                break;
            }
        }
        return new IntegerBranching(model(best.design()), run, outOfGrace, tuning.countNodes()).settle(best);
    }

    /** A finished design, scored by its fresh simulation if that is worse; as the least of breaches if that fails. */
    public Candidate checked(Candidate finished) {
        if (!finished.score().feasible()) {
            return finished;
        }
        OptionalDouble objective = problem.checkedObjective(finished.design());
        Score fresh = new Score(
                objective.isPresent() ? 0 : Double.MIN_NORMAL,
                objective.orElse(finished.score().objective()));
        refusedOne |= objective.isEmpty();
        return finished.score().beats(fresh, NOISE)
                ? new Candidate(finished.design(), fresh, finished.flows())
                : finished;
    }

    /** Offers a finished design to the run. */
    public void offer(Candidate finished) {
        Score score = finished.score();
        run.offer(finished.design(), score.violation(), score.objective());
        if (refusedOne && score.feasible()) {
            run.warn("a design that looked cheaper failed its fresh simulation, so this is the next best");
        }
    }

    /** One step on the model with every pipe between the installed units shows which closed pipes would take flow. */
    private Optional<Design> withPipesThatPay(Design design) {
        MutableDesign dense = new MutableDesign(structure, design);
        List<Integer> spare = dense.sparePipes();
        spare.forEach(pipe -> dense.open(pipe, 0));
        if (spare.isEmpty() || !dense.isComplete()) {
            return Optional.empty();
        }
        Design start = dense.design();
        Model model = model(start);
        Design stepped =
                model.design(new Sqp(model, structure.decisions(), cancelled).firstStep(model.point(start)), start);
        MutableDesign wider = new MutableDesign(structure, design);
        List<Integer> paying =
                spare.stream().filter(pipe -> stepped.share(pipe) > 1e-7).toList();
        paying.forEach(pipe -> wider.open(pipe, 0));
        return paying.isEmpty() ? Optional.empty() : Optional.of(wider.design());
    }

    private Candidate simplified(Candidate solved, Sqp.Effort effort, BooleanSupplier stop) {
        Candidate current = solved;
        for (int round = 0;
                round < 2 * tuning.rounds() && !current.score().equals(Score.WORST) && !stop.getAsBoolean();
                round++) {
            Optional<Design> simpler = new Pruner(structure, current, tuning.idleUnit()).simpler();
            Candidate next = simpler.isEmpty() ? current : solve(simpler.get(), effort, stop);
            if (simpler.isEmpty() || current.score().beats(next.score(), NOISE)) {
                break;
            }
            current = next;
        }
        return current;
    }

    private Candidate solve(Design start, Sqp.Effort effort, BooleanSupplier stop) {
        run.countLocalSolve();
        Model model = model(start);
        double[] point = model.point(start);
        Sqp sqp = new Sqp(model, structure.decisions(), stop);
        Score score = sqp.solve(point, effort);
        if (score.equals(Score.WORST)) {
            return Candidate.unsolved(start);
        }
        Map<Integer, Double> flows = new HashMap<>();
        BitSet open = start.openPipes();
        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            flows.put(pipe, model.flow(pipe, sqp.evaluator()));
        }
        return new Candidate(model.design(point, start), score, flows);
    }

    /** A model is the same whenever it is built, so what the cache holds cannot change a result. */
    private Model model(Design design) {
        Layout layout = Layout.of(structure, design);
        Model model = models.get(layout);
        if (model == null) {
            if (models.size() > tuning.modelsKept()) {
                models.clear();
            }
            model = problem.model(design);
            models.put(layout, model);
        }
        return model;
    }
}

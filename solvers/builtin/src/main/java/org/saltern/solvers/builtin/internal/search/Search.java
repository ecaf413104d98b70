package org.saltern.solvers.builtin.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunState;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.Layout;
import org.saltern.solvers.builtin.internal.layout.MutableDesign;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * The phases of the layout search: evolve layouts, try every small change to the best, and finish the best to full
 * precision. They hand a ranked list of candidates on to each other. Another method may supply that list instead.
 */
public final class Search {
    /** Takes progress as {@link RunState#report} does. */
    public interface Reporter {
        void report(String phase, double fraction, double objective);
    }

    private static final long QUIET_NANOSECONDS = 2_000_000_000;

    private final RunState run;
    private final Problem problem;
    private final Superstructure structure;
    private final Tuning tuning;
    private final Reporter reporter;
    private final LocalOptimiser optimiser;

    /** Best first. */
    private final List<Candidate> ranked = new ArrayList<>();

    private List<Candidate> elites = List.of();
    private Score best = Score.WORST;
    private int generation;
    private int lastProgress;

    private final AtomicReference<Score> bestShown = new AtomicReference<>(Score.WORST);
    private String phaseShown = "searching layouts";
    private double fractionShown;
    private long shownAt = System.nanoTime();

    public Search(RunState run, Tuning tuning) {
        this(run, run.problem(), tuning, run::report);
    }

    /** @param problem that of the run, or an approximation of it, whose candidates are then not to be finished */
    public Search(RunState run, Problem problem, Tuning tuning, Reporter reporter) {
        this.tuning = tuning;
        this.run = run;
        this.problem = problem;
        this.reporter = reporter;
        structure = problem.superstructure();
        optimiser = new LocalOptimiser(run, problem, tuning.local());
    }

    /** The whole search. */
    public List<Phase> phases() {
        return List.of(Phases.later(this::evolution), Phase.once(this::climb), Phase.once(this::finish));
    }

    public LocalOptimiser optimiser() {
        return optimiser;
    }

    /** Best first. Their counts may be fractional. */
    public List<Candidate> candidates() {
        return List.copyOf(ranked);
    }

    /** The genetic algorithm, a generation to a step. */
    public List<Phase> evolution() {
        Budget budget = Budget.of(problem, tuning);
        Evolution evolution = new Evolution(run, problem, tuning, budget, this::screen);
        return List.of(() -> goesOn(evolution.nextGeneration(), budget), Phase.once(() -> adopt(elites)));
    }

    /** Polishes designs that were found some other way; the first is kept if time runs out. */
    public void startFrom(List<Design> starts) {
        adopt(screen(starts));
    }

    /** Takes candidates that are polished already, in place of any so far. */
    public void adopt(List<Candidate> candidates) {
        elites = candidates.stream().sorted(Candidate.BEST_FIRST).toList();
        ranked.clear();
        ranked.addAll(elites);
        best = elites.isEmpty() ? Score.WORST : elites.get(0).score();
    }

    private List<Candidate> screen(List<Design> designs) {
        Thread caller = Thread.currentThread();
        Sqp.Effort effort = best.feasible() ? Sqp.Effort.SCREEN : Sqp.Effort.SEEK;
        return run.workers().map(designs, design -> {
            Candidate screened = optimiser.screen(design, effort, this::isPromising);
            bestShown.accumulateAndGet(screened.score(), BinaryOperator.minBy(Comparator.naturalOrder()));
            // With procedures one generation can take minutes.
            if (Thread.currentThread().equals(caller) && System.nanoTime() - shownAt > QUIET_NANOSECONDS) {
                report(phaseShown, 0);
            }
            return screened;
        });
    }

    /** Good enough to join the elites, and not one of them already. */
    private boolean isPromising(Score score) {
        return (elites.isEmpty()
                        || score.beats(
                                Collections.max(elites, Candidate.BEST_FIRST).score(), 0))
                && elites.stream().noneMatch(elite -> elite.score().isCloseTo(score));
    }

    private boolean goesOn(List<Candidate> latest, Budget budget) {
        if (latest.isEmpty()) {
            if (!run.isCancelled()) {
                run.warn("no choice of units and pipes makes a complete plant; check the connections");
            }
            return false;
        }
        elites = latest;
        generation++;
        if (elites.get(0).score().beats(best, tuning.breeding().progress())) {
            best = elites.get(0).score();
            lastProgress = generation;
        }
        report("searching layouts", 0.9 * generation / (lastProgress + budget.patience()));
        return generation < Math.min(budget.mostGenerations(), lastProgress + budget.patience()) && !run.isCancelled();
    }

    /** Hill climbing from each of the best few candidates. */
    public void climb() {
        elites.stream().limit(tuning.selection().climbers()).forEach(this::climb);
        ranked.sort(Candidate.BEST_FIRST);
    }

    /** Keeps all that it tries, since a near miss may be the best once counts are whole. */
    private void climb(Candidate start) {
        Candidate current = start;
        for (int step = 0; step < tuning.selection().mostClimbs() && !run.isCancelled(); step++) {
            report("trying small changes", 0.9);
            List<Candidate> neighbours = screen(neighbours(current.design()));
            ranked.addAll(neighbours);
            Candidate next = neighbours.stream().reduce(current, Candidate::better);
            if (!next.score().beats(current.score(), 1e-6)) {
                break;
            }
            current = next;
        }
    }

    /** One more pipe, one pipe fewer, or a structural number one higher or lower. */
    private List<Design> neighbours(Design design) {
        List<Consumer<MutableDesign>> changes = new ArrayList<>();
        MutableDesign original = new MutableDesign(structure, design);
        original.sparePipes().forEach(pipe -> changes.add(draft -> draft.open(pipe, 0)));
        original.openPipes().forEach(pipe -> changes.add(draft -> draft.close(pipe)));
        for (int index : Layout.structuralDecisions(structure, original.installed())) {
            Decision decision = structure.decisions().get(index);
            for (double value : new double[] {design.value(index) - 1, design.value(index) + 1}) {
                if (value >= decision.min() && value <= decision.max()) {
                    changes.add(draft -> draft.setValue(index, value));
                }
            }
        }

        List<Design> neighbours = new ArrayList<>();
        for (Consumer<MutableDesign> change : changes) {
            if (run.isCancelled()) {
                break;
            }
            MutableDesign draft = new MutableDesign(structure, design);
            change.accept(draft);
            draft.finished().ifPresent(neighbours::add);
        }
        return neighbours;
    }

    /**
     * Gives the run the best design with whole counts. Those only cost more, so a layout whose screened score is no
     * better than a finished one is passed over.
     */
    public void finish() {
        if (ranked.isEmpty()) {
            return;
        }
        report("finishing", 0.95);
        Candidate finished = optimiser.checked(optimiser.finish(ranked.get(0)));
        Set<Layout> done =
                new HashSet<>(Set.of(Layout.of(structure, ranked.get(0).design())));
        for (Candidate next : ranked) {
            boolean mayStop = finished.score().feasible() || !next.score().feasible();
            if (done.size() > tuning.selection().mostFinished()
                    || (mayStop ? run.isCancelled() : optimiser.outOfGrace().getAsBoolean())) {
                break;
            }
            if (next.score().beats(finished.score(), 1e-6) && done.add(Layout.of(structure, next.design()))) {
                Candidate rival = optimiser.finish(next);
                if (rival.score().compareTo(finished.score()) < 0) {
                    finished = Candidate.better(finished, optimiser.checked(rival));
                }
            }
        }
        if (!(run.isCancelled() && finished.score().equals(Score.WORST))) {
            optimiser.offer(finished);
        }
    }

    private void report(String phase, double fraction) {
        phaseShown = phase;
        fractionShown = Math.max(fractionShown, fraction);
        shownAt = System.nanoTime();
        Score shown = bestShown.accumulateAndGet(best, BinaryOperator.minBy(Comparator.naturalOrder()));
        reporter.report(phase, fractionShown, shown.feasibleObjective());
    }
}

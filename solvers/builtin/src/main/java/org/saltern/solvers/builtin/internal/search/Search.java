package org.saltern.solvers.builtin.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.saltern.numeric.Workers;
import org.saltern.quantity.Quantity;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Problem;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.Layout;
import org.saltern.solvers.builtin.internal.layout.MutableDesign;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.local.LocalOptimiser;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;

/** One run of the search: evolve layouts, try every small change to the best, then finish the best to full precision. */
final class Search {
    /** A smaller relative gain does not renew the search's patience. */
    private static final double PROGRESS = 1e-4;

    private static final int CLIMBERS = 3;
    private static final int MOST_CLIMBS = 20;
    private static final int MOST_FINISHED = 12;
    private static final long QUIET_NANOSECONDS = 2_000_000_000;

    private final Problem problem;
    private final Superstructure structure;
    private final RunOptions options;
    private final Workers workers;
    private final LocalOptimiser polisher;
    private final Budget budget;
    private List<Candidate> elites = List.of();
    private Score best = Score.WORST;
    private int generation;
    private int lastProgress;
    private final AtomicReference<Score> bestShown = new AtomicReference<>(Score.WORST);
    private String phaseShown = "searching layouts";
    private double fractionShown;
    private long shownAt = System.nanoTime();

    Search(Problem problem, RunOptions options, Workers workers) {
        this(problem, options, workers, new LocalOptimiser(problem, options.cancellation()));
    }

    Search(Problem problem, RunOptions options, Workers workers, LocalOptimiser polisher) {
        this.problem = problem;
        this.options = options;
        this.workers = workers;
        structure = problem.superstructure();
        this.polisher = polisher;
        budget = Budget.of(problem);
    }

    Solution run() {
        return conclude(evolve());
    }

    /** The last elites, best first. */
    List<Candidate> evolve() {
        List<Candidate> ranked = new ArrayList<>(
                new Evolution(problem, budget, options.seed(), this::screen, options.cancellation()).run(this::goesOn));
        ranked.sort(Candidate.BEST_FIRST);
        return ranked;
    }

    /** Skips the evolution, and starts from designs found some other way; the first is kept if time runs out. */
    Solution refine(List<Design> starts) {
        List<Candidate> ranked = new ArrayList<>(screen(starts));
        ranked.sort(Candidate.BEST_FIRST);
        return conclude(ranked);
    }

    long localSolves() {
        return polisher.solves();
    }

    /** The candidates come best first, and the later ones are only for when the first does not hold. */
    Solution finishOnly(List<Candidate> ranked) {
        best = ranked.get(0).score();
        return solution(finish(ranked));
    }

    /** The candidates come best first. */
    Solution conclude(List<Candidate> candidates) {
        List<Candidate> ranked = new ArrayList<>(candidates);
        if (ranked.isEmpty()) {
            boolean cutShort = options.cancellation().getAsBoolean();
            return new Solution(
                    Optional.empty(),
                    0,
                    cutShort,
                    cutShort
                            ? List.of()
                            : List.of("no choice of units and pipes makes a complete plant; check the connections"));
        }
        elites = candidates;
        best = ranked.get(0).score();
        for (Candidate climber : List.copyOf(ranked.subList(0, Math.min(CLIMBERS, ranked.size())))) {
            climb(climber, ranked);
        }
        ranked.sort(Candidate.BEST_FIRST);
        return solution(finish(ranked));
    }

    private Solution solution(Candidate finished) {
        boolean cutShort = options.cancellation().getAsBoolean();
        return new Solution(
                cutShort && finished.score().equals(Score.WORST) ? Optional.empty() : Optional.of(finished.design()),
                polisher.solves(),
                cutShort,
                polisher.warnings(finished));
    }

    private List<Candidate> screen(List<Design> designs) {
        Thread caller = Thread.currentThread();
        Sqp.Effort effort = best.feasible() ? Sqp.Effort.SCREEN : Sqp.Effort.SEEK;
        return workers.map(designs, design -> {
            Candidate screened = polisher.screen(design, effort, this::isPromising);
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

    private boolean goesOn(List<Candidate> latest) {
        elites = latest;
        generation++;
        if (elites.get(0).score().beats(best, PROGRESS)) {
            best = elites.get(0).score();
            lastProgress = generation;
        }
        report("searching layouts", 0.9 * generation / (lastProgress + budget.patience()));
        return generation < Math.min(budget.mostGenerations(), lastProgress + budget.patience())
                && !options.cancellation().getAsBoolean();
    }

    /** Keeps all that it tries, since a near miss may be the best once counts are whole. */
    private void climb(Candidate start, List<Candidate> tried) {
        Candidate current = start;
        for (int step = 0; step < MOST_CLIMBS && !options.cancellation().getAsBoolean(); step++) {
            report("trying small changes", 0.9);
            List<Candidate> neighbours = screen(neighbours(current.design()));
            tried.addAll(neighbours);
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
        original.sparePipes().forEach(pipe -> changes.add(sketch -> sketch.open(pipe, 0)));
        original.openPipes().forEach(pipe -> changes.add(sketch -> sketch.close(pipe)));
        original.installed().stream()
                .boxed()
                .flatMap(unit -> structure.units().get(unit).decisions().stream())
                .forEach(index -> {
                    Decision decision = structure.decisions().get(index);
                    for (double value : new double[] {design.value(index) - 1, design.value(index) + 1}) {
                        if (decision.kind() == Decision.Kind.STRUCTURAL
                                && value >= decision.min()
                                && value <= decision.max()) {
                            changes.add(sketch -> sketch.setValue(index, value));
                        }
                    }
                });
        List<Design> neighbours = new ArrayList<>();
        for (Consumer<MutableDesign> change : changes) {
            if (options.cancellation().getAsBoolean()) {
                break;
            }
            MutableDesign sketch = new MutableDesign(structure, design);
            change.accept(sketch);
            sketch.finished().ifPresent(neighbours::add);
        }
        return neighbours;
    }

    /** Whole counts only cost more, so a layout whose screened score is no better than a finished one is passed over. */
    private Candidate finish(List<Candidate> ranked) {
        report("finishing", 0.95);
        Candidate finished = polisher.checked(polisher.finish(ranked.get(0)));
        Set<Layout> done =
                new HashSet<>(Set.of(Layout.of(structure, ranked.get(0).design())));
        for (Candidate next : ranked) {
            boolean mayStop = finished.score().feasible() || !next.score().feasible();
            if (done.size() > MOST_FINISHED
                    || (mayStop ? options.cancellation() : polisher.outOfGrace()).getAsBoolean()) {
                break;
            }
            if (next.score().beats(finished.score(), 1e-6) && done.add(Layout.of(structure, next.design()))) {
                Candidate rival = polisher.finish(next);
                if (rival.score().compareTo(finished.score()) < 0) {
                    finished = Candidate.better(finished, polisher.checked(rival));
                }
            }
        }
        return finished;
    }

    private void report(String phase, double fraction) {
        phaseShown = phase;
        fractionShown = Math.max(fractionShown, fraction);
        shownAt = System.nanoTime();
        Score shown = bestShown.accumulateAndGet(best, BinaryOperator.minBy(Comparator.naturalOrder()));
        options.progress()
                .accept(new Progress(
                        phase,
                        fractionShown,
                        polisher.solves(),
                        shown.feasible()
                                ? Optional.of(new Quantity(shown.objective(), problem.objectiveUnit()))
                                : Optional.empty()));
    }
}

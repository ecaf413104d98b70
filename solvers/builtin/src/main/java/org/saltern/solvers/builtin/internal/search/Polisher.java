package org.saltern.solvers.builtin.internal.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;

/** Takes a design to the nearest local optimum of its layout, and closes the pipes that this leaves dry. */
final class Polisher {
    private static final int MODELS_KEPT = 600;
    private static final int MOST_PRUNINGS = 4;
    private static final int MOST_RESTARTS = 4;

    private final Problem problem;
    private final Superstructure structure;
    private final BooleanSupplier cancelled;
    private final Map<Layout, Model> models = new ConcurrentHashMap<>();
    private final AtomicLong solves = new AtomicLong();

    Polisher(Problem problem, BooleanSupplier cancelled) {
        this.problem = problem;
        this.structure = problem.superstructure();
        this.cancelled = cancelled;
    }

    long solves() {
        return solves.get();
    }

    /** Counts stay fractional. */
    Candidate screen(Design start) {
        return cancelled.getAsBoolean()
                ? new Candidate(start, Score.WORST)
                : pruned(solve(start, Sqp.Effort.SCREEN, cancelled), Sqp.Effort.SCREEN, cancelled);
    }

    /** To full precision and with whole counts. It is short, and runs even after a cancellation. */
    Candidate finish(Candidate screened) {
        BooleanSupplier never = () -> false;
        Candidate best = screened;
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            // Fresh curvature gets past the kink or the poor estimate on which the last solve stalled.
            Candidate next = pruned(solve(best.design(), Sqp.Effort.FINISH, never), Sqp.Effort.FINISH, never);
            boolean gained = next.score().beats(best.score(), 1e-9);
            best = best.score().beats(next.score(), 1e-5) ? best : next;
            if (!gained || cancelled.getAsBoolean()) {
                break;
            }
        }
        return new WholeNumbers(model(best.design()), structure.decisions(), solves, cancelled).settle(best);
    }

    private Candidate pruned(Candidate solved, Sqp.Effort effort, BooleanSupplier stop) {
        Candidate current = solved;
        for (int round = 0; round < MOST_PRUNINGS && !current.score().equals(Score.WORST); round++) {
            Sketch sketch = new Sketch(structure, current.design());
            if (!sketch.closeDryPipes()) {
                break;
            }
            Candidate next = solve(sketch.design(), effort, stop);
            if (current.score().beats(next.score(), 1e-5)) {
                break;
            }
            current = next;
        }
        return current;
    }

    private Candidate solve(Design start, Sqp.Effort effort, BooleanSupplier stop) {
        solves.incrementAndGet();
        Model model = model(start);
        double[] point = model.point(start);
        Score score = new Sqp(model, structure.decisions(), stop).solve(point, effort);
        return new Candidate(model.design(point, start), score);
    }

    /** A model is the same whenever it is built, so what the cache holds cannot change a result. */
    private Model model(Design design) {
        Layout layout = Layout.of(structure, design);
        Model model = models.get(layout);
        if (model == null) {
            if (models.size() > MODELS_KEPT) {
                models.clear();
            }
            model = problem.model(design);
            models.put(layout, model);
        }
        return model;
    }
}

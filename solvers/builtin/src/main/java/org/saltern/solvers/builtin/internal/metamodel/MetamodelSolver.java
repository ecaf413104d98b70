package org.saltern.solvers.builtin.internal.metamodel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.solvers.builtin.internal.local.Candidate;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.search.Phases;
import org.saltern.solvers.builtin.internal.search.Search;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** Samples the units, evolves plants on the fitted metamodels, and refines the elites on the rigorous model. */
public final class MetamodelSolver implements Solver {
    private static final int MOST_ELITES = 12;
    /** The shares of the work at which the evolution and the refinement begin. */
    private static final double EVOLUTION_BEGINS = 0.2;

    private static final double REFINEMENT_BEGINS = 0.8;

    private static final String SEARCHED_AGAIN =
            "the best design on the metamodels did not work, so the search was repeated on the rigorous model";

    private final Tuning tuning = Tuning.DEFAULT;

    @Override
    public String id() {
        return "metamodel";
    }

    @Override
    public String description() {
        return "Evolves layouts on polynomials fitted to the units, and polishes the best on the rigorous model";
    }

    @Override
    public Solution solve(Problem problem, RunOptions options) {
        return RunState.solve(problem, options, this::phases);
    }

    @Override
    public List<Phase> phases(RunState run) {
        return List.of(Phases.later(() -> {
            run.report("fitting metamodels", 0, Double.POSITIVE_INFINITY);
            Metamodels fitted = Metamodels.fit(run.problem(), run.options(), tuning);
            run.accept(new Solution(Optional.empty(), 0, false, List.of(), fitted.reports(), OptionalDouble.empty()));
            return phasesAfterFitting(run, fitted);
        }));
    }

    private List<Phase> phasesAfterFitting(RunState run, Metamodels fitted) {
        // An objective on metamodels is not that of any plant, so it is not shown.
        Search approximate = new Search(
                run,
                fitted.problem(),
                tuning,
                (phase, fraction, objective) -> run.report(
                        "searching on metamodels",
                        EVOLUTION_BEGINS + (REFINEMENT_BEGINS - EVOLUTION_BEGINS) * fraction,
                        Double.POSITIVE_INFINITY));
        Search rigorous = new Search(
                run,
                run.problem(),
                tuning,
                (phase, fraction, objective) ->
                        run.report(phase, REFINEMENT_BEGINS + (1 - REFINEMENT_BEGINS) * fraction, objective));
        return List.of(
                Phases.later(approximate::evolution),
                Phase.once(() -> rigorous.startFrom(elites(approximate))),
                Phase.once(rigorous::climb),
                Phase.once(rigorous::finish),
                Phases.when(
                        () -> fitted.replaceAnyUnit() && !run.isCancelled() && misled(run, elites(approximate)),
                        Phases.later(new Search(run, tuning)::phases),
                        Phase.once(() -> run.warn(SEARCHED_AGAIN))));
    }

    private static List<Design> elites(Search search) {
        return search.candidates().stream()
                .limit(MOST_ELITES)
                .map(Candidate::design)
                .toList();
    }

    /** The fits may miss a narrow room between the limits, and know nothing of where a unit has no solution. */
    private static boolean misled(RunState run, List<Design> elites) {
        return Double.isInfinite(run.objective())
                || score(run.problem(), elites.get(0)).equals(Score.WORST);
    }

    /** A local solve that may move nothing scores the design as it stands. */
    private static Score score(Problem problem, Design design) {
        Model model = problem.model(design);
        double[] point = model.point(design);
        Sqp sqp = new Sqp(model, problem.superstructure().decisions(), () -> false);
        for (int j = 0; j < point.length; j++) {
            sqp.restrict(j, point[j], point[j]);
        }
        return sqp.solve(point, Sqp.Effort.SCREEN);
    }
}

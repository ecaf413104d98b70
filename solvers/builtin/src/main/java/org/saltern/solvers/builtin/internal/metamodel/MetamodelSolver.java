package org.saltern.solvers.builtin.internal.metamodel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.saltern.solve.Design;
import org.saltern.solve.Model;
import org.saltern.solve.Problem;
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;
import org.saltern.solvers.builtin.internal.search.SearchSolver;
import org.saltern.solvers.builtin.internal.search.Stages;

/** Samples the units, evolves plants on the fitted metamodels, and refines the elites on the rigorous model. */
public final class MetamodelSolver implements Solver {
    private static final int MOST_ELITES = 12;
    /** The shares of the work at which the evolution and the refinement begin. */
    private static final double EVOLUTION_BEGINS = 0.2;

    private static final double REFINEMENT_BEGINS = 0.8;

    private static final String SEARCHED_AGAIN =
            "the best design on the metamodels did not work, so the search was repeated on the rigorous model";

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
        options.progress().accept(new Progress("fitting metamodels", 0, 0, Optional.empty()));
        Metamodels metamodels = Metamodels.fit(problem, options);
        Stages.Elites elites = Stages.evolve(metamodels.problem(), evolving(options));
        List<Design> starts = elites.designs().stream().limit(MOST_ELITES).toList();
        Solution refined = Stages.refine(problem, refining(options, elites.localSolves()), starts);
        boolean trusted = !metamodels.replaceAnyUnit() || refined.cutShort() || !misled(problem, starts, refined);
        Solution last = trusted ? refined : searchedAgain(problem, options, refined);
        return new Solution(
                last.design(),
                elites.localSolves() + last.localSolves(),
                last.cutShort(),
                last.warnings(),
                metamodels.reports(),
                OptionalDouble.empty());
    }

    /** The fits may miss a narrow room between the limits, and know nothing of where a unit has no solution. */
    private static boolean misled(Problem problem, List<Design> starts, Solution refined) {
        return !score(problem, refined).feasible()
                || score(problem, starts.get(0)).equals(Score.WORST);
    }

    private static Solution searchedAgain(Problem problem, RunOptions options, Solution refined) {
        Solution searched = new SearchSolver().solve(problem, options);
        return new Solution(
                score(problem, refined).beats(score(problem, searched), 1e-6) ? refined.design() : searched.design(),
                refined.localSolves() + searched.localSolves(),
                searched.cutShort(),
                Stream.concat(searched.warnings().stream(), Stream.of(SEARCHED_AGAIN))
                        .toList());
    }

    private static Score score(Problem problem, Solution solution) {
        return solution.design().map(design -> score(problem, design)).orElse(Score.WORST);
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

    /** An objective on metamodels is not that of any plant, so it is not shown. */
    private static RunOptions evolving(RunOptions options) {
        return options.withProgress(stage -> options.progress()
                .accept(new Progress(
                        "searching on metamodels",
                        EVOLUTION_BEGINS + (REFINEMENT_BEGINS - EVOLUTION_BEGINS) * stage.fraction(),
                        stage.localSolves(),
                        Optional.empty())));
    }

    private static RunOptions refining(RunOptions options, long earlierSolves) {
        return options.withProgress(stage -> options.progress()
                .accept(new Progress(
                        stage.phase(),
                        REFINEMENT_BEGINS + (1 - REFINEMENT_BEGINS) * stage.fraction(),
                        earlierSolves + stage.localSolves(),
                        stage.best())));
    }
}

package org.saltern.solvers.builtin.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.input.Value.table;

import com.google.inject.multibindings.Multibinder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.solve.Design;
import org.saltern.solve.Phase;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.solvers.builtin.internal.proof.ContractionMethod;
import org.saltern.solvers.builtin.internal.proof.SpatialMethod;
import org.saltern.solvers.builtin.internal.tuning.Tuning;
import org.saltern.unit.UnitType;

/** Taking out 450 of 1000 ppm at 80 % needs 5.625 kg/s through the filter, so 6 beds at 100 each. */
class PhasesTest {
    private static final Case PLANT = new Case(table(
            "format", 1,
            "sources", table("well", table("water", table("TDS", "1000 ppm"))),
            "sinks", table("product", table("flow", "10 kg/s", "max", table("TDS", "550 ppm"))),
            "units", table("f", table("type", "filter", "removal", 0.8, "bed_cost", 100)),
            "connections", "all"));

    private record Listed(Function<RunState, List<Phase>> list) implements Solver {
        @Override
        public String id() {
            return "listed";
        }

        @Override
        public String description() {
            return "Runs the phases of a test";
        }

        @Override
        public Solution solve(Problem problem, RunOptions options) {
            throw new AssertionError("the engine runs the phases");
        }

        @Override
        public List<Phase> phases(RunState run) {
            return list.apply(run);
        }
    }

    private static Result run(RunOptions options, Function<RunState, List<Phase>> phases) {
        return Saltern.create(binder -> {
                    Multibinder.newSetBinder(binder, UnitType.class)
                            .addBinding()
                            .to(Filter.class);
                    Multibinder.newSetBinder(binder, Solver.class).addBinding().toInstance(new Listed(phases));
                })
                .run(PLANT, options.withMethod("listed"));
    }

    private static Result afterTheSearch(RunOptions options, Function<RunState, List<Phase>> more) {
        return run(
                options,
                run -> Stream.concat(new Search(run, Tuning.DEFAULT).phases().stream(), more.apply(run).stream())
                        .toList());
    }

    private static double cost(Result result) {
        return result.plant().orElseThrow().objective().value();
    }

    @Test
    void aBoundThatIsNotANumberLeavesTheBoundAsItWas() {
        Result result = afterTheSearch(
                RunOptions.defaults(),
                run -> List.of(Phase.once(() -> {
                    run.raiseBound(500);
                    run.raiseBound(Double.NaN);
                })));

        assertThat(result.bound()).hasValue(500);
    }

    @Test
    void noStepIsTakenOnceTheGapIsReached() {
        List<Double> bounds = new ArrayList<>();
        Result result = afterTheSearch(
                RunOptions.defaults().withGap(0.1),
                run -> List.of(
                        () -> {
                            bounds.add(500 + 25.0 * bounds.size());
                            run.raiseBound(bounds.get(bounds.size() - 1));
                            return bounds.size() < 5;
                        },
                        Phase.once(() -> run.warn("too late"))));

        assertThat(bounds).containsExactly(500.0, 525.0, 550.0);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aWorseDesignOrALowerBoundChangesNothing() {
        Result result = afterTheSearch(
                RunOptions.defaults(),
                run -> List.of(Phase.once(() -> {
                    Design best = run.solution().design().orElseThrow();
                    Design other = new Design(best.openPipes(), best.shares(), best.values());
                    run.offer(other, 0, 700);
                    run.offer(other, 0.5, 1);
                    run.raiseBound(300);
                    run.raiseBound(200);
                    assertThat(run.solution().design()).containsSame(best);
                    assertThat(run.solution().bound()).hasValue(300);
                })));

        assertThat(cost(result)).isCloseTo(600, within(1e-6));
    }

    @Test
    void aSearchCanStartFromTheBestDesignOfAnEarlierPhase() {
        List<Long> solves = new ArrayList<>();
        afterTheSearch(RunOptions.defaults(), run -> {
            Search again = new Search(run, Tuning.DEFAULT);
            return List.of(Phase.once(() -> {
                solves.add(run.solution().localSolves());
                again.startFrom(List.of(run.solution().design().orElseThrow()));
                solves.add(run.solution().localSolves());
                assertThat(again.candidates().get(0).score().objective()).isCloseTo(562.5, within(1e-3));
            }));
        });

        assertThat(solves.get(1) - solves.get(0)).isBetween(1L, 3L);
    }

    @Test
    void theSearchFollowsTheTuningThatItIsGiven() {
        Tuning usual = Tuning.DEFAULT;
        Tuning brief = new Tuning(
                new Tuning.Population(0, 2, 2, 0, 1, 1),
                usual.oneLayout(),
                usual.breeding(),
                usual.selection(),
                usual.mutation(),
                usual.edits(),
                usual.values(),
                usual.piping(),
                usual.local(),
                usual.programs(),
                usual.chains(),
                usual.starts(),
                usual.changes(),
                usual.descent(),
                usual.proof());

        Result briefly = run(RunOptions.defaults(), run -> new Search(run, brief).phases());
        Result fully = run(RunOptions.defaults(), run -> new Search(run, usual).phases());

        assertThat(briefly.run().localSolves()).isLessThan(fully.run().localSolves() / 2);
    }

    @Test
    void theMethodsStillAnswerThroughTheInterfacesOfTheFirstRelease() {
        Result result = run(
                RunOptions.defaults().withGap(0.01),
                run -> List.of(Phase.once(() -> {
                    Solution found = new SearchSolver().solve(run.problem(), run.options());
                    Solution contracted = new ContractionMethod()
                            .prove(run.problem(), found, run.options().withGap(0.1));
                    assertThat(contracted.bound().orElseThrow()).isBetween(540.0, 600.0);
                    Solution proved = new SpatialMethod().prove(run.problem(), found, run.options());
                    assertThat(proved.bound().orElseThrow()).isBetween(594.0, 600.0);
                    assertThat(proved.localSolves()).isGreaterThanOrEqualTo(found.localSolves());
                    run.accept(proved);
                })));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(cost(result)).isCloseTo(600, within(1e-6));
    }
}

package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.fixture.Plants.plant;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.expr.ExternalFunction;
import org.saltern.fixture.Plants;
import org.saltern.fixture.ScriptedSolver;
import org.saltern.fixture.ToyUnits;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.proof.Formulations;
import org.saltern.result.Status;
import org.saltern.solve.Feature;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Solver;
import org.saltern.unit.UnitType;

/** A method is given only the cases whose every feature it lists. */
class FeaturesTest {
    private static final String DECIDED = "units.a.recovery={min: 0.2, max: 0.6}";

    private record Covering(Set<Feature> covers, Consumer<Problem> watcher) implements Solver {
        Covering(Set<Feature> covers) {
            this(covers, problem -> {});
        }

        @Override
        public String id() {
            return "narrow";
        }

        @Override
        public String description() {
            return "Covers what it is told to";
        }

        @Override
        public int priority(Problem problem) {
            return 5;
        }

        @Override
        public Solution solve(Problem problem, RunOptions options) {
            watcher.accept(problem);
            return ScriptedSolver.of(Map.of()).solve(problem, options);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PRESSURE | units.a.pressure=20 bar | a, of the type separator",
                "PRESSURE | sinks.product.pressure=3 bar | product",
                "HEAT | sources.well={water: {TDS: 1 ppm}, flow: 1 kg/s, temperature: 60 C}; connections.well=[a] | well",
                "SOLUTE_MASS | fluid=seawater | the fluid seawater",
                "PROCEDURE | units.a.type=procedure | a, of the type procedure",
                "CONSTRAINT | constraints={enough: flow(a.permeate -> product) >= 1 kg/s} | 'enough'",
                "PIPE_PRICE | pipes={least_flow: 1 kg/s} | sea -> a",
                "COST_PER_FREE_VOLUME | objective={cost_per_m3_of: product} | product",
                "PHYSICAL_OBJECTIVE | objective=intake | objective"
            })
    void aMethodIsDeclinedByTheFeatureThatItLacks(Feature feature, String change, String where) {
        Saltern engine =
                Plants.with(new Covering(EnumSet.complementOf(EnumSet.of(feature))), ScriptedSolver.of(Map.of()));
        Case input = plant(DECIDED, change);

        assertThatThrownBy(() -> engine.run(input, RunOptions.defaults().withMethod("narrow")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'narrow' does not cover " + feature.words(), where, "use 'scripted'");
        assertThat(engine.run(input).run().method()).isEqualTo("scripted");
        assertThat(engine.run(plant(DECIDED)).run().method()).isEqualTo("narrow");
    }

    @Test
    void javaThatIsCalledOnTheTemperatureAloneCountsOnceTemperaturesDiffer() {
        UnitType warm = ToyUnits.separator("warm", unit -> {
            Expr kelvin = unit.inlet("feed").temperature();
            ExternalFunction recovery = (in, out) -> {
                out[0] = in[0] / 600;
                return Optional.empty();
            };
            ToyUnits.separate(unit, Expr.call(recovery, List.of(kelvin), 1).get(0));
        });
        Saltern engine = Plants.with(warm, new Covering(Formulations.FEATURES), ScriptedSolver.of(Map.of()));
        RunOptions narrow = RunOptions.defaults().withMethod("narrow");
        String hotWell = "sources.well={water: {TDS: 1 ppm}, flow: 1 kg/s, temperature: 60 C}; connections.well=[a]";

        assertThat(engine.run(plant("units.a.type=warm", DECIDED), narrow).status())
                .isEqualTo(Status.FEASIBLE);
        assertThatThrownBy(() -> engine.run(plant("units.a.type=warm", DECIDED, hotWell), narrow))
                .hasMessageContaining("does not cover plain Java inside equations (a, of the type warm)");
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 0"})
    void theNetworkLeavesOutAConstraintOnATotalOfWhichItSeesOnlyPart(boolean leaks, long rows) {
        UnitType leaky = ToyUnits.separator("leaky", unit -> {
            ToyUnits.separate(unit, Expr.of(0.5));
            unit.quantity(
                    "leak",
                    leaks ? Tag.DISCHARGE : Tag.CAPACITY,
                    unit.inlet("feed").volumeFlow());
        });
        List<NetworkModel> seen = new ArrayList<>();
        Solver watcher = new Covering(
                Feature.BASIC, problem -> seen.add(problem.network().orElseThrow()));

        Plants.with(leaky, watcher)
                .run(plant(
                        "units.a.type=leaky",
                        DECIDED,
                        "sinks.outfall={role: discharge}",
                        "constraints={most: total(discharge) <= 1e6 m3/d}"));

        assertThat(seen.get(0).constraints().stream()
                        .filter(row -> row.purpose() == NetworkModel.Purpose.TARGET)
                        .count())
                .isEqualTo(rows);
    }

    @Test
    void aPlainCaseHasNoFeature() {
        assertThat(Plants.with(new Covering(Set.of())).run(plant(DECIDED)).status())
                .isEqualTo(Status.FEASIBLE);
    }
}

package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.fixture.Plants.plant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.saltern.Saltern;
import org.saltern.expr.Expr;
import org.saltern.fixture.Plants;
import org.saltern.fixture.ToyUnits;
import org.saltern.input.AnalysisReader;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.testing.UnitTrial;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;
import org.saltern.water.WaterStream;

class PluginTest {
    private static UnitType idle(String id) {
        return ToyUnits.separator(id, unit -> {});
    }

    @Test
    void aProfileIsBuiltOnlyForTheResult() {
        AtomicInteger runs = new AtomicInteger();
        AtomicInteger builds = new AtomicInteger();
        UnitType profiled = new ToyUnits.Toy(idle("profiled").declaration(), unit -> {
            Expr recovery = unit.settings().number(ToyUnits.RECOVERY);
            unit.profile("equations", () -> Profile.along("x", Measure.NONE, List.of(recovery.exp())));
            unit.procedure(run -> {
                runs.incrementAndGet();
                WaterStream feed = run.inlet("feed");
                WaterStream half = new WaterStream(feed.flowKgPerS() / 2, feed.fractions(), 300, feed.pressurePa());
                run.outlet("permeate", half);
                run.outlet("brine", half);
                run.profile("procedure", () -> {
                    builds.incrementAndGet();
                    return Profile.along("x", Measure.NONE, List.of(feed.flowKgPerS()));
                });
            });
        });

        Map<String, Profile<Double>> profiles = UnitTrial.of(profiled)
                .feed("feed", "3 kg/s", "typical")
                .set("recovery", 0.5)
                .run()
                .plant()
                .orElseThrow()
                .units()
                .get(0)
                .profiles();

        assertThat(profiles.get("equations").axis().si()).containsExactly(Math.exp(0.5));
        assertThat(profiles.get("procedure").axis().si()).containsExactly(3.0);
        assertThat(builds).hasValue(1);
        assertThat(runs).hasValueGreaterThan(1);
    }

    @Test
    void refusesBlankMissingAndDuplicateIds() {
        for (String id : new String[] {" ", null}) {
            assertThatThrownBy(() -> Plants.with(idle(id)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("Toy", "has a blank id");
        }
        assertThatThrownBy(() -> Plants.with(idle("heater")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("has the id 'heater'");
    }

    @Test
    void refusesAUnitWithNoInletOrAMisspeltSpecies() {
        UnitDeclaration spring =
                UnitDeclaration.of("spring", "A toy", "Made up").withOutlet("out", Role.FRESH);
        assertThatThrownBy(() -> Plants.with(new ToyUnits.Toy(spring, unit -> {})))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Toy", "declares no inlet");
        UnitDeclaration doser = idle("doser").declaration().withSpecies("Ca", "S04");
        assertThatThrownBy(() -> Plants.with(new ToyUnits.Toy(doser, unit -> {})))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Toy", "unknown species 'S04'", "did you mean 'SO4'");
    }

    @Test
    void namesAUnitThatThrowsOrForgetsAnOutlet() {
        Saltern engine = Plants.with(idle("idle"), ToyUnits.separator("rash", unit -> unit.inlet("side")));
        assertThatThrownBy(() -> engine.check(plant("units.a=rash")))
                .hasMessageContainingAll("a (rash", "Toy", "'side'");
        assertThatThrownBy(() -> engine.check(plant("units.a=idle"))).hasMessageContainingAll("a (idle", "'permeate'");
    }

    private record BrokenReader(String id) implements AnalysisReader {
        @Override
        public boolean reads(Path file) {
            return true;
        }

        @Override
        public Analysis read(Request request) {
            throw new ArithmeticException("out of order");
        }
    }

    @Test
    void namesAReaderThatThrows(@TempDir Path folder) throws IOException {
        Case input = plant().with("sources.sea.water", Files.createFile(folder.resolve("water.lab")));
        assertThatThrownBy(() -> Plants.with(new BrokenReader("lab")).check(input))
                .hasMessageContainingAll("BrokenReader", "water.lab", "out of order");
    }
}

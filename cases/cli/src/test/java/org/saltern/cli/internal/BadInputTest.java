package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    private static void assertRefused(Invocation run, String... said) {
        assertThat(run.err()).contains(said).doesNotContain("\tat ", "Exception");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sinks:              | sinsk:           | plant.yaml:9:1   | did you mean 'sinks'
            70 bar              | 70 kg            | plant.yaml:13:52 | bar
            'recovery: 0.4,'    | 'recovery: 0.4, recovery: 0.5,' | plant.yaml:13:42 | duplicate key
            10000 m3/d          | -10000 m3/d      | plant.yaml:4:11  | negative
            'ro.brine: [outfall]' | 'ro.brine: [outfall' | plant.yaml:17:13 | ']'
            'water: typical'    | 'water: well.csv' | plant.yaml:6:10 | well.csv
            """)
    void aFaultInTheCaseGetsItsPlaceAndCause(String written, String instead, String place, String cause)
            throws IOException {
        Path file = SmallPlant.in(folder, written, instead);

        assertRefused(saltern("run", file, "--json"), place, cause);
        assertRefused(saltern("check", file), place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            water.Cl=100                     | the water 'typical' is a name or a file
            sources.sea.water.Cl=100         | the water 'typical' is a name or a file
            ro.recovery=0.5                  | is units.ro
            limit.Cl=5                       | is the single value '1000 mg/L'
            constraints=ro.recovery < 0.5    | needs <=, >= or =
            constraints=2 * (ro.recovery + 1) <= 3 | has no brackets
            constraints=prodct.Cl <= 5 ppm   | did you mean 'product.Cl'
            pipes.pump_efficiency="\\0"    | U+0000
            constraints=product.Cl <= 0.5    | needs a unit, such as mg/L
            constraints=ro.flux <= 2*$limit  | put spaces round
            units.ro.recovery=0.3-0.5        | write {min: ..., max: ...}
            units.ro.pressure=50 to 70 bar   | write {min: ..., max: ...}
            units.ro.pressure=[50, 70]       | write {min: ..., max: ...}
            costing.power_price=$0.08/kWh    | as in 0.08 USD/kWh
            objective=cost                   | {cost_per_m3_of: SINK}
            pipes=5                          | expected keys with values
            """)
    void aFaultyChangeIsExplained(String change, String said) throws IOException {
        assertRefused(saltern("check", SmallPlant.in(folder), "--set", change), said);
    }

    @Test
    void checkWarnsOfAPlantWithNoFlow() throws IOException {
        Path file = SmallPlant.in(folder);

        assertThat(saltern("check", file).out()).doesNotContain("has a flow");
        assertThat(saltern("check", file, "--set", "sinks.product.flow=none").out())
                .contains("no source or sink has a flow");
    }

    @Test
    void aLeastFlowIsQuotedInItsOwnUnit() throws IOException {
        Invocation run = saltern(
                "run",
                SmallPlant.in(folder),
                "--set",
                "pipes={least_flow: 1 kg/s, overrides: [{to: product, least_flow: 500 m3/h}]}");

        assertThat(run.out()).contains("ro.permeate -> product flow is 416.7 m3/h", "500 m3/h");
    }

    @Test
    void aLoopWithNoExitIsRefused() throws IOException {
        Path file = SmallPlant.in(folder, "[product]\n  ro.brine: [outfall]", "[ro]\n  ro.brine: [ro]");

        assertRefused(saltern("run", file), "plant.yaml:", "ro.brine", "a loop with no exit");
    }

    @Test
    void aMissingCaseGetsTheNearestName() throws IOException {
        Path file = SmallPlant.in(folder);

        assertRefused(
                saltern("run", folder.resolve("plnat.yaml")), "plnat.yaml: no such file", "did you mean '" + file);
        assertRefused(saltern("run", "hybrid-slat"), "did you mean 'hybrid-salt'");
        assertRefused(saltern("init", "hybrid-slat"), "did you mean 'hybrid-salt'");
        assertRefused(saltern("run", folder), "is a folder");
    }

    @Test
    void theFaultsOfEverySetAndOfTheCaseComeTogether() throws IOException {
        Path file = SmallPlant.in(folder, "title:", "titel:");

        assertRefused(
                saltern(
                        "run",
                        file,
                        "--set",
                        "demnad=5",
                        "--set",
                        "limit=3 bar",
                        "--set",
                        "water",
                        "--set",
                        "demand={min: 1"),
                "--set demnad: unknown parameter",
                "--set limit: ",
                "--set water: write NAME=VALUE",
                "--set demand: ",
                "plant.yaml:2:1");
    }

    @Test
    void aFaultInAnAnalysisIsPlacedInThatFile() throws IOException {
        Files.writeString(folder.resolve("well.csv"), "species,value,unit\nNa,100,mg/L\nS04,20,mg/L\n");

        assertRefused(saltern("check", SmallPlant.in(folder, "typical", "well.csv")), "well.csv:3", "SO4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu hybrid-salt                     | did you mean 'run'
            run                                 | CASE
            run hybrid-salt --jsno              | did you mean '--json'
            run hybrid-salt life=30             | --set
            run hybrid-salt --time-limit 5m     | 2min
            run hybrid-salt --time-limit 0      | above zero
            run hybrid-salt --threads 0         | --threads
            run hybrid-salt --seed x            | --seed
            run hybrid-salt --method guess      | guess
            run hybrid-salt --plugins nowhere   | no such folder
            units ro-shortcat                   | did you mean 'ro-shortcut'
            """)
    void misuseIsExplained(String commandLine, String said) {
        assertRefused(saltern((Object[]) commandLine.split(" ")), said);
    }

    @Test
    void aBrokenPluginJarIsNamed() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");

        assertRefused(saltern("units", "--plugins", folder), "broken.jar");
    }
}

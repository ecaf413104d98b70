package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.cli.internal.options.SolveOptions;
import org.saltern.cli.internal.terminal.Interrupt;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void summarisesAFixedDesign() throws IOException {
        Invocation run = saltern("run", SmallPlant.in(folder));

        assertThat(run.exitCode()).as(run.err()).isZero();
        // 10,000 m3/d at a recovery of 0.4 takes 25,000 and leaves 15,000.
        assertThat(run.out())
                .startsWith("One stage\nSimulated")
                .contains("USD/m3 of product", "kWh/m3", "25,000 m3/d, recovery 40.0 %", "(max 1,000)")
                .containsPattern("ro.brine +-> outfall +15,000");
    }

    @Test
    void printsTheSameInAnyLocale() throws IOException {
        Path file = SmallPlant.in(folder);
        String usual = saltern("run", file).out();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(saltern("run", file).out()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBareNumberKeepsTheDeclaredUnit() throws IOException {
        JsonNode result = saltern("run", SmallPlant.in(folder), "--json", "--set", "demand=8640")
                .json();

        assertThat(result.at("/sinks/0/flow_kg_s").asDouble()).isCloseTo(100, within(1e-6));
    }

    @Test
    void theDesignOfAnOptimisationRunsToTheSameCostFromItsOwnFolder() throws IOException {
        Files.writeString(folder.resolve("well.csv"), "species;value;unit\nNa;11,8;g/L\nCl;18,2;g/L\n");
        Path out = folder.resolve("results/first");

        Invocation search = saltern(
                "run",
                SmallPlant.in(folder, "typical", "well.csv"),
                "--set",
                SmallPlant.FREE_RECOVERY,
                "--json",
                "--out",
                out);
        JsonNode again = saltern("run", out.resolve("design.yaml"), "--json").json();

        assertThat(search.json().get("status").asText()).isEqualTo("feasible");
        assertThat(out.resolve("result.json")).hasContent(search.out());
        assertThat(again.get("status").asText()).isEqualTo("simulated");
        assertThat(again.at("/objective/value").asDouble())
                .isCloseTo(search.json().at("/objective/value").asDouble(), within(1e-9));
    }

    @Test
    void onlyRunDiffersBetweenTwoRunsWithOneSeed() throws IOException {
        Path file = SmallPlant.in(folder);

        ObjectNode one = (ObjectNode)
                saltern("run", file, "--set", SmallPlant.FREE_RECOVERY, "--json", "--seed", 7, "--threads", 1)
                        .json();
        ObjectNode two = (ObjectNode)
                saltern("run", file, "--set", SmallPlant.FREE_RECOVERY, "--json", "--seed", 7, "--threads", 2)
                        .json();

        assertThat(one.remove("run").get("seed").asInt()).isEqualTo(7);
        assertThat(two.remove("run").get("threads").asInt()).isEqualTo(2);
        assertThat(one).isEqualTo(two);
    }

    @Test
    void replacesItsOwnOutputButNotTheCaseBeingRun() throws IOException {
        Path file = SmallPlant.in(folder);
        saltern("run", file, "--out", folder);

        assertThat(saltern("run", file, "--out", folder).err()).contains("Replaced the earlier");
        Invocation refused = saltern("run", folder.resolve("design.yaml"), "--out", folder);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(saltern("run", folder.resolve("design.yaml"), "--out", folder, "--force")
                        .exitCode())
                .isZero();
    }

    @Test
    void anImpossibleLimitLeadsTheSummary() throws IOException {
        Invocation run = saltern("run", SmallPlant.in(folder), "--set", SmallPlant.FREE_RECOVERY, "--set", "limit=1");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out())
                .containsSubsequence(
                        "No design found",
                        "Broken limits",
                        "product",
                        "TDS",
                        "above its limit of 1 mg/L",
                        "at any cost",
                        "Objective");
    }

    @Test
    void withJsonABrokenLimitIsAlsoOneLineOnStderr() throws IOException {
        Invocation run = saltern("run", SmallPlant.in(folder), "--set", "limit=1", "--json");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(run.json().get("limits").findValuesAsText("state")).contains("broken");
        assertThat(run.err()).hasLineCount(1).contains("product", "above its limit of 1 mg/L");
    }

    @Test
    void anInterruptedRunStillGivesItsResult() throws IOException {
        Interrupt pressed = new Interrupt();
        pressed.request();

        Invocation run = saltern(pressed, "run", "hybrid-salt", "--json", "--out", folder);

        assertThat(run.json().at("/run/cut_short").asBoolean()).isTrue();
        assertThat(run.err()).contains("cut short");
        assertThat(folder.resolve("result.json")).hasContent(run.out());
    }

    @Test
    void theSummaryOfTheHybridCaseFitsAScreen() {
        Invocation run = saltern("run", "hybrid-salt");

        assertThat(run.out()).contains("not proven optimal", "Binding limits", "saves", "Not priced");
        assertThat(run.out().lines()).hasSizeLessThan(56).allMatch(line -> line.length() <= 100);
    }

    @ParameterizedTest
    @CsvSource({"60s,PT60S", "2min,PT2M", "1.5h,PT90M", "0.5,PT0.5S"})
    void readsTimeLimits(String text, Duration expected) {
        assertThat(new SolveOptions.TimeLimit().convert(text)).isEqualTo(expected);
    }
}

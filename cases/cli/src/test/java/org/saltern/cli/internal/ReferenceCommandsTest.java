package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.library.BundledCases;

/** The commands that solve nothing. */
class ReferenceCommandsTest {
    @TempDir
    Path folder;

    static List<String> bundledCases() {
        return BundledCases.names();
    }

    @Test
    void helpListsTheCommands() {
        assertThat(saltern("--help").out()).contains("run", "check", "cases", "init", "units");
        assertThat(saltern("run", "--help").out()).contains("--time-limit");
        assertThat(saltern("--version").out()).startsWith("saltern ");
        assertThat(saltern().exitCode()).isEqualTo(2);
    }

    @Test
    void casesShowsTitlesAndParameters() throws IOException {
        assertThat(saltern("cases").out()).contains("hybrid-salt: Hybrid", "product_flow=100000 m3/d");
        assertThat(saltern("cases", "--json")
                        .json()
                        .at("/cases/0/parameters/nacl_price")
                        .asText())
                .isEqualTo("65 USD/t");
    }

    @ParameterizedTest
    @MethodSource("bundledCases")
    void initWritesACaseThatChecks(String name) throws IOException {
        assertThat(saltern("init", name, folder).exitCode()).isZero();
        Path file = folder.resolve(name + ".yaml");

        assertThat(file).content().startsWith("#");
        boolean flowsheet = name.equals("brine-chain");
        assertThat(saltern("check", file).out())
                .contains("is valid", flowsheet ? "Nothing is left to decide" : "Decisions");
        assertThat(saltern("check", file, "--json").json().get("decisions").isEmpty())
                .isEqualTo(flowsheet);
    }

    @Test
    void initOverwritesOnlyWhenForced() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.yaml"), "mine");

        assertThat(saltern("init", "hybrid-salt", mine).exitCode()).isEqualTo(2);
        assertThat(mine).hasContent("mine");
        assertThat(saltern("init", "hybrid-salt", mine, "--force").exitCode()).isZero();
        assertThat(mine).hasContent(BundledCases.text("hybrid-salt"));
    }

    @Test
    void checkListsAssumedDefaults() throws IOException {
        assertThat(saltern("check", SmallPlant.in(folder)).out())
                .contains("Nothing is left to decide", "pump_efficiency = 0.8");
    }

    @Test
    void unitsDescribesUnitTypesAndCostModels() throws IOException {
        assertThat(saltern("units").out())
                .containsSubsequence("Unit types", "ro-shortcut", "Cost models", "membrane-plant");
        assertThat(saltern("units").out()).containsSubsequence("Fluids", "ideal", "pitzer", "seawater");
        assertThat(saltern("units", "--json").json().get("fluids").findValuesAsText("id"))
                .containsExactly("ideal", "pitzer", "seawater");
        assertThat(saltern("units", "ro-shortcut").out())
                .contains("Source:", "gives brine", "pressure", "default 70 bar (published");
        assertThat(saltern("units", "membrane-plant", "--json")
                        .json()
                        .at("/cost_models/0/settings")
                        .findValuesAsText("name"))
                .contains("trains");
    }
}

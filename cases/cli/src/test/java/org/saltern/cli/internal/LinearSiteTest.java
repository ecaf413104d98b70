package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.cli.internal.terminal.ExitCode;

/** A site from a table, solved by each back end for linear programs. */
class LinearSiteTest {
    @TempDir
    Path folder;

    private Path site;

    @BeforeEach
    void writeSite() throws IOException {
        Files.writeString(folder.resolve("streams.csv"), """
                name,kind,flow (t/h),price (USD/t),COD (ppm)
                fresh,source,-,1,0
                rinse,source,100,,200
                cooling,sink,80,,50
                drain,sink,,,
                """);
        site = Files.writeString(folder.resolve("site.yaml"), """
                format: 1
                species: [COD]
                sources: {table: streams.csv}
                sinks: {table: {file: streams.csv, defaults: {role: reuse}}}
                connections: all
                costing: {hours: 1000 h}
                """);
    }

    /** Rinse water can be a quarter of the cooling water, so 30 of 40 t/h are bought. */
    @ParameterizedTest
    @ValueSource(strings = {"simplex", "ojalgo"})
    void isSolvedWithAProofAndItsDesignStandsAlone(String backEnd) throws IOException {
        Path out = folder.resolve("out");
        JsonNode result = saltern(
                        "run", site, "--lp", backEnd, "--set", "sinks.cooling.flow=40", "--json", "--out", out)
                .json();
        Files.delete(folder.resolve("streams.csv"));
        JsonNode again = saltern("run", out.resolve("design.yaml"), "--json").json();

        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.at("/objective/value").asDouble()).isCloseTo(30_000, within(0.01));
        assertThat(again.get("status").asText()).isEqualTo("simulated");
        assertThat(again.at("/objective/value").asDouble()).isCloseTo(30_000, within(0.01));
    }

    @Test
    void namesAnUnknownBackEnd() {
        Invocation run = saltern("run", site, "--lp", "ojalg");

        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("--lp: unknown back end 'ojalg'; did you mean 'ojalgo'?");
    }
}

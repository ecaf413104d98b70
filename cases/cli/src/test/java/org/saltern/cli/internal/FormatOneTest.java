package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files of format 1 keep their meaning. The figures are those that the first release gave, so they show compatibility
 * and not correctness.
 */
class FormatOneTest {
    static final Path FOLDER = Path.of("src/test/resources/org/saltern/cli/format1");
    private static final double USD_PER_M3 = 1.0803487;

    @Test
    void aCaseOpensWhole() throws IOException {
        JsonNode summary =
                saltern("check", FOLDER.resolve("every-key.yaml"), "--json").json();

        assertThat(summary.get("units").asInt()).isEqualTo(3);
        assertThat(summary.get("candidate_pipes").asInt()).isEqualTo(15);
        assertThat(summary.get("species")).map(JsonNode::asText).contains("COD", "Rb", "CO2");
        assertThat(summary.get("decisions"))
                .map(JsonNode::asText)
                .containsExactly(
                        "ro.recovery: 0.35 to 0.45",
                        "filter: treatment or treatment, or left out",
                        "rinse: shares to drain, cooling, filter",
                        "ro.brine: shares to outfall, drain, cooling, filter",
                        "filter: shares to drain, cooling");
    }

    @Test
    @Tag("long")
    void aCaseHasTheSameOptimum() throws IOException {
        JsonNode result =
                saltern("run", FOLDER.resolve("every-key.yaml"), "--json").json();

        assertThat(result.at("/objective/value").asDouble()).isCloseTo(USD_PER_M3, withinPercentage(0.01));
    }

    @Test
    void aDesignGivesTheSameFigures() throws IOException {
        JsonNode result =
                saltern("run", FOLDER.resolve("design.yaml"), "--json").json();

        assertThat(result.get("status").asText()).isEqualTo("simulated");
        assertThat(result.at("/objective/value").asDouble()).isCloseTo(USD_PER_M3, withinPercentage(1e-4));
        // The first release showed only the pumps' 266.15 kW, though membrane-plant billed its other_power too.
        assertThat(result.get("net_power_kw").asDouble())
                .isCloseTo(266.15373 * (1 + 0.1591716 * 1.6862745), withinPercentage(1e-4));
        assertThat(result.get("streams")).hasSize(10);
        assertThat(result.get("limits").findValuesAsText("name"))
                .contains("blend", "brine", "recovery", "power", "acidity");
    }

    @Test
    void aLaterFormatIsTheOnlyFaultReported(@TempDir Path folder) throws IOException {
        Invocation run = saltern("run", SmallPlant.in(folder, "format: 1", "format: 2\nnew_section: {}"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains("plant.yaml:1:9", "is in format 2", "reads format 1", "later version");
    }
}

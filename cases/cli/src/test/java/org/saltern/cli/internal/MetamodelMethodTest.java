package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The metamodel method on the bundled cases. */
class MetamodelMethodTest {
    /** In USD/y; the optimum of the two-stage train in an independent calculation. */
    private static final double TWO_STAGE_OPTIMUM = 1_778_811;

    @Test
    void reachesTheTwoStageOptimumOnFitsThatBeatTheBaselines() throws IOException {
        JsonNode result =
                saltern("run", "ro-2-stage", "--method", "metamodel", "--json").json();

        assertThat(result.get("status").asText()).isEqualTo("feasible");
        assertThat(result.at("/objective/value").asDouble()).isLessThan(1.0005 * TWO_STAGE_OPTIMUM);
        assertThat(result.get("warnings")).isEmpty();
        assertThat(result.get("metamodels")).hasSize(2).allSatisfy(stage -> {
            JsonNode permeate = stage.at("/outputs/0");
            assertThat(stage.get("points_held_out").asInt()).isGreaterThan(50);
            assertThat(permeate.get("name").asText()).isEqualTo("permeate.flow");
            assertThat(permeate.get("tried").findValuesAsText("form")).startsWith("order 1", "order 2");
            assertThat(permeate.get("median_error").asDouble())
                    .isLessThan(0.03)
                    .isLessThan(permeate.at("/tried/1/median_error").asDouble());
        });
    }

    /** At 50,000 ppm the permeate has 1 % of room, which is about the error of the fits. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "ro-1-stage, 1842189",
        "ro-3-stage, 1774725",
        "ro-pro-1, 1675500",
        "ro-pro-2, 1631992",
        "ro-2-stage --set salinity=30000 --set feed_flow=450, 4637565",
        "ro-2-stage --set salinity=50000 --set feed_flow=50, 551739"
    })
    void reachesTheOtherReferenceOptima(String arguments, double usdPerYear) throws IOException {
        JsonNode result = saltern(Stream.of(("run --json --method metamodel " + arguments).split(" "))
                        .toArray())
                .json();

        assertThat(result.get("status").asText()).isEqualTo("feasible");
        assertThat(result.at("/objective/value").asDouble()).isBetween(0.997 * usdPerYear, 1.0005 * usdPerYear);
    }

    @Test
    void theSummaryShowsTheErrors() {
        assertThat(saltern("run", "ro-1-stage", "--method", "metamodel").out())
                .contains("Metamodels (", "permeate.flow", "cubic in logs", "order 1", "order 2");
    }

    @Test
    @Tag("long")
    void closedFormUnitsKeepTheirOwnEquations() {
        Invocation run = saltern("run", "hybrid-salt", "--method", "metamodel");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("No metamodel: ", "closed form").doesNotContain("Metamodels (");
    }
}

package org.saltern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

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

    @Test
    void theSummaryShowsTheErrors() {
        assertThat(saltern("run", "ro-1-stage", "--method", "metamodel").out())
                .contains("Metamodels (", "permeate.flow", "cubic in logs", "order 1", "order 2");
    }

    @Test
    void closedFormUnitsKeepTheirOwnEquations() {
        Invocation run = saltern("run", "hybrid-salt", "--method", "metamodel");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("No metamodel: ", "closed form").doesNotContain("Metamodels (");
    }
}

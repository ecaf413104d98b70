package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks in which nothing but the balances keeps a flow from zero or from infinity. */
class OpenEndedNetworksTest {
    @TempDir
    Path folder;

    private Path written(String body) throws IOException {
        return Files.writeString(folder.resolve("case.yaml"), "format: 1\nspecies: [A, B]\nconnections: all\n" + body);
    }

    /** The washer needs 2 kg/h over 100 ppm, which is 20 t/h, and its effluent covers the tower's loss. */
    @Test
    void aCircuitDoesNotHideItsLossInAnEndlessFlow() throws IOException {
        JsonNode result = saltern("run", written("""
                sources: {fresh: {water: {A: 0 ppm}, price: 1 USD/t, role: fresh}}
                sinks: {drain: {}}
                units:
                  tower: {type: water-user, loss: 5 t/h}
                  washer: {type: water-user, load: {A: 2 kg/h}, max_out: {A: 100 ppm}}
                """), "--json").json();

        assertThat(result.get("status").asText()).isEqualTo("feasible");
        assertThat(result.at("/objective/value").asDouble()).isCloseTo(20 * 8760, withinPercentage(1e-3));
    }

    @Test
    void aWaterUserDoesNotShedItsLoadByRunningDry() throws IOException {
        JsonNode result = saltern("run", written("""
                sources:
                  fresh: {water: {A: 3 ppm, B: 4 ppm}, price: 1 USD/t, role: fresh}
                  rinse: {water: {A: 131 ppm, B: 105 ppm}, role: used, flow: 17 t/h, pressure: 4 bar}
                sinks:
                  drain: {price: 0.2 USD/t, role: reuse}
                  cooling: {role: reuse, flow: 58 t/h, max: {A: 49 ppm, B: 66 ppm}}
                units:
                  washer:
                    type: water-user
                    load: {A: 1 kg/h, B: 1 kg/h}
                    max_in: {A: 43 ppm, B: 20 ppm}
                    max_out: {A: 351 ppm, B: 327 ppm}
                pipes: {fixed_cost: 3000 USD/y}
                """), "--json", "--seed", "2").json();

        assertThat(result.get("status").asText()).isEqualTo("feasible");
    }

    /** At five cycles of concentration, 10 t/h of evaporation takes 2.5 t/h of blowdown. */
    @ParameterizedTest
    @ValueSource(strings = {"network", "search", "branch-and-bound"})
    void aCoolingTowerKeepsItsBlowdown(String method) throws IOException {
        JsonNode result =
                saltern("run", written("""
                sources:
                  soft: {water: {A: 100 ppm}, price: 1 USD/t, role: fresh}
                  hard: {water: {A: 150 ppm}, price: 0.95 USD/t, role: fresh}
                sinks: {drain: {}}
                units:
                  tower: {type: water-user, loss: 10 t/h, max_out: {A: 500 ppm}}
                """), "--json", "--method", method).json();

        assertThat(result.get("status").asText()).isIn("feasible", "optimal");
        assertThat(result.at("/objective/value").asDouble()).isCloseTo(12.5 * 8760, withinPercentage(1e-3));
    }

    @Test
    void anEndlessProfitIsRefused() throws IOException {
        Invocation run = saltern("run", written("""
                sources: {well: {water: {A: 0 ppm}, price: 1 USD/t}}
                sinks: {buyer: {price: -2 USD/t}}
                """), "--json", "--gap", "0.1%");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(".yaml: the objective falls without end", "flow: {max:");
    }

    /** The river must be ten million times the effluent, and then only its pipe costs anything. */
    @Test
    void aVastDilutionIsNoEndlessProfit() throws IOException {
        JsonNode result = saltern("run", written("""
                sources:
                  effluent: {water: {A: 100000 ppm}, role: used, flow: 1 t/h}
                  river: {water: {A: 0 ppm}}
                sinks:
                  outfall: {role: reuse, max: {A: 0.01 ppm}}
                  tanker: {role: discharge, price: 30 USD/t}
                pipes: {overrides: [{from: river, fixed_cost: 500 USD/y}]}
                """), "--json").json();

        assertThat(result.at("/objective/value").asDouble()).isCloseTo(500, withinPercentage(1e-3));
    }

    @Test
    void aCapFarAboveTheDemandsIsReached() throws IOException {
        JsonNode result = saltern("run", written("""
                sources: {well: {water: {A: 0 ppm}, price: 1 USD/t}}
                sinks: {buyer: {price: -2 USD/t, flow: {max: 20000 t/h}}, tap: {flow: 1 t/h}}
                """), "--json").json();

        assertThat(result.at("/objective/value").asDouble()).isCloseTo((1 - 20_000) * 8760.0, withinPercentage(1e-4));
    }
}

package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwroPlantTest {
    /** The case with one pass and nothing to decide. */
    private static Invocation fixed(String... changes) {
        Stream<String> options = Stream.concat(
                        Stream.of(
                                "units.first.pressure=60",
                                "units.first.vessels=200",
                                "connections.first.permeate=[product]",
                                "connections.second.permeate=none",
                                "connections.second.brine=none",
                                "units.second=none"),
                        Stream.of(changes))
                .flatMap(change -> Stream.of("--set", change));
        return saltern(
                Stream.concat(Stream.of("run", "swro-plant", "--json"), options).toArray());
    }

    private static double pumpKw(JsonNode result) {
        return result.get("streams").findValues("pump_kw").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }

    /** Seawater RO with isobaric recovery takes 2 to 3 kWh/m3 at a recovery of 40 to 50 %. */
    @Test
    void aPlantWorksAsSuchPlantsDo() throws IOException {
        Invocation run = fixed();

        assertThat(run.exitCode()).as(run.err() + run.out()).isZero();
        JsonNode result = run.json();
        assertThat(result.get("balance_error").asDouble()).isLessThan(1e-9);
        assertThat(result.get("streams").findValues("pump_kw"))
                .as("the high-pressure pump and the booster")
                .filteredOn(kw -> kw.asDouble() > 0)
                .hasSize(2);
        assertThat(pumpKw(result) * 24 / 20_000).isBetween(2.0, 3.0);
        assertThat(20_000 / result.at("/streams/0/flow_kg_s").asDouble() / 86.4 * 1.023)
                .isBetween(0.4, 0.5);
    }

    @Test
    void takesAnElementOfTheUsersOwn() throws IOException {
        Invocation own = fixed("data_sheet={area: 41 m2, max_pressure: 83 bar, test: {salinity: 32000 ppm,"
                + " pressure: 55.2 bar, recovery: 8 %, permeate_flow: 31 m3/d, rejection: 99.8 %}}");

        assertThat(own.exitCode()).as(own.err()).isZero();
        assertThat(pumpKw(own.json())).isCloseTo(pumpKw(fixed().json()), withinPercentage(0.01));
    }

    @Test
    void aBrineBeyondItsScalingLimitIsNamed() {
        Invocation run = fixed("scaling_limits={calcite: 0.5}");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("first brine calcite saturation index");
    }

    @Test
    void theReferenceListsTheCatalogue() {
        assertThat(saltern("units", "ro-spiral").out().replaceAll("\\s+", " "))
                .contains("BW30-400/34i: 37 m2", "40 m3/d at 15.5 bar", "data_sheet.test.rejection");
    }

    @Test
    @Tag("long")
    void aBoronLimitBringsASecondPassWhoseDesignRunsAgain(@TempDir Path folder) throws IOException {
        JsonNode found = saltern("run", "swro-plant", "--set", "product_boron=0.5", "--json", "--out", folder)
                .json();
        JsonNode again = saltern("run", folder.resolve("design.yaml"), "--json").json();

        assertThat(found.get("units").findValuesAsText("name")).contains("second");
        assertThat(again.get("status").asText()).isEqualTo("simulated");
        assertThat(again.at("/objective/value").asDouble())
                .isCloseTo(found.at("/objective/value").asDouble(), withinPercentage(1e-4));
    }
}

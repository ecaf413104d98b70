package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class BrineMiningTest {
    @TempDir
    Path folder;

    /** The best design found, once it has been seen to run again at the same cost. */
    private JsonNode design(String... prices) throws IOException {
        List<Object> words = new ArrayList<>(List.of("run", "brine-mining", "--json", "--out", folder));
        for (String price : prices) {
            words.addAll(List.of("--set", price));
        }
        JsonNode found = saltern(words.toArray()).json();
        JsonNode again = saltern("run", folder.resolve("design.yaml"), "--json").json();

        assertThat(found.get("status").asText()).isEqualTo("feasible");
        assertThat(found.get("balance_error").asDouble()).isLessThan(1e-6);
        assertThat(again.get("status").asText()).isEqualTo("simulated");
        assertThat(cost(again)).isCloseTo(cost(found), withinPercentage(1e-4));
        return found;
    }

    private static double cost(JsonNode result) {
        return result.at("/objective/value").asDouble();
    }

    private static List<String> units(JsonNode result) {
        List<String> names = new ArrayList<>();
        result.get("units").forEach(unit -> names.add(unit.get("name").asText()));
        return names;
    }

    private static double discharged(JsonNode result) {
        double m3PerDay = 0;
        for (JsonNode sink : result.get("sinks")) {
            m3PerDay += sink.get("role").asText().equals("discharge")
                    ? sink.get("flow_m3_d").asDouble()
                    : 0;
        }
        return m3PerDay;
    }

    @Test
    void saltIsMadeOnlyWhereItPays() throws IOException {
        JsonNode usual = design();
        JsonNode dearSalt = design("nacl_price=150");
        JsonNode noMarket = design("mg_hydroxide_price=400");

        assertThat(units(usual)).contains("ro", "magnesium").doesNotContain("crystalliser", "med");
        assertThat(units(dearSalt)).contains("softener", "crystalliser");
        assertThat(units(noMarket)).containsExactly("ro");
        assertThat(List.of(cost(dearSalt), cost(usual), cost(noMarket))).isSorted();
    }

    @Test
    void dearDischargeIsAvoidedAndFreeHeatIsUsedForThat() throws IOException {
        JsonNode dearDischarge = design("discharge_price=1");
        JsonNode freeHeat = design("discharge_price=1", "heat_price=0");

        // An RO plant within the outfall's 80 g/kg discharges over 13,000 m3/d.
        assertThat(discharged(dearDischarge)).isLessThan(6500);
        assertThat(units(dearDischarge)).contains("crystalliser").doesNotContain("med");
        assertThat(units(freeHeat)).contains("med");
        assertThat(cost(freeHeat)).isLessThan(cost(dearDischarge));
    }

    @Test
    void theOtherUnitsAreBuiltWhereTheyPay() throws IOException {
        assertThat(units(design("product_tds=250"))).contains("nf");
        assertThat(units(design("ca_hydroxide_price=3000"))).contains("calcium");
        assertThat(units(design("nacl_price=200", "land_price=500", "power_price=0.03")))
                .contains("ed");
    }
}

package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.result.Result;

class ResultJsonTest {
    private static List<String> keys(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static JsonNode json(Result result) throws IOException {
        return new ObjectMapper().readTree(ResultJson.of(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /format                     | 1
            /status                     | "feasible"
            /objective                  | {"value":0.5,"unit":"USD/m3"}
            /bound                      | null
            /gap                        | null
            /investment_usd             | 0.0
            /heat_kw                    | 0.0
            /product                    | "product"
            /product_m3_d               | 43200.0
            /recovery                   | null
            /units/0/settings/pressure  | {"value":65.0,"unit":"bar"}
            /units/0/profiles/vessel/axis   | {"name":"position","unit":"m","values":[0.0,1.0]}
            /units/0/profiles/vessel/series | [{"name":"pressure","unit":"bar","values":[65.0,64.0]}]
            /streams/0/from             | "m1.permeate"
            /streams/0/flow_kg_s        | 2.0
            /streams/0/pressure_bar     | 1.0
            /streams/0/temperature_c    | 25.0
            /streams/0/ppm              | {"Na":250000.0}
            /streams/0/pump_kw          | 3.0
            /sinks/0/flow_m3_d          | 43200.0
            /costs/0/kind               | "revenue"
            /costs/0/usd_per_year       | -10.0
            /energy/0/kw                | 3.0
            /limits/0/state             | "binding"
            /limits/0/worth             | 0.125
            /warnings                   | []
            /ignored                    | []
            /run/seed                   | 7
            """)
    void hasTheDocumentedKeysAndUnits(String pointer, String expected) throws IOException {
        assertThat(json(Results.feasible("t", 0)).at(pointer).toString()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void writesNullForANumberThatIsNotFinite(double number) throws IOException {
        assertThat(json(Results.feasible("t", number)).get("balance_error").isNull())
                .isTrue();
    }

    @Test
    void hasTheSameKeysWithoutAPlant() throws IOException {
        JsonNode nothing = json(Results.nothing());

        assertThat(keys(nothing)).isEqualTo(keys(json(Results.feasible("t", 0))));
        assertThat(nothing.get("status").asText()).isEqualTo("not-found");
        assertThat(nothing.get("objective").isNull()).isTrue();
    }
}

package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.multibindings.Multibinder;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.library.BundledCases;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The schema as an outside validator sees it, on cases loaded as an editor loads them. */
class SchemaTest {
    private static final SchemaRegistry VALIDATORS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static JsonNode printed;
    private static Schema schema;

    @TempDir
    Path folder;

    @BeforeAll
    static void print() throws IOException {
        printed = saltern("schema").json();
        schema = VALIDATORS.getSchema(printed);
    }

    private static List<String> faults(Schema judge, String yaml) {
        Object loaded =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        return judge.validate(JSON.<JsonNode>valueToTree(loaded)).stream()
                .map(fault -> fault.getInstanceLocation() + ": " + fault.getMessage())
                .toList();
    }

    @Test
    void isAValidSchema() {
        // The validator holds its own copy of the meta-schema.
        Schema draft7 = VALIDATORS.getSchema(SchemaLocation.of("classpath:draft-07/schema"));

        assertThat(draft7.validate(printed)).isEmpty();
        assertThat(draft7.validate(JSON.createObjectNode().put("type", "map"))).isNotEmpty();
        assertThat(printed.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> printed.at(reference.substring(1)).isObject());
    }

    static List<String> bundled() {
        return BundledCases.names();
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void takesEveryBundledCase(String name) {
        assertThat(faults(schema, BundledCases.text(name))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-key.yaml", "design.yaml"})
    void takesTheFixturesOfFormatOne(String name) throws IOException {
        assertThat(faults(schema, Files.readString(FormatOneTest.FOLDER.resolve(name))))
                .isEmpty();
    }

    @Test
    void takesAWaterNetworkAndItsDesign() throws IOException {
        String network = """
                format: 1
                species: [A]
                sources:
                  fresh: {water: {A: 0}, price: 1 USD/t}
                sinks:
                  drain:
                units:
                  p1: {type: water-user, load: {A: 2000 g/h}, max_in: {A: 0 ppm}, max_out: {A: 100 ppm}, flow: {max: 200 t/h}}
                  p2: {type: water-user, load: {A: 4 kg/h}, max_in: {A: 400 ppm}, max_out: {A: 800 ppm}}
                  pool: treatment
                connections: {fresh: [p1, p2], p1: [p2, pool], p2: pool, pool: [drain]}
                costing: {hours: 1000 h}
                objective: annual-cost
                """;

        assertThat(faults(schema, network)).isEmpty();
        assertThat(faults(schema, designOf(Files.writeString(folder.resolve("network.yaml"), network))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ro-1-stage", "brine-chain-design", "brine-softening"})
    void takesTheDesignThatARunWrites(String name) throws IOException {
        assertThat(faults(schema, designOf(name))).isEmpty();
    }

    private String designOf(Object input) throws IOException {
        saltern("run", input, "--out", folder.resolve("out"));
        return Files.readString(folder.resolve("out/design.yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1           | format: 2               | /format
            title:              | titel:                  | titel
            ro-shortcut         | ro-shortcat             | /units/ro/type
            type: ro-shortcut,  | ''                      | /units/ro
            recovery:           | recovry:                | recovry
            recovery: 0.4       | recovery: 40            | /units/ro/recovery
            recovery: 0.4       | 'recovery: {from: 0.3}' | /units/ro/recovery
            70 bar              | 70                      | /units/ro/pressure
            70 bar              | 70 kg                   | /units/ro/pressure
            70 bar              | 70 barr                 | /units/ro/pressure
            flow: $demand       | flow: 100 m3            | /sinks/product/flow
            TDS: $limit         | Chloride: 5 mg/L        | /sinks/product/max
            water: $water       | flow: 5 t/h             | /sources/sea
            'outfall: {}'       | 'outfall: {role: sea}'  | /sinks/outfall/role
            0.05 USD/kWh        | 0.05 EUR/kWh            | /costing/power_price
            'sea: [ro]'         | 'sea: {ro: 2}'          | /connections/sea
            '{cost_per_m3_of: product}' | cheapest        | /objective
            """)
    void refusesWhatCheckRefuses(String written, String instead, String place) throws IOException {
        Path file = SmallPlant.in(folder, written, instead);

        assertThat(faults(schema, Files.readString(file))).anyMatch(fault -> fault.contains(place));
        assertThat(saltern("check", file).exitCode()).isEqualTo(2);
    }

    private static final class Sieve implements UnitType {
        @Override
        public UnitDeclaration declaration() {
            return UnitDeclaration.of("sieve", "Passes water", "Made up")
                    .withInlet("feed", Role.RAW)
                    .withOutlet("out", Role.FRESH)
                    .withSettings(Setting.number("mesh", "mm", "Width of an opening"));
        }

        @Override
        public void model(UnitModel unit) {
            unit.outlet("out", unit.inlet("feed"));
        }
    }

    @Test
    void knowsTheUnitsOfPlugins() {
        Saltern extended = Saltern.create(binder ->
                Multibinder.newSetBinder(binder, UnitType.class).addBinding().toInstance(new Sieve()));
        Schema wider = VALIDATORS.getSchema(JSON.<JsonNode>valueToTree(extended.schema()));
        String sieved = SmallPlant.TEXT.replace("units:", "units:\n  first: {type: sieve, mesh: 2 mm}");

        assertThat(faults(wider, sieved)).isEmpty();
        assertThat(faults(wider, sieved.replace("2 mm", "2 bar"))).anyMatch(fault -> fault.contains("/first/mesh"));
        assertThat(faults(schema, sieved)).anyMatch(fault -> fault.contains("/first/type"));
    }

    @Test
    void theManualNamesEveryKeyThatIsNotAUnitsOwn() throws IOException {
        String manual = Files.readString(Path.of("../../docs/case-format.md"));
        Stream<String> maps = Stream.of(
                "",
                "/properties/ambient",
                "/properties/chemistry",
                "/properties/species/additionalProperties",
                "/properties/sources/properties/table",
                "/properties/units/additionalProperties",
                "/properties/pipes",
                "/properties/costing",
                "/properties/objective",
                "/definitions/source",
                "/definitions/sink");

        assertThat(maps.map(map -> printed.at(map + "/properties")))
                .allSatisfy(keys -> assertThat(keys.properties())
                        .isNotEmpty()
                        .allSatisfy(key -> assertThat(manual)
                                .withFailMessage("docs/case-format.md lacks the key %s", key.getKey())
                                .containsPattern("[`{\\s]\\Q" + key.getKey() + "\\E[`:]")));
    }
}

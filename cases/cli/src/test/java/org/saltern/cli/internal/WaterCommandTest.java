package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.cli.internal.Invocation.saltern;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaterCommandTest {
    private static final String LAB_REPORT = """
            Coastal Labs,,
            Temperature:,18.5,C
            Analyte,Result,Units
            pH,8.1,
            Conductivity,53000,uS/cm
            Total Dissolved Solids,36200,mg/L
            Total Alkalinity as CaCO3,118,mg/L
            Calcium,421.5,mg/L
            Magnesium,1320,mg/L
            Sodium,11050,mg/L
            Strontium,8.1,mg/L
            Barium,12,ug/L
            Boron,4.6,mg/L
            Silica,2.1,mg/L
            Chloride,19600,mg/L
            Sulphate,2770,mg/L
            Nitrate as N,<0.1,mg/L
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("w.csv"), text);
    }

    private static JsonNode report(Object... words) throws IOException {
        Invocation done = saltern(
                Stream.concat(Stream.of("water", "--json"), Stream.of(words)).toArray());
        assertThat(done.err()).isEmpty();
        return done.json();
    }

    private static double at(JsonNode report, String pointer) {
        assertThat(report.at(pointer).isNumber()).as(pointer).isTrue();
        return report.at(pointer).asDouble();
    }

    /** PHREEQC 3.8 with pitzer.dat: twice-concentrated seawater, whose 4.08 mmol/kgw of carbon go with this pH. */
    @Test
    void agreesWithPhreeqcFromPhAndAlkalinity() throws IOException {
        JsonNode report = report(file("""
                Na,K,Mg,Ca,Cl,SO4,Alkalinity,pH
                mmol/kgw,mmol/kgw,mmol/kgw,mmol/kgw,mmol/kgw,mmol/kgw,meq/kgw,
                972.2,21.16,109.48,21.32,1133.36,58.52,4.56,8.073
                """));

        assertThat(at(report, "/ph")).isCloseTo(8.073, within(1e-6));
        assertThat(at(report, "/species/HCO3/mol_kgw") + at(report, "/species/CO3/mol_kgw"))
                .isCloseTo(4.08e-3, withinPercentage(1));
        assertThat(at(report, "/charge_imbalance")).isCloseTo(0, within(1e-9));
        assertThat(at(report, "/water_activity")).isCloseTo(0.96184, within(5e-4));
        assertThat(at(report, "/density_kg_m3")).isCloseTo(1048.1, withinPercentage(0.3));
        assertThat(at(report, "/osmotic_pressure_bar")).isCloseTo(53.38, withinPercentage(0.5));
        assertThat(at(report, "/saturation_index/calcite")).isCloseTo(1.147, within(0.02));
        assertThat(at(report, "/saturation_index/gypsum")).isCloseTo(-0.293, within(0.02));
    }

    /** 5 mol/kgw of NaCl weighs 1166.5 kg/m3 (PHREEQC), so a litre holds 4.5136 mol and a kg 3.8693. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{Na: 5 mol/kgw, Cl: 5000 meq/kgw}",
                "{Na: 4513.6 mol/m3, Cl: 160.02 g/L}",
                "{Na: 88955 ppm, Cl: 3.8693 mol/kg}",
                "{Na: 4513.6 meq/L, Cl: 13.718 %}"
            })
    void convertsBetweenLitresKilogramsAndKilogramsOfWater(String water) throws IOException {
        JsonNode report = report(water);

        assertThat(at(report, "/species/Na/mol_kgw")).isCloseTo(5, withinPercentage(0.1));
        assertThat(at(report, "/species/Cl/mol_kgw")).isCloseTo(5, withinPercentage(0.1));
    }

    /** From the molar masses: 50.04 mg of CaCO3 is a milliequivalent, and 14.007 mg of N a millimole. */
    @ParameterizedTest
    @CsvSource({
        "Ca, 100 mg/L as CaCO3, 40.043",
        "Ca, 2 meq/L, 40.078",
        "Ca, 1 mmol/L as CaCO3, 40.078",
        "HCO3, 100 mg/L as CaCO3, 121.93",
        "CO3, 100 mg/L as CaCO3, 59.957",
        "NO3, 10 mg/L as N, 44.266",
        "SiO2, 10 mg/L as Si, 21.394"
    })
    void convertsWhatIsExpressedAsSomethingElse(String species, String given, double mgPerLitre) throws IOException {
        assertThat(at(report("{" + species + ": " + given + "}"), "/species/" + species + "/mg_l"))
                .isCloseTo(mgPerLitre, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"none, 12, 8", "Cl, 12, 12", "add, 12, 12", "Na, 8, 8", "scale, 9.6, 9.6"})
    void closesTheChargeOnlyAsAsked(String rule, double sodium, double chloride) throws IOException {
        JsonNode report = report("{Na: 12 meq/L, Cl: 8 meq/L}", "--charge-balance", rule);

        assertThat(at(report, "/charge_imbalance")).isCloseTo(0.2, within(1e-9));
        assertThat(at(report, "/species/Na/meq_l")).isCloseTo(sodium, within(1e-6));
        assertThat(at(report, "/species/Cl/meq_l")).isCloseTo(chloride, within(1e-6));
    }

    /** Totals of an independent calculation on the waters of the hybrid RO/NF/salt thesis, Table 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            typical                                                      | 9.77117 | 9.77791
            {Na: 11800, Mg: 1403, Ca: 423, K: 463, Cl: 21200, SO4: 2950} | 10.9316 | 10.9316
            """)
    void valuesTheSalts(String water, double greedy, double optimal) throws IOException {
        JsonNode report = report(water);

        assertThat(at(report, "/salt_value/greedy/usd_per_m3")).isCloseTo(greedy, within(0.001));
        assertThat(at(report, "/salt_value/lp/usd_per_m3")).isCloseTo(optimal, within(0.001));
    }

    @Test
    void takesTheUsersPrices() throws IOException {
        JsonNode report =
                report("{Na: 1 mol/L, Cl: 1 mol/L}", "--price", "NaOH=0", "--price", "HCl=0", "--price", "NaCl=100");

        assertThat(at(report, "/salt_value/lp/usd_per_m3")).isCloseTo(5.8443, within(1e-4));
    }

    @Test
    void namesTheSampleInEveryAnswer() throws IOException {
        Path lab = file("""
                Well,Day sampled,Na (mg/L),NO3 (mg/L),Arsenic (ug/L)
                2,2024-01-05,20,10,<1
                2,2024-06-05,23,14.007,12
                """);
        Object[] words = {"water", lab, "--sample", "2", "--date", "2024-06", "--unit-of", "NO3=as N"};
        JsonNode report = report(Stream.of(words).skip(1).toArray());

        assertThat(saltern(words).out()).contains("sample '2 on 2024-06-05'");
        assertThat(report.at("/sample").asText()).isEqualTo("2 on 2024-06-05");
        assertThat(at(report, "/species/NO3/mg_l")).isCloseTo(62.004, within(0.01));
        assertThat(report.at("/unused/0/detected").asBoolean()).isTrue();

        Path plant = Files.writeString(folder.resolve("c.yaml"), """
                format: 1
                sources: {well: {water: w.csv, flow: 1 t/h, analysis: {date: 2024-06-05}}}
                sinks: {out: {role: reuse}}
                connections: all
                """);
        for (String command : new String[] {"check", "run"}) {
            Invocation done = saltern(command, plant);
            assertThat((done.out() + done.err()).replaceAll("\\s+", " ")).contains("'2 on 2024-06-05', one of 2");
        }
    }

    @Test
    void listsWhatItLeavesOut() throws IOException {
        assertThat(saltern("water", file(LAB_REPORT)).out())
                .contains("18.5 C", "8.10", "calcite", "not known: 'Conductivity'", "below detection: 'Nitrate as N'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Na,10,mg/L;Alkalinity,120,mg/L | none | as CaCO3
            Na,10,mg/L;B,1,meq/L           | none | no charge
            Na,10,mg/L as N                | none | cannot be given as N
            Na,10,mg/L;pH,81,              | none | from 0 to 14
            Na,9,mg/L;Ca,9,mg/L;Mg,9,mg/L;Cl,9,mg/L;SO4,9,mg/L;HCO3,9,mg/L;TDS,5,g/L | none | of the reported TDS
            Na,100,mg/L;K,1,mg/L           | K    | even with no K
            Na,100,mg/L                    | scale| no anions
            Na,100,mg/L;pH,8,              | HCO3 | already sets
            Na,900,g/kg;Cl,900,g/kg        | none | weigh more
            """)
    void namesWhatIsWrong(String rows, String rule, String message) throws IOException {
        Invocation done =
                saltern("water", file("species,value,unit\n" + rows.replace(';', '\n')), "--charge-balance", rule);

        assertThat(done.exitCode()).isEqualTo(2);
        assertThat(done.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aLabReportFeedsAPlantWhoseDesignRunsWithoutIt() throws IOException {
        Path report = file(LAB_REPORT);
        Path plant = Files.writeString(folder.resolve("plant.yaml"), """
                format: 1
                fluid: seawater
                sources:
                  sea: {water: w.csv, analysis: {below_detection: half}, charge_balance: add, flow: 100 m3/h}
                sinks: {product: {}, outfall: {}}
                units:
                  nf: {type: nf-correlation, recovery: 0.5}
                  ro: {type: ro-shortcut, recovery: 0.5}
                connections: {sea: [nf], nf.permeate: [ro], nf.brine: [outfall], ro.permeate: [product], ro.brine: [outfall]}
                costing: {power_price: 0.1 USD/kWh}
                """);
        JsonNode first =
                saltern("run", plant, "--json", "--out", folder.resolve("out")).json();
        Files.delete(report);
        JsonNode again =
                saltern("run", folder.resolve("out/design.yaml"), "--json").json();

        assertThat(first.get("warnings").toString()).contains("'Conductivity'", "counts as 0.05 mg/L as N");
        assertThat(at(first, "/sources/0/temperature_c")).isCloseTo(18.5, within(1e-9));
        assertThat(again.get("streams")).isNotEmpty().isEqualTo(first.get("streams"));
    }

    @Test
    void theBundledPlantsTakeALabReport() throws IOException {
        for (String name : new String[] {"hybrid-salt", "brine-mining"}) {
            assertThat(saltern("check", name, "--set", "seawater=" + file(LAB_REPORT))
                            .err())
                    .isEmpty();
        }
    }
}

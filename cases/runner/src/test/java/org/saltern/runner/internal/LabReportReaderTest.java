package org.saltern.runner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.AnalysisReader;
import org.saltern.input.AnalysisReader.Analysis;
import org.saltern.input.AnalysisReader.Request;
import org.saltern.input.AnalysisReader.Unused;
import org.saltern.input.InvalidInputException;
import org.saltern.runner.CaseFiles;
import org.saltern.runner.internal.analysis.LabReportReader;
import org.saltern.water.Species;

class LabReportReaderTest {
    private static final String CLEAN = "{Ca: 42.5 mg/L, Na: 11800 mg/L}";

    @TempDir
    Path folder;

    private final AnalysisReader reader = new LabReportReader();

    private Analysis read(String text) throws IOException {
        return read(text, Optional.empty(), 0, Map.of());
    }

    private Analysis read(String text, Optional<String> sample, double share, Map<String, String> rows)
            throws IOException {
        Path file = Files.writeString(folder.resolve("w.csv"), text);
        return reader.read(new Request(
                file, Species.builtIn(), Optional.empty(), sample, Optional.empty(), Optional.empty(), share, rows));
    }

    private static String water(Analysis analysis) {
        return CaseFiles.toYaml(analysis.water());
    }

    @Test
    void isFoundAsAPluginForTables() {
        assertThat(ServiceLoader.load(AnalysisReader.class)).hasAtLeastOneElementOfType(LabReportReader.class);
        assertThat(reader.reads(Path.of("WELL.CSV"))).isTrue();
        assertThat(reader.reads(Path.of("well.pdf"))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "species,value,unit\nCa,42.5,mg/L\nNa,11800,mg/L\n",
                "\ufeffSpecies, Value ,UNIT\r\n\r\n Ca , 42.5 ,mg/L\u00a0\r\n,,\r\nNa,11800,mg/L",
                "unit,species,value,note\nmg/L,Ca,42.5,by ICP\nmg/L,Na,11800\n",
                "species;value;unit\nCa;42,5;mg/L\nNa;11.800;mg/L\n",
                "species\tvalue\tunit\nCa\t42,5\tmg/L\nNa\t11 800\tmg/L\n",
                "\"species\",\"value\",\"unit\"\n\"Ca\",\"42.5\",\"mg/L\"\nNa,\"11,800\",mg/L\n",
                "sep=;\nWell 7\nspecies;value;unit;\n# a note\nCa;42.5;mg/L;\nNa;11800 mg/L;;\n",
                "Ca,42.5,mg/L\nNa,11800,mg/L",
                "Calcium (mg/L),42.5\nSodium (mg/L),11800",
                "Ca,42.5,mg/L\nspecies,value,unit\nNa,11800,mg/L",
                "Analyte,Result,RL,Units,Method\nCalcium,42.5,0.5,MG/L,200.7\nSodium,11800,1,MG/L,200.7",
                "Parameter,Result (mg/l)\nCalcium,42.5 \u00b1 0.4\nSodium,11800",
                "Ion,mg/L,meq/L\nCa++,42.5,2.12\nNa+,11800,513",
                "Parameter,Unit,Well 7\nCa,mg/L,42.5\nNa,mg/L,11800",
                "Parameter,Well 7\n,mg/L\nCa,42.5\nNa,11800",
                "Stoff;Einheit;Messwert\nCalcium;mg/l;42,5\nNatrium;mg/l;11800",
                "Param\u00e8tres;R\u00e9sultats;Unit\u00e9s;Limites\nCalcium;42,5;mg/l;\nSodium;11800;mg/l;200",
                "Par\u00e1metro;Resultado;Unidad\nCalcio;42,5;mg/l\nSodio;11800;mg/l",
                "All results in mg/L\nParameter,Result\nCa,42.5\nNa,11800",
                "Cations,mg/L,,Cations,mg/L\nCa,42.5,,Na,11800",
                "Cations,mg/L\nCa,42.5\n\nIon,Unit,Value\nNa,mg/L,11800",
                "Sample,Parameter,Value,Unit\nW7,Ca,42.5,mg/L\n,Na,11800,mg/L",
                "Ca (mg/L),Na [mg/L]\n42.5,11800",
                "Lab report\nSample,Ca_mg_L,Na mg/l\nW7,42.5,11800",
                "Sample;Ca;Na\n;mg/L;mg/L\nW7;42,5;11800",
                "Ca,Na,Units\n42.5,11800,mg/L",
                "Ca,Na\n42.5 mg/L,11800 mg/L"
            })
    void readsOrdinaryLayoutsAlike(String text) throws IOException {
        assertThat(water(read(text))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ca2+                       | mg/L            | Ca: 7 mg/L
            Ca+2                       | mg L-1          | Ca: 7 mg/L
            CA                         | mg/dm3          | Ca: 7 mg/L
            Calcium (Ca), dissolved    | \u00b5g/l       | Ca: 7 ug/L
            Calcium hardness           | mg/L            | Ca: 7 mg/L as CaCO3
            Mg mg/L                    |                 | Mg: 7 mg/L
            Magnesium as Mg            | mval/l          | Mg: 7 meq/L
            Sulphate as SO42-          | mg/L            | SO4: 7 mg/L
            Chloride as Cl-            | mg/L            | Cl: 7 mg/L
            Nitrate as NO3-N           | mg/L            | NO3: 7 mg/L as N
            Nitrate as nitrogen        | mg/L            | NO3: 7 mg/L as N
            Barium by ICP-MS           | \u039cG/L       | Ba: 7 ug/L
            SO\u2084\u00b2\u207b       | mol/m\u00b3     | SO4: 7 mol/m3
            SO4--                      | mM              | SO4: 7 mmol/L
            Sulphate (SO4 2-)          | mmol/kg H2O     | SO4: 7 mmol/kgw
            Hydrogen carbonate         | PPM             | HCO3: 7 ppm
            Bicarbonate alkalinity     | mg/L            | HCO3: 7 mg/L as CaCO3
            NO3-N                      | mg/L            | NO3: 7 mg/L as N
            Nitrate                    | mg N/L          | NO3: 7 mg/L as N
            Ammonia                    | mg/L as N       | NH4: 7 mg/L as N
            Silica (Si)                | mg/L            | SiO2: 7 mg/L as Si
            Silicon as SiO2            | mg/L            | SiO2: 7 mg/L
            Total Alkalinity (as CaCO3)| mg/L            | Alkalinity: 7 mg/L as CaCO3
            M-alkalinity               | mg CaCO3/L      | Alkalinity: 7 mg/L as CaCO3
            Alkalinity                 | mg/L CaCO3      | Alkalinity: 7 mg/L as CaCO3
            Alkalinity, bicarbonate    | mg/L            | HCO3: 7 mg/L as CaCO3
            S\u00e4urekapazit\u00e4t bis pH 4,3 | mmol/l | Alkalinity: 7 mmol/L
            SO4=                       | mg/L            | SO4: 7 mg/L
            Chlorures                  | mg/L            | Cl: 7 mg/L
            TDS dried at 180 C         | g/L             | TDS: 7 g/L
            Nitrates (en N)            | mg/L            | NO3: 7 mg/L as N
            Alcalinidad (como CaCO3)   | mg/L            | Alkalinity: 7 mg/L as CaCO3
            Total Dissolved Solids     | g/L             | TDS: 7 g/L
            pH at 25 \u00b0C           | pH units        | pH: 7
            Temperature (K)            |                 | Temperature: 7 K
            Water temp.                | deg C           | Temperature: 7 C
            T                          | \u00b0F         | Temperature: 7 F
            """)
    void knowsNamesAndUnits(String name, String unit, String meant) throws IOException {
        Analysis analysis = read("species;value;unit\nNa;1;mg/L\n" + name + ";7;" + (unit == null ? "" : unit));

        assertThat(water(analysis)).isEqualTo("{Na: 1 mg/L, " + meant + "}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Co2+",
                "Sodium adsorption ratio",
                "Ca/Mg",
                "Nitrite",
                "Sulfide",
                "Free chlorine",
                "Total hardness",
                "P-alkalinity",
                "Calcium carbonate",
                "Nitrate + nitrite",
                "Conductivity",
                "Carbonate hardness"
            })
    void listsWhatOnlyLooksLikeAnIon(String name) throws IOException {
        Analysis analysis = read("species,value,unit\nK,1,mg/L\n" + name + ",7,mg/L");

        assertThat(water(analysis)).isEqualTo("{K: 1 mg/L}");
        assertThat(analysis.unused())
                .extracting(Unused::name, row -> row.origin().line())
                .containsExactly(tuple(name, 3));
    }

    @Test
    void accountsForEveryRow() throws IOException {
        String report = """
                Temperature:,18,C
                Parameter,Qualifier,Result,Unit
                Calcium total,,44,mg/L
                Calcium dissolved,,42.5,mg/L
                Barium,,<0.1,mg/L
                Strontium,<,2,mg/L
                Boron,,n.d.,mg/L
                Silica,,,mg/L
                Sodum,,9,mg/L
                """;

        assertThat(water(read(report))).isEqualTo("{Temperature: 18 C, Ca: 42.5 mg/L}");
        assertThat(read(report).unused())
                .extracting(Unused::reason)
                .containsExactly(
                        "'Calcium dissolved' is used instead",
                        "below detection",
                        "below detection",
                        "not detected",
                        "no result",
                        "not known, though close to sodium");
        assertThat(water(read(report, Optional.empty(), 0.5, Map.of("sodum", "Na", "Temperature", "ignore"))))
                .isEqualTo("{Ca: 42.5 mg/L, Ba: 0.05 mg/L, Sr: 1 mg/L, Na: 9 mg/L}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parameter,Unit,W6,W7\nCa,mg/L,1,42.5\nNa,mg/L,2,11800",
                "Parameter,W6 (mg/L),W7 (mg/L)\nCa,1,42.5\nNa,2,11800",
                "Sample,Parameter,Value,Unit\nW6,Ca,1,mg/L\nW7,Ca,42.5,mg/L\nW6,Na,2,mg/L\nW7,Na,11800,mg/L",
                "Well,Ca,Na\n,mg/L,mg/L\nW6,1,2\nW7,42.5,11800"
            })
    void asksWhichOfSeveralSamples(String text) throws IOException {
        assertThatThrownBy(() -> read(text)).hasMessageContaining("2 samples ('W6', 'W7')");
        assertThat(water(read(text, Optional.of("w7"), 0, Map.of()))).isEqualTo(CLEAN);
        assertThat(water(read(text, Optional.of("2"), 0, Map.of()))).isEqualTo(CLEAN);
        assertThatThrownBy(() -> read(text, Optional.of("W8"), 0, Map.of())).hasMessageContaining("unknown sample");
    }

    @Test
    void readsASpreadsheetsUnicodeText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.txt"), "\ufeffspecies\tvalue\tunit\r\nK\t1.403\tg/L\r\n", StandardCharsets.UTF_16LE);

        assertThat(water(reader.read(Request.of(file)))).isEqualTo("{K: 1.403 g/L}");
    }

    @Test
    void readsAccentedNamesInAWindowsCodePage() throws IOException {
        String report = """
                Param\u00e8tre;Unit\u00e9;R\u00e9sultat
                S\u00e4urekapazit\u00e4t bis pH 4,3;mmol/l;5,42
                Kiesels\u00e4ure (SiO2);mg/l;14,2
                Gesamth\u00e4rte;\u00b0dH;24,1
                """;
        Path file = Files.writeString(folder.resolve("w.csv"), report, StandardCharsets.ISO_8859_1);

        Analysis analysis = reader.read(Request.of(file));

        assertThat(water(analysis)).isEqualTo("{Alkalinity: 5.42 mmol/L, SiO2: 14.2 mg/L}");
        assertThat(analysis.unused()).extracting(Unused::name).containsExactly("Gesamth?rte");
    }

    @Test
    void saysThatAPhOverrulesTheCo2AndTakesNitriteForNoSlip() throws IOException {
        assertThat(read("species,value,unit\npH,7,\nHCO3,9,mg/L\nCO2,5,mg/L\nNitrite,1,mg/L")
                        .unused())
                .extracting(Unused::reason)
                .containsExactly("follows from the pH and the alkalinity", "not known");
    }

    @Test
    void passesValuesOnWithTheirLines() throws IOException {
        assertThat(read("species,value,unit,note\n\nCa,1,mg/L,\"two\nlines\"\nK,2,bar\nNa,-3,mg/L")
                        .water()
                        .entries())
                .extracting(entry -> entry.value().origin().line())
                .containsExactly(3, 5, 6);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("species;value;unit\nMg;1,403;mg/L", "w.csv:2: '1,403' is ambiguous"),
                arguments("species;value;unit\nMg;1.403;mg/L", "w.csv:2: '1.403' is ambiguous"),
                arguments("species,value,unit\nCa,42,5,mg/L", "w.csv:2: the comma in '42,5'"),
                arguments("species,unit,value,note\nCa,mg/L,42,5", "w.csv:2: the comma in '42,5'"),
                arguments("Ca,42,5,mg/L", "w.csv:1: the comma in '42,5'"),
                arguments("Ca (mg/L),Na (mg/L)\n42,5,11800", "w.csv:2: this row has more cells"),
                arguments("species,value,unit\nCa,>100,mg/L", "w.csv:2: 'Ca' is above the range"),
                arguments("species,value,unit\nCa,some,mg/L", "w.csv:2: 'some' is not a number"),
                arguments("species,value,unit\nCa,1,mg/L,x", "w.csv:2: this row has more cells"),
                arguments("species,value,unit\nCa (g/L),1,mg/L", "give the unit once"),
                arguments("species,value\nCa,1", "'Ca' needs a unit"),
                arguments("species,value,unit\nCa,1,mg/L\nCalcium,2,mg/L", "w.csv:3: Ca is given twice"),
                arguments("species,value,unit\nK,1,mg/L\nCI,2,mg/L", "did you mean 'Cl'"),
                arguments("species,value,unit\nK,1,mg/L\n#REF!,2,mg/L", "w.csv:3: the name is the spreadsheet's"),
                arguments("species,value,unit\nK,1,mg/L\nCa,\"1,mg/L\n", "w.csv:3: a quote"),
                arguments("species,value,value,unit\nK,1,x,mg/L", "w.csv:1: two columns"),
                arguments("species,value,unit\nIron,1,mg/L", "no concentration of a known species"),
                arguments("a,b,c", "w.csv:1: no row has the headings"),
                arguments("species,value,unit\n", "no rows"),
                arguments("\n", "empty"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesWhatItCannotRead(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void reportsAllFaultsAtOnce() {
        assertThatThrownBy(() -> read("species,value,unit\nCa,x,mg/L\nNa,1,mg/L\n,2,mg/L"))
                .hasMessageContainingAll("w.csv:2: 'x' is not a number", "w.csv:4: this value has no name");
    }
}

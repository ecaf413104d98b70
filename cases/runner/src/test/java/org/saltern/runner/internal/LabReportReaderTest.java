package org.saltern.runner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.AnalysisReader;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.runner.CaseFiles;

class PlainAnalysisReaderTest {
    @TempDir
    Path folder;

    private final AnalysisReader reader = new PlainAnalysisReader();

    private Value.Table read(String text) throws IOException {
        return reader.read(Files.writeString(folder.resolve("w.csv"), text));
    }

    @Test
    void isFoundAsAPluginForTables() {
        assertThat(ServiceLoader.load(AnalysisReader.class)).hasAtLeastOneElementOfType(PlainAnalysisReader.class);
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
                "sep=;\nWell 7\nspecies;value;unit;\n# a note\nCa;42.5;mg/L;\nNa;11800 mg/L;;\n"
            })
    void readsOrdinaryVariantsAlike(String text) throws IOException {
        assertThat(CaseFiles.toYaml(read(text))).isEqualTo("{Ca: 42.5 mg/L, Na: 11800 mg/L}");
    }

    @Test
    void readsASpreadsheetsUnicodeText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.txt"), "\ufeffspecies\tvalue\tunit\r\nK\t1.403\tg/L\r\n", StandardCharsets.UTF_16LE);

        assertThat(CaseFiles.toYaml(reader.read(file))).isEqualTo("{K: 1.403 g/L}");
    }

    @Test
    void passesEveryRowOnWithItsLine() throws IOException {
        Value.Table water = read("species,value,unit,note\n\nCa,1,mg/L,\"two\nlines\"\nCa,2,bar\n#REF!,-3,mg/L");

        assertThat(water.keys()).containsExactly("Ca", "Ca", "#REF!");
        assertThat(water.entries())
                .extracting(entry -> entry.value().origin().line())
                .containsExactly(3, 5, 6);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("species;value;unit\nMg;1,403;mg/L", "w.csv:2: '1,403' is ambiguous"),
                arguments("species;value;unit\nMg;1.403;mg/L", "w.csv:2: '1.403' is ambiguous"),
                arguments("species,value,unit\nCa,42,5,mg/L", "w.csv:2: the comma in '42,5'"),
                arguments("species,unit,value,note\nCa,mg/L,42,5", "w.csv:2: the comma in '42,5'"),
                arguments("species,value,unit\nCa,<0.1,mg/L", "w.csv:2: '<0.1' is not a number"),
                arguments("species,value,unit\nCa,1,mg/L,x", "w.csv:2: this row has more cells"),
                arguments("species,value,unit\nK,1,mg/L\nCa,\"1,mg/L\n", "w.csv:3: a quote"),
                arguments("Ca,1,mg/L\nspecies,value,unit\nK,1,mg/L", "w.csv:1: this row is above the header"),
                arguments("species,value,value,unit\nK,1,x,mg/L", "w.csv:1: two columns"),
                arguments("Ca,423,mg/L", "w.csv:1: no row has the headings"),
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
        assertThatThrownBy(() -> read("species,value,unit\nCa,,mg/L\nNa,1,mg/L\n,2,mg/L"))
                .hasMessageContainingAll("w.csv:2: 'Ca' has no value", "w.csv:4: this row names no species");
    }
}

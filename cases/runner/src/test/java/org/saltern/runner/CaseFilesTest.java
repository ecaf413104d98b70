package org.saltern.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;

class CaseFilesTest {
    @TempDir
    Path folder;

    private static Case parse(String text) {
        return CaseFiles.parse(text, "c.yaml", Path.of(""));
    }

    private static String oneLine(String text) {
        return CaseFiles.toYaml(parse(text).document());
    }

    @Test
    void placesEveryKeyAndValue() throws IOException {
        Path file = Files.writeString(folder.resolve("c.yaml"), "# note\nsinks:\n  product: {flow: 5 m3/d}\n");

        Value.Table sinks =
                (Value.Table) CaseFiles.read(file).document().get("sinks").orElseThrow();
        Value.Entry flow =
                ((Value.Table) sinks.get("product").orElseThrow()).entries().get(0);

        assertThat(flow.origin()).isEqualTo(new Origin(file.toString(), 3, 13, folder));
        assertThat(flow.value()).isEqualTo(new Value.Scalar("5 m3/d", new Origin(file.toString(), 3, 19, folder)));
    }

    @Test
    void keepsScalarsAsTextAndNullAsEmpty() {
        assertThat(oneLine("a: 1.50\nb: no\nc: ~\nd:\ne: null\nf: 'null'\nNO3: 010"))
                .isEqualTo("{a: 1.50, b: no, c: \"\", d: \"\", e: \"\", f: \"null\", NO3: 010}");
    }

    @Test
    void keepsDuplicateKeysForTheCheckToReport() {
        assertThat(parse("a: 1\na: 2").document().keys()).containsExactly("a", "a");
    }

    @Test
    void readsJsonIndentedWithTabs() {
        assertThat(oneLine("{\n\t\"a\":\t{\"b\":[1,null,true]},\n\t\"c\": \"x\\/\\u00e9\"\n}"))
                .isEqualTo("{a: {b: [1, \"\", true]}, c: x/\u00e9}");
    }

    @Test
    void readsTabsBetweenAndAfterValues() {
        assertThat(oneLine("a:\t1\t# note\n\t\nb: {c:\t2,\td: 3}\t\n\t# note\ne: 'x\ty'\n"))
                .isEqualTo("{a: 1, b: {c: 2, d: 3}, e: \"x\\u0009y\"}");
    }

    @Test
    void ownKeysWinOverMergedOnesAndEarlierMergesOverLater() {
        assertThat(oneLine("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: *b"))
                .endsWith("c: {y: 1, z: 2, x: 3}, d: {y: 2, z: 2}}");
    }

    @Test
    void refusesAliasesThatExplode() {
        StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            text.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThatThrownBy(() -> parse(text.toString()))
                .hasMessageContaining("over the limit of 500,000 keys and values");
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                arguments("a:\n\tb: 1", "c.yaml:2:1", "indented with a tab"),
                arguments("a:\n\u00a0\u00a0b: 1", "c.yaml:2:1", "no-break spaces"),
                arguments("a:\u00a01\nb: 2", "c.yaml:1:3", "no-break space follows"),
                arguments("a: 1\nsinks\nb: 2", "c.yaml:2:1", "colon"),
                arguments("a: 1\nsinks\n  product: 2", "c.yaml:2:1", "colon"),
                arguments("a:\n  flow 5\n  max: 2", "c.yaml:2:3", "colon"),
                arguments("a: 1\n  b: 2", "c.yaml:2:3", "indented further"),
                arguments("a:\n    b: 1\n  c: 2", "c.yaml:3:3", "does not line up"),
                arguments("title: RO: two passes", "c.yaml:1:10", "in quotes"),
                arguments("a: {b: 1\nc: 2", "c.yaml:1:4", "closing '}'"),
                arguments("a: [b, c\nd: 2", "c.yaml:1:4", "closing ']'"),
                arguments("a: {b: 1}}", "c.yaml:1:10", "brackets"),
                arguments("a: 'b\nc: 2", "c.yaml:1:4", "never closed"),
                arguments("a: \"C:\\data\"", "c.yaml:1:", "backslash"),
                arguments("a: @b", "c.yaml:1:4", "in quotes"),
                arguments("a: {min:1}", "c.yaml:1:5", "space after the colon"),
                arguments("a: {TDS: 35,000 ppm}", "c.yaml:1:13", "thousands"),
                arguments("a: !include b.yaml", "c.yaml:1:4", "tag '!include'"),
                arguments("a: &stage 1\nb: *stgae", "c.yaml:2:4", "did you mean 'stage'"),
                arguments("a: &a [*a]", "c.yaml:1:8", "never end"),
                arguments("a: {<<: 1}", "c.yaml:1:9", "not a map"),
                arguments("a: " + "[".repeat(5000), "c.yaml:1:", "over the limit of 64"),
                arguments("a: 1\nb: \u0007", "c.yaml:2:4", "U+0007"),
                arguments("a: 1\n---\nb: 2", "c.yaml:3:1", "second document"),
                arguments("- a", "c.yaml:1:1", "a list"),
                arguments("# only a note\n", "c.yaml: ", "empty"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void namesThePlaceAndCauseOfASlip(String text, String place, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
    void readsUnicodeWithWindowsLineEnds(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "") + "a: 1\r\ntitle: Almer\u00eda\r\n";
        Path file = Files.writeString(folder.resolve("c.yaml"), text, Charset.forName(charset));

        assertThat(CaseFiles.toYaml(CaseFiles.read(file))).isEqualTo("a: 1\ntitle: Almer\u00eda\n");
    }

    @Test
    void readsALegacyCodePageOnlyWhereItIsUnambiguous() throws IOException {
        Path harmless = Files.writeString(folder.resolve("a.yaml"), "t: 25 \u00b0C # Almer\u00eda", ISO_8859_1);
        Path ambiguous = Files.writeString(folder.resolve("b.yaml"), "title: Almer\u00eda", ISO_8859_1);

        assertThat(CaseFiles.toYaml(CaseFiles.read(harmless))).isEqualTo("t: 25 \u00b0C\n");
        assertThatThrownBy(() -> CaseFiles.read(ambiguous))
                .hasMessageContainingAll("b.yaml:1:8", "save the file as UTF-8");
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        Path binary = Files.write(folder.resolve("c.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});

        assertThatThrownBy(() -> CaseFiles.read(folder.resolve("x.yaml")))
                .hasMessageContainingAll("x.yaml", "no such file");
        assertThatThrownBy(() -> CaseFiles.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> CaseFiles.read(binary)).hasMessageContaining("not a text file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"70 bar", "C:\\lab\\run #2: east.csv", "-5", "*.csv"})
    void takesAPlainValueAsItStands(String text) {
        Origin origin = Origin.of("--set x");
        assertThat(CaseFiles.parseValue(text, origin)).isEqualTo(new Value.Scalar(text, origin));
    }

    @Test
    void readsAValueInBracketsWithOneOriginThroughout() {
        Origin origin = Origin.of("--set x");

        Value.Table range = (Value.Table) CaseFiles.parseValue("{min: 1, max: 2}", origin);

        assertThat(range.get("max")).contains(new Value.Scalar("2", origin));
        assertThatThrownBy(() -> CaseFiles.parseValue("{min: 1", origin)).hasMessageStartingWith("--set x: ");
    }

    @Test
    void writesShortLeavesOnOneLine() {
        String neat = """
                format: 1
                sinks:
                  product:
                    flow: 100 kg/s
                    max: {TDS: $limit}
                  outfall: {}
                connections:
                  sea: [m1, m2]
                  m1.brine: {outfall: 0.9, m1: 0.1}
                overrides:
                  - from: [a, b]
                    drop: valve
                  - flow(a -> b) <= 0.2 * sea.flow
                """;
        assertThat(CaseFiles.toYaml(parse(neat))).isEqualTo(neat);
    }
}

package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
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
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.result.Result;

/** Tables in text files, from the case to the design that is written of it. */
class StreamTablesTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final String PLAIN = "name,flow (m3/h),COD (mg/L)\na,42.5,100\nb,1200,0\n";
    private static final String BOTH = """
            Stream,Type,Flow (t/h),Min flow (t/h),flow_max [t/h],COD (ppm),min COD (ppm),Price (USD/t),X (m),Y (m),Role
            a,Source,10,,,300,,-,0,5,Used
            b,source,30,,,100,,1,,,
            out,sink,,20,50,200,10,,-4,0,reuse
            """;

    @TempDir
    Path folder;

    private Case withSources(String table, String sources) throws IOException {
        Files.writeString(folder.resolve("s.csv"), table);
        return parse("sources: " + sources + "\nsinks: {out: {role: reuse}}");
    }

    private Case withBoth() throws IOException {
        Files.writeString(folder.resolve("s.csv"), BOTH);
        return parse("sources: {table: s.csv}\nsinks: {table: s.csv}");
    }

    private Case parse(String sections) {
        return CaseFiles.parse("format: 1\nspecies: [COD]\nconnections: all\n" + sections, "c.yaml", folder);
    }

    private static String written(Case input, String section) {
        return CaseFiles.toYaml(SALTERN.run(input)
                .design()
                .orElseThrow()
                .document()
                .get(section)
                .orElseThrow());
    }

    private static Case set(Case input, String path, String value) {
        return input.with(path, CaseFiles.parseValue(value, Origin.of("--set " + path)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "NAME,FLOW (M3/H),COD MG/L\na,42.5,100\nb,1200,0",
                "\ufeff NAME , Flow [m3/h] ,cod [mg/L],\r\n\r\n a ,42.5\u00a0,100,\r\n,,,\r\nb,\"1,200\",0,",
                "sep=;\nWater survey\nYear;2024\nName;Flow, m3/h;COD in mg/L\na;42,5;100\nb;1.200;0\n",
                "Source\tFlow rate\tCOD\tNotes\n\t(m3/h)\t[mg/L]\na\t42,5\t100\tnorth\nb\t1 200\t0\n",
                "name,flow,COD\nunit,m3/h,mg/L\na,42.5,100\n# a note\nname,flow,COD\nb,1200,0\n",
                "#|ID|flow|COD mg/L\n1|a|42.5 m3/h|100\n2|b|1200m3/h|0\n",
                "name,\"Flow\n(m\u00b3/h)\",COD (g/L)\na,42.5,100 mg/L\nb,1200,0 mg/L\nTotal,1242.5,\n"
            })
    void readsOrdinaryVariantsAlike(String table) throws IOException {
        assertThat(written(withSources(table, "{table: s.csv}"), "sources"))
                .isEqualTo(
                        "{a: {water: {COD: 100 mg/L}, flow: 42.5 m3/h}, b: {water: {COD: 0 mg/L}, flow: 1200 m3/h}}");
    }

    @Test
    void readsCubicMetresInAWindowsCodePage() throws IOException {
        Case input = withSources("", "{table: s.csv}");
        Files.writeString(
                folder.resolve("s.csv"), "name;flow (m\u00b3/h);notes\na;2,5;S\u00fcd\n", Charset.forName("cp1252"));

        assertThat(written(input, "sources")).isEqualTo("{a: {water: {}, flow: 2.5 m3/h}}");
    }

    @Test
    void takesSourcesAndSinksFromOneTable() throws IOException {
        assertThat(written(withBoth(), "sources"))
                .isEqualTo("{a: {water: {COD: 300 ppm}, flow: 10 t/h, position: {x: 0 m, y: 5 m}, role: used},"
                        + " b: {water: {COD: 100 ppm}, flow: 30 t/h, price: 1 USD/t}}");
        assertThat(written(withBoth(), "sinks"))
                .isEqualTo("{out: {flow: {min: 20 t/h, max: 50 t/h}, max: {COD: 200 ppm}, min: {COD: 10 ppm},"
                        + " position: {x: -4 m, y: 0 m}, role: reuse}}");
    }

    @Test
    void writesADesignThatNeedsNoTable() throws IOException {
        Result first = SALTERN.run(withBoth());
        Files.delete(folder.resolve("s.csv"));

        Result again =
                SALTERN.run(CaseFiles.parse(CaseFiles.toYaml(first.design().orElseThrow()), "d.yaml", folder));

        assertThat(again.plant().orElseThrow().objective().value()).isCloseTo(30 * 8760, within(1e-6));
    }

    @Test
    void pathsChangeRowsInTheOrderGiven() throws IOException {
        Case input = withSources(PLAIN, "{table: s.csv, a.price: 2 USD/t, c: {water: {}, flow: 1 t/h}}");
        for (String change : "a.flow=7;a.water.COD=none;a.price=3;a.flow=8;b=none;c.flow=5".split(";")) {
            input = set(input, "sources." + change.split("=")[0], change.split("=")[1]);
        }

        assertThat(written(input, "sources"))
                .isEqualTo("{a: {water: {}, flow: 8 m3/h, price: 3 USD/t}, c: {water: {}, flow: 5 t/h}}");
    }

    @Test
    void aPathToAMistypedRowMakesNoNewStream() throws IOException {
        Case input = set(withBoth(), "sinks.outt.flow", "5");

        assertThatThrownBy(() -> SALTERN.check(input))
                .hasMessage("--set sinks.outt.flow: sinks: unknown name 'outt'; did you mean 'out'?");
    }

    @Test
    void theCaseMayExplainATable() throws IOException {
        Case input = withSources("Strom;Q;CSB (mg/L);Owner\na;1.200;n.d.;Ops\nb;$q;1,500;Lab\n", """

                  table:
                    - file: $file
                      columns: {Strom: name, Q: flow (t/h), CSB: COD, Owner: ignore}
                      empty: [n.d.]
                      decimal: comma
                      defaults: {role: used, water: {COD: 9 mg/L}}
                parameters: {file: s.csv, q: 3 t/h}""");

        assertThat(SALTERN.check(input).warnings()).isEmpty();
        assertThat(written(set(input, "q", "4"), "sources"))
                .isEqualTo("{a: {water: {COD: 9 mg/L}, flow: 1200 t/h, role: used},"
                        + " b: {water: {COD: 1.500 mg/L}, flow: $q, role: used}}");
    }

    @Test
    void warnsOfWhateverItPassesOverOrFillsIn() throws IOException {
        Case input = withSources(
                "name,kind,flow (t/h),COD (ppm)\na,source,1,\n#2 well,source,5,1\nk,sink,1,2\nTotal,,6,\nb,source,,1",
                "{table: s.csv}");

        assertThat(String.join("\n", SALTERN.check(input).warnings()))
                .contains(
                        "gives no COD for a;",
                        "gives no flow for b;",
                        "s.csv:3: the row '#2 well'",
                        "s.csv:5: the row 'Total'",
                        "has sinks");
    }

    static Stream<Arguments> faultyTables() {
        String head = "name,flow (t/h),COD (ppm)\n";
        return Stream.of(
                arguments("name,flow (t/h),Owner\na,1,x", "s.csv:1:3: unknown column 'Owner'"),
                arguments("name,flwo (t/h),COD (ppm)\na,1,2", "did you mean 'flow'?"),
                arguments("name,,COD (ppm)\na,1,2", "s.csv:1:2: unknown column 'column 2'"),
                arguments("name,flow (t/h),Flow (kg/s)\na,1,2", "s.csv:1:3: the columns 'flow (t/h)' and"),
                arguments("name,flow (t/hx)\na,1", "s.csv:1:2: 'flow (t/hx)': unknown unit"),
                arguments("name,flow (t/h)\n,kg/s\na,1", "s.csv:2:2: the heading says t/h"),
                arguments("name,flow\na,1", "s.csv:2:2: 'flow' of a: 1 needs a unit"),
                arguments("what,flow (t/h),COD (ppm)\na,1,2", "no column has the names"),
                arguments("name;flow (t/h)\na;1.200", "s.csv:2:2: 'flow (t/h)' of a: '1.200' is ambiguous"),
                arguments("name,flow (t/h),max flow (t/h)\na,1,2", "s.csv:2:3: 'max flow (t/h)' of a: a flow is"),
                arguments("name,max COD (ppm)\na,1", "a source has concentrations"),
                arguments("name,kind,flow (t/h)\na,well,1", "s.csv:2:2: 'kind' must be source or sink"),
                arguments(head + "a,1,<0.1", "s.csv:2:3: 'COD (ppm)' of a: '<0.1' is not a number"),
                arguments(head + "a,#DIV/0!,1", "fix its formula"),
                arguments(head + "a,-1,1", "s.csv:2:2: sources.a.flow: a flow cannot be negative"),
                arguments(head + "a,1,2 bar", "s.csv:2:3: sources.a.water.COD: 2 bar is not a concentration"),
                arguments(head + "a,1,5,2", "s.csv:2:4: this row has more cells"),
                arguments(head + "a,1,5,\nb,1,2", "s.csv:2:4: this row has more cells"),
                arguments(head + "a,1,2\n,3,4", "s.csv:3:1: this row has no name"),
                arguments(head + "a,1,2\nChecked in May", "s.csv:3:1: 'Checked in May' stands alone"),
                arguments(head + "a,1,2\na,3,4", "s.csv:3:1: sources: 'a' is also given at"),
                arguments("z,1,2\n" + head + "a,1,2", "s.csv:1: this row has numbers but is above the header"),
                arguments(head, "has no sources"),
                arguments("a,1,2\n", "no row has headings"));
    }

    @ParameterizedTest
    @MethodSource("faultyTables")
    void namesThePlaceAndCauseInATable(String table, String message) throws IOException {
        assertRefused(withSources(table, "{table: s.csv}"), message);
    }

    static Stream<Arguments> faultyKeys() {
        return Stream.of(
                arguments("{table: t.csv}", "t.csv does not exist"),
                arguments("{table: {sheet: A}}", "'file' is missing"),
                arguments("{table: {file: s.csv, shet: A}}", "did you mean 'sheet'?"),
                arguments("{table: s.csv, sheet: A}", "write table: {file: ..., sheet: ...}"),
                arguments("{table: {file: s.csv, columns: {flwo: ignore}}}", "unknown heading 'flwo'"),
                arguments("{table: {file: s.csv, columns: {flow: ignor}}}", "did you mean 'ignore'?"),
                arguments("{table: {file: s.csv, columns: {flow: [a]}}}", "expected a single value"),
                arguments("{table: {file: s.csv, decimal: comma}}", "'42.5' does not have the decimal mark"),
                arguments("{table: s.csv, a: {water: {}}}", "a path such as 'a.flow: ...'"));
    }

    @ParameterizedTest
    @MethodSource("faultyKeys")
    void namesThePlaceAndCauseInTheCase(String sources, String message) throws IOException {
        assertRefused(withSources(PLAIN, sources), message);
    }

    private static void assertRefused(Case input, String message) {
        assertThatThrownBy(() -> SALTERN.check(input))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}

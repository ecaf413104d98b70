package org.saltern.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;

class YamlPropertiesTest {
    @Property(tries = 500, edgeCases = EdgeCasesMode.NONE)
    void aWrittenCaseReadsBackTheSame(@ForAll("documents") Value.Table document) {
        String yaml = CaseFiles.toYaml(new Case(document));

        assertThat(unplaced(CaseFiles.parse(yaml, "c.yaml", Path.of("")).document()))
                .isEqualTo(document);
    }

    @Property(tries = 300, edgeCases = EdgeCasesMode.NONE)
    void aValueOnOneLineReadsBackTheSame(@ForAll("values") Value value) {
        assertThat(CaseFiles.parseValue(CaseFiles.toYaml(value), Origin.CODE)).isEqualTo(value);
    }

    @Property(tries = 3000)
    void anyTextGivesACaseOrAPlacedFault(@ForAll("yamlLikeTexts") String text) {
        try {
            CaseFiles.parse(text, "c.yaml", Path.of(""));
        } catch (InvalidInputException invalid) {
            assertThat(invalid).hasMessageStartingWith("c.yaml");
        }
    }

    @Provide
    Arbitrary<String> yamlLikeTexts() {
        return Arbitraries.of(
                        "a",
                        "1",
                        ":",
                        ": ",
                        " ",
                        "\n",
                        "\n  ",
                        "\t",
                        "- ",
                        "? ",
                        "{",
                        "}",
                        "[",
                        "]",
                        ",",
                        "'",
                        "\"",
                        "\\",
                        "\\U",
                        "FFFFFFFF",
                        "#",
                        "&a ",
                        "*a",
                        "<<",
                        "!",
                        "|",
                        ">",
                        "%",
                        "---",
                        "...",
                        "null",
                        "~",
                        "\ud83d\ude00",
                        "\u0085",
                        "\u00a0")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Value.Table> documents() {
        return tables(values());
    }

    @Provide
    Arbitrary<Value> values() {
        Arbitrary<Value> scalars = texts().map(Value::of);
        return Arbitraries.recursive(
                () -> scalars,
                inner -> Arbitraries.oneOf(scalars, inner.list().ofMaxSize(3).map(Value::of), tables(inner)),
                3);
    }

    private Arbitrary<Value.Table> tables(Arbitrary<Value> values) {
        return Combinators.combine(texts(), values)
                .as((key, value) -> new Value.Entry(key, Origin.CODE, value))
                .list()
                .ofMaxSize(3)
                .map(entries -> new Value.Table(entries, Origin.CODE));
    }

    private Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                yamlLikeTexts(),
                Arbitraries.strings().all().ofMaxLength(6),
                Arbitraries.strings().ascii().ofMaxLength(4),
                Arbitraries.of("70 bar", "-5", "null", "<<", "k".repeat(1100)));
    }

    private static Value unplaced(Value value) {
        if (value instanceof Value.Table table) {
            List<Value.Entry> entries = table.entries().stream()
                    .map(entry -> new Value.Entry(entry.key(), Origin.CODE, unplaced(entry.value())))
                    .toList();
            return new Value.Table(entries, Origin.CODE);
        }
        return value instanceof Value.Items list
                ? Value.of(
                        list.items().stream().map(YamlPropertiesTest::unplaced).toList())
                : Value.of(((Value.Scalar) value).text());
    }
}

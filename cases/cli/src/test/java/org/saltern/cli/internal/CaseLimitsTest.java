package org.saltern.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.saltern.cli.internal.Invocation.saltern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of docs/limits.md, from both sides. */
class CaseLimitsTest {
    private static final String SMALL = site(1, 1);

    @TempDir
    Path folder;

    /** The pattern for 0 to one less than the count, with that number for {@code #} and the next for {@code @}. */
    private static String each(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", "" + i).replace("@", "" + (i + 1)))
                .collect(joining());
    }

    private static String site(int sources, int sinks) {
        return "format: 1\nconnections: all\nsources:\n"
                + each(sources, "  s#: {role: used, flow: 1 t/h, water: {TDS: 1 ppm}}\n") + "sinks:\n"
                + each(sinks, "  k#: {role: reuse}\n");
    }

    private static String units(int count, String unit) {
        return SMALL.replace("connections: all", "connections: {" + each(count, "u#: [k0], ") + "s0: [k0]}")
                + "units:\n" + each(count, "  u#: " + unit + "\n");
    }

    private static String relation(int terms) {
        return "  - " + "s0.flow + ".repeat(terms - 2) + "s0.flow >= 0\n";
    }

    /** Each of 30 levels holds the one before it twice. */
    private static String laughs(String first, String next) {
        return SMALL + "parameters:\n  p0: " + first + "\n" + each(30, "  p@: " + next + "\n");
    }

    private static Arguments limit(String what, int most, IntFunction<String> caseOfSize) {
        return arguments(what, most, caseOfSize);
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                limit("entries, table rows", 1000, n -> site(n, 1)),
                limit("entries, table rows", 1000, n -> site(1, n)),
                limit("units", 500, n -> units(n, "{type: treatment, from: [s0]}")),
                limit("declared species", 200, n -> SMALL + "species: [" + each(n, "X#,") + "]"),
                limit("entries in one", 10_000, n -> SMALL + "parameters:\n" + each(n, "  p#: {unit: bar}\n")),
                limit("characters in one", 20_000, n -> SMALL + "title: " + "x".repeat(n)),
                limit("characters in a name", 200, n -> SMALL.replace("s0", "s".repeat(n))),
                limit("maps and lists", 64, n -> SMALL + "parameters:\n  p: " + "[".repeat(n - 2) + "]".repeat(n - 2)),
                limit(
                        "maps, lists and parameters",
                        64,
                        n -> SMALL + "parameters:\n" + each(n - 3, "  p#: $p@\n") + "  p" + (n - 3) + ": 1"),
                limit(
                        "changes",
                        1000,
                        n -> SMALL + "parameters: {p: 1}\nwhen:\n  p:\n" + each(n, "    parameters.q#: 1\n")),
                limit("terms in one", 500, n -> SMALL + "constraints:\n" + relation(n)),
                limit(
                        "terms in all",
                        10_000,
                        n -> SMALL + "constraints:\n" + relation(400).repeat(24) + relation(n - 9600)));
    }

    @ParameterizedTest(name = "{1} {0}")
    @MethodSource("limits")
    void aCaseAtALimitIsValidAndOnePastItIsRefused(String what, int most, IntFunction<String> caseOfSize)
            throws IOException {
        Invocation within = saltern("check", written("within", caseOfSize.apply(most)));
        Invocation past = saltern("check", written("past", caseOfSize.apply(most + 1)));

        String number = String.format(Locale.ROOT, "%,d", most);
        assertThat(within.exitCode()).as(within.err()).isZero();
        assertThat(past.exitCode()).isEqualTo(2);
        assertThat(past.err()).containsPattern("past.yaml:\\d+:\\d+: .*over the limit of " + number + " " + what);
        assertThat(Path.of("../../docs/limits.md")).content().contains("| " + number + " ");
    }

    @Test
    void aPathOfTooManyStepsIsRefused() throws IOException {
        assertThat(saltern("check", written("small", SMALL), "--set", "pipes" + ".a".repeat(20_000) + "=1")
                        .err())
                .contains("over the limit of 64 steps");
    }

    @Test
    void theLargestCasesAreCheckedOrRefusedInASmallHeap() throws IOException, InterruptedException {
        String manyFaults = SMALL + each(9000, "key#: 1\n");
        List<List<String>> casesAndAnswers = List.of(
                List.of(site(1000, 250), "0"),
                List.of(SMALL + "parameters:\n" + each(249, "  p#: {" + each(1000, "k#: v,") + "}\n"), "0"),
                List.of(SMALL + ("# " + "\u4e2d".repeat(32) + "\n").repeat(42_000), "0"),
                List.of(SMALL + "#\n".repeat(2_100_000), "2 .*larger than the limit of 4 MB"),
                List.of(site(1000, 1000), "2 .*250,000 candidate pipes"),
                List.of(laughs("&p0 [x]", "&p@ [*p#, *p#]"), "2 .*500,000 keys and values, with the aliases.*"),
                List.of(laughs("[x]", "[$p#, $p#]"), "2 .*500,000 keys and values, with the parameters.*"),
                List.of(laughs("&p0 " + "x".repeat(9999), "&p@ [*p#, *p#]"), "2 .*8,000,000 characters.*"),
                List.of(laughs("x".repeat(9999), "[$p#, $p#]"), "2 .*8,000,000 characters.*"),
                List.of(SMALL + "title: " + "[".repeat(1_000_000), "2 .*64 maps and lists.*"),
                List.of(SMALL + "title: $p0\nparameters:\n" + each(9999, "  p#: $p@\n"), "2 .*64 maps, lists.*"),
                List.of(
                        units(400, "{type: med, effects: 100, from: [s0]}")
                                        .replaceAll("(u\\d+): \\[k0]", "$1.brine: [k0], $1.distillate: [k0]")
                                + "species: [" + each(200, "X#,") + "]",
                        "2 .*1,000,000 operations.*"),
                List.of(manyFaults, "2 .*reading stops here, after 200 faults"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CheckEach.class.getName()));
        for (int i = 0; i < casesAndAnswers.size(); i++) {
            command.add(written("case" + i, casesAndAnswers.get(i).get(0)).toString());
        }
        Path answers = folder.resolve("answers.txt");

        new ProcessBuilder(command)
                .redirectOutput(answers.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();

        assertThat(Files.readAllLines(answers))
                .zipSatisfy(
                        casesAndAnswers,
                        (answer, expected) -> assertThat(answer).matches(expected.get(1)));
    }

    private Path written(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), text);
    }

    /** Prints a line for each case: the exit code of its check, and its last fault. */
    static final class CheckEach {
        public static void main(String[] files) {
            for (String file : files) {
                Invocation check = saltern("check", file);
                System.out.println(check.exitCode()
                        + check.err()
                                .lines()
                                .reduce((first, last) -> last)
                                .map(last -> " " + last)
                                .orElse(""));
            }
        }
    }
}

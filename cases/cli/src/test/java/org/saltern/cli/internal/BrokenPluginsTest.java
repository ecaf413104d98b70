package org.saltern.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.cli.internal.Invocation.saltern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real jars, of classes that are not on the class path of the tests. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "A loaded jar cannot be deleted there")
class BrokenPluginsTest {
    private static final String UNIT = "unit.UnitType";
    private static final String CASE = """
            format: 1
            sources: {sea: {water: {TDS: 100 ppm}, flow: 1 kg/s}}
            sinks: {out: {}}
            units: {a: {type: acme, size: {min: 1, max: 2}}}
            connections: {sea: [a], a: [out]}
            """;
    private static final Map<String, byte[]> CLASSES = new HashMap<>();

    @TempDir
    static Path built;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        Path source = built.resolve("Acme.java");
        Files.copy(BrokenPluginsTest.class.getResourceAsStream("Acme.java.txt"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                built.toString(),
                                source.toString()))
                .isZero();
        try (Stream<Path> files = Files.list(built.resolve("acme"))) {
            for (Path file : files.toList()) {
                CLASSES.put("acme/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
    }

    private Path jar(String name, Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> entries = new HashMap<>(CLASSES);
        change.accept(entries);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return folder.resolve(name);
    }

    private static Consumer<Map<String, byte[]>> naming(String kind, String text) {
        return entries -> entries.put("META-INF/services/org.saltern." + kind, text.getBytes(UTF_8));
    }

    private static void assertReported(Invocation run, int exitCode, String... words) {
        assertThat(run.err()).hasLineCount(1).contains(words).doesNotContain("internal fault");
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    private Invocation run(Path jar, String... more) throws IOException {
        Path input = Files.writeString(folder.resolve("case.yaml"), CASE);
        return saltern(Stream.concat(Stream.of("run", input, "--plugins", jar, "--threads", "2"), Stream.of(more))
                .toArray());
    }

    @Test
    void aJarAndItsFolderAreOnePlugin() throws IOException {
        Path jar = jar("my plugin.jar", naming(UNIT, "# ours\r\nacme.Acme$Sound\r\n"));
        Files.writeString(folder.resolve("._my plugin.jar"), "left by a Mac");

        assertThat(run(jar).exitCode()).isZero();
        assertThat(run(jar, "--plugins", folder.toString()).exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Absent          | there is no such class
            Library         | does not implement org.saltern.unit.UnitType
            NeedsArgument   | public constructor
            BadConstructor  | cannot be created: no licence (Acme.java:
            BadInitialiser  | cannot be created: / by zero
            BadDeclaration  | fails to declare itself: its calls nest without end
            BadMeasure      | furlong
            BadDefault      | the setting 'n' a default
            TwoSizes        | the setting 'size' twice
            ReservedName    | setting 'optional', which is a key of every unit
            """)
    void aPluginThatCannotBeLoadedIsBadInput(String name, String words) throws IOException {
        Path jar = jar("acme.jar", naming(UNIT, "acme.Acme$" + name));

        assertReported(saltern("units", "--plugins", jar), 2, "acme.Acme$" + name, "acme.jar", words);
    }

    @Test
    void aPluginWinsOverTheBuiltInOfItsIdWithANotice() throws IOException {
        Path jar = jar("acme.jar", naming(UNIT, "acme.Acme$TakenId"));
        Path input = Files.writeString(folder.resolve("case.yaml"), CASE.replace("acme", "treatment"));
        String notice = "acme.Acme$TakenId is used in place of the built-in unit type 'treatment'";

        assertThat(saltern("units", "--plugins", jar).out()).contains("Our own pipe", notice);
        assertThat(saltern("units", "--plugins", jar, "--json").out()).contains(notice);
        assertThat(saltern("check", input, "--plugins", jar).out()).contains(notice);
        assertThat(saltern("run", input, "--plugins", jar, "--json").out()).contains("\"rent\"", notice);
    }

    @Test
    void twoPluginsWithOneIdAreBadInput() throws IOException {
        Path jar = jar("acme.jar", naming(UNIT, "acme.Acme$TakenId\nacme.Acme$TakenIdToo"));

        assertReported(saltern("units", "--plugins", jar), 2, "TakenIdToo", "has the id 'treatment'");
    }

    @Test
    void theBoundOnRoTrainsDoesNotTakeAPluginForTheIdealFluid() throws IOException {
        Path jar = jar("acme.jar", naming("water.Fluid", "acme.Acme$OwnIdeal"));
        Invocation run = saltern("run", "ro-1-stage", "--plugins", jar, "--method", "ro-train", "--json");

        assertThat(run.out() + run.err())
                .contains("the fluid ideal is a plugin's")
                .doesNotContain("\"optimal\"");
    }

    @Test
    void aBrokenJarIsBadInput() throws IOException {
        Consumer<Map<String, byte[]>> sound = naming(UNIT, "acme.Acme$Sound");
        assertUnusable(Files.writeString(folder.resolve("text.jar"), "Not found"), "cannot be read as a jar");
        assertUnusable(jar("bare.jar", entries -> {}), "no plugin is declared");
        assertUnusable(
                jar("misnamed.jar", naming("UnitType", "acme.Acme$Sound")), "not named after a plugin interface");
        assertUnusable(jar("list.jar", naming(UNIT, "acme.A, acme.B")), "one class on each line");
        assertUnusable(jar("marked.jar", naming(UNIT, "\ufeffacme.Acme$Sound")), "byte-order mark");
        assertUnusable(
                jar("cut.jar", sound.andThen(entries -> entries.put("acme/Acme$Sound.class", new byte[3]))),
                "acme.Acme$Sound cannot be loaded");
        byte[] newer = CLASSES.get("acme/Acme$Sound.class").clone();
        newer[7] = 120;
        assertUnusable(
                jar("newer.jar", sound.andThen(entries -> entries.put("acme/Acme$Sound.class", newer))),
                "a newer Java");
        assertUnusable(jar("alone.jar", withoutLibrary("HoldsLibrary")), "needs the class acme.Acme$Library");
    }

    private static Consumer<Map<String, byte[]>> withoutLibrary(String name) {
        return naming(UNIT, "acme.Acme$" + name).andThen(entries -> entries.remove("acme/Acme$Library.class"));
    }

    private static void assertUnusable(Path jar, String words) {
        assertReported(saltern("units", "--plugins", jar), 2, jar.getFileName().toString(), words);
    }

    @Test
    void twoVersionsOfAPluginAreRefused() throws IOException {
        jar("acme-1.jar", naming(UNIT, "acme.Acme$Sound"));
        jar("acme-2.jar", naming(UNIT, "acme.Acme$Sound"));

        assertReported(saltern("units", "--plugins", folder), 2, "acme.Acme$Sound", "acme-1.jar", "acme-2.jar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BadModel     | in the model of a (acme): not written yet (Acme.java:
            EndlessModel | stack overflow
            NullFlow     | a flow is null
            NullLimit    | a limit is null
            UsesLibrary  | needs the class acme.Acme$Library
            BadProcedure | in the procedure of a (acme): disk gone
            BadFunction  | Index 5 out of bounds
            """)
    void aUnitThatThrowsIsNamed(String name, String words) throws IOException {
        assertReported(run(jar("acme.jar", withoutLibrary(name))), 1, "acme.Acme$" + name, "acme.jar", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost.CostModel       | BadCosts     | --set=costing.models.acme-costs.size=1 | no prices
            water.Fluid          | BadFluid     | --set=fluid=acme-fluid                 | too thick
            solve.Solver         | BadSolver    | --method=acme-solver                   | gave up
            solve.Solver         | WrongDesign  | --method=acme-solver                   | 2 pipes and 1 decisions
            solve.Solver         | BadPriority  | --seed=1                               | cannot say
            proof.BoundingMethod | BadBound     | --method=acme-bound                    | returned null
            lp.LpSolver          | BadBackEnd   | --lp=acme-lp                           | no native library
            """)
    void anyOtherPluginThatThrowsIsNamed(String kind, String name, String option, String words) throws IOException {
        Path jar = jar("acme.jar", naming(UNIT, "acme.Acme$Sound").andThen(naming(kind, "acme.Acme$" + name)));

        assertReported(run(jar, option), 1, "acme.Acme$" + name, "acme.jar", words);
    }

    @Test
    void anAddedReaderIsAskedBeforeOurs() throws IOException {
        Path jar = jar("acme.jar", naming("input.AnalysisReader", "acme.Acme$BadReader"));
        Path analysis = Files.writeString(folder.resolve("well.csv"), "Na,10,mg/L");

        assertReported(saltern("water", analysis, "--plugins", jar), 1, "Acme$BadReader", "well.csv", "out of order");
    }

    @Test
    void aSolverThatIsNotAskedForDoesNotRun() throws IOException {
        Path jar = jar("acme.jar", naming("solve.Solver", "acme.Acme$BadSolver"));

        assertThat(saltern("run", "ro-1-stage", "--plugins", jar).exitCode()).isZero();
    }
}

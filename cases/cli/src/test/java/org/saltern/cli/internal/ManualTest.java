package org.saltern.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the shell blocks of each page in order, as a reader would in a fresh checkout. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the manual's commands are for a Unix shell")
class ManualTest {
    private static final Set<String> TAKING_MINUTES = Set.of("studies.md", "brine-mining.md", "ro-train-bound.md");

    /** Builds and other people's programs, which would call this test again or are not installed. */
    private static final String LEFT_OUT = "mvn() { :; }; java() { :; }; scip() { :; }; spark-submit() { :; }\n";

    /** A plugin in a target folder needs its build first; .ci/check-outsiders runs those commands. */
    private static final String LAUNCHER = """
            #!/bin/sh
            case "$*" in *--plugins*/target*) exit 0 ;; esac
            exec "$JVM" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC org.saltern.cli.Main "$@"
            """;

    @TempDir
    Path folder;

    static Stream<ManualPage> quickPages() throws IOException {
        return pagesWithCommands().filter(page -> !TAKING_MINUTES.contains(page.name()));
    }

    static Stream<ManualPage> slowPages() throws IOException {
        return pagesWithCommands().filter(page -> TAKING_MINUTES.contains(page.name()));
    }

    private static Stream<ManualPage> pagesWithCommands() throws IOException {
        return ManualPage.all().stream().filter(page -> page.blocks("sh").contains("./saltern"));
    }

    @ParameterizedTest
    @MethodSource("quickPages")
    void theCommandsWork(ManualPage page) throws Exception {
        run(page.blocks("sh"));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("slowPages")
    void theSlowCommandsWork(ManualPage page) throws Exception {
        run(page.blocks("sh"));
    }

    @Test
    void aFaultyCommandFailsItsPage() {
        assertThatThrownBy(() -> run("./saltern cases --no-such-option\ntrue"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("--no-such-option");
    }

    @Test
    void everyLinkHasItsTarget() throws IOException {
        List<ManualPage> pages = ManualPage.all();
        assertThat(pages).hasSizeGreaterThan(10);
        assertThat(pages.stream().flatMap(page -> page.brokenLinks().stream())).isEmpty();
    }

    @Test
    void theTutorialShowsItsFilesAsTheyAre() throws IOException {
        ManualPage tutorial = new ManualPage(ManualPage.ROOT.resolve("docs/tutorial.md"));
        assertThat(ManualPage.ROOT.resolve("docs/examples/well-plant.yaml")).hasContent(tutorial.blocks("yaml"));
    }

    private void run(String script) throws IOException, InterruptedException {
        copyExamples();
        assertThat(Files.writeString(folder.resolve("saltern"), LAUNCHER)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Path log = folder.resolve("manual.log");
        ProcessBuilder shell = new ProcessBuilder("bash", "-exc", LEFT_OUT + script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment().put("JVM", System.getProperty("java.home") + "/bin/java");
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));

        int code = shell.start().waitFor();

        assertThat(code).as("%s", Files.readString(log)).isZero();
    }

    private void copyExamples() throws IOException {
        try (Stream<Path> paths = Files.walk(ManualPage.ROOT.resolve("docs/examples"))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(ManualPage.ROOT.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}

package org.saltern.testsupport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.ThisModule.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.saltern.testsupport.ArchitectureRules.Edge;

/** Holds the module under test to the {@link ArchitectureRules}. */
class ArchitectureTest {
    private static final String ROOT = "org.saltern";

    /** The edges that close a cycle and that the first release's public classes force. Do not add to them. */
    private static final List<Edge> FORCED = List.of(
            // The entry point shares its package with Catalog, which the engine behind it reads.
            new Edge("Saltern", "internal.plugin"),
            new Edge("Saltern", "internal.read.water"),
            new Edge("Saltern", "internal.run"),
            new Edge("Saltern", "internal.schema"),
            // So does the exception that an external function of Expr throws, and Catalog leads back to Expr.
            new Edge("internal.guard.PluginCalls", "PluginException"),
            // Chemistry throws InvalidInputException, and a reader of analyses is given species.
            new Edge("input.AnalysisReader", "water.Species"),
            // A bounding method takes a Problem, which offers these two.
            new Edge("solve.Problem", "proof.CaseView"),
            new Edge("solve.Problem", "proof.Formulations"),
            // The entry points of studies share their package with Row, Point and Job, which the code behind them uses.
            new Edge("runner.study.Sweep", "runner.internal.study.run"),
            new Edge("runner.study.Sweep", "runner.internal.study.store"),
            new Edge("runner.study.Sample", "runner.internal.study.run"),
            new Edge("runner.study.Sample", "runner.internal.study.store"),
            new Edge("runner.study.Pareto", "runner.internal.study.run"),
            new Edge("runner.study.Pareto", "runner.internal.study.store"),
            new Edge("runner.study.Overview", "runner.internal.study.run"),
            new Edge("runner.study.Overview", "runner.internal.study.store"),
            new Edge("runner.study.Job", "runner.internal.study.run.JobCodec"),
            new Edge("runner.study.PointExecutor", "runner.internal.study.run.ThreadExecutor"),
            new Edge("runner.study.StudyResult", "runner.internal.study.report"));

    @Test
    void seesAClassForEverySourceOfTheModule() throws IOException {
        Path sources = Path.of("src/main/java");
        try (Stream<Path> files = Files.walk(sources)) {
            List<String> names = files.map(file -> sources.relativize(file).toString())
                    .filter(file -> file.endsWith(".java") && !file.endsWith("-info.java"))
                    .map(file -> file.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
                    .toList();

            assertThat(CLASSES.stream().map(JavaClass::getName)).isNotEmpty().containsAll(names);
        }
    }

    @Test
    void modulesDependOnlyOnThoseBelowThem() {
        ArchitectureRules.layering(ROOT).check(CLASSES);
    }

    @Test
    void internalPackagesStayInsideTheirModule() {
        ArchitectureRules.privacy(ROOT).check(CLASSES);
    }

    @Test
    void librariesNeitherPrintNorExit() {
        ArchitectureRules.silence(ROOT).check(CLASSES);
    }

    @Test
    void staticFieldsAreFinal() {
        ArchitectureRules.finalStatics().check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        ArchitectureRules.noCycles(ROOT, FORCED).check(CLASSES);
    }

    @Test
    void everyForcedEdgeStillClosesACycle() {
        assertThat(FORCED)
                .filteredOn(edge -> CLASSES.contain(ROOT + "." + edge.from()))
                .allMatch(edge -> ArchitectureRules.noCycles(
                                ROOT,
                                FORCED.stream().filter(other -> other != edge).toList())
                        .evaluate(CLASSES)
                        .hasViolation());
    }

    /** Any package may call into a plugin, so the guard uses only the exceptions that it throws and a spelling aid. */
    @Test
    void theGuardIsALeaf() {
        String guard = ROOT + ".internal.guard";

        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals(guard))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass())
                        .filter(used -> used.getName().startsWith(ROOT)
                                && !used.getPackageName().equals(guard))
                        .map(JavaClass::getSimpleName))
                .isSubsetOf("PluginException", "InvalidInputException", "Spelling");
    }
}

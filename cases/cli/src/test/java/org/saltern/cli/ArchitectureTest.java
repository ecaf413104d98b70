package org.saltern.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Set;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the modules to their places. Rules take a root package so that they can be tried on planted faults. */
class ArchitectureTest {
    private static final String ROOT = "org.saltern";
    private static final String PLANTED_ROOT = "org.saltern.cli.planted";

    private static final Set<String> ON_CORE = Set.of("membranes", "salt", "thermal", "runner");
    private static final Set<String> ON_RUNNER = Set.of("library", "cli", "spark", "benchmarks");
    private static final Set<String> OPEN_TO_CLI =
            Set.of(".runner.internal.figures", ".runner.internal.files", ".runner.internal.study.report");
    private static final Set<String> MAY_PRINT = Set.of("cli", "benchmarks");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);
    private static final JavaClasses PLANTED = new ClassFileImporter().importPackages(PLANTED_ROOT);

    @Test
    void modulesDependOnlyOnThoseBelowThem() {
        layering(ROOT).check(MAIN);
    }

    @Test
    void internalPackagesStayInsideTheirModule() {
        privacy(ROOT).check(MAIN);
    }

    @Test
    void librariesNeitherPrintNorExit() {
        silence(ROOT).check(MAIN);
    }

    @Test
    void staticFieldsAreFinal() {
        finalStatics().check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "core, runner, false",
        "core, membranes, false",
        "membranes, core, true",
        "membranes, salt, false",
        "thermal, core, true",
        "thermal, salt, false",
        "thermal, runner, false",
        "solvers.builtin, membranes, false",
        "solvers.ortools, solvers.builtin, false",
        "runner, solvers.builtin, false",
        "runner, cli, false",
        "cli, runner, true",
        "cli, core, true",
        "cli, membranes, false"
    })
    void followsTheModuleTable(String from, String to, boolean allowed) {
        assertThat(mayDepend(moduleOf(ROOT, ROOT + "." + from), moduleOf(ROOT, ROOT + "." + to)))
                .isEqualTo(allowed);
    }

    @Test
    void catchesCoreUsingATechnology() {
        assertCaught(layering(PLANTED_ROOT), "Offender.secret");
    }

    @Test
    void catchesUseOfAnotherModulesInternals() {
        assertCaught(privacy(PLANTED_ROOT), "internal.Secret");
    }

    @Test
    void catchesPrintingAndExiting() {
        assertCaught(silence(PLANTED_ROOT), "System.out", "System.exit", "printStackTrace");
    }

    @Test
    void catchesAMutableStaticField() {
        assertCaught(finalStatics(), "Offender.calls");
    }

    private static void assertCaught(ArchRule rule, String... faults) {
        assertThatThrownBy(() -> rule.check(PLANTED))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(faults);
    }

    private static ArchRule layering(String root) {
        return acrossModules(
                root,
                "depend only on the modules below them",
                (from, to) -> mayDepend(moduleOf(root, from.getPackageName()), moduleOf(root, to.getPackageName())));
    }

    private static ArchRule privacy(String root) {
        return acrossModules(
                root,
                "use no internal package of another module",
                (from, to) -> !(to.getPackageName() + ".").contains(".internal.")
                        || (moduleOf(root, from.getPackageName()).equals("cli")
                                && OPEN_TO_CLI.contains(to.getPackageName().substring(root.length()))));
    }

    private static ArchRule acrossModules(String root, String description, BiPredicate<JavaClass, JavaClass> allowed) {
        return classes()
                .should(new ArchCondition<JavaClass>(description) {
                    @Override
                    public void check(JavaClass from, ConditionEvents events) {
                        String home = moduleOf(root, from.getPackageName());
                        for (var dependency : from.getDirectDependenciesFromSelf()) {
                            JavaClass to = dependency.getTargetClass().getBaseComponentType();
                            if (to.getName().startsWith(root + ".")
                                    && !home.equals(moduleOf(root, to.getPackageName()))
                                    && !allowed.test(from, to)) {
                                events.add(SimpleConditionEvent.violated(dependency, dependency.getDescription()));
                            }
                        }
                    }
                })
                .allowEmptyShould(true);
    }

    private static ArchRule silence(String root) {
        return classes()
                .that(DescribedPredicate.<JavaClass>describe(
                        "are outside cli and benchmarks",
                        type -> !MAY_PRINT.contains(moduleOf(root, type.getPackageName()))))
                .should(new ArchCondition<JavaClass>("neither print nor exit") {
                    @Override
                    public void check(JavaClass type, ConditionEvents events) {
                        for (JavaAccess<?> access : type.getAccessesFromSelf()) {
                            if (printsOrExits(access)) {
                                events.add(SimpleConditionEvent.violated(access, access.getDescription()));
                            }
                        }
                    }
                })
                .allowEmptyShould(true);
    }

    private static ArchRule finalStatics() {
        return fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .allowEmptyShould(true);
    }

    private static boolean printsOrExits(JavaAccess<?> access) {
        return switch (access.getTargetOwner().getName()) {
            case "java.lang.System" -> Set.of("out", "err", "console", "exit").contains(access.getName());
            case "java.lang.Runtime" -> Set.of("exit", "halt").contains(access.getName());
            default -> access.getTarget().getFullName().endsWith(".printStackTrace()");
        };
    }

    private static boolean mayDepend(String from, String to) {
        return to.equals("core") || (to.equals("runner") && ON_RUNNER.contains(from)) || to.equals("library");
    }

    /** Each solver is a module of its own, and every package that names no other module is core's. */
    private static String moduleOf(String root, String packageName) {
        String[] parts = packageName.substring(root.length()).split("\\.");
        String top = parts.length > 1 ? parts[1] : "";
        if (top.equals("solvers")) {
            return parts.length > 2 ? top + "." + parts[2] : top;
        }
        return ON_CORE.contains(top) || ON_RUNNER.contains(top) ? top : "core";
    }
}

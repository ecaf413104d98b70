package org.saltern.testsupport;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.dependencies.SliceRule;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** What modules and packages may depend on. Rules take a root package so that they can be tried on planted faults. */
public final class ArchitectureRules {
    private static final Set<String> ON_CORE = Set.of("membranes", "salt", "thermal", "runner");
    private static final Set<String> ON_RUNNER = Set.of("library", "cli", "spark", "benchmarks");
    static final Set<String> OPEN_TO_CLI =
            Set.of(".runner.internal.figures", ".runner.internal.files", ".runner.internal.study.report");
    /** The benchmarks time this solver by itself, which no public class offers. */
    private static final String OPEN_TO_BENCHMARKS = ".membranes.internal.dspm";

    private static final Set<String> MAY_PRINT = Set.of("cli", "benchmarks");

    /** The uses that a class, with those nested in it, makes of one class or package. Names are below the root. */
    public record Edge(String from, String to) {}

    private ArchitectureRules() {}

    /** Every package is a slice of its own, so a package and one below it may not use each other either. */
    public static ArchRule noCycles(String root, List<Edge> allowed) {
        SliceRule rule = SlicesRuleDefinition.slices().matching("(**)").should().beFreeOfCycles();
        for (Edge edge : allowed) {
            rule = rule.ignoreDependency(named(root + "." + edge.from()), named(root + "." + edge.to()));
        }
        return rule;
    }

    private static DescribedPredicate<JavaClass> named(String name) {
        return DescribedPredicate.describe(name, type -> {
            JavaClass element = type.getBaseComponentType();
            return (element.getName() + "$").startsWith(name + "$")
                    || element.getPackageName().equals(name);
        });
    }

    public static ArchRule layering(String root) {
        return acrossModules(
                root,
                "depend only on the modules below them",
                (from, to) -> mayDepend(moduleOf(root, from.getPackageName()), moduleOf(root, to.getPackageName())));
    }

    public static ArchRule privacy(String root) {
        return acrossModules(
                root,
                "use no internal package of another module",
                (from, to) -> !(to.getPackageName() + ".").contains(".internal.")
                        || (moduleOf(root, from.getPackageName()).equals("cli")
                                && OPEN_TO_CLI.contains(to.getPackageName().substring(root.length()))));
    }

    private static ArchRule acrossModules(String root, String description, BiPredicate<JavaClass, JavaClass> allowed) {
        return classes().should(new ArchCondition<JavaClass>(description) {
            @Override
            public void check(JavaClass from, ConditionEvents events) {
                String home = moduleOf(root, from.getPackageName());
                for (var dependency : from.getDirectDependenciesFromSelf()) {
                    JavaClass to = dependency.getTargetClass().getBaseComponentType();
                    if (to.getName().startsWith(root + ".")
                            && !home.equals(moduleOf(root, to.getPackageName()))
                            && !(home.equals("benchmarks")
                                    && to.getPackageName().equals(root + OPEN_TO_BENCHMARKS))
                            && !allowed.test(from, to)) {
                        events.add(SimpleConditionEvent.violated(dependency, dependency.getDescription()));
                    }
                }
            }
        });
    }

    public static ArchRule silence(String root) {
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

    public static ArchRule finalStatics() {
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

    public static boolean mayDepend(String from, String to) {
        return switch (to) {
            case "core" -> true;
            case "runner", "library" -> ON_RUNNER.contains(from);
            default -> false;
        };
    }

    /** Each solver is a module of its own, and every package that names no other module is core's. */
    public static String moduleOf(String root, String packageName) {
        String[] parts = packageName.substring(root.length()).split("\\.");
        String top = parts.length > 1 ? parts[1] : "";
        if (top.equals("solvers")) {
            return parts.length > 2 ? top + "." + parts[2] : top;
        }
        return ON_CORE.contains(top) || ON_RUNNER.contains(top) ? top : "core";
    }
}

package org.saltern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.testsupport.ArchitectureRules.finalStatics;
import static org.saltern.testsupport.ArchitectureRules.layering;
import static org.saltern.testsupport.ArchitectureRules.mayDepend;
import static org.saltern.testsupport.ArchitectureRules.moduleOf;
import static org.saltern.testsupport.ArchitectureRules.noCycles;
import static org.saltern.testsupport.ArchitectureRules.privacy;
import static org.saltern.testsupport.ArchitectureRules.silence;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.testsupport.ArchitectureRules.Edge;
import org.saltern.testsupport.PublicApi;

/** Shows that each rule fails on a fault planted for it. */
class ArchitectureRulesTest {
    private static final String ROOT = "org.saltern";
    private static final String PLANTED_ROOT = "org.saltern.cli.planted";
    private static final JavaClasses PLANTED = new ClassFileImporter().importPackages(PLANTED_ROOT);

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
        "cli, library, true",
        "runner, library, false",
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

    @Test
    void catchesAPackageCycleUnlessItsEdgeIsNamed() {
        assertCaught(noCycles(PLANTED_ROOT, List.of()), "Cycle detected", "Egg.hen", "Hen.egg");
        assertCaught(noCycles(PLANTED_ROOT, List.of(new Edge("Offender", "nest"))), "Cycle detected");

        noCycles(PLANTED_ROOT, List.of(new Edge("Hen", "nest.Egg"))).check(PLANTED);
    }

    @Test
    void catchesATypeAndAnAddedMemberWithoutAMark() {
        assertThat(PublicApi.wronglyMarked(PLANTED, Set.of("cli.planted.Marked", "cli.planted.Marked#released()")))
                .contains("cli.planted.Hen")
                .filteredOn(name -> name.contains("Marked"))
                .containsExactly("cli.planted.Marked#forgotten()");
    }

    private static void assertCaught(ArchRule rule, String... faults) {
        assertThatThrownBy(() -> rule.check(PLANTED))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(faults);
    }
}

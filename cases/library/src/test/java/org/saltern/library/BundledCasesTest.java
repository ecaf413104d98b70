package org.saltern.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.saltern.Saltern;
import org.saltern.input.InvalidInputException;

class BundledCasesTest {
    private static final Saltern SALTERN = Saltern.create();

    @Test
    void theIndexesNameEveryFile() {
        assertThat(BundledCases.names()).map(name -> name + ".yaml").containsExactlyInAnyOrder(files("cases"));
        assertThat(BundledCases.publications())
                .map(name -> name + ".yaml")
                .containsExactlyInAnyOrder(files("publications"));
    }

    @ParameterizedTest
    @MethodSource("org.saltern.library.BundledCases#names")
    void theModuleBringsThePluginsThatACaseNeeds(String name) {
        assertThat(SALTERN.check(BundledCases.load(name)).units()).isPositive();
    }

    @Test
    void refusesANameThatIsNotListed() {
        assertThatThrownBy(() -> BundledCases.load("ro-2-stag"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'ro-2-stage'");
        assertThatThrownBy(() -> BundledCases.publicationText("../cases/ro-2-stage"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("unknown publication");
    }

    private static String[] files(String folder) {
        return Path.of("src/main/resources/org/saltern/library", folder)
                .toFile()
                .list((in, name) -> name.endsWith(".yaml"));
    }
}

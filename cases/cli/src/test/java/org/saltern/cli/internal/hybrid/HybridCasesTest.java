package org.saltern.cli.internal.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.runner.CaseFiles;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;

class HybridCasesTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final List<String> TYPES =
            List.of("ro-shortcut", "nf-correlation", "softener", "pond-crystalliser", "post-treatment");

    private static UnitDeclaration declared(String type) {
        return SALTERN.catalog().units().stream()
                .map(UnitType::declaration)
                .filter(declaration -> declaration.id().equals(type))
                .findFirst()
                .orElseThrow();
    }

    /** The superstructure of the thesis, section 4.4, in which post-treatment stands before the product. */
    @ParameterizedTest
    @CsvSource({
        "ro-shortcut, permeate, ro-shortcut nf-correlation post-treatment",
        "ro-shortcut, brine, ro-shortcut nf-correlation softener pond-crystalliser",
        "nf-correlation, permeate, ro-shortcut nf-correlation softener pond-crystalliser post-treatment",
        "nf-correlation, brine, ro-shortcut nf-correlation softener pond-crystalliser",
        "softener, softened, ro-shortcut nf-correlation pond-crystalliser",
        "pond-crystalliser, distillate, post-treatment",
        "pond-crystalliser, purge, ''",
        "post-treatment, product, ''"
    })
    void rolesOfferThePipesOfTheThesis(String type, String port, String takers) {
        Role role = declared(type).outlets().stream()
                .filter(outlet -> outlet.name().equals(port))
                .findFirst()
                .orElseThrow()
                .role();

        assertThat(TYPES.stream()
                        .filter(taker ->
                                declared(taker).inlets().get(0).accepts().contains(role))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(takers);
    }

    @Test
    void offersNoOtherPipe() {
        // From the sea, from each slot's permeate and brine, then from softener, crystalliser and post-treatment.
        assertThat(SALTERN.check(BundledCases.load("hybrid-salt")).candidatePipes())
                .isEqualTo(4 + 3 * (6 + 5) + 5 + 2 + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid-salt", "hybrid-salt-thesis"})
    void offersTheDocumentedParameters(String name) {
        Case input = BundledCases.load(name);

        assertThat(input.parameters().keys())
                .containsExactlyInAnyOrder(
                        "seawater",
                        "product_flow",
                        "trains",
                        "product_tds",
                        "product_cl",
                        "product_ca",
                        "nf_model",
                        "nacl_cap",
                        "nacl_price",
                        "caco3_price",
                        "soda_price",
                        "power_price",
                        "land_price",
                        "life");
        assertThat(SALTERN.check(input).warnings()).isEmpty();
    }

    @Test
    void theManualsExampleMakesMagnesiumHydroxide() throws IOException {
        String page = Files.readString(Path.of("../../docs/models/hybrid-salt.md"));
        int start = page.indexOf("format: 1");
        Case example = CaseFiles.parse(page.substring(start, page.indexOf("```", start)), "example", Path.of(""));

        Result result = SALTERN.run(example);

        // By hand: the brine holds 1262 (1 - 0.45 x 0.0021) kg/d of Mg for each 1000 m3/d of seawater.
        double kmolPerDay = 10 * 1262 * (1 - 0.45 * 0.0021) / 24.305 - 5.5 * 0.2;
        assertThat(result.status()).isEqualTo(Status.SIMULATED);
        assertThat(result.plant().orElseThrow().unit("magnesium").orElseThrow().results())
                .hasEntrySatisfying(
                        "salt_made",
                        salt -> assertThat(salt.in("kg/d")).isCloseTo(58.32 * kmolPerDay, withinPercentage(1e-3)));
    }
}

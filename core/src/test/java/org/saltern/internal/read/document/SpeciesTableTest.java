package org.saltern.internal.read.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.saltern.input.Value;
import org.saltern.water.Species;

/** Reads declarations as a later release would, which has one more built-in species. */
class SpeciesTableTest {
    private static final Species LATER = new Species("Uu", OptionalDouble.of(0.3), 2, true);

    private final Findings findings = new Findings();

    private SpeciesTable declaring(Object declared) {
        return new SpeciesTable(
                Node.root(Value.table("species", declared), findings).section("species"),
                Stream.concat(Species.builtIn().stream(), Stream.of(LATER)).toList());
    }

    @Test
    void aDeclaredSpeciesTakesNothingFromALaterBuiltInAndKeepsItsPlace() {
        assertThat(declaring(List.of("COD", "Uu")).inUse())
                .containsExactly(
                        new Species("COD", OptionalDouble.empty(), 0, false),
                        new Species("Uu", OptionalDouble.empty(), 0, false));
        assertThat(findings.warnings())
                .containsExactly("the case's own species Uu is used in place of the built-in Uu");
    }

    @Test
    void aDeclaredTicIsNoLongerInorganicCarbon() {
        assertThat(declaring(List.of("TIC")).names()).contains("TIC");
        assertThat(findings.warnings())
                .containsExactly("the case's own species TIC is used in place of inorganic carbon");
    }

    @Test
    void itWinsInAnyLetterCaseUntilAUnitAddsTheBuiltIn() {
        SpeciesTable table = declaring(List.of("UU"));
        assertThat(table.names()).contains("UU").doesNotContain("Uu");
        assertThat(findings.warnings()).hasSize(1);

        table.include("Uu");
        assertThat(table.inUse()).contains(LATER).hasSize(2);
    }

    @Test
    void aSpeciesOfTheFirstReleaseLendsWhatIsLeftOut() {
        assertThat(declaring(List.of("Ca")).inUse()).containsExactly(Species.builtIn("Ca"));
        assertThat(findings.warnings()).isEmpty();

        assertThat(declaring(Value.table("B", Value.table("in_tds", false))).inUse())
                .containsExactly(new Species("B", Species.builtIn("B").molarMassKgPerMol(), 0, false));
        assertThat(findings.warnings()).containsExactly("the case's own species B is used in place of the built-in B");
    }
}

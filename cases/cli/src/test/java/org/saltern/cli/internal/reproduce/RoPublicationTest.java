package org.saltern.cli.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;

/** The tables of Parra Lopez 2019, as {@code reproduce} poses them. */
class RoPublicationTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Publication RO = Publications.using("ro-2-stage").get(0);

    private static List<Comparison> compare(String titleStart, boolean matching) {
        List<Publication.Table> tables = RO.tables().stream()
                .filter(table -> table.title().startsWith(titleStart) == matching)
                .toList();
        Reproduction reproduction = Reproduction.of(
                List.of(new Publication(RO.title(), RO.cases(), tables)),
                (input, position, count) -> SALTERN.run(input));
        return tables.stream()
                .flatMap(table -> reproduction.compare(table).stream())
                .toList();
    }

    @Test
    void printedDesignsMisfitJustWhereTheFileSaysTheyDo() {
        PublicationsTest.assertMisfitJustWhereNoted(compare("Optima", false));
    }

    @Test
    @Tag("long")
    void optimaMisfitJustWhereTheFileSaysTheyDo() {
        PublicationsTest.assertMisfitJustWhereNoted(compare("Optima", true));
    }

    /** The values come from an independent reference calculation. */
    @Test
    void capitalOfTable13MatchesTheReference() {
        double[] usd = {2_807_859, 17_038_442, 21_559_947, 26_027_731, 47_860_788};

        List<Comparison> capital = compare("Cost of water", true).stream()
                .filter(comparison -> comparison.claim().figure().name().equals("capital"))
                .toList();

        for (int i = 0; i < usd.length; i++) {
            assertThat(capital.get(i).computed().orElseThrow()).isCloseTo(usd[i], within(1e-6 * usd[i]));
        }
    }
}

package org.saltern.cli.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.Saltern;

/** The tables of the publications behind some bundled cases, as {@code reproduce} poses them. */
@Tag("long")
class PublicationsTest {
    static void assertMisfitJustWhereNoted(List<Comparison> comparisons) {
        assertThat(comparisons)
                .isNotEmpty()
                .allSatisfy(comparison -> assertThat(comparison.verdict())
                        .as(
                                "%s, %s",
                                comparison.claim().row(),
                                comparison.claim().figure().name())
                        .isEqualTo(
                                comparison.claim().knownMisfit().isEmpty()
                                        ? Comparison.Verdict.AGREES
                                        : Comparison.Verdict.KNOWN_MISFIT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"brine-chain", "reuse-pulp-ed", "brine-softening"})
    void misfitJustWhereTheFileSaysTheyDo(String bundledCase) {
        Saltern saltern = Saltern.create();
        Publication paper = Publications.using(bundledCase).get(0);

        Reproduction reproduction = Reproduction.of(List.of(paper), (input, position, count) -> saltern.run(input));

        assertMisfitJustWhereNoted(paper.tables().stream()
                .flatMap(table -> reproduction.compare(table).stream())
                .toList());
    }
}

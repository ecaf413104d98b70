package org.saltern.cli.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;

/** The softening and onset tables of the hybrid thesis, as {@code reproduce} poses them. */
@Tag("long")
class SofteningPublicationTest {
    @Test
    void misfitJustWhereTheFileSaysTheyDo() {
        Saltern saltern = Saltern.create();
        Publication paper = Publications.using("brine-softening").get(0);

        Reproduction reproduction = Reproduction.of(List.of(paper), (input, position, count) -> saltern.run(input));

        assertThat(paper.tables().stream().flatMap(table -> reproduction.compare(table).stream()))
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
}

package org.saltern.cli.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.result.Result;
import org.saltern.result.Status;

/** The layouts of the hybrid RO/NF/salt thesis, as {@code reproduce} poses them. */
class PublishedLayoutsTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final Publication HYBRID =
            Publications.using("hybrid-salt-thesis").get(0);

    /** The totals come from an independent reference calculation. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base, linear, typical          | 0.5724
            base, linear, East Med.        | 0.6186
            end of pipe, linear, typical   | 0.4280
            end of pipe, linear, East Med. | 0.4574
            hybrid, linear, typical        | 0.4254
            hybrid, linear, East Med.      | 0.4455
            hybrid, cubic, typical         | 0.3495
            hybrid, cubic, East Med.       | 0.3775
            """)
    void costWhatTheReferenceFinds(String row, double usdPerM3) {
        Publication.Claim claim = HYBRID.tables().get(0).claims().stream()
                .filter(candidate -> candidate.row().equals(row))
                .findFirst()
                .orElseThrow();

        Result result = SALTERN.run(claim.input());

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.plant().orElseThrow().objective().in("USD/m3")).isCloseTo(usdPerM3, within(0.0005));
    }

    @Test
    @Tag("long")
    void misfitJustWhereTheFileSaysTheyDo() {
        Reproduction reproduction = Reproduction.of(List.of(HYBRID), (input, position, count) -> SALTERN.run(input));

        assertThat(HYBRID.tables().stream().flatMap(table -> reproduction.compare(table).stream()))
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

package org.saltern.cli.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.saltern.Saltern;
import org.saltern.cli.Main;
import org.saltern.cli.internal.terminal.ExitCode;

class ReproductionTest {
    private static final Saltern SALTERN = Saltern.create();

    /** One RO at 50 % recovery, whose streams follow by hand. */
    private static final String PUBLICATION = """
            title: A made-up paper
            cases: [hybrid-salt]
            variants:
              one-ro:
                units.m1: {type: ro-shortcut, recovery: 0.5}
                units.m2: none
                units.m3: none
                units.softener: none
                units.crystalliser: none
                connections: {sea: [m1], m1.permeate: [post], m1.brine: [outfall], post: [product]}
            figures:
              intake: {read: {pipes: {from: sea}, value: flow}, unit: m3/d, decimals: 0}
              less intake: {read: {pipes: {from: sea}, value: mass_flow}, against: saving, unit: "%", decimals: 1}
              size: {read: {unit: m1, value: modules}, against: ratio, decimals: 2}
              sodium: {read: {pipes: {to: post}, value: Na}, unit: ppm, decimals: 1}
              pressure: {read: {unit: m1, value: pressure}, unit: bar, decimals: 1}
              salt: {read: {unit: crystalliser, value: nacl}, unit: t/d, decimals: 1}
              upkeep: {read: {costs: {name: "labour, upkeep and overheads"}}, unit: MUSD/y, decimals: 3}
            tables:
              - title: Table 1
                note: A note.
                tolerances: {intake: 1 %, less intake: 0.01, size: 0.001, sodium: 0.01, pressure: 1, upkeep: 0.001}
                rows:
                  - name: large
                    solve: [hybrid-salt, one-ro]
                    values:
                      intake: 201000
                      sodium: 126.67
                      pressure: 60
                      salt: {value: 5, tolerance: 1, misfit: No salt is made.}
                      upkeep: 7.090
                  - name: small
                    solve: [hybrid-salt, one-ro, {product_flow: 25000}]
                    baseline: [hybrid-salt, one-ro, {product_flow: 100000}]
                    values: {less intake: 75, size: 0.25}
            """;

    private static Reproduction reproduce(String yaml) {
        return Reproduction.of(
                List.of(Publications.parse(yaml, "paper")), (input, position, count) -> SALTERN.run(input));
    }

    @Test
    void readsEachKindOfFigureAndSolvesASharedCaseOnce() {
        Reproduction reproduction = reproduce(PUBLICATION);

        assertThat(reproduction.solves()).isEqualTo(2);
        assertThat(ReproductionText.of(reproduction).replaceAll(" +", " "))
                .contains(
                        "large intake m3/d 201,000 200,000 -1,000 2,010 agrees",
                        "sodium ppm 126.67 126.7 0.0 0.01 agrees",
                        "pressure bar 60 70.0 +10.0 1 MISFIT\n",
                        "salt t/d 5 0.0 -5.0 1 MISFIT *",
                        "small less intake % 75 75.0 0.0 0.01 agrees",
                        "* No salt is made.",
                        "From 2 cases: 5 within tolerance, 1 known misfit (*), 1 other misfit.");
        assertThat(ReproductionJson.of(reproduction))
                .contains("\"verdict\": \"known-misfit\"", "\"agrees\": 5", "\"expected\": 126.67");
    }

    @Test
    void changesADesignAndSolvesItAgain() {
        Reproduction reproduction = reproduce(PUBLICATION.replace(
                "solve: [hybrid-salt, one-ro]\n",
                "solve: [hybrid-salt, one-ro]\n        then: {units.m1.pressure: 60 bar}\n"));

        assertThat(reproduction.solves()).isEqualTo(3);
        assertThat(ReproductionText.of(reproduction).replaceAll(" +", " "))
                .contains("pressure bar 60 60.0 0.0 1 agrees", "small less intake % 75 75.0 0.0 0.01 agrees");
    }

    @Test
    void givesNoFigureForASearchThatFindsNoDesign() {
        Reproduction reproduction = reproduce(PUBLICATION.replace(
                "{product_flow: 25000}", "{product_tds: 5, units.m1.recovery: {min: 0.3, max: 0.5}}"));

        assertThat(reproduction.count(Comparison.Verdict.NO_DESIGN)).isEqualTo(2);
        assertThat(ReproductionText.of(reproduction)).contains("NO DESIGN", "2 without a design");
    }

    @Test
    void placesAMistakeInAPublicationsFile() {
        assertThatThrownBy(() -> Publications.parse(PUBLICATION.replace("note:", "notes:"), "paper"))
                .hasMessageContainingAll("paper:", "notes");
    }

    @Test
    void everyBundledRowIsAValidCase() {
        Publications.all().stream()
                .flatMap(publication -> publication.tables().stream())
                .flatMap(table -> table.claims().stream())
                .map(Publication.Claim::input)
                .distinct()
                .forEach(SALTERN::check);
    }

    @Test
    void suggestsACaseForAMisspeltName() {
        StringWriter err = new StringWriter();

        int code = Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), "reproduce", "hybrid-slat");

        assertThat(code).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).contains("hybrid-salt");
    }
}

package org.saltern.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.fixture.Plants.assertClose;
import static org.saltern.fixture.Plants.limit;
import static org.saltern.fixture.Plants.pipe;
import static org.saltern.fixture.Plants.plant;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.fixture.Plants;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.result.Status;
import org.saltern.result.UnitResult;

class CaseEditingTest {
    private static final Case WITH_PARAMETERS = plant(
            "parameters={feed: 36 t/h, limit: {unit: mg/L}}; sources.sea.flow=$feed",
            "sinks.outfall.max={TDS: $limit}");

    private static double intake(Case input) {
        return Plants.ENGINE
                .run(input)
                .plant()
                .orElseThrow()
                .sources()
                .get(0)
                .water()
                .flowKgPerS();
    }

    @Test
    void aBareNumberKeepsTheUnitOfWhatItReplaces() {
        assertClose(intake(WITH_PARAMETERS), 10);
        assertClose(intake(WITH_PARAMETERS.with("feed", 72)), 20);
        assertClose(intake(WITH_PARAMETERS.with("sources.sea.flow", 18)), 5);
        assertClose(intake(WITH_PARAMETERS.with("feed", "3 kg/s")), 3);
    }

    @Test
    void aParameterWithoutAValueCountsAsNotWritten() {
        Case limited = WITH_PARAMETERS.with("limit", 50_000);
        assertThat(Plants.ENGINE.run(WITH_PARAMETERS).status()).isEqualTo(Status.SIMULATED);
        assertClose(limit(Plants.ENGINE.run(limited), "TDS").excess(), 10_000);
        assertThat(Plants.ENGINE.run(limited.with("limit", "none")).status()).isEqualTo(Status.SIMULATED);
    }

    @Test
    void reachesAnItemByItsType() {
        Case changed = plant("units.a={one_of: [separator, rooted]}")
                .with("units.a.one_of.rooted.pressure", Value.table("min", 2, "max", 3));
        assertThat(Plants.ENGINE.check(changed).decisions()).contains("a.pressure (rooted): 2 bar to 3 bar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "separator"})
    void noneTakesAnItemAway(String item) {
        assertThat(Plants.simulate("units.a={one_of: [separator, rooted]}; units.a.one_of." + item + "=none")
                        .units())
                .extracting(UnitResult::type)
                .containsExactly("rooted");
    }

    @Test
    void givesASettingToAUnitWrittenAsItsTypeAlone() {
        assertClose(
                pipe(Plants.simulate("units.a=separator; units.a.recovery=0.2"), "a.permeate", "product")
                        .water()
                        .flowKgPerS(),
                20);
    }

    @Test
    void refusesNamesThatLeadNowhere() {
        assertThatThrownBy(() -> WITH_PARAMETERS.with("fed", 1)).hasMessageContaining("did you mean 'feed'");
        assertThatThrownBy(() -> WITH_PARAMETERS.with("units.b.recovery", 1)).hasMessageContaining("unknown name 'b'");
    }

    @Test
    void aBareFractionDoesNotSilentlyBecomeAPercentage() {
        Case inPercent = plant("units.a.recovery=50 %");
        assertThatThrownBy(() -> inPercent.with("units.a.recovery", 0.4)).hasMessageContaining("write 40 % or 0.4 %");
        assertThatThrownBy(() -> inPercent.with("units.a.recovery", Value.table("min", 0.2, "max", 0.6)))
                .hasMessageContaining("ambiguous");
        assertClose(
                pipe(
                                Plants.ENGINE
                                        .run(inPercent.with("units.a.recovery", 40))
                                        .plant()
                                        .orElseThrow(),
                                "a.permeate",
                                "product")
                        .water()
                        .flowKgPerS(),
                40);
    }

    @Test
    void warnsOfAParameterThatNothingRefersTo() {
        Case input = plant(
                "parameters={interest: 6 %, base: 36 t/h, feed: $base, spare: {unit: bar}, strict: 1}",
                "sources.sea.flow=$feed; when={strict: {units.a.recovery: 0.4}}");
        assertThat(Plants.ENGINE.check(input).warnings())
                .singleElement()
                .asString()
                .contains("$interest", "no effect");
    }
}

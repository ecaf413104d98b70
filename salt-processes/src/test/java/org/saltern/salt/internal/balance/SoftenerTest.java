package org.saltern.salt.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

class SoftenerTest {
    /** The softener feed of thesis Table 14, typical seawater. */
    static final Value BRINE = Outcome.water(635.02, 31424.74, 54945.65, 1812.82, 1090.33, 288.65, 262.87);

    private static final UnitTrial SOFTENER = UnitTrial.of(new Softener()).feed("feed", "1000 m3/d", BRINE);

    @Test
    void matchesTheReference() {
        Outcome softener = Outcome.of(SOFTENER);

        // From an independent reference calculation.
        assertClose(softener.result("caco3", "t/d"), 1.55755);
        softener.assertIons("softened", 12, 32141.3, 54981.1, 1812.82, 1090.33, 288.65, 262.87);
        assertClose(softener.m3PerDay("softened"), 1000);
    }

    @Test
    void paysForReagentsAndSellsTheSolid() {
        Outcome softener = Outcome.of(SOFTENER);

        assertClose(softener.cost("CaCO3 sales").usdPerYear(), -1.55755 * 62 * 365);
        assertClose(softener.cost("soda ash").usdPerYear(), 1.06 * 1.55755 * 331 * 365);
        assertClose(softener.cost("acid").usdPerYear(), 0.03645 * 85 * 365);
        assertClose(softener.cost("clarifier").investmentUsd(), 5 * 36 * 1000);
    }

    @Test
    void makesNothingFromAWaterWithoutCalcium() {
        Outcome softener = Outcome.of(SOFTENER.feed("feed", "1000 m3/d", Value.table("TDS", "50000 mg/L")));

        assertClose(softener.result("caco3", "t/d"), 0);
        assertClose(softener.ppm("softened", "TDS"), 50_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepsTheContract(String fluid) {
        assertThat(SOFTENER.with("fluid", fluid).contractBreaches()).isEmpty();
    }
}

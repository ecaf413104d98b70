package org.saltern.salt.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.result.LimitResult;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

/** Values for the brine of thesis Table 14 come from an independent reference calculation. */
class PondCrystalliserTest {
    /** That brine as it leaves the softener, unrounded. */
    private static final Value SOFTENED = Outcome.water(
            12, 31424.74 + 0.434 * 1.06 * 1557.55, 54945.65 + 0.972 * 36.45, 1812.82, 1090.33, 288.65, 262.87);

    private static final UnitTrial OPEN = UnitTrial.of(new PondCrystalliser())
            .feed("feed", "1000 m3/d", SOFTENED)
            .with("costing.power_price", "0.05 USD/kWh");
    private static final UnitTrial POND = OPEN.set("evaporated", 0.88);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matchesTheReferenceOnSoftenedBrine(boolean guarded) {
        Outcome pond = Outcome.of(POND.set("soft_feed", guarded));

        assertClose(pond.result("pond_share", ""), 0.692938);
        assertClose(pond.m3PerDay("distillate"), 187.062);
        assertClose(pond.result("nacl", "t/d"), 46.9622);
        pond.assertIons("distillate", 0, 7.87, 12.13, 0);
        pond.assertIons("purge", 100, 114_030, 220_606, 15106.8, 9086.08, 2405.42, 2190.58);
        assertThat(pond.brokenLimits()).isEmpty();
        assertThat(pond.plant().unpriced()).anyMatch(what -> what.contains("drying"));
    }

    @Test
    void skipsThePondOnHardBrine() {
        Outcome pond =
                Outcome.of(POND.feed("feed", "1000 m3/d", SoftenerTest.BRINE).set("soft_feed", false));

        assertClose(pond.result("pond_share", ""), 0);
        assertClose(pond.m3PerDay("distillate"), 880);
        assertClose(pond.result("nacl", "t/d"), 45.1251);
        assertClose(pond.ppm("purge", "Ca"), 5291.83);
        assertThat(pond.brokenLimits()).isEmpty();
    }

    @Test
    void theGuardForbidsHardBrine() {
        Outcome pond = Outcome.of(POND.feed("feed", "1000 m3/d", SoftenerTest.BRINE));

        assertThat(pond.brokenLimits()).containsExactly("feed calcium");
        LimitResult calcium = pond.plant().limits().stream()
                .filter(limit -> limit.name().equals("feed calcium"))
                .findFirst()
                .orElseThrow();
        // The calcium term of eq 58.
        assertClose(1 - calcium.value().si() / calcium.limit().si(), -15.2492);
    }

    @Test
    void sizesTheCrystalliserOnEitherFlow() {
        assertClose(Outcome.of(POND).result("capacity", "m3/d"), 307.062);
        assertClose(
                Outcome.of(POND.set("sized_on", "whole-feed"))
                        .cost("crystalliser")
                        .investmentUsd(),
                5 * 33_000 * 1000 / 24.0);
    }

    @Test
    void staysPhysicalBelowThePondsShare() {
        Outcome pond = Outcome.of(POND.set("evaporated", 0.3));

        assertThat(pond.brokenLimits()).singleElement().asString().contains("evaporated");
        assertClose(pond.m3PerDay("distillate"), 0);
        assertClose(pond.m3PerDay("purge"), 700);
        assertClose(pond.result("nacl", "t/d"), 0);
    }

    @Test
    void limitsTheSlurryAndTheSales() {
        assertThat(Outcome.of(POND.set("evaporated", 0.9).set("nacl_cap", "40 t/d"))
                        .brokenLimits())
                .containsExactlyInAnyOrder("NaCl sold", "salt per volume of purge");
    }

    @Test
    void carriesOverNoIonThatTheFeedLacks() {
        Outcome pond = Outcome.of(POND.feed("feed", "1000 m3/d", Value.table("Na", "20000 mg/L", "SO4", "41800 mg/L")));

        assertClose(pond.result("nacl", "t/d"), 0);
        assertClose(pond.ppm("distillate", "Cl"), 0);
        assertClose(pond.ppm("purge", "Cl"), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepsTheContract(String fluid) {
        assertThat(OPEN.with("fluid", fluid).contractBreaches()).isEmpty();
    }
}

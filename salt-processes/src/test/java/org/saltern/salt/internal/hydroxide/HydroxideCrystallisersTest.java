package org.saltern.salt.internal.hydroxide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.testsupport.Outcome.assertClose;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

class HydroxideCrystallisersTest {
    /** Spent softener regenerant, from Table 3 of Micari et al. 2019. */
    private static final Value SPENT = Value.table(
            "Na",
            "173.9 mol/m3",
            "Cl",
            "662.25 mol/m3",
            "Mg",
            "55.6 mol/m3",
            "Ca",
            "191.7 mol/m3",
            "SO4",
            "3.125 mol/m3");

    private static final UnitTrial MAGNESIUM =
            UnitTrial.of(new MagnesiumCrystalliser()).feed("feed", "100 m3/h", SPENT);
    private static final UnitTrial CALCIUM =
            UnitTrial.of(new CalciumCrystalliser()).feed("feed", "100 m3/h", SPENT);
    private static final UnitTrial BOTH = MAGNESIUM
            .with("units.lime", "ca-crystalliser")
            .with("connections.unit.liquor", List.of("lime"))
            .with("connections.lime", List.of("liquor"));

    /** From an independent reference calculation. */
    @Test
    void inSeriesMatchTheReference() {
        Outcome first = Outcome.of(MAGNESIUM);
        Outcome both = Outcome.of(BOTH);
        Map<String, Quantity> lime = both.plant().unit("lime").orElseThrow().results();

        assertClose(first.m3PerDay("liquor") / 24, 112.232);
        assertClose(both.m3PerDay("liquor") / 24, 154.406);
        both.assertIons("liquor", 0, 464.982 * 22.990, 460.934 * 35.453, 0, 0, 2.02389 * 96.06);
        assertClose(both.result("hydroxide", "kg/h"), 324.259);
        assertClose(lime.get("hydroxide").in("kg/h"), 1420.36);
        assertClose(both.result("naoh", "kg/h") + lime.get("naoh").in("kg/h"), 2176.08);
        assertClose(both.result("acid", "kg/h") + lime.get("acid").in("kg/h"), 180.336);
        assertThat(both.brokenLimits()).isEmpty();
    }

    /** The reference prices 3 m3 at 41,964.8 USD and 150 m2 at 429,648 USD, at an index of 397. */
    @Test
    void pricesItsModulesInTheYearOfTheCase() {
        Outcome stage = Outcome.of(MAGNESIUM
                .feed("feed", "150 m3/h", Value.table("TDS", "5 g/L"))
                .set("residence", "72 s")
                .with("costing.year", 2018));

        assertClose(stage.cost("crystalliser").investmentUsd(), 1.18 * 603.1 / 397 * 1.60 * 41_964.8);
        assertClose(stage.cost("filter").usdPerYear(), 1.18 * 603.1 / 397 * 1.65 * 429_648 / 20);
    }

    @Test
    void magnesiumThatReachesTheCalciumStageSpoilsTheSolid() {
        Outcome alone = Outcome.of(CALCIUM);

        assertClose(alone.result("naoh", "kg/h"), 2176.08);
        assertClose(alone.result("purity", ""), 1420.36 / (1420.36 + 324.259));
        assertThat(alone.brokenLimits()).containsExactly("purity of the Ca(OH)2");
    }

    @Test
    void theLevelizedCostOfASolidIsThePriceAtWhichThePlantBreaksEven() {
        Outcome levelized = Outcome.of(BOTH.with("objective", Value.table("levelized_cost_of", "unit.hydroxide")));
        Outcome even = Outcome.of(
                BOTH.set("hydroxide_price", levelized.plant().objective().toString()));

        assertThat(levelized.plant().objective().unit().symbol()).isEqualTo("USD/t");
        assertThat(even.plant().annualCostUsd()).isCloseTo(0, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepTheContract(String fluid) {
        Value range = Value.table("min", 0.9, "max", 1);
        assertThat(MAGNESIUM.set("conversion", range).with("fluid", fluid).contractBreaches())
                .isEmpty();
        assertThat(CALCIUM.set("min_purity", 0).with("fluid", fluid).contractBreaches())
                .isEmpty();
    }
}

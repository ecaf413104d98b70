package org.saltern.salt.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.testsupport.Outcome.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

/** Expected values are balances by hand on 1000 m3/d, in which 1000 mg/L is 1 t/d. */
class SaltProcessTest {
    private static final UnitTrial BRINE =
            UnitTrial.of(new SaltProcess()).feed("feed", "1000 m3/d", SoftenerTest.BRINE);
    private static final UnitTrial GYPSUM = BRINE.feed(
                    "feed", "1000 m3/d", Value.table("Ca", "1200 mg/L", "SO4", "6000 mg/L", "Na", "1500 mg/L"))
            .set("salt", "gypsum")
            .set("formula", Value.table("Ca", 1, "SO4", 1))
            .set("molar_mass", "172.17 g/mol")
            .set("solubility", "40 mmol/L")
            .set("water_recovered", 0.5)
            .set("water_lost", 0.1);
    private static final UnitTrial BRUCITE = BRINE.set("formula", Value.table("Mg", 1))
            .set("molar_mass", "58.32 g/mol")
            .set("solubility", "1 mmol/L")
            .set(
                    "reagents",
                    Value.table(
                            "caustic soda",
                            Value.table(
                                    "per_salt",
                                    1.372,
                                    "dose",
                                    "100 mg/L",
                                    "composition",
                                    Value.table("Na", 0.575),
                                    "price",
                                    "300 USD/t")));

    @Test
    void makesGypsumByEvaporation() {
        Outcome gypsum = Outcome.of(GYPSUM.set("recovered_quality", Value.table("Ca", "10 mg/L"))
                .set("lost_quality", Value.table("SO4", "100 mg/L")));

        double molPerM3 = (1200 - 0.5 * 10) / 40.078 - 0.4 * 40;
        assertClose(gypsum.result("salt_made", "t/d"), molPerM3 * 172.17 / 1000);
        assertClose(gypsum.m3PerDay("recovered"), 500);
        assertClose(gypsum.m3PerDay("brine"), 400);
        assertClose(gypsum.ppm("recovered", "Ca"), 10);
        assertClose(gypsum.ppm("brine", "Ca"), 40 * 40.078);
        assertClose(gypsum.ppm("brine", "SO4"), (6000 - 0.1 * 100 - molPerM3 * 96.06) / 0.4);
        assertClose(gypsum.ppm("brine", "Na"), 1500 / 0.4);
    }

    @Test
    void makesMagnesiumHydroxideWithAReagentThatFollowsTheYield() {
        Outcome brucite = Outcome.of(BRUCITE);

        double saltMgPerLitre = (1812.82 / 24.305 - 1) * 58.32;
        double causticMgPerLitre = 100 + 1.372 * saltMgPerLitre;
        assertClose(brucite.result("salt_made", "t/d"), saltMgPerLitre / 1000);
        assertClose(brucite.ppm("brine", "Mg"), 24.305);
        assertClose(brucite.ppm("brine", "Na"), 31424.74 + 0.575 * causticMgPerLitre);
        assertClose(brucite.result("reagent_caustic_soda", "t/d"), causticMgPerLitre / 1000);
        assertClose(brucite.cost("caustic soda").usdPerYear(), causticMgPerLitre / 1000 * 300 * 365);
    }

    @Test
    void becomesTheSoftenerWithItsSettings() {
        Outcome softener = Outcome.of(BRINE.set("mass_fractions", Value.table("Ca", 0.4, "CO3", 0.6))
                .set("solubility", 12 / 40.078 + " mmol/L")
                .set(
                        "reagents",
                        Value.table(
                                "soda",
                                        Value.table(
                                                "per_salt",
                                                1.06,
                                                "composition",
                                                Value.table("Na", 0.434, "CO3", 0.566)),
                                "acid", Value.table("dose", "36.45 mg/L", "composition", Value.table("Cl", 0.972)))));

        // The softener's values, from an independent reference calculation.
        assertClose(softener.result("salt_made", "t/d"), 1.55755);
        softener.assertIons("brine", 12, 32141.3, 54981.1);
        assertClose(softener.ppm("brine", "CO3"), 0);
    }

    @Test
    void aFixedDoseCanBeWhatLimitsTheYield() {
        Outcome calcite = Outcome.of(BRINE.set("formula", Value.table("Ca", 1, "CO3", 1))
                .set("solubility", "1 mmol/L")
                .set(
                        "reagents",
                        Value.table(
                                "soda", Value.table("dose", "1000 mg/L", "composition", Value.table("CO3", 0.566)))));

        assertClose(calcite.result("salt_made", "t/d"), (566 / 60.009 - 1) * (40.078 + 60.009) / 1000);
    }

    @Test
    void leavesTwoMolesOfAnIonDissolvedIfTheFormulaHasTwo() {
        Outcome sulphate =
                Outcome.of(BRINE.feed("feed", "1000 m3/d", Value.table("Na", "45980 mg/L", "SO4", "120000 mg/L"))
                        .set("formula", Value.table("Na", 2, "SO4", 1))
                        .set("solubility", "400 mmol/L"));

        assertClose(sulphate.ppm("brine", "Na"), 800 * 22.99);
        assertClose(sulphate.result("salt_made", "t/d"), 0.6 * (2 * 22.99 + 96.06));
    }

    @Test
    void makesNothingBelowSaturation() {
        assertClose(Outcome.of(GYPSUM.set("water_recovered", 0)).result("salt_made", "t/d"), 0);
    }

    @Test
    void pricesAndLimitsWhatTheCaseGives() {
        Outcome gypsum = Outcome.of(GYPSUM.set("salt_price", "10 USD/t")
                .set("salt_cap", "1 t/d")
                .set("max_solids", "0.002 t/m3")
                .set("capital", "400 USD/(m3/d)")
                .set("power", "2 kWh/m3")
                .set("heat", "30 kWh/m3")
                .with("costing.power_price", "0.1 USD/kWh")
                .with("costing.heat_price", "0.01 USD/kWh"));

        double sales = gypsum.result("salt_made", "t/d") * 10 * 365;
        assertClose(gypsum.cost("gypsum sales").usdPerYear(), -sales);
        assertClose(gypsum.plant().annualCostUsd(), 400_000 / 20.0 + 365_000 * (0.2 + 0.3) - sales);
        assertThat(gypsum.brokenLimits()).containsExactlyInAnyOrder("gypsum sold", "salt per volume of brine");
    }

    @Test
    void refusesASaltItCannotBalance() {
        UnitTrial unnamed = BRINE.set("solubility", "1 mmol/L");

        assertRefused(unnamed, "either a formula");
        assertRefused(GYPSUM.set("mass_fractions", Value.table("Ca", 0.3)), "either a formula");
        assertRefused(unnamed.set("formula", Value.table("Ca", 0)), "at least one ion");
        assertRefused(unnamed.set("formula", Value.table("TDS", 1)), "TDS has no molar mass");
        assertRefused(unnamed.set("mass_fractions", Value.table("Na", 0.5, "Cl", 0.6)), "more than 1");
        assertRefused(GYPSUM.set("molar_mass", "100 g/mol"), "weigh more");
        assertRefused(GYPSUM.set("water_lost", 0.5), "as brine");
    }

    @Test
    void refusesAReagentItCannotDose() {
        assertRefused(
                GYPSUM.set("reagents", Value.table("lime", Value.table("price", "100 USD/t"))), "lime needs a dose");
        assertRefused(
                GYPSUM.set(
                        "reagents",
                        Value.table(
                                "lime", Value.table("per_salt", 1, "composition", Value.table("Ca", 0.6, "Mg", 0.6)))),
                "more than 1");
        assertRefused(
                GYPSUM.set(
                        "reagents",
                        Value.table(
                                "itself",
                                Value.table("per_salt", 1, "composition", Value.table("Ca", 0.3, "SO4", 0.7)))),
                "nothing limits it");
    }

    private static void assertRefused(UnitTrial trial, String reason) {
        assertThatThrownBy(trial::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "seawater", TotalMassFluid.ID})
    void keepsTheContract(String fluid) {
        Value share = Value.table("min", 0, "max", 0.8);

        assertThat(BRUCITE.with("fluid", fluid).contractBreaches()).isEmpty();
        assertThat(GYPSUM.with("fluid", fluid)
                        .set("water_recovered", share)
                        .set("water_lost", share)
                        .set("lost_quality", Value.table("Na", "500 mg/L"))
                        .contractBreaches())
                .isEmpty();
    }
}

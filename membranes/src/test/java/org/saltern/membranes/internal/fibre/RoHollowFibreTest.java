package org.saltern.membranes.internal.fibre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.saltern.testsupport.Outcome.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;

/** Expected values come from an independent reference calculation of the same equations. */
class RoHollowFibreTest {

    private static final Value WATER = Value.table("TDS", "4 kg/m3", "COD", "3 kg/m3");
    private static final UnitTrial BANK = UnitTrial.of(new RoHollowFibre())
            .with("species", List.of("COD"))
            .with("ambient.pressure", "1 atm")
            .with("costing.power_price", "0.06 USD/kWh")
            .feed("feed", "8 kg/s", WATER)
            .set("modules", 30);

    private static double usdPerYear(Outcome bank) {
        return bank.plant().costs().stream().mapToDouble(CostLine::usdPerYear).sum();
    }

    @Test
    void matchesTheReference() {
        Outcome ro = Outcome.of(BANK);

        assertClose(ro.result("fibre_efficiency", ""), 0.694360);
        assertClose(ro.result("flux", "m/s"), 1.03704e-6);
        assertClose(ro.result("removal", ""), 0.973917);
        assertClose(ro.ppm("lean", "TDS"), 149.048);
        assertClose(ro.ppm("rich", "TDS"), 12_985.6);
        assertClose(ro.result("osmotic_pressure", "Pa"), 1.17413e6);
        assertClose(ro.result("pressure", "Pa"), 4.01118e6);
        assertClose(ro.result("pump_duty", "W"), 31_278.9);
        assertClose(ro.result("recovered_power", "W"), 0.7 * 9286.46);
        assertClose(ro.cost("turbine").usdPerYear() + ro.cost("recovered_power").usdPerYear(), -2481.28);
        assertClose(ro.cost("recovered_power").usdPerYear(), -0.7 * 9.28646 * 8760 * 0.06);
        // The annuity of 5 % over 5 years.
        assertClose(ro.cost("modules").investmentUsd(), 30 * 2300 * (1 - Math.pow(1.05, -5)) / 0.05);
        assertClose(usdPerYear(ro), 103_004);
        assertThat(ro.brokenLimits()).isEmpty();
    }

    @Test
    void takesTheOsmoticPressureOfTheFluidOnRequest() {
        UnitTrial brackish = BANK.feed("feed", "8 kg/s", Value.table("TDS", "4 kg/m3"));
        Outcome ro = Outcome.of(brackish.set("osmotic_law", "fluid"));
        double shellKgPerM3 = (4000 + ro.ppm("rich", "TDS")) / 2000;

        // Van 't Hoff's law for NaCl, which is that of the ideal fluid.
        assertClose(ro.result("osmotic_pressure", "Pa"), 2 * shellKgPerM3 / 0.058443 * 8.314463 * 298.15);
        assertThat(brackish.with("fluid", "seawater").run().warnings())
                .anyMatch(one -> one.contains("osmotic_law: fluid"));
        assertThat(brackish.with("fluid", "seawater")
                        .set("osmotic_law", "fluid")
                        .run()
                        .warnings())
                .noneMatch(one -> one.contains("osmotic law"));
    }

    @Test
    void aFixedRemovalFitsOneFeedForEachCountOfModules() {
        UnitTrial fixed = BANK.set("removal", Outcome.of(BANK).result("removal", ""));
        Outcome ro = Outcome.of(fixed);

        assertThat(ro.brokenLimits()).isEmpty();
        assertClose(ro.result("pressure", "Pa"), 4.01118e6);
        assertClose(usdPerYear(ro), 103_004);
        assertThat(Outcome.of(fixed.set("modules", 31)).brokenLimits())
                .containsExactly("permeate of the modules at this removal");
        assertThat(Outcome.of(fixed.set("modules", 45).feed("feed", "12 kg/s", WATER))
                        .brokenLimits())
                .isEmpty();
    }

    @Test
    void buysTheTurbineOnlyIfItPays() {
        // A thirtieth of the reference duty saves 114 USD/y, for a charge of 217.
        Outcome small = Outcome.of(BANK.set("modules", 1).feed("feed", 8.0 / 30 + " kg/s", WATER));

        assertThat(small.result("recovered_power", "W")).isZero();
        assertThat(small.plant().costs()).allMatch(line -> line.usdPerYear() >= 0);
        assertClose(usdPerYear(Outcome.of(BANK.set("turbine", false))), 103_004 + 2481.28);
    }

    @Test
    void namesTheLimitThatIsBroken() {
        assertThat(Outcome.of(BANK.set("modules", 14)).brokenLimits()).containsExactly("pressure");
        assertThat(Outcome.of(BANK.set("modules", 100_000)).brokenLimits())
                .containsExactly("removal (must exceed 1 - recovery)");
        assertThatThrownBy(BANK.set("inner_radius", "50 um")::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("less than the outer_radius");
    }

    @ParameterizedTest
    @CsvSource({"ideal", "seawater", "total-mass"})
    void keepsTheContract(String fluid) {
        UnitTrial free = BANK.with("fluid", fluid)
                .set("recovery", Value.table("min", 0.3, "max", 0.9))
                .set("modules", Value.table("min", 5, "max", 200));

        assertThat(free.contractBreaches()).isEmpty();
        assertThat(free.set("removal", Value.table("min", 0.5, "max", 0.99)).contractBreaches())
                .isEmpty();
    }
}

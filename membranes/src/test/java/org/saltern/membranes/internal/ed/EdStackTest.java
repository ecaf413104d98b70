package org.saltern.membranes.internal.ed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.saltern.testsupport.Outcome.assertClose;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;

/** Expected values come from an independent reference calculation of the same equations, unless a test says more. */
class EdStackTest {
    private static final double FARADAY = 96_485.332_12;
    private static final UnitTrial OPEN = UnitTrial.of(new EdStack())
            .with("costing.hours", "7920 h")
            .with("costing.power_price", "0.12 USD/kWh")
            .with("costing.interest", 0.05);
    private static final UnitTrial STACK = OPEN.set("removal", 0.8).set("cell_pairs", 300);

    private static UnitTrial on(Object... water) {
        return STACK.feed("feed", "10 kg/s", Value.table(water));
    }

    private static UnitTrial onSodiumChloride(String concentration) {
        return on("NaCl", concentration).with("species.NaCl.molar_mass", "58.44 g/mol");
    }

    private static UnitTrial onTwoSalts() {
        return on("NaCl", "26 mol/m3", "MgCl2", "3 mol/m3")
                .with("species.NaCl.molar_mass", "58.44 g/mol")
                .with("species.MgCl2.molar_mass", "95.21 g/mol");
    }

    private static double usdPerYear(Outcome stack) {
        return stack.plant().costs().stream().mapToDouble(CostLine::usdPerYear).sum();
    }

    private static double equivalents(Outcome stack, String port) {
        return stack.ppm(port, "NaCl") / 58.44 + 2 * stack.ppm(port, "MgCl2") / 95.21;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 105, 8.57143, 80, 49.0290, 2.23213, 562.497, 53.6030, 127.907, 6773.27, 6856.22, 135.465, 23519.8",
        "2, 108.329, 9.14286, 85.3333, 52.2976, 2.24406, 565.503, 57.1765, 124.980, 6809.47, 7145.90, 136.189, 23886.0"
    })
    void matchesTheReference(
            int salts,
            double conductance,
            double lean,
            double rich,
            double currentDensity,
            double length,
            double area,
            double current,
            double voltage,
            double drop,
            double stackPower,
            double pumpPower,
            double cost) {
        Outcome ed = Outcome.of(salts == 1 ? onSodiumChloride("30 mol/m3") : onTwoSalts());

        assertClose(ed.result("velocity", "m/s"), 0.106838);
        assertClose(ed.result("feed_conductance", "S cm2/mol"), conductance);
        assertClose(ed.result("ionic_strength", "mol/L"), salts == 1 ? 0.03 : 0.035);
        assertClose(equivalents(ed, "lean"), lean);
        assertClose(equivalents(ed, "rich"), rich);
        assertClose(ed.result("outlet_current_density", "A/m2"), currentDensity);
        assertClose(ed.result("length", "m"), length);
        assertClose(ed.result("area", "m2"), area);
        assertClose(ed.result("current", "A"), current);
        assertClose(ed.result("voltage", "V"), voltage);
        assertClose(ed.result("pressure_drop", "Pa"), drop);
        assertClose(ed.result("stack_power", "W"), stackPower);
        assertClose(ed.result("pump_power", "W"), pumpPower);
        assertClose(usdPerYear(ed), cost);
        assertThat(ed.brokenLimits()).isEmpty();
    }

    /** Ohm's and Faraday's laws, marched by Runge-Kutta over the stack's own length at its own voltage. */
    @ParameterizedTest
    @CsvSource({"30, 0.7, 0.8, 300", "5, 0.5, 0.97, 900", "90, 0.9, 0.4, 250"})
    void aMarchAlongTheChannelArrivesAtTheOutlet(double feed, double recovery, double removal, int pairs) {
        Outcome ed = Outcome.of(onSodiumChloride(feed + " mol/m3")
                .set("recovery", recovery)
                .set("removal", removal)
                .set("cell_pairs", pairs));
        double lean = equivalents(ed, "lean");
        double bothChannels = lean + equivalents(ed, "rich");
        double volts = ed.result("voltage", "V") / pairs;
        double m3PerS = 0.01 * recovery / pairs;
        DoubleUnaryOperator amps = c -> volts / (6.5e-4 / (0.0105 * c) + 6.5e-4 / (0.0105 * (bothChannels - c)) + 7e-4);
        DoubleUnaryOperator slope = c -> -0.9 * 0.7 * 0.42 * amps.applyAsDouble(c) / (FARADAY * m3PerS);

        for (int steps : new int[] {400, 800}) {
            assertThat(march(slope, feed, ed.result("length", "m"), steps)).isCloseTo(lean, withinPercentage(1e-6));
        }
        assertClose(amps.applyAsDouble(lean), 0.7 * 25 * lean * Math.sqrt(m3PerS / (0.42 * 6.5e-4 * 0.8)));
    }

    private static double march(DoubleUnaryOperator slope, double start, double length, int steps) {
        double h = length / steps;
        double c = start;
        for (int i = 0; i < steps; i++) {
            double k1 = slope.applyAsDouble(c);
            double k2 = slope.applyAsDouble(c + h / 2 * k1);
            double k3 = slope.applyAsDouble(c + h / 2 * k2);
            c += h / 6 * (k1 + 2 * k2 + 2 * k3 + slope.applyAsDouble(c + h * k3));
        }
        return c;
    }

    /** Measured molar conductances of NaCl at 25 C, and how far below them the limiting law is known to lie. */
    @ParameterizedTest
    @CsvSource({"10, 118.51, 0.008, 0.010", "100, 106.74, 0.075, 0.085"})
    void onsagersLawFallsShortOfMeasurementAsKnown(double molPerM3, double measured, double least, double most) {
        Outcome ed = Outcome.of(onSodiumChloride(molPerM3 + " mol/m3").set("conductance_law", "onsager"));

        assertThat(1 - ed.result("feed_conductance", "S cm2/mol") / measured).isBetween(least, most);
    }

    @Test
    void oneWaterCostsTheSameHoweverItIsWritten() {
        assertClose(usdPerYear(Outcome.of(on("Na", "26 mol/m3", "Mg", "3 mol/m3", "Cl", "32 mol/m3"))), 23886.0);
        for (UnitTrial sodiumChloride : List.of(
                on("Na", "30 mol/m3", "Cl", "30 mol/m3"),
                on("TDS", "1753.29 mg/L"),
                on("NaCl", "1.75329 kg/m3").with("species", List.of("NaCl")),
                on("Na", "30 mol/m3").set("salts.Na.formula", "NaCl"),
                on("brine", "1753.29 ppm").with("species", List.of("brine")).set("salts.brine.formula", "NaCl"))) {
            assertClose(usdPerYear(Outcome.of(sodiumChloride)), 23519.8);
        }
    }

    @ParameterizedTest
    @CsvSource({"Na2SO4, 0.03", "CaSO4, 0.04", "Ca(NO3)2, 0.03", "(NH4)2SO4, 0.03", "NaHCO3, 0.01"})
    void readsTheIonsOfASaltFromItsFormula(String formula, double ionicStrength) {
        Outcome ed = Outcome.of(
                on(formula, "10 mol/m3").with("species", Value.table(formula, Value.table("molar_mass", "100 g/mol"))));

        assertClose(ed.result("ionic_strength", "mol/L"), ionicStrength);
    }

    @Test
    void leavesUnchargedSpeciesWhereTheyAre() {
        Outcome ed = Outcome.of(
                on("TDS", "1753.29 mg/L", "B", "4 mg/L", "COD", "50 mg/L").with("species", List.of("COD")));

        for (String port : List.of("lean", "rich")) {
            assertClose(ed.ppm(port, "B"), 4);
            assertClose(ed.ppm(port, "COD"), 50);
        }
        assertClose(usdPerYear(ed), 23519.8);
    }

    @Test
    void takesSeawaterWithAWarning() {
        UnitTrial sea = STACK.feed("feed", "10 kg/s", "typical");

        assertThat(Outcome.of(sea).result("feed_conductance", "S cm2/mol")).isBetween(60.0, 100.0);
        assertThat(sea.run().warnings()).anyMatch(warning -> warning.contains("ionic strength"));
        assertThat(onSodiumChloride("99 mol/m3").run().warnings()).noneMatch(text -> text.contains("ionic strength"));
    }

    @Test
    void staysFiniteInPureWater() {
        Outcome ed = Outcome.of(on("Na", 0, "Mg", 0, "Cl", 0));

        assertThat(ed.result("stack_power", "W")).isZero();
        assertThat(ed.result("area", "m2")).isFinite().isPositive();
    }

    @Test
    void namesWhatASpeciesLacks() {
        Value rubidium = Value.table("molar_mass", "85.468 g/mol", "charge", 1);
        UnitTrial rare = on("Na", "1 g/L", "Cl", "2 g/L", "Rb", "1 g/L").with("species.Rb", rubidium);

        assertRefused(rare, "no limiting_conductance for Rb");
        assertThat(Outcome.of(rare.set("limiting_conductance.Rb", 77.8)).brokenLimits())
                .isEmpty();
        assertRefused(on("COD", "1 g/L").with("species", List.of("COD")), "no charge or formula for COD");
        assertRefused(on("Ca", "1 g/L"), "no ion of the other sign goes with Ca");
        assertRefused(on("TDS", "1 g/L").set("tds_salt", "NaCl2"), "'NaCl2' is not the formula");
        assertRefused(on("TDS", "1 g/L").set("salts.TSD.formula", "KCl"), "TSD");
        UnitTrial sweet = on("TDS", "1 g/L", "sugar", "1 g/L").with("species.sugar.in_tds", true);
        assertRefused(sweet, "sugar is a dissolved solid with no charge or formula");
        assertClose(Outcome.of(sweet.set("salts.sugar.formula", "uncharged")).ppm("lean", "sugar"), 1000);
    }

    private static void assertRefused(UnitTrial trial, String reason) {
        assertThatThrownBy(trial::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(reason);
    }

    @Test
    void namesTheLimitThatIsBroken() {
        UnitTrial ed = onSodiumChloride("30 mol/m3");

        assertThat(Outcome.of(ed.set("cell_pairs", 160)).brokenLimits()).containsExactly("velocity");
        assertThat(Outcome.of(ed.set("cell_pairs", 161)).brokenLimits()).isEmpty();
        assertThat(Outcome.of(ed.set("cell_pairs", 3300)).brokenLimits()).containsExactly("velocity");
        assertThat(Outcome.of(ed.set("removal", 0.25)).brokenLimits())
                .singleElement()
                .asString()
                .contains("removal");
        assertThat(Outcome.of(ed.set("max_in.NaCl", "29 mol/m3")).brokenLimits())
                .singleElement()
                .asString()
                .contains("NaCl");
        assertThat(Outcome.of(ed.set("flow.max", "9 kg/s")).brokenLimits())
                .singleElement()
                .asString()
                .contains("flow");
        assertThat(Outcome.of(on("TDS", "80 g/L")).brokenLimits()).containsExactly("rich TDS");
    }

    @Test
    void itsOwnPowerPriceComesBeforeTheCases() {
        UnitTrial ed = onSodiumChloride("30 mol/m3").with("costing.power_price", "1 USD/kWh");

        assertClose(usdPerYear(Outcome.of(ed.set("power_price", "0.12 USD/kWh"))), 23519.8);
    }

    @ParameterizedTest
    @CsvSource({"ideal", "seawater", "total-mass"})
    void keepsTheContract(String fluid) {
        UnitTrial free = OPEN.with("fluid", fluid)
                .set("recovery", Value.table("min", 0.5, "max", 0.9))
                .set("cell_pairs", Value.table("min", 100, "max", 4000));

        assertThat(free.feed("feed", "10 kg/s", "typical").contractBreaches()).isEmpty();
        assertThat(free.feed("feed", "10 kg/s", Value.table("TDS", "2 g/L", "MgCl2", "0.3 g/L", "B", "2 mg/L"))
                        .with("species", List.of("MgCl2"))
                        .contractBreaches())
                .isEmpty();
    }
}

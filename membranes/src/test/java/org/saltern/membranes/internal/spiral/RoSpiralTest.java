package org.saltern.membranes.internal.spiral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.testsupport.Outcome.assertClose;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.Value;
import org.saltern.result.Profile;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.testsupport.TotalMassFluid;

class RoSpiralTest {
    private static final UnitTrial OPEN = UnitTrial.of(new RoSpiral());
    private static final String OSMOTIC = "pressure (must exceed the feed's osmotic pressure)";

    private static UnitTrial vessel(double kgPerS, double ppm, double bar, int elements) {
        return OPEN.feed("feed", kgPerS + " kg/s", Value.table("TDS", ppm + " ppm"))
                .set("pressure", bar + " bar")
                .set("vessels", 1)
                .set("elements", elements);
    }

    /** The values come from an independent reference calculation. The last element is below the osmotic pressure. */
    @ParameterizedTest
    @CsvSource({
        "2.6, 35000, 63, 0.217035, 150.422, 2.38297, 38174.0, 62.6426",
        "1.2, 80000, 78, 0.0543437, 1169.83, 1.14566, 83739.3, 77.9007",
        "5, 20000, 80, 0.474760, 42.6562, 4.52524, 22093.8, 78.9247",
        "1.5, 60000, 40, 0.00312269, 11127.5, 1.49688, 60102.0, 39.8494"
    })
    void oneElementMatchesTheReference(
            double kgPerS,
            double ppm,
            double bar,
            double permeateKgPerS,
            double permeatePpm,
            double brineKgPerS,
            double brinePpm,
            double brineBar) {
        Outcome element = Outcome.of(vessel(kgPerS, ppm, bar, 1));

        assertClose(element.outlet("permeate").water().flowKgPerS(), permeateKgPerS);
        assertClose(element.ppm("permeate", "TDS"), permeatePpm);
        assertClose(element.outlet("brine").water().flowKgPerS(), brineKgPerS);
        assertClose(element.ppm("brine", "TDS"), brinePpm);
        assertClose(bar - element.result("pressure_drop", "bar"), brineBar);
    }

    @Test
    void sixteenElementsAreTwoVesselsOfEight() {
        Outcome first = Outcome.of(vessel(4, 35_000, 75, 8));
        Outcome second = Outcome.of(vessel(
                first.outlet("brine").water().flowKgPerS(),
                first.ppm("brine", "TDS"),
                75 - first.result("pressure_drop", "bar"),
                8));

        assertClose(Outcome.of(vessel(4, 35_000, 75, 16)).ppm("brine", "TDS"), second.ppm("brine", "TDS"));
    }

    @Test
    void theProfileShowsEachElementAsIfItStoodAlone() {
        Profile<Double> profile = Outcome.of(vessel(26, 35_000, 63, 8).set("vessels", 10))
                .plant()
                .unit("unit")
                .orElseThrow()
                .profiles()
                .get("vessel");
        Function<String, List<Double>> si =
                name -> profile.series(name).orElseThrow().si();

        assertThat(profile.axis().si()).hasSize(8).startsWith(1.0);
        assertClose(si.apply("recovery").get(0), 0.217035 / 2.6);
        assertClose(si.apply("flux").get(0), 0.217035e-3 / 35.33);
        assertClose(si.apply("permeate_tds").get(0), 150.422e-6);
        assertClose(si.apply("feed_flow").get(1), 2.38297);
        assertClose(si.apply("feed_tds").get(1), 38_174.0e-6);
        assertClose(si.apply("feed_pressure").get(1), 62.6426e5);
    }

    @Test
    void givesEveryIonThePassageOfTheSameLumpedSalt() {
        Outcome lumped = Outcome.of(vessel(2.6, 35_000, 63, 8));
        Outcome ions = Outcome.of(
                vessel(2.6, 0, 63, 8).feed("feed", "2.6 kg/s", Value.table("Na", "14000 ppm", "Cl", "21000 ppm")));

        assertClose(ions.ppm("permeate", "Na"), 0.4 * lumped.ppm("permeate", "TDS"));
        assertClose(ions.ppm("brine", "Cl"), 0.6 * lumped.ppm("brine", "TDS"));
    }

    @Test
    void passesPureWaterAtItsPermeability() {
        Outcome element = Outcome.of(vessel(2, 0, 21, 1).set("friction", 0));

        assertClose(element.outlet("permeate").water().flowKgPerS(), 2.4e-4 * 20 * 35.33);
    }

    @Test
    void takesTheOsmoticPressureOfTheFluidIfAsked() {
        UnitTrial real = vessel(2.6, 35_000, 63, 8).with("fluid", TotalMassFluid.ID);
        Outcome own = Outcome.of(real.set("osmotic_law", "fluid"));
        Outcome sameSlope = Outcome.of(real.set("osmotic_coefficient", 800 / 298.15));

        assertClose(own.result("feed_osmotic_pressure", "bar"), 28);
        assertClose(own.result("recovery", ""), sameSlope.result("recovery", ""));
    }

    @Test
    void pricesElementsAndVessels() {
        Outcome stage = Outcome.of(vessel(26, 35_000, 63, 7).set("vessels", 10).with("costing.capital_charge", 0.1));

        assertClose(stage.cost("membrane elements").usdPerYear(), 0.1 * 70 * 750);
        assertClose(stage.cost("pressure vessels").usdPerYear(), 0.1 * 10 * 1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2.6 | 35000 | 25 | pressure (must exceed the feed's osmotic pressure)
            0.8 | 35000 | 63 | vessel flow
            6   | 35000 | 63 | vessel flow
            1   | 100   | 40 | vessel flow left at the brine end
            5   | 100   | 5  | pressure left at the brine end
            """)
    void namesTheOneLimitThatIsBroken(double kgPerS, double ppm, double bar, String limit) {
        assertThat(Outcome.of(vessel(kgPerS, ppm, bar, 8)).brokenLimits()).containsExactly(limit);
    }

    @Test
    void warnsWhereTheLastElementsOnlyTrickle() {
        Result result = vessel(1, 35_000, 45, 16).run();

        assertThat(result.status()).isEqualTo(Status.SIMULATED);
        assertThat(result.warnings()).singleElement().asString().contains("osmotic pressure", "trickle");
        assertThat(vessel(2.6, 35_000, 63, 8).run().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.05, 1, 14, 500})
    void staysFiniteAndBalancedFarBeyondItsLimits(double kgPerS) {
        for (double ppm : new double[] {0, 300, 35_000, 250_000}) {
            for (double bar : new double[] {2, 30, 150}) {
                Outcome stage = Outcome.of(vessel(kgPerS, ppm, bar, 16));

                assertThat(stage.result("recovery", "")).isBetween(0.0, 1 + 1e-12);
                assertThat(stage.result("brine_tds", "ppm")).isBetween(ppm * (1 - 1e-12), 1e6);
                assertThat(stage.plant().limits())
                        .allSatisfy(limit -> assertThat(limit.excess()).isFinite());
                assertThat(stage.brokenLimits().contains("vessel flow")).isEqualTo(kgPerS != 1);
                assertThat(stage.brokenLimits().contains(OSMOTIC)).isEqualTo(bar - 1 < 2.63e-6 * 298.15 * ppm);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ideal, linear", "total-mass, linear", "total-mass, fluid", "seawater, fluid"})
    void keepsTheContract(String fluid, String law) {
        UnitTrial trial = OPEN.with("fluid", fluid).set("osmotic_law", law);
        UnitTrial inRange = trial.set("vessels", Value.table("min", 20, "max", 100));

        assertThat(trial.feed("feed", "100 kg/s", "typical").contractBreaches()).isEmpty();
        assertThat(inRange.feed("feed", "100 kg/s", "typical").contractBreaches())
                .isEmpty();
        assertThat(inRange.feed("feed", "100 kg/s", Value.table("TDS", "300 ppm"))
                        .contractBreaches())
                .isEmpty();
    }
}

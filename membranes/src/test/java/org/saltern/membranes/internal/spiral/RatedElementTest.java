package org.saltern.membranes.internal.spiral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.testing.UnitTrial;
import org.saltern.testsupport.Outcome;
import org.saltern.water.Species;

class RatedElementTest {
    /** Neutral: 548.6 meq/kg of each sign. */
    private static final Value.Table SEA = Value.table(
            "Na",
            "440 mmol/kg",
            "K",
            "10 mmol/kg",
            "Mg",
            "40 mmol/kg",
            "Ca",
            "9.3 mmol/kg",
            "Cl",
            "496.6 mmol/kg",
            "SO4",
            "25 mmol/kg",
            "HCO3",
            "2 mmol/kg",
            "B",
            "4.5 ppm",
            "SiO2",
            "2 ppm");

    private static final Value.Table TEST = Value.table(
            "salinity",
            "32000 ppm",
            "pressure",
            "55.2 bar",
            "recovery",
            "8 %",
            "permeate_flow",
            "31 m3/d",
            "rejection",
            "99.8 %",
            "boron_rejection",
            "91.5 %");

    private static UnitTrial vessel(Object flow, Object water, double bar, int elements) {
        return UnitTrial.of(new RoSpiral())
                .with("fluid", "seawater")
                .feed("feed", flow, water)
                .set("pressure", bar + " bar")
                .set("vessels", 1)
                .set("elements", elements);
    }

    private static UnitTrial onSeawater() {
        return vessel("9 m3/h", SEA, 50, 7).set("element", "SW30HRLE-440i");
    }

    private static UnitTrial ownElement(Value test) {
        return vessel("9 m3/h", SEA, 50, 7)
                .set("data_sheet", Value.table("area", "41 m2", "max_pressure", "83 bar", "test", test));
    }

    private static Value.Table salt(String formula, double ppm) {
        return formula.equals("NaCl")
                ? Value.table("Na", ppm * 0.393375 + " ppm", "Cl", ppm * 0.606625 + " ppm")
                : Value.table("Mg", ppm * 0.201927 + " ppm", "SO4", ppm * 0.798073 + " ppm");
    }

    /** The rows are those of FilmTec's sheets. */
    @ParameterizedTest
    @CsvSource({
        "SW30HR-380, seawater, NaCl, 32000, 55, 0.08, 26, 99.7",
        "SW30HR-380, ideal, NaCl, 32000, 55, 0.08, 26, 99.7",
        "SW30HRLE-440i, seawater, NaCl, 32000, 55.2, 0.08, 31, 99.8",
        "SW30XLE-440, seawater, NaCl, 32000, 55, 0.08, 37.4, 99.8",
        "BW30-400/34i, seawater, NaCl, 2000, 15.5, 0.15, 40, 99.5",
        "NF270-4040, seawater, MgSO4, 2000, 4.8, 0.15, 9.5, 97"
    })
    void givesItsTestPointBack(
            String element,
            String fluid,
            String salt,
            double ppm,
            double bar,
            double recovery,
            double flow,
            double percent) {
        Outcome test = Outcome.of(vessel(flow / recovery + " m3/d", salt(salt, ppm), bar + 1, 1)
                .with("fluid", fluid)
                .with("ambient.pressure", "1 bar")
                .set("element", element));

        assertThat(test.m3PerDay("permeate")).isCloseTo(flow, withinPercentage(1));
        assertThat(100 * test.result("permeate_tds", "ppm") / ppm).isCloseTo(100 - percent, withinPercentage(1));
    }

    @Test
    void givesItsBoronRejectionBack() {
        Outcome test =
                Outcome.of(vessel(37.4 / 0.08 + " m3/d", salt("NaCl", 32_000).with("B", Value.of("5 ppm")), 56, 1)
                        .set("element", "SW30XLE-440"));

        assertThat(test.ppm("permeate", "B")).isCloseTo(5 * (1 - 0.915), withinPercentage(1));
    }

    /** FilmTec's manual gives the drop of an 8-inch element as 0.01 psi times the mean flow in gpm to the power 1.7. */
    @Test
    void losesAboutThePressureThatTheMakerExpects() {
        Outcome one = Outcome.of(vessel("10 m3/h", SEA, 57, 1).set("element", "SW30HRLE-440i"));

        double gpm = 4.40287 * 10 * (1 - one.result("recovery", "") / 2);
        assertThat(one.result("pressure_drop", "psi")).isCloseTo(0.01 * Math.pow(gpm, 1.7), withinPercentage(20));
    }

    @Test
    void thePermeateOfANeutralFeedIsNeutralAndRanksTheSolutes() {
        Outcome stage = Outcome.of(onSeawater());

        double charge = Species.builtIn().stream()
                .filter(ion -> ion.charge() != 0)
                .mapToDouble(ion -> ion.charge()
                        * stage.ppm("permeate", ion.name())
                        / ion.molarMassKgPerMol().orElseThrow())
                .sum();
        assertThat(charge).isCloseTo(0, within(1e-6));
        assertThat(Stream.of("SO4", "Mg", "Na", "K", "B")
                        .map(name -> stage.ppm("permeate", name) / stage.ppm("brine", name)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(stage.brokenLimits()).isEmpty();
    }

    @Test
    void carbonDioxidePassesFreely() {
        Outcome stage = Outcome.of(onSeawater().with("sources.feed.water.CO2", "10 ppm"));

        assertThat(stage.ppm("permeate", "CO2")).isCloseTo(10, withinPercentage(0.5));
    }

    /** With no salt and no friction the flux is the permeability times the pressure. The factors are FilmTec's. */
    @ParameterizedTest
    @CsvSource({"15, 1, 0.7036", "35, 1, 1.3329", "25, 0.8, 0.8"})
    void temperatureAndFoulingScaleTheFlux(double celsius, double flowFactor, double expected) {
        UnitTrial pure = vessel("12 m3/h", Value.table("TDS", "0 ppm"), 10, 1)
                .set("element", "BW30-400/34i")
                .set("element_pressure_drop", 0);

        Outcome changed =
                Outcome.of(pure.with("sources.feed.temperature", celsius + " C").set("flow_factor", flowFactor));

        assertThat(changed.outlet("permeate").water().flowKgPerS()
                        / Outcome.of(pure).outlet("permeate").water().flowKgPerS())
                .isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void ageingLetsSaltThroughAndAHighPhHoldsBoronBack() {
        Outcome fresh = Outcome.of(onSeawater());
        Outcome aged = Outcome.of(onSeawater().set("salt_passage_factor", 1.5));
        Outcome caustic = Outcome.of(onSeawater().set("ph", 9.5));

        assertThat(aged.ppm("permeate", "Cl")).isCloseTo(1.5 * fresh.ppm("permeate", "Cl"), withinPercentage(1));
        assertThat(caustic.ppm("permeate", "B")).isLessThan(fresh.ppm("permeate", "B") / 3);
        assertThat(caustic.plant().unpriced()).anyMatch(note -> note.contains("caustic"));
    }

    @Test
    void namesTheLimitsThatAVesselBreaks() {
        assertThat(Outcome.of(onSeawater().set("pressure", "90 bar")).brokenLimits())
                .contains("pressure (the element's rating)", "lead element flux", "recovery of element 1");
        assertThat(Outcome.of(onSeawater().with("sources.feed.flow", "20 m3/h")).brokenLimits())
                .contains("feed to a vessel", "pressure drop of the lead element");
        assertThat(Outcome.of(onSeawater().with("sources.feed.flow", "5 m3/h")).brokenLimits())
                .contains("brine from a vessel");
        assertThat(Outcome.of(onSeawater().with("sources.feed.temperature", "50 C"))
                        .brokenLimits())
                .contains("temperature");
        assertThat(Outcome.of(onSeawater().set("limits", Value.table("max_flux", "20 LMH")))
                        .brokenLimits())
                .containsExactly("lead element flux");
    }

    @Test
    void aUsersSheetActsAsTheSameEntryOfTheCatalogue() {
        Outcome own = Outcome.of(ownElement(TEST));
        Outcome listed = Outcome.of(onSeawater());

        Outcome.assertClose(own.m3PerDay("permeate"), listed.m3PerDay("permeate"));
        Outcome.assertClose(own.ppm("permeate", "B"), listed.ppm("permeate", "B"));
    }

    private static void assertRefused(UnitTrial trial, String reason) {
        assertThatThrownBy(trial::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(reason);
    }

    @Test
    void refusesWhatItWouldIgnoreOrCannotFit() {
        assertRefused(ownElement(TEST.with("pressure", Value.of("20 bar"))), "does not overcome the osmotic pressure");
        assertRefused(ownElement(TEST).set("element", "SW30HR-380"), "takes the place of 'element'");
        assertRefused(onSeawater().set("element_area", "37 m2"), "takes the place of 'element_area'");
        assertRefused(vessel("9 m3/h", SEA, 50, 7).set("flow_factor", 0.8), "only with 'element' or 'data_sheet'");
        assertRefused(
                onSeawater().with("species", List.of("COD")).with("sources.feed.water.COD", "5 ppm"),
                "no permeability for COD");
    }

    @ParameterizedTest
    @CsvSource({"ideal, SW30HR-380, 40, 70", "seawater, SW30HRLE-440i, 40, 70", "seawater, BW30-400/34i, 5, 40"})
    void keepsTheContract(String fluid, String element, double leastBar, double mostBar) {
        assertThat(onSeawater()
                        .with("fluid", fluid)
                        .set("element", element)
                        .set("elements", Value.table("min", 1, "max", 8))
                        .set("pressure", Value.table("min", leastBar + " bar", "max", mostBar + " bar"))
                        .contractBreaches())
                .isEmpty();
    }
}

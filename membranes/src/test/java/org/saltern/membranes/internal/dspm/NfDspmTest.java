package org.saltern.membranes.internal.dspm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.membranes.internal.dspm.Regenerant.MOL_PER_M3;
import static org.saltern.membranes.internal.dspm.Regenerant.assertWithin;
import static org.saltern.membranes.internal.dspm.Regenerant.plant;
import static org.saltern.membranes.internal.dspm.Regenerant.water;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Profile;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.testing.UnitTrial;
import org.saltern.water.WaterStream;

/** Unless a test says otherwise, its values come from an independent reference calculation. */
class NfDspmTest {
    private static final double TOLERANCE = 1e-3;
    private static final double[] KG_PER_MOL = {0.022990, 0.035453, 0.024305, 0.040078, 0.09606};
    private static final UnitTrial HALF = plant(30).set("recovery", 0.5);
    private static final UnitTrial ONE_VESSEL =
            plant(20).feed("feed", "2 m3/h", water(MOL_PER_M3)).set("vessels", 1);

    private static PlantResult run(UnitTrial trial) {
        Result result = trial.run();
        assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.SIMULATED);
        assertThat(result.plant().orElseThrow().balanceError()).isLessThan(1e-12);
        return result.plant().orElseThrow();
    }

    private static double result(PlantResult plant, String name) {
        return plant.unit("unit").orElseThrow().results().get(name).value();
    }

    private static List<Double> molPerM3(PlantResult plant, String port) {
        WaterStream water = plant.sink(port).orElseThrow().water();
        return IntStream.range(0, 5)
                .mapToObj(i -> 1000 * water.fraction(Regenerant.IONS.get(i).name()) / KG_PER_MOL[i])
                .toList();
    }

    private static String failure(UnitTrial trial) {
        Result result = trial.run();
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.plant()).isEmpty();
        return String.join("\n", result.warnings());
    }

    private static void assertRefused(UnitTrial trial, String... words) {
        assertThatThrownBy(trial::run).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    @Test
    void takesTheOsmoticPressureOfTheFluidOnRequest() {
        // NaCl at the molality of 35 g/kg seawater, on so little membrane that the feed does not change along it.
        UnitTrial coupon = plant(40)
                .with("fluid", "seawater")
                .set("vessels", 1)
                .set("elements", 1)
                .set("element_area", "0.001 m2")
                .set("element_length", "0.01 m")
                .with("parameters", Value.table("film", "none"))
                .set("polarisation", "$film")
                .feed("feed", "0.1 m3/h", Value.table("Na", "12900 ppm", "Cl", "19893 ppm"))
                .set("thickness", "3 um")
                .set("pore_radius", "0.45 nm");
        PlantResult asked = run(coupon.set("osmotic_law", "fluid"));
        double hagenPoiseuilleLmhPerBar = 0.45e-9 * 0.45e-9 / (8 * 1e-3 * 3e-6) * 1e5 * 3.6e6;
        double osmoticBar = 40 - result(asked, "flux") / hagenPoiseuilleLmhPerBar;

        // Nayar et al. 2016 give 25.9 bar; van 't Hoff's law gives 28.4.
        assertThat(osmoticBar / result(asked, "rejection_cl")).isCloseTo(25.9, within(0.15));
        assertThat(coupon.run().warnings()).anyMatch(one -> one.contains("osmotic_law: fluid"));
        assertThat(result(run(ONE_VESSEL.set("osmotic_law", "fluid")), "flux"))
                .as("the ideal fluid follows van 't Hoff's law")
                .isCloseTo(result(run(ONE_VESSEL), "flux"), within(1e-6));
    }

    @Test
    void aVesselWithoutAFilmPassesMoreWater() {
        assertThat(result(run(ONE_VESSEL.set("polarisation", "off")), "flux"))
                .isGreaterThan(1.01 * result(run(ONE_VESSEL), "flux"));
    }

    @Test
    void oneVesselMatchesTheReference() {
        PlantResult vessel = run(ONE_VESSEL);

        assertWithin(
                TOLERANCE,
                List.of(result(vessel, "recovery"), result(vessel, "pressure_drop")),
                0.253915,
                20 - 18.5716);
        assertWithin(TOLERANCE, molPerM3(vessel, "permeate"), 275.547, 351.686, 3.52938, 34.9093, 0.369412);
        assertWithin(TOLERANCE, molPerM3(vessel, "retentate"), 139.306, 767.944, 73.3212, 245.061, 4.06281);
        assertThat(result(vessel, "rejection_na")).isCloseTo(1 - 275.547 / 173.9, within(TOLERANCE));
        assertThat(vessel.streams())
                .allSatisfy(pipe -> assertThat(pipe.water().pressurePa()).isEqualTo(1e5));
    }

    @ParameterizedTest
    @CsvSource({"0.25, 20, 64, 0.250266", "0.5, 30, 71, 0.503621", "0.65, 40, 61, 0.652941"})
    void buildsTheFewestWholeVessels(double target, double bar, int vessels, double recovery) {
        PlantResult whole = run(plant(bar).set("recovery", target).set("whole_vessels", true));
        PlantResult exact = run(plant(bar).set("recovery", target));

        assertThat(result(whole, "vessels")).isEqualTo(vessels);
        assertWithin(TOLERANCE, List.of(result(whole, "recovery")), recovery);
        assertThat(result(run(plant(bar).set("vessels", vessels - 1)), "recovery"))
                .isLessThan(target);
        assertThat(result(exact, "vessels")).isStrictlyBetween(vessels - 1.0, (double) vessels);
        assertThat(result(exact, "recovery")).isCloseTo(target, within(1e-11));
    }

    @Test
    void theDefaultGridIsCloseToAFinerOne() {
        UnitTrial hardest = plant(40).set("vessels", 61);
        double[] fine = molPerM3(run(hardest.set("pore_cells", 200).set("steps_per_element", 40)), "permeate").stream()
                .mapToDouble(Double::doubleValue)
                .toArray();

        assertWithin(3e-4, molPerM3(run(hardest), "permeate"), fine);
        assertWithin(7e-3, molPerM3(run(hardest.set("pore_cells", 10).set("steps_per_element", 2)), "permeate"), fine);
    }

    @Test
    void costsMatchTheReference() {
        PlantResult plant = run(plant(20)
                .set("vessels", 64)
                .with("costing.hours", "8000 h")
                .with("costing.interest", 0.06)
                .with("costing.year", 2018));

        assertWithin(
                1e-5,
                List.of(usdPerYear(plant, CostLine.Kind.CAPITAL), usdPerYear(plant, CostLine.Kind.OPERATING)),
                398_208,
                82_206.9);
        assertWithin(1e-9, List.of(plant.netPowerW()), 130e3 * (20 / (36 * 0.8) + 0.04));
    }

    private static double usdPerYear(PlantResult plant, CostLine.Kind kind) {
        return plant.costs().stream()
                .filter(line -> line.kind() == kind)
                .mapToDouble(CostLine::usdPerYear)
                .sum();
    }

    @Test
    void profilesRunFromTheFeedToTheRetentate() {
        Map<String, Profile<Double>> profiles =
                run(ONE_VESSEL).unit("unit").orElseThrow().profiles();
        Profile<Double> vessel = profiles.get("vessel");

        assertThat(vessel.axis().si()).hasSize(61).startsWith(0.0).endsWith(6.0);
        assertWithin(TOLERANCE, ends(vessel, "bulk_Ca"), 191.7, 245.061);
        assertWithin(TOLERANCE, ends(vessel, "pressure"), 20e5, 18.5716e5);
        assertWithin(TOLERANCE, ends(vessel, "flow"), 2 / 3600.0, 2 * (1 - 0.253915) / 3600);
        List<Double> flux = vessel.series("flux").orElseThrow().si();
        double summed = flux.stream().mapToDouble(Double::doubleValue).sum() - (flux.get(0) + flux.get(60)) / 2;
        assertWithin(TOLERANCE, List.of(summed * 0.5), 2 * 0.253915 / 3600);
        for (String name : List.of("pore_at_inlet", "pore_at_outlet")) {
            Profile<Double> pore = profiles.get(name);
            double exitCharge = Regenerant.IONS.stream()
                    .mapToDouble(ion ->
                            ion.charge() * ends(pore, "pore_" + ion.name()).get(1))
                    .sum();
            assertThat(pore.axis().si()).hasSize(51);
            assertThat(exitCharge).isCloseTo(-40, within(1e-9));
        }
    }

    private static List<Double> ends(Profile<Double> profile, String series) {
        List<Double> values = profile.series(series).orElseThrow().si();
        return List.of(values.get(0), values.get(values.size() - 1));
    }

    @Test
    void takesEveryBuiltInSpeciesAndDeclaredOnes() {
        Value.Table water = water(100, 110, 5, 5, 5);
        for (String pair : List.of("K NO3", "Li Br", "NH4 F", "Sr CO3")) {
            for (String ion : pair.split(" ")) {
                water = water.with(ion, Value.of("1 mol/m3"));
            }
        }
        water = water.with("Ba", Value.of("0.01 mol/m3"))
                .with("HCO3", Value.of("0.02 mol/m3"))
                .with("B", Value.of("5 mg/L"))
                .with("SiO2", Value.of("20 mg/L"))
                .with("COD", Value.of("80 mg/L"));
        PlantResult plant = run(HALF.with("species", List.of("COD"))
                .feed("feed", "10 m3/h", water)
                .set("stokes_radius.COD", "0.4 nm")
                .set("diffusivity.COD", "6e-10 m2/s"));

        assertThat(result(plant, "rejection_cod")).isStrictlyBetween(result(plant, "rejection_b"), 1.0);
        assertThat(result(plant, "rejection_b")).isPositive().isCloseTo(result(plant, "rejection_sio2"), within(1e-9));
        assertThat(plant.unit("unit")
                        .orElseThrow()
                        .profiles()
                        .get("vessel")
                        .series("bulk_COD")
                        .orElseThrow()
                        .si()
                        .get(0))
                .isCloseTo(0.080, within(1e-12));
    }

    @Test
    void passesPureWaterAtItsPermeability() {
        PlantResult plant = run(ONE_VESSEL
                .feed("feed", "1.5 m3/h", water(0, 0))
                .set("pressure", 10)
                .set("channel_height", 10));

        assertWithin(1e-4, List.of(result(plant, "flux")), 8.4375e-12 * 10e5 * 3.6e6);
    }

    @Test
    void sizesByRecoveryWithoutFlow() {
        PlantResult idle = run(HALF.feed("feed", "0 m3/h", water(MOL_PER_M3)));

        assertThat(result(idle, "vessels")).isZero();
        assertThat(result(idle, "rejection_ca")).isEqualTo(result(run(HALF), "rejection_ca"));
    }

    @Test
    void differencesOfTheEnginesStepAreFreeOfNoise() {
        assertSmooth(bar -> result(run(HALF.set("pressure", bar)), "rejection_ca"), 30);
        assertSmooth(recovery -> result(run(HALF.set("recovery", recovery)), "vessels"), 0.8);
        assertSmooth(
                calcium -> result(
                        run(HALF.feed("feed", "130 m3/h", water(173.9, 662.25, 55.6, calcium, 3.125))), "vessels"),
                191.7);
    }

    private static void assertSmooth(DoubleUnaryOperator f, double x) {
        double central = (f.applyAsDouble(x * (1 + 1e-4)) - f.applyAsDouble(x * (1 - 1e-4))) / 2e-4;
        assertWithin(1e-4, List.of((f.applyAsDouble(x * (1 + 1e-7)) - f.applyAsDouble(x)) / 1e-7), central);
    }

    @ParameterizedTest
    @CsvSource({
        "ideal, recovery, 0.15, 0.85",
        "total-mass, recovery, 0.15, 0.85",
        "seawater, recovery, 0.15, 0.85",
        "ideal, vessels, 40, 100"
    })
    void keepsTheContract(String fluid, String sizedBy, double least, double most) {
        UnitTrial open = UnitTrial.of(new NfDspm())
                .with("fluid", fluid)
                .feed("feed", "130 m3/h", "typical")
                .set(sizedBy, Value.table("min", least, "max", most))
                .set("pore_cells", 4)
                .set("steps_per_element", 1);

        assertThat(open.contractBreaches()).isEmpty();
    }

    @Test
    void namesAFeedThatIsNotNeutral() {
        Result far = HALF.feed("feed", "130 m3/h", water(173.9, 500, 55.6, 191.7, 3.125))
                .run();
        Result near = HALF.feed("feed", "130 m3/h", water(173.9, 650, 55.6, 191.7, 3.125))
                .run();

        assertThat(far.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(far.plant().orElseThrow().limits())
                .filteredOn(limit -> limit.state() == LimitResult.State.BROKEN)
                .singleElement()
                .satisfies(limit -> assertThat(limit.name()).contains("must be neutral"));
        assertThat(near.status()).isEqualTo(Status.SIMULATED);
        assertThat(near.plant().orElseThrow().balanceError()).isLessThan(1e-12);
        assertThat(near.warnings())
                .anySatisfy(text -> assertThat(text).contains("not neutral", "0.925 % too many cations"));
        assertThat(failure(HALF.feed("feed", "130 m3/h", water(100)))).contains("not neutral", "no anions");
    }

    @Test
    void namesASoluteWithoutData() {
        UnitTrial rubidium = HALF.with("species.Rb", Value.table("molar_mass", "85.468 g/mol", "charge", 1))
                .feed("feed", "1 m3/h", water(9, 10).with("Rb", Value.of("1 mol/m3")));

        assertRefused(rubidium, "no stokes_radius for Rb");
        assertRefused(rubidium.set("stokes_radius.Rb", "0.118 nm"), "no diffusivity for Rb");
        assertRefused(HALF.feed("feed", "1 m3/h", Value.table("TDS", "2 g/L")), "list the water's ions");
    }

    @Test
    void namesAnIonTooLargeForThePore() {
        assertRefused(HALF.set("pore_radius", 0.36), "pore_radius", "Mg is too large for the pore", "0.347 nm");
    }

    @Test
    void asksForOneWayOfSizing() {
        assertRefused(plant(20), "give recovery or vessels");
        assertRefused(HALF.set("vessels", 60), "not both");
    }

    @Test
    void namesWhyARecoveryIsOutOfReach() {
        UnitTrial low = plant(20).set("recovery", 0.01);
        UnitTrial tight = plant(5).set("recovery", 0.9).set("pore_radius", 0.37).set("pore_dielectric_constant", 20);

        assertThat(failure(low)).contains("a recovery of 1 % cannot be reached at 20 bar", "friction");
        assertThat(result(run(low.set("whole_vessels", true)), "recovery")).isGreaterThan(0.01);
        assertThat(failure(tight)).contains("a recovery of 90 % cannot be reached at 5 bar", "osmotic pressure");
    }

    @Test
    void namesWhyAVesselCountDoesNotWork() {
        assertThat(failure(plant(20).set("vessels", 2))).contains("friction", "more vessels");
        assertThat(failure(plant(20).set("vessels", 20_000))).contains("runs dry", "fewer vessels");
    }
}

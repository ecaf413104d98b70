package org.saltern.salt.internal.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Value;
import org.saltern.result.CostLine;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.salt.internal.pitzer.PitzerChemistry;
import org.saltern.salt.internal.pitzer.Waters;
import org.saltern.testing.UnitTrial;
import org.saltern.unit.UnitType;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Species;
import org.saltern.water.WaterStream;

/** Expected values are from PHREEQC 3.8.8 with its pitzer.dat, unless a test says otherwise. */
class EvaporationTest {
    private static final String TEN_SOLIDS =
            "gypsum anhydrite halite glauberite polyhalite epsomite hexahydrite kieserite carnallite bischofite";

    private static UnitTrial pond(Composition water, double evaporated, String minerals) {
        return Waters.trial(new EvaporationPond(), water)
                .set("evaporated", evaporated)
                .set("minerals", minerals)
                .set("wetness", 0);
    }

    @ParameterizedTest
    @CsvSource({
        "800, 0.8956, 1113.7, 4.477, 0, 0, 0, 2.432, 0.2739, 0.124",
        "900, 0.7586, 1204.4, 9.296, 0, 0, 0, 4.877, 0.5492, 0.2003",
        "920, 0.7374, 1214.6, 5.935, 81.96, 3.721, 0, 4.972, 0.6861, 0.1991",
        "950, 0.7269, 1220.5, 3.107, 260.6, 7.029, 0, 4.238, 1.097, 0.2424",
        "970, 0.7017, 1235.0, 2.343, 378.6, 8.098, 0, 3.05, 1.83, 0.3584",
        "980, 0.6691, 1252.4, 2.672, 441.1, 2.094, 2.9, 2.06, 2.618, 0.5454"
    })
    void seawater(ArgumentsAccessor row) {
        Composition sea = Waters.of("Na 486.1 K 10.58 Mg 54.74 Ca 10.66 Cl 568.96 SO4 29.26", 1, 25);

        PlantResult plant = Waters.run(pond(sea, row.getDouble(0) / 1000, TEN_SOLIDS));

        Composition left = Waters.at(plant, "brine");
        assertThat(Waters.si(plant, "water_activity")).isCloseTo(row.getDouble(1), within(0.0005));
        assertThat(new PitzerChemistry().speciate(left).densityKgPerM3())
                .isCloseTo(row.getDouble(2), withinPercentage(0.3));
        assertSolids(plant, row, 3);
        assertThat(left.molality("Na")).isCloseTo(row.getDouble(7), withinPercentage(1));
        assertThat(left.molality("Mg")).isCloseTo(row.getDouble(8), withinPercentage(1));
        assertThat(left.molality("SO4")).isCloseTo(row.getDouble(9), withinPercentage(1));
        assertThat(Waters.si(plant, "anhydrite") + Waters.si(plant, "epsomite")).isZero();
    }

    private static void assertSolids(PlantResult plant, ArgumentsAccessor row, int first) {
        List<String> minerals = List.of("gypsum", "halite", "glauberite", "polyhalite");
        for (int k = 0; k < minerals.size(); k++) {
            assertThat(Waters.millimoles(plant, minerals.get(k)))
                    .as(minerals.get(k))
                    .isCloseTo(row.getDouble(first + k), within(k == 1 ? 3 : 0.2));
        }
    }

    /** The published output of PHREEQC's example 17, which had a calcite log K of -8.41 for today's -8.44. */
    @ParameterizedTest
    @CsvSource({
        "48, 0.923, 0.3441, 0.8414, 0, 0, 0, 0.1352",
        "51, 0.861, 0.3542, 3.413, 0, 0, 0, 0.08107",
        "53, 0.739, 0.3502, 3.159, 20.37, 1.741, 0, 0.04504",
        "54.676, 0.702, 0.3284, 0.8495, 199.8, 4.552, 0, 0.01493",
        "54.936, 0.672, 0.2942, 1.112, 228.8, 2.04, 1.172, 0.0102"
    })
    void theBlackSeaOpenToTheAir(ArgumentsAccessor row) {
        Composition sea = Waters.of("Na 254.4 K 4.960 Mg 28.07 Ca 5.841 Cl 293.0 SO4 15.27 Br 0.4401", 1, 25)
                .withCarbonate(0.7375e-3, 0.7601e-3);

        PlantResult plant = Waters.run(pond(sea, row.getDouble(0) * 0.018016, "calcite " + TEN_SOLIDS)
                .set("co2_pressure", Math.pow(10, -3.5) + " atm"));

        // The output has three decimals, so its rounding adds to the 0.0005 allowed elsewhere.
        assertThat(Waters.si(plant, "water_activity")).isCloseTo(row.getDouble(1), within(0.001));
        assertThat(plant.sink("brine").orElseThrow().water().flowKgPerS() / Waters.kg(Waters.at(plant, "brine")))
                .isCloseTo(row.getDouble(7), withinPercentage(1));
        assertThat(Waters.millimoles(plant, "calcite")).isCloseTo(row.getDouble(2), withinPercentage(8));
        assertSolids(plant, row, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "Na 9000 Cl 9000, 25, halite, Na, 6.1292, 0.7529",
        "Na 9000 Cl 9000, 55, halite, Na, 6.3215, 0.7467",
        "Ca 20 SO4 20, 25, gypsum, Ca, 0.01505,",
        "Na 3000 Cl 3000 Ca 60 SO4 60, 25, gypsum, Ca, 0.05768,"
    })
    void solubility(String water, double celsius, String mineral, String ion, double molality, Double activity) {
        PlantResult plant = Waters.run(pond(Waters.of(water, 1, celsius), 0, mineral));

        assertThat(Waters.at(plant, "brine").molality(ion)).isCloseTo(molality, withinPercentage(1));
        if (activity != null) {
            assertThat(Waters.si(plant, "water_activity")).isCloseTo(activity, within(0.0005));
        }
    }

    /** WaterTAP's test of its crystalliser, whose salt is given a heat of fusion, 520 kJ/kg, to give off. */
    @Test
    void sodiumChlorideCrystalliser() {
        PlantResult plant = Waters.run(UnitTrial.of(new Crystalliser())
                .with("fluid", "pitzer")
                .feed("feed", "1 kg/s", Value.table("Na", "8.36315 %", "Cl", "12.89685 %", "Temperature", "20 C"))
                .set("evaporated", 1 - 0.34571 / 0.7874)
                .set("temperature", 55)
                .set("drive", "steam")
                .set("preheating", 0)
                .set("crystal_heat", 520)
                .set("wetness", 0));

        assertThat(Waters.si(plant, "halite")).isCloseTo(0.08504, withinPercentage(0.5));
        WaterStream liquor = plant.sink("purge").orElseThrow().water();
        assertThat(liquor.flowKgPerS()).isCloseTo(0.12756 + 0.34571, withinPercentage(0.5));
        assertThat(liquor.loadKgPerS("Na") + liquor.loadKgPerS("Cl")).isCloseTo(0.12756, withinPercentage(0.5));
        assertThat(Waters.si(plant, "vessel_pressure")).isCloseTo(11_992, withinPercentage(3));
        assertThat(Waters.si(plant, "heat")).isCloseTo(1127.2e3, withinPercentage(3));
    }

    @Test
    void theProductEarnsAndTheRestIsWaste() {
        PlantResult plant = Waters.run(Waters.trial(new Crystalliser(), Waters.named("SW5"))
                .set("evaporated", 0.8)
                .set("product", "halite")
                .set("product_price", 60)
                .set("min_purity", "99 %"));

        double halite = Waters.si(plant, "halite");
        assertThat(Waters.si(plant, "purity"))
                .isCloseTo(halite / (halite + Waters.si(plant, "waste_solids")), within(1e-9));
        assertThat(plant.limits())
                .anyMatch(limit -> limit.name().equals("purity") && limit.state() == LimitResult.State.BROKEN);
        assertThat(plant.costs().stream()
                        .filter(line -> line.name().equals("halite sales"))
                        .mapToDouble(CostLine::usdPerYear)
                        .sum())
                .isCloseTo(-halite * 0.06 * plant.operatingSecondsPerYear(), withinPercentage(1e-6));
    }

    @Test
    void anyBrineEndsSaturatedWithJustTheSolidsThatItHolds() {
        Random random = new Random(3);
        Chemistry chemistry = new PitzerChemistry();
        for (int trial = 0; trial < 25; trial++) {
            Map<Species, Double> ions = new LinkedHashMap<>();
            Waters.named("SW1")
                    .molalities()
                    .forEach((ion, molality) -> ions.put(ion, molality * Math.pow(10, random.nextDouble() - 0.5)));
            ions.remove(Species.builtIn("Cl"));
            double net = ions.entrySet().stream()
                    .mapToDouble(ion -> ion.getValue() * ion.getKey().charge())
                    .sum();
            ions.put(Species.builtIn("Cl"), net);
            Composition brine = new Composition(ions, 273.15 + 100 * random.nextDouble());

            PlantResult plant = Waters.run(Waters.trial(new EvaporationPond(), brine)
                    .set("evaporated", 1 - (Waters.kg(brine) - 1) / (0.2 + 0.6 * random.nextDouble())));

            chemistry.speciate(Waters.at(plant, "brine")).saturationIndices().forEach((mineral, index) -> {
                if (plant.unit("unit").orElseThrow().results().containsKey(mineral)) {
                    assertThat(Waters.si(plant, mineral) > 0 ? Math.abs(index) : index)
                            .as("%s in %s", mineral, brine)
                            .isLessThan(2e-3);
                }
            });
        }
    }

    @Test
    void aBrineThatDriesUpSaysSo() {
        Result result = Waters.trial(new EvaporationPond(), Waters.of("Mg 1000 SO4 1000", 1, 25))
                .set("evaporated", 0.95)
                .run();

        assertThat(result.plant()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("evaporate less"));
    }

    @Test
    void refusesUnknownMineralsAndLumpedSalt() {
        assertThatThrownBy(() -> pond(Waters.named("SW1"), 0.5, "gypsun").run())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("gypsum");
        assertThatThrownBy(() -> UnitTrial.of(new EvaporationPond())
                        .feed("feed", "1 kg/s", Value.table("TDS", "70 g/L"))
                        .set("evaporated", 0.5)
                        .run())
                .hasMessageContaining("in place of TDS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pitzer", "seawater", "ideal"})
    void keepTheContract(String fluid) {
        for (UnitType type : List.of(new Evaporator(), new Crystalliser(), new EvaporationPond())) {
            assertThat(Waters.trial(type, Waters.named("SW5"))
                            .with("fluid", fluid)
                            .contractBreaches())
                    .isEmpty();
        }
    }
}

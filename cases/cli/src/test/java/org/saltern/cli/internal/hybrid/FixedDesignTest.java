package org.saltern.cli.internal.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.result.CostLine;
import org.saltern.result.PipeResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.result.Status;
import org.saltern.water.WaterStream;

/**
 * A feasible but not optimal design with every unit and a recycle, on both bundled cases. Every expected value comes
 * from an independent reference calculation and is held to 1e-5; of two, the first is for the thesis' case.
 */
class FixedDesignTest {
    private static final Saltern SALTERN = Saltern.create();
    private static final String THESIS = "hybrid-salt-thesis";
    private static final String GUARDED = "hybrid-salt";
    private static final PlantResult THESIS_PLANT = simulate(THESIS);
    private static final PlantResult GUARDED_PLANT = simulate(GUARDED);

    private static PlantResult simulate(String name) {
        Case design = BundledCases.load(name);
        design = install(design, "m1", "nf-correlation", 0.58);
        design = install(design, "m2", "ro-shortcut", 0.75);
        design = install(design, "m3", "ro-shortcut", 0.35);
        Result result = SALTERN.run(design.with("units.softener.optional", false)
                .with("units.crystalliser.optional", false)
                .with("units.crystalliser.evaporated", 0.875)
                .with(
                        "connections",
                        Value.table(
                                "sea", Value.table("m1", 0.9, "m3", 0.0995, "post", 0.0005),
                                "m1.permeate", List.of("m2"),
                                "m1.brine", List.of("m3"),
                                "m2.permeate", List.of("post"),
                                "m2.brine", Value.table("softener", 0.9, "outfall", 0.1),
                                "m3.permeate", List.of("post"),
                                "m3.brine", Value.table("m1", 0.05, "outfall", 0.95),
                                "softener", List.of("crystalliser"),
                                "crystalliser.distillate", List.of("post"),
                                "crystalliser.purge", List.of("outfall"),
                                "post", List.of("product"))));
        assertThat(result.status()).isEqualTo(Status.SIMULATED);
        return result.plant().orElseThrow();
    }

    private static Case install(Case input, String slot, String type, double recovery) {
        return input.with("units." + slot + ".optional", false)
                .with("units." + slot + ".one_of", List.of(Value.table("type", type, "recovery", recovery)));
    }

    private static void assertBoth(ToDoubleFunction<PlantResult> figure, double thesis, double guarded) {
        assertThat(figure.applyAsDouble(THESIS_PLANT)).as(THESIS).isCloseTo(thesis, withinPercentage(1e-3));
        assertThat(figure.applyAsDouble(GUARDED_PLANT)).as(GUARDED).isCloseTo(guarded, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "sea, 169480, 34367, 34367",
        "m1, 155199, 35166.1, 35163.9",
        "m2, 90015.3, 18974.3, 19061.8",
        "m3, 82046.8, 52766.3, 52666.1",
        "softener, 20253.4, 75219.4, 75607.4",
        "crystalliser.purge, 2531.68, 347016, 350140",
        "post, 100000, 342.205, 320.949",
        "outfall, 55446.0, 92801.5, 92840.7"
    })
    void streams(String place, double m3PerDay, double thesisTds, double guardedTds) {
        boolean outlet = place.equals("sea") || place.contains(".");
        Function<PlantResult, Stream<WaterStream>> waters = plant -> plant.streams().stream()
                .filter(pipe -> (outlet ? pipe.from() : pipe.to()).equals(place))
                .map(PipeResult::water);
        ToDoubleFunction<PlantResult> kgPerS = plant ->
                waters.apply(plant).mapToDouble(WaterStream::flowKgPerS).sum();
        ToDoubleFunction<PlantResult> saltKgPerS = plant -> waters.apply(plant)
                .flatMap(water -> water.fractions().keySet().stream().map(water::loadKgPerS))
                .reduce(0.0, Double::sum);

        assertBoth(plant -> 86.4 * kgPerS.applyAsDouble(plant), m3PerDay, m3PerDay);
        assertBoth(plant -> 1e6 * saltKgPerS.applyAsDouble(plant) / kgPerS.applyAsDouble(plant), thesisTds, guardedTds);
    }

    @ParameterizedTest
    @CsvSource({
        "m1, modules, '', 280.034, 279.128",
        "m2, modules, '', 498.046, 500.384",
        "m3, modules, '', 774.145, 769.934",
        "softener, caco3, t/d, 24.9336, 24.9321",
        "crystalliser, nacl, t/d, 647.058, 647.009",
        "membrane-plant, train_intake_scaled_capital, USD, 3.94421e6, 3.94421e6",
        "membrane-plant, train_auxiliary, USD, 259808, 259808",
        "membrane-plant, train_skids, USD, 750000, 750000",
        "membrane-plant, train_control, USD, 495000, 495000",
        "membrane-plant, train_filters, USD, 71014.3, 71014.3",
        "membrane-plant, train_modules, USD, 726323, 725094",
        "membrane-plant, train_pumps, USD, 540936, 540936",
        "membrane-plant, train_energy_recovery, USD, 69743.3, 280429",
        "membrane-plant, train_buildings, USD, 46000.7, 46000.7",
        "membrane-plant, train_electrical, USD, 412189, 412189",
        "membrane-plant, train_direct_capital, USD, 7.31522e6, 7.52468e6",
        "membrane-plant, train_soft_capital, USD, 1.69774e6, 1.70612e6",
        "membrane-plant, train_power, USD/y, 902976, 902976",
        "membrane-plant, train_intake_scaled_operating, USD/y, 830324, 830324",
        "membrane-plant, train_membrane_replacement, USD/y, 166650, 166343",
        "membrane-plant, train_filter_cartridges, USD/y, 67384.2, 67384.2"
    })
    void results(String owner, String name, String unit, double thesis, double guarded) {
        assertBoth(
                plant -> Stream.concat(plant.units().stream(), plant.costModels().stream())
                        .filter(candidate -> candidate.name().equals(owner))
                        .mapToDouble(
                                found -> Objects.requireNonNull(found.results().get(name))
                                        .in(unit))
                        .sum(),
                thesis,
                guarded);
    }

    @Test
    void pumpsAndEnergyRecovery() {
        assertBoth(
                plant -> plant.streams().stream()
                        .mapToDouble(PipeResult::pumpPowerW)
                        .sum(),
                20935.5e3,
                20935.5e3);
        assertBoth(
                plant -> plant.streams().stream()
                        .mapToDouble(PipeResult::recoveredPowerW)
                        .sum(),
                4682.08e3,
                4682.08e3);
    }

    /** The reference gives equipment before its installation factor, and power before its upkeep. */
    @ParameterizedTest
    @CsvSource({
        "clarifier, 5, 729124, 729124",
        "crystalliser, 5, 2.78485e7, 8.55122e6",
        "pond, 1, 70115.8, 7.01158e7",
        "upkeep, 0.2, 3.84758e6, 3.84758e6",
        "soda ash, 1, 3.19310e6, 3.19290e6",
        "acid, 1, 22903.8, 22903.8",
        "CaCO3 sales, -1, 564248, 564213",
        "NaCl sales, -1, 1.53514e7, 1.53503e7"
    })
    void saltPlant(String name, double factor, double thesis, double guarded) {
        assertBoth(
                plant -> plant.costs().stream()
                                .filter(line -> line.name().equals(name))
                                .mapToDouble(line ->
                                        line.kind() == CostLine.Kind.CAPITAL ? line.investmentUsd() : line.usdPerYear())
                                .sum()
                        / factor,
                thesis,
                guarded);
    }

    @Test
    void costsPerCubicMetre() {
        Predicate<CostLine> desalination = line -> line.owner().equals("membrane-plant");
        Predicate<CostLine> capital = line -> line.kind() == CostLine.Kind.CAPITAL;

        assertBoth(perM3(desalination.and(capital.negate())), 0.538996, 0.538911);
        assertBoth(perM3(desalination.and(capital)), 0.129639, 0.132772);
        assertBoth(perM3(line -> line.tag().equals("power")), 0.126496, 0.126496);
        assertBoth(perM3(desalination.negate().and(capital)), 0.195833, 0.159613);
        assertBoth(perM3(line -> List.of("salt", "reagent").contains(line.tag())), -0.347937, -0.347909);
        assertBoth(plant -> plant.objective().in("USD/m3"), 0.643026, 0.609883);
    }

    private static ToDoubleFunction<PlantResult> perM3(Predicate<CostLine> lines) {
        return plant -> plant.costs().stream()
                        .filter(lines)
                        .mapToDouble(CostLine::usdPerYear)
                        .sum()
                / 365e5;
    }

    @Test
    void namesWhatItLeavesUnpriced() {
        assertThat(String.join("; ", GUARDED_PLANT.unpriced())).contains("drying", "minerals", "outfall", "interest");
    }
}

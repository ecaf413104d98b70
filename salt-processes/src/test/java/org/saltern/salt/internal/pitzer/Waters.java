package org.saltern.salt.internal.pitzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.saltern.expr.Expr;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;
import org.saltern.testing.UnitTrial;
import org.saltern.unit.UnitType;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** The waters that PHREEQC 3.8.8 was run on with its pitzer.dat, in mmol per kg of water. */
public final class Waters {
    static final String SEA = "Na 486.1 K 10.58 Mg 54.74 Ca 10.66 Cl 566.68 SO4 29.26 HCO3 1.8 CO3 0.24";

    private Waters() {}

    public static Composition named(String name) {
        return switch (name) {
            case "SW1" -> of(SEA, 1, 25);
            case "SW2" -> of(SEA, 2, 25);
            case "SW5" -> of(SEA, 5, 25);
            case "SW2-60" -> of(SEA, 2, 60);
            case "N1" -> of("Na 1000 Cl 1000", 1, 25);
            case "N5" -> of("Na 1000 Cl 1000", 5, 25);
            case "CAMG" -> of("Na 1500 K 100 Mg 600 Ca 800 Cl 4390 SO4 5", 1, 25);
            case "SULF" -> of("Na 2000 K 60 Mg 400 Ca 10 Cl 880 SO4 1000", 1, 25);
            case "BRK" -> of("Na 32 K 0.5 Mg 4 Ca 6 Cl 31.701 SO4 8 HCO3 5 CO2 0.3 Sr 0.1 Ba 0.0005 SiO2 0.6", 1, 25);
            default -> throw new IllegalArgumentException(name);
        };
    }

    public static Composition of(String millimoles, double times, double celsius) {
        String[] words = millimoles.split(" ", -1);
        Map<Species, Double> molalities = new LinkedHashMap<>();
        for (int k = 0; k + 1 < words.length; k += 2) {
            molalities.put(Species.builtIn(words[k]), times * Double.parseDouble(words[k + 1]) / 1000);
        }
        return new Composition(molalities, celsius + 273.15);
    }

    /** The mass that holds a kg of water. */
    public static double kg(Composition water) {
        return 1
                + water.molalities().entrySet().stream()
                        .mapToDouble(one -> one.getValue()
                                * one.getKey().molarMassKgPerMol().orElseThrow())
                        .sum();
    }

    /** A kg a second of the water, under the fluid pitzer. */
    public static StreamExpr stream(Composition water) {
        List<Species> species = List.copyOf(water.molalities().keySet());
        return StreamExpr.of(
                new Medium(new PitzerFluid(), species),
                Expr.ONE,
                i -> Expr.of(water.molality(species.get(i).name())
                        * species.get(i).molarMassKgPerMol().orElseThrow()
                        / kg(water)),
                Expr.of(water.temperatureK()),
                Expr.of(101_325));
    }

    /** A unit that is fed a kg of water a second, under the fluid pitzer. */
    public static UnitTrial trial(UnitType type, Composition water) {
        Map<String, String> written = new LinkedHashMap<>();
        water.molalities().forEach((species, molality) -> written.put(species.name(), molality + " mol/kgw"));
        written.put("Temperature", water.temperatureK() + " K");
        return UnitTrial.of(type).with("fluid", "pitzer").feed("feed", kg(water) + " kg/s", written);
    }

    public static PlantResult run(UnitTrial trial) {
        Result result = trial.run();
        assertThat(result.plant()).as("%s", result.warnings()).isPresent();
        assertThat(result.plant().orElseThrow().balanceError()).isLessThan(1e-9);
        return result.plant().orElseThrow();
    }

    public static double si(PlantResult plant, String result) {
        return Objects.requireNonNull(plant.unit("unit").orElseThrow().results().get(result), result)
                .si();
    }

    public static double millimoles(PlantResult plant, String mineral) {
        Map<String, Double> gramsPerMol = Map.of(
                "halite",
                58.443,
                "gypsum",
                172.17,
                "glauberite",
                278.18,
                "polyhalite",
                602.94,
                "calcite",
                100.087,
                "brucite",
                58.320);
        return 1e6 * si(plant, mineral) / gramsPerMol.get(mineral);
    }

    public static Composition at(PlantResult plant, String sink) {
        WaterStream water = plant.sink(sink).orElseThrow().water();
        return Composition.of(
                water,
                new Medium(
                        new PitzerFluid(),
                        water.fractions().keySet().stream()
                                .map(Species::builtIn)
                                .toList()));
    }
}

package org.saltern.salt.internal.pitzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.saltern.expr.Expr;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Speciation;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Expected values are from PHREEQC 3.8.8 with its pitzer.dat, unless a test says otherwise. */
class PitzerChemistryTest {
    private final Chemistry chemistry = new PitzerChemistry();

    @ParameterizedTest
    @CsvSource({
        "SW1, 8.317, 0.98129, 0.9036, 0.6643, 1023.3, 25.91",
        "SW2, 8.073, 0.96184, 0.9310, 0.6510, 1048.1, 53.38",
        "SW5, 7.543, 0.89508, 1.0609, 0.7280, 1116.4, 152.07",
        "SW2-60, 7.806, 0.96177, 0.9327, 0.6459, 1032.7, 58.93",
        "N1, , 0.96683, 0.9364, 0.6572, 1036.1, 46.29",
        "N5, , 0.80677, 1.1919, 0.8748, 1166.5, 294.59",
        "CAMG, , 0.83591, 1.3453, 0.9696, 1157.8, 245.90",
        "SULF, , 0.93915, 0.8011, 0.5987, 1140.4, 86.13",
        "BRK, 7.446, 0.99858, 0.8921, 0.8024, 999.8, 1.94"
    })
    void properties(String name, Double pH, double activity, double phi, double gamma, double density, double bar) {
        Composition water = Waters.named(name);
        Speciation found = chemistry.speciate(water);

        if (pH != null) {
            assertThat(found.pH()).isCloseTo(pH, within(0.03));
        }
        assertThat(found.waterActivity()).isCloseTo(activity, within(0.0005));
        assertThat(found.osmoticCoefficient()).isCloseTo(phi, withinPercentage(0.3));
        assertThat(Math.sqrt(found.activityCoefficients().get("Na+")
                        * found.activityCoefficients().get("Cl-")))
                .isCloseTo(gamma, withinPercentage(0.3));
        assertThat(found.densityKgPerM3()).isCloseTo(density, withinPercentage(0.3));
        assertThat(found.osmoticPressurePa() / 1e5).isCloseTo(bar, withinPercentage(0.3));
        assertThat(found.warnings()).isEmpty();

        StreamExpr stream = Waters.stream(water);
        assertThat(stream.density().value()).isCloseTo(density, withinPercentage(0.3));
        // The fluid does not speciate, so it is held to the speciation, whose value is not rounded.
        assertThat(new PitzerFluid().osmoticPressurePa(stream).value())
                .isCloseTo(found.osmoticPressurePa(), withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({
        "SW1, 0.833 -0.638 -0.971 -2.497 -2.356 -3.407 -2.377 -2.681 -3.514",
        "SW2, 1.147 -0.293 -0.609 -1.912 -2.512 -2.389 -1.808 -2.360 -2.959",
        "SW5, 1.592 0.287 0.034 -1.019 -2.854 -0.800 -1.175 -1.858 -2.153",
        "SW2-60, 1.282 -0.302 -0.230 -1.957 -1.564 -2.068 -2.969 -2.687 -3.240",
        "CAMG, - -0.146 -0.340 -0.790 - -3.209 -3.507 -3.241 -1.577",
        "SULF, - -0.120 -0.414 -1.782 - -0.795 -0.512 -1.153 -2.726",
        "BRK, 0.504 -0.657 -1.005 -4.767 -5.029 -5.670 -4.529 -3.561 -5.900 -0.378 0.601 -0.558",
        "N1, - - - -1.946",
        "N5, - - - -0.300"
    })
    void saturationIndices(String name, String expected) {
        String[] minerals =
                "calcite gypsum anhydrite halite brucite glauberite mirabilite epsomite sylvite celestite barite amorphous_silica"
                        .split(" ", -1);
        Map<String, Double> found = chemistry.speciate(Waters.named(name)).saturationIndices();

        String[] indices = expected.split(" ", -1);
        for (int k = 0; k < indices.length; k++) {
            if (!indices[k].equals("-")) {
                assertThat(found.get(minerals[k]))
                        .as(minerals[k])
                        .isCloseTo(Double.parseDouble(indices[k]), within(0.02));
            }
        }
    }

    @Test
    void theBlackSeaOfPhreeqcsExample17KeepsItsImbalance() {
        Composition analysis = Waters.of("Na 254.4 K 4.960 Mg 28.07 Ca 5.841 Cl 293.0 SO4 15.27 Br 0.4401", 1, 25);

        Composition water = chemistry.withAcidity(analysis, OptionalDouble.of(8), OptionalDouble.of(0.7601e-3));

        Speciation found = chemistry.speciate(water);
        assertThat(water.carbon()).isCloseTo(0.7375e-3, withinPercentage(1));
        assertThat(found.pH()).isCloseTo(8, within(1e-6));
        assertThat(found.waterActivity()).isCloseTo(0.990, within(0.0005));
        assertThat(found.saturationIndices().get("anhydrite")).isCloseTo(-1.27, within(0.02));
        assertThat(found.osmoticCoefficient()).isCloseTo(0.8987, withinPercentage(0.3));
        assertThat(found.densityKgPerM3()).isCloseTo(1010.9, withinPercentage(0.3));
        assertThat(found.saturationIndices().get("gypsum")).isCloseTo(-0.93, within(0.02));
        assertThat(found.saturationIndices().get("halite")).isCloseTo(-3.02, within(0.02));
    }

    /** Neutral water has half of the published pKw. */
    @ParameterizedTest
    @CsvSource({"0, 7.47, 999.84", "25, 7.00, 997.05", "100, 6.13, 958.35"})
    void pureWater(double celsius, double pH, double density) {
        Speciation found = chemistry.speciate(Waters.of("", 1, celsius));

        assertThat(found.pH()).isCloseTo(pH, within(0.02));
        assertThat(found.densityKgPerM3()).isCloseTo(density, within(0.05));
        assertThat(found.saturationIndices()).isEmpty();
    }

    @Test
    void anyWaterFromTracesToBrineKeepsItsElementsAndComesBackToItsPh() {
        Random random = new Random(7);
        for (int trial = 0; trial < 500; trial++) {
            double strength = Math.pow(10, -8 * random.nextDouble());
            Map<Species, Double> molalities = new LinkedHashMap<>();
            for (String name : List.of("Na", "K", "Mg", "Ca", "Cl", "SO4", "Br", "B", "SiO2", "NO3")) {
                double most =
                        name.equals("Na") || name.equals("Cl") ? 6 : name.equals("Mg") || name.equals("SO4") ? 1 : 0.2;
                molalities.put(
                        Species.builtIn(name), random.nextInt(5) == 0 ? 0 : strength * most * random.nextDouble());
            }
            double carbon = 0.1 * strength * random.nextDouble();
            double pH = 2 + 9 * random.nextDouble();
            Composition water = chemistry.withAcidity(
                    new Composition(molalities, 273.15 + 100 * random.nextDouble()).withCarbonate(carbon, 0),
                    OptionalDouble.of(pH),
                    OptionalDouble.empty());

            Speciation found = chemistry.speciate(water);

            assertThat(found.pH()).as("%s", water).isCloseTo(pH, within(1e-6));
            assertThat(Stream.of("CO2", "HCO3-", "CO3-2", "MgCO3")
                            .mapToDouble(one -> found.molalities().getOrDefault(one, 0.0))
                            .sum())
                    .isCloseTo(carbon, withinPercentage(1e-7));
        }
    }

    @Test
    void aPhAndAnAlkalinityThatNoWaterHasAreRefused() {
        Composition salt = Waters.named("N1");

        assertThatThrownBy(() -> chemistry.withAcidity(salt, OptionalDouble.of(12), OptionalDouble.of(1e-3)))
                .hasMessageContaining("hydroxide");
        assertThatThrownBy(() -> chemistry.withAcidity(salt, OptionalDouble.of(2), OptionalDouble.of(1e-3)))
                .hasMessageContaining("more CO2");
    }

    @Test
    void whatTheModelDoesNotCoverIsSaid() {
        assertThat(chemistry.speciate(Waters.of("Na 100 NO3 100", 1, 120)).warnings())
                .anyMatch(warning -> warning.contains("100 C"))
                .anyMatch(warning -> warning.contains("NO3-"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 1, 3, 40})
    void theSeriesForUnlikeChargesIsPitzersIntegral(double x) {
        double sum = 0;
        double step = 1e-4;
        for (double y = step / 2; y < 30; y += step) {
            double q = -x / y * Math.exp(-y);
            sum += (q + q * q / 2 - Math.expm1(q)) * y * y * step / x;
        }

        assertThat(UnsymmetricalMixing.series(Expr.of(x)).value().value()).isCloseTo(sum, withinPercentage(0.01));
    }
}

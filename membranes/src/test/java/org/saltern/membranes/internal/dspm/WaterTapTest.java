package org.saltern.membranes.internal.dspm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.membranes.internal.dspm.FeedChannel.Polarisation;

/**
 * The expected values of WaterTAP's test_nanofiltration_DSPMDE_0D.py (commit 4a26103). Its scheme has one pore cell,
 * nearly ideal activities, and fluxes that are the means of those at the inlet and the outlet.
 */
class WaterTapTest {
    private static final double[] KG_PER_MOL = {0.023, 0.035, 0.024, 0.040, 0.096};
    private static final double[] KG_PER_S = {11.122e-3, 20.1016e-3, 1.394e-3, 0.382e-3, 2.136e-3};
    private static final Solvent WATER = Solvent.of(298.15, 1e-3, 1000, 80.4);
    /** WaterTAP takes natural logarithms, and leaves a factor of the square root of 1000 out of the constant. */
    private static final Solvent NEARLY_IDEAL = WATER.withDaviesA(0.0067525);

    private static final double AREA_M2 = 50;
    private static final double WATER_KG_PER_M3 = 996.89;
    private static final double[] UNPOLARISED = {-0.01778, 0.11439, 0.85842, 0.73177, 0.88546};

    private record Separation(double waterMolPerM2S, List<Double> rejections) {}

    @Test
    void matchesWithoutPolarisation() {
        assertMatches(twoPoints(5, Polarisation.NONE, NEARLY_IDEAL, 1), 0.039150, UNPOLARISED);
    }

    @Test
    void matchesWithPolarisation() {
        assertMatches(
                twoPoints(5, Polarisation.UNCORRECTED, NEARLY_IDEAL, 1),
                0.032671,
                -0.02652,
                0.11539,
                0.83310,
                0.69055,
                0.86878);
    }

    @Test
    void matchesForSodiumChlorideAlone() {
        assertMatches(twoPoints(2, Polarisation.NONE, NEARLY_IDEAL, 1), 0.131356, 0.096269, 0.096269);
    }

    /** So it is the activities, and not the grid, that set our defaults apart from WaterTAP. */
    @Test
    void aFinePoreStillMatches() {
        assertMatches(twoPoints(5, Polarisation.NONE, NEARLY_IDEAL, 50), 0.039150, UNPOLARISED);
    }

    @Test
    void fullActivitiesKeepTheSignsAndTheRanking() {
        List<Double> rejections = twoPoints(5, Polarisation.NONE, WATER, 50).rejections();

        assertThat(List.of(
                        rejections.get(0),
                        0.0,
                        rejections.get(1),
                        rejections.get(3),
                        rejections.get(2),
                        rejections.get(4)))
                .isSorted();
    }

    private static void assertMatches(Separation ours, double waterFlux, double... rejections) {
        assertThat(ours.waterMolPerM2S()).isCloseTo(waterFlux, withinPercentage(0.5));
        for (int i = 0; i < rejections.length; i++) {
            assertThat(ours.rejections().get(i)).isCloseTo(rejections[i], within(0.001));
        }
    }

    private static Separation twoPoints(int ions, Polarisation polarisation, Solvent solvent, int cells) {
        List<Solute> solutes = new ArrayList<>(Regenerant.IONS);
        solutes.set(3, new Solute("Ca", 2, 0.309e-9, 0.92e-9));
        DspmDe model = new DspmDe(
                new Membrane(0.5e-9, 1.33e-6, 41.3, -27),
                solvent,
                new FeedChannel(0.5e-3, 0.5, 0.3, polarisation),
                solutes.subList(0, ions),
                cells);
        double[] fed = IntStream.range(0, ions)
                .mapToDouble(i -> KG_PER_S[i] / KG_PER_MOL[i])
                .toArray();
        double waterKgPerS = 1 - kgPerS(fed);
        fed[1] += IntStream.range(0, ions)
                .mapToDouble(i -> solutes.get(i).charge() * fed[i])
                .sum();
        double feedKgPerS = waterKgPerS + kgPerS(fed);

        MembranePoint inlet = solve(model, fed, feedKgPerS, feedKgPerS);
        MembranePoint outlet = inlet;
        double[] passed = new double[ions];
        double flux = 0;
        double permeateKgPerS = 0;
        for (int round = 0; round < 30; round++) {
            flux = (inlet.fluxMPerS() + outlet.fluxMPerS()) / 2;
            double[] left = new double[ions];
            for (int i = 0; i < ions; i++) {
                passed[i] = AREA_M2 * (molPerM2S(inlet, i) + molPerM2S(outlet, i)) / 2;
                left[i] = fed[i] - passed[i];
            }
            permeateKgPerS = AREA_M2 * WATER_KG_PER_M3 * flux + kgPerS(passed);
            outlet = solve(model, left, feedKgPerS - permeateKgPerS, feedKgPerS);
        }
        double permeateM3PerS = permeateKgPerS / 1000;
        return new Separation(
                WATER_KG_PER_M3 * flux / 0.018,
                IntStream.range(0, ions)
                        .mapToObj(i ->
                                1 - passed[i] / permeateM3PerS / inlet.wall().get(i))
                        .toList());
    }

    private static MembranePoint solve(DspmDe model, double[] molPerS, double kgPerS, double feedKgPerS) {
        double[] molPerM3 =
                Arrays.stream(molPerS).map(flow -> 1000 * flow / kgPerS).toArray();
        return model.solve(molPerM3, 4e5 - 101_325, 0.25 * kgPerS / feedKgPerS).orElseThrow();
    }

    private static double molPerM2S(MembranePoint point, int ion) {
        return point.fluxMPerS() * point.permeate().get(ion);
    }

    private static double kgPerS(double[] molPerS) {
        return IntStream.range(0, molPerS.length)
                .mapToDouble(i -> molPerS[i] * KG_PER_MOL[i])
                .sum();
    }
}

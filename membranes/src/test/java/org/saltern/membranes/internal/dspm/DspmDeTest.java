package org.saltern.membranes.internal.dspm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.saltern.membranes.internal.dspm.Regenerant.IONS;
import static org.saltern.membranes.internal.dspm.Regenerant.MEMBRANE;
import static org.saltern.membranes.internal.dspm.Regenerant.MOL_PER_M3;
import static org.saltern.membranes.internal.dspm.Regenerant.WATER;
import static org.saltern.membranes.internal.dspm.Regenerant.assertWithin;
import static org.saltern.membranes.internal.dspm.Regenerant.channel;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.membranes.internal.dspm.FeedChannel.Polarisation;

/** Unless a test says otherwise, its values come from an independent reference calculation. */
class DspmDeTest {
    private static final double TOLERANCE = 1e-4;

    private static DspmDe model(Polarisation polarisation, int cells) {
        return new DspmDe(MEMBRANE, WATER, channel(polarisation), IONS, cells);
    }

    private static MembranePoint at20Bar(Polarisation polarisation, int cells) {
        return model(polarisation, cells).solve(MOL_PER_M3, 20e5, 0.2).orElseThrow();
    }

    private static List<Double> each(Function<Hindrance, Double> factor) {
        return IONS.stream()
                .map(ion -> Hindrance.of(ion, MEMBRANE, WATER))
                .map(factor)
                .toList();
    }

    @Test
    void coefficientsMatchTheReference() {
        List<Double> transfer = IONS.stream()
                .map(ion -> 1e5 * channel(Polarisation.CORRECTED).massTransfer(ion, WATER, 0.2))
                .toList();

        assertWithin(TOLERANCE, List.of(WATER.daviesA(), MEMBRANE.permeability(WATER)), 0.495371, 8.4375e-12);
        assertWithin(TOLERANCE, each(Hindrance::steric), 0.349412, 0.534523, 0.0523901, 0.0981778, 0.239012);
        assertWithin(TOLERANCE, each(Hindrance::born), 0.453020, 0.299966, 0.186471, 0.151675, 0.0793553);
        assertWithin(TOLERANCE, each(Hindrance::diffusive), 0.281759, 0.457524, 0.0279405, 0.0606606, 0.179846);
        assertWithin(TOLERANCE, each(Hindrance::convective), 1.34512, 1.30188, 1.23336, 1.28641, 1.34434);
        assertWithin(TOLERANCE, transfer, 4.29296, 5.69097, 2.81444, 3.03859, 3.69028);
    }

    @Test
    void aPointWithoutPolarisationMatchesTheReference() {
        MembranePoint point = at20Bar(Polarisation.NONE, 50);

        assertWithin(TOLERANCE, List.of(point.fluxMPerS()), 6.60335e-6);
        assertWithin(TOLERANCE, point.permeate(), 274.990, 305.022, 1.44110, 13.8053, 0.230619);
    }

    @Test
    void aPointWithPolarisationMatchesTheReference() {
        MembranePoint point = at20Bar(Polarisation.CORRECTED, 50);

        assertWithin(TOLERANCE, List.of(point.fluxMPerS()), 5.78181e-6);
        assertWithin(TOLERANCE, point.permeate(), 277.287, 324.769, 2.26350, 21.7681, 0.290456);
        assertWithin(TOLERANCE, point.wall(), 156.357, 714.071, 64.8645, 217.720, 3.72821);
    }

    @Test
    void theErrorFallsWithTheSquareOfTheCells() {
        List<Double> fine = at20Bar(Polarisation.CORRECTED, 1000).permeate();
        Function<Integer, Double> error = cells -> {
            List<Double> coarse = at20Bar(Polarisation.CORRECTED, cells).permeate();
            return IntStream.range(0, fine.size())
                    .mapToDouble(i -> Math.abs(coarse.get(i) / fine.get(i) - 1))
                    .max()
                    .orElseThrow();
        };

        assertThat(error.apply(50)).isLessThan(3e-5);
        assertThat(error.apply(10) / error.apply(50)).isCloseTo(25, within(1.0));
    }

    /** For a neutral solute the pore equation is linear, and its solution is known in closed form. */
    @Test
    void aNeutralSoluteFollowsTheClosedForm() {
        Solute glucose = new Solute("glucose", 0, 0.36e-9, 0.69e-9);
        MembranePoint point = new DspmDe(MEMBRANE, WATER, channel(Polarisation.NONE), List.of(glucose), 400)
                .solve(new double[] {10}, 10e5, 0.2)
                .orElseThrow();

        Hindrance pore = Hindrance.of(glucose, MEMBRANE, WATER);
        double peclet = pore.convective() * point.fluxMPerS() * 3e-6 / (pore.diffusive() * 0.69e-9);
        double sieving = pore.steric() * pore.convective();
        double permeate = 10 * sieving / (1 - (1 - sieving) * Math.exp(-peclet));
        assertWithin(1e-5, point.permeate(), permeate);
        assertWithin(1e-6, List.of(point.fluxMPerS()), 8.4375e-12 * (10e5 - 8.314462618 * 298.15 * (10 - permeate)));
    }

    /** A sample of the range that the {@code DspmColdStarts} benchmark covers. */
    @Test
    void coldStartsConvergeToNeutralSolutions() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 300; trial++) {
            double charge = (random.nextBoolean() ? 1 : -1) * spread(random, 1, 700);
            Membrane membrane = new Membrane(
                    random.nextDouble(0.4e-9, 0.8e-9), spread(random, 0.8e-6, 7e-6), random.nextDouble(35, 80), charge);
            double[] bulk = {spread(random, 1, 1500), 0, spread(random, 0.01, 200), spread(random, 0.01, 400), 0};
            double cations = bulk[0] + 2 * bulk[2] + 2 * bulk[3];
            bulk[4] = spread(random, 0.01, Math.min(200, 0.49 * cations));
            bulk[1] = cations - 2 * bulk[4];
            double pressurePa = spread(random, 1e5, 60e5);

            MembranePoint point = new DspmDe(membrane, WATER, channel(Polarisation.CORRECTED), IONS, 50)
                    .solve(bulk, pressurePa, spread(random, 0.03, 0.5))
                    .orElseThrow();

            assertNeutral(point.permeate(), 0);
            assertNeutral(point.wall(), 0);
            assertNeutral(point.pore().stream().map(nodes -> nodes.get(20)).toList(), charge);
            double osmoticPa = 8.314462618
                    * 298.15
                    * IntStream.range(0, 5)
                            .mapToDouble(
                                    i -> point.wall().get(i) - point.permeate().get(i))
                            .sum();
            assertWithin(1e-8, List.of(point.fluxMPerS() / membrane.permeability(WATER) + osmoticPa), pressurePa);
        }
    }

    private static double spread(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static void assertNeutral(List<Double> molPerM3, double fixedCharge) {
        double net = fixedCharge;
        double gross = 0;
        for (int i = 0; i < IONS.size(); i++) {
            assertThat(molPerM3.get(i)).isPositive();
            net += IONS.get(i).charge() * molPerM3.get(i);
            gross += molPerM3.get(i);
        }
        assertThat(net).isCloseTo(0, within(1e-11 * gross));
    }

    @Test
    void givesNothingWhereItDoesNotConverge() {
        double[] beyondAnyBrine = {1e9, 1e9 + 2, 1, 1, 1};

        assertThat(model(Polarisation.CORRECTED, 50).solve(beyondAnyBrine, 20e5, 0.2))
                .isEmpty();
    }

    @Test
    void refusesWhatItCannotModel() {
        DspmDe model = model(Polarisation.NONE, 50);

        assertThatThrownBy(() -> model.solve(new double[] {100, 50, 1, 1, 1}, 20e5, 0.2))
                .hasMessageContaining("not neutral");
        assertThatThrownBy(() -> model.solve(MOL_PER_M3, 0, 0.2)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> new DspmDe(new Membrane(0.35e-9, 3e-6, 56.5, 40), WATER, model.channel(), IONS, 50))
                .hasMessage("Mg is too large for the pore");
    }
}

package org.saltern.membranes.internal.dspm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.saltern.input.Value;
import org.saltern.membranes.internal.dspm.FeedChannel.Polarisation;
import org.saltern.testing.UnitTrial;

/** The spent softener regenerant and the membrane of Micari et al. 2019. Lists have the order of {@link #IONS}. */
final class Regenerant {
    static final List<Solute> IONS = List.of(
            new Solute("Na", 1, 0.184e-9, 1.33e-9),
            new Solute("Cl", -1, 0.121e-9, 2.03e-9),
            new Solute("Mg", 2, 0.347e-9, 0.706e-9),
            new Solute("Ca", 2, 0.309e-9, 0.792e-9),
            new Solute("SO4", -2, 0.230e-9, 1.06e-9));
    static final double[] MOL_PER_M3 = {173.9, 662.25, 55.6, 191.7, 3.125};
    static final Membrane MEMBRANE = new Membrane(0.45e-9, 3e-6, 56.5, 40);
    static final Solvent WATER = Solvent.of(298.15, 1e-3, 1000, 80);

    private Regenerant() {}

    static FeedChannel channel(Polarisation polarisation) {
        return new FeedChannel(0.5e-3, 0.5, 0.006, polarisation);
    }

    static Value.Table water(double... molPerM3) {
        Value.Table water = Value.table();
        for (int i = 0; i < molPerM3.length; i++) {
            water = water.with(IONS.get(i).name(), Value.of(molPerM3[i] + " mol/m3"));
        }
        return water;
    }

    /** The paper's feed, with neither recovery nor vessels set. */
    static UnitTrial plant(double bar) {
        return UnitTrial.of(new NfDspm())
                .feed("feed", "130 m3/h", water(MOL_PER_M3))
                .set("pressure", bar);
    }

    static void assertWithin(double relative, List<Double> actual, double... expected) {
        assertThat(actual).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual.get(i)).as("item %d", i).isCloseTo(expected[i], withinPercentage(100 * relative));
        }
    }
}

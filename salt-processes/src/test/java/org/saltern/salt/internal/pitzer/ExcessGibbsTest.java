package org.saltern.salt.internal.pitzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.saltern.expr.Expr;
import org.saltern.water.Species;

/** What holds for any model that follows from one Gibbs energy. */
class ExcessGibbsTest {
    private static final Mixture MIXTURE = new PitzerChemistry()
            .mixture(Stream.of("Na", "K", "Mg", "Ca", "Cl", "SO4", "HCO3", "B", "SiO2")
                    .map(Species::builtIn)
                    .toList());
    private static final int SIZE = MIXTURE.solutes.size();

    private static Activities at(double kelvin, double[] molalities) {
        Activities activities = new Activities(MIXTURE, kelvin);
        activities.update(molalities);
        return activities;
    }

    @Test
    void crossSlopesAreEqualAndGibbsDuhemHolds() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 10; trial++) {
            double kelvin = random.nextDouble(274, 373);
            double[] m = random.doubles(SIZE, 0.001, 0.4).toArray();
            double[][] slopes = new double[SIZE][SIZE];
            for (int k = 0; k < SIZE; k++) {
                double[] more = m.clone();
                double[] less = m.clone();
                more[k] += 1e-5;
                less[k] -= 1e-5;
                Activities above = at(kelvin, more);
                Activities below = at(kelvin, less);
                double bySolutes = 1;
                for (int i = 0; i < SIZE; i++) {
                    slopes[k][i] = (above.lnGamma[i] - below.lnGamma[i]) / 2e-5;
                    bySolutes += m[i] * slopes[k][i];
                }
                assertThat((below.lnWater - above.lnWater) / 2e-5 / 0.018015).isCloseTo(bySolutes, within(1e-6));
                for (int i = 0; i < k; i++) {
                    assertThat(slopes[k][i]).isCloseTo(slopes[i][k], within(1e-6));
                }
            }
        }
    }

    /** Among ions of one charge there is no integral J, whose two approximations are all that can differ. */
    @Test
    void expressionsAndNumbersGiveOneOsmolality() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 50; trial++) {
            boolean likeCharges = trial % 2 == 0;
            double[] m = new double[SIZE];
            Arrays.setAll(m, i -> likeCharges && Math.abs(MIXTURE.charges[i]) > 1 ? 0 : random.nextDouble(0.3));
            Activities numbers = at(random.nextDouble(274, 373), m);
            List<Expr> molalities = Arrays.stream(m).mapToObj(Expr::of).toList();
            Expr osmolality = MIXTURE.gibbs.osmolality(molalities, MIXTURE.ionicStrength(molalities), numbers.water);

            assertThat(osmolality.value())
                    .isCloseTo(-numbers.lnWater / 0.018015, withinPercentage(likeCharges ? 1e-10 : 0.3));
        }
    }
}

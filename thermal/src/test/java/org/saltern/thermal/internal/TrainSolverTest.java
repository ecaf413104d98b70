package org.saltern.thermal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TrainSolverTest {
    private static final double FEED_KG_PER_S = 55;

    /** From an independent reference calculation. */
    @Test
    void matchesTheReferenceEffectByEffect() {
        EffectTrain train =
                ((TrainResult.Solved) solve(new TrainSpec(13, 25, 0.028, 1 - 0.028 / 0.09, 99.6, 38, 5, 0.3))).train();

        assertClose(train.first().brineC(), 94.5602);
        assertClose(train.effects().get(6).brineC(), 67.4201);
        assertClose(FEED_KG_PER_S * train.first().vapour(), 3.15203);
        assertClose(FEED_KG_PER_S * train.last().vapour(), 2.66229);
        assertClose(FEED_KG_PER_S * train.preheaterArea(0), 71.1718);
        assertClose(FEED_KG_PER_S * train.preheaterArea(11), 85.9055);
    }

    @Test
    void solvesEverySensibleDutyWithEqualAreasAndAClosedEnergyBalance() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 500; i++) {
            double distilled = random.nextDouble(0.25, 0.95);
            TrainSpec spec = new TrainSpec(
                    random.nextInt(1, 17),
                    random.nextDouble(5, 50),
                    random.nextDouble(0.15) * (1 - distilled),
                    distilled,
                    random.nextDouble(70, 120),
                    random.nextDouble(30, 45),
                    random.nextDouble(2, 8),
                    random.nextDouble(0.4));
            assertThat(solve(spec))
                    .as("%s", spec)
                    .isInstanceOfSatisfying(TrainResult.Solved.class, solved -> check(solved.train()));
        }
    }

    private static TrainResult solve(TrainSpec spec) {
        return TrainSolver.solve(spec, new PropertyTable(Brines.of(spec.feedC(), spec.salinity()), spec, true));
    }

    private static void check(EffectTrain train) {
        TrainSpec spec = train.spec();
        double heatingC = spec.steamC();
        for (Effect effect : train.effects()) {
            double passed = HeatTransfer.evaporatorCoefficient(effect.brineC())
                    * train.effectArea()
                    * (heatingC - effect.brineC());
            assertThat(passed).isCloseTo(effect.heat(), withinPercentage(1e-7));
            heatingC = effect.condensingC();
        }
        double in = train.first().heat() + Brines.enthalpy(train.last().preheatedC(), spec.salinity());
        double out = train.last().vapourHeat()
                + spec.distilled() * Brines.enthalpy(train.last().condensingC(), 0)
                + (1 - spec.distilled()) * Brines.enthalpy(spec.lastC(), spec.brineSalinity());
        assertThat(out).isCloseTo(in, withinPercentage(1e-11));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.001));
    }
}

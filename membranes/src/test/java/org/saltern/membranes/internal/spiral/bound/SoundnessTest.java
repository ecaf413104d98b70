package org.saltern.membranes.internal.spiral.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.input.Value.table;
import static org.saltern.membranes.internal.spiral.bound.Trains.between;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.saltern.input.Case;
import org.saltern.result.PlantResult;
import org.saltern.solve.Design;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Superstructure;
import org.saltern.water.WaterStream;

/** No bound is above the cost of a design that meets the limits, however high the target. */
class SoundnessTest {
    /** From an independent reference calculation, in USD/y. */
    private static final double ONE_STAGE = 1_842_189;

    private final Random random = new Random(6);

    private static double bound(Train train, double target, double step, long boxes) {
        Refinement tightening = new Refinement(train, target, step, Trains.crew(boxes), bound -> {});
        try {
            tightening.run(0);
        } catch (CancellationException spent) {
            // The bound so far is what is tested.
        }
        return tightening.bound();
    }

    @Test
    void aTargetJustAboveTheOptimumIsNotProvedButOneJustBelowIs() {
        Train train = Trains.train(Trains.of(1));

        assertThat(bound(train, 1.00001 * ONE_STAGE, 0, 10_000)).isBetween(0.9999 * ONE_STAGE, ONE_STAGE + 1);
        assertThat(bound(train, 0.99999 * ONE_STAGE, 0, 10_000)).isEqualTo(0.99999 * ONE_STAGE);
    }

    /** Each case is drawn so tightly around a simulated design that a bound has little room to be wrong unseen. */
    @Test
    void simulatedDesignsAreNeverCutOff() {
        int checked = 0;
        int close = 0;
        for (int trial = 0; checked < 16; trial++) {
            int stages = 1 + trial % 3;
            Case open = varied(Trains.of(stages));
            Case design = Trains.fed(open, 150);
            for (int i = 1; i <= stages; i++) {
                Object settings = table(
                        "type",
                        "ro-spiral",
                        "pressure",
                        between(random, 55, 75) + " bar",
                        "vessels",
                        35 + random.nextInt(50) - 5 * i,
                        "elements",
                        2 + random.nextInt(6));
                open = open.with("units.s" + i, settings);
                design = Trains.recycling(design, i, stages, random.nextBoolean() ? 0 : 0.2)
                        .with("units.s" + i, settings);
            }
            Optional<PlantResult> plant = Trains.simulated(design);
            if (plant.isPresent()) {
                double cost = plant.get().objective().value();
                Train train = Trains.train(limitedTo(open, plant.get()));
                double step = 0.04 * train.costPerKgPerS(cost) / train.mostPermeate();
                double bound = bound(train, 1.001 * cost, random.nextBoolean() ? step : 0, 12_000);
                assertThat(bound).as("trial %d", trial).isLessThanOrEqualTo(cost);
                checked++;
                close += bound > 0.995 * cost ? 1 : 0;
            }
        }
        assertThat(close).as("bounds within 0.5 %").isGreaterThanOrEqualTo(checked / 2);
    }

    private Case varied(Case train) {
        Case varied = train.with("sources.sea.water.TDS", between(random, 20_000, 45_000) + " ppm")
                .with("sources.sea.pressure", between(random, 1, 4) + " bar")
                .with("sources.sea.price", between(random, 0.01, 0.1) + " USD/m3")
                .with("pipes.drop", random.nextBoolean() ? "valve" : "turbine")
                .with("pipes.least_drop", 5 * random.nextInt(2) + " bar")
                .with("costing.power_price", between(random, 0.01, 0.2) + " USD/kWh");
        return random.nextInt(4) == 0 ? varied.with("objective", table("cost_per_m3_of", "product")) : varied;
    }

    private Case limitedTo(Case open, PlantResult plant) {
        WaterStream product = plant.sink("product").orElseThrow().water();
        String brine = 1e6 * plant.sink("outfall").orElseThrow().water().fraction("TDS") + " ppm";
        Case sized = random.nextBoolean()
                ? Trains.fed(open, 150).with("sinks.outfall.equals.TDS", brine)
                : open.with("sinks.product.flow", product.flowKgPerS() + " kg/s")
                        .with("sinks.outfall.max.TDS", brine);
        return sized.with("sinks.product.max.TDS", 1e6 * product.fraction("TDS") + " ppm");
    }

    @Test
    void aPoorDesignGetsABoundBelowTheOptimum() {
        // This intake and limit admit the optimum for 100 kg/s of product.
        Problem problem = Trains.problem(Trains.fed(Trains.of(1), 166.4714).with("sinks.outfall.min.TDS", "86990 ppm"));
        Superstructure structure = problem.superstructure();
        double[] shares = IntStream.range(0, structure.pipes().size())
                .mapToDouble(pipe -> structure.unitBefore(pipe) == structure.unitAfter(pipe) ? 0 : 1)
                .toArray();
        double[] values = structure.decisions().stream()
                .mapToDouble(one -> one.name().endsWith("vessels") ? 160 : one.max())
                .toArray();
        BitSet open = new BitSet();
        open.set(0, shares.length);
        Design poor = new Design(open, shares, values);
        AtomicInteger sweeps = new AtomicInteger();
        RunOptions options = RunOptions.defaults()
                .withGap(0.001)
                .withProgress(progress -> sweeps.incrementAndGet())
                .withCancellation(() -> sweeps.get() >= 12);

        Solution proved =
                new RoTrainBound().prove(problem, new Solution(Optional.of(poor), 0, false, List.of()), options);

        assertThat(problem.objective(poor).orElseThrow()).isGreaterThan(1.05 * ONE_STAGE);
        assertThat(proved.cutShort()).isTrue();
        assertThat(proved.bound().orElseThrow()).isBetween(0.98 * ONE_STAGE, ONE_STAGE);
    }

    @Test
    void onlyImpossibleLimitsAreProvedSo() {
        assertThat(isInfeasible(Trains.of(1).with("sinks.product.max.TDS", "60 ppm")))
                .isTrue();
        assertThat(isInfeasible(Trains.of(1).with("sinks.product.max.TDS", "120 ppm")))
                .isFalse();
        // One element at the most flow and pressure meets the second limit.
        assertThat(Trains.simulated(Trains.recycling(Trains.fed(Trains.of(1), 500), 1, 1, 0)
                        .with(
                                "units.s1",
                                table("type", "ro-spiral", "pressure", "80 bar", "vessels", 100, "elements", 1))
                        .with("sinks.product.max.TDS", "120 ppm")))
                .isPresent();
    }

    private static boolean isInfeasible(Case input) {
        try {
            return Refinement.isInfeasible(new TrainReader(Trains.problem(input), false).train(), Trains.crew(20_000));
        } catch (CancellationException spent) {
            return false;
        }
    }
}

package org.saltern.membranes.internal.spiral.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.saltern.membranes.internal.spiral.bound.Trains.between;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.saltern.input.Case;
import org.saltern.numeric.Interval;
import org.saltern.result.PlantResult;
import org.saltern.water.WaterStream;

/** Stages that the engine simulates lie within the enclosures of any box around them. */
class EnclosureTest {
    private static final double FEED_KG_PER_S = 100;
    /** The engine converges its roots and recycles no further. */
    private static final double TOLERANCE = 1e-8;

    private final Random random = new Random(6);

    /** A point in a box, with its symbols. */
    private record Placed(Box box, double[] symbols) {}

    @Test
    void simulatedStagesLieWithinTheirBoxes() {
        int checked = 0;
        for (int kind = 0; kind < 12; kind++) {
            Case open = Trains.fed(Trains.of(1), FEED_KG_PER_S)
                    .with("units.s1.water_permeability", between(random, 1.5e-4, 6e-4))
                    .with("units.s1.salt_permeability", between(random, 1e-5, 1e-4))
                    .with("units.s1.friction", between(random, 3000, 30_000))
                    .with("ambient.pressure", between(random, 0.9, 2) + " bar")
                    .with("ambient.temperature", between(random, 15, 35) + " C");
            Stage stage = Trains.train(open).stages().get(0);
            for (int point = 0; point < 25; point++) {
                checked += check(open, stage) ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(150);
    }

    private boolean check(Case open, Stage stage) {
        double salinity = random.nextBoolean() ? between(random, 0.03, 0.08) : between(random, 0.001, 0.03);
        double pressurePa = 1e5 * Math.min(80, 800 * salinity + between(random, 3, 50));
        double vessels = between(random, 25, 100);
        int elements = 1 + random.nextInt(8);
        double share = random.nextBoolean() ? 0 : between(random, 0.01, 0.6);
        Optional<PlantResult> plant = Trains.simulated(Trains.recycling(open, 1, 1, share)
                .with("sources.sea.water.TDS", 1e6 * salinity + " ppm")
                .with("units.s1.pressure", pressurePa + " Pa")
                .with("units.s1.vessels", vessels)
                .with("units.s1.elements", elements));
        if (plant.isEmpty()) {
            return false;
        }
        WaterStream brine = plant.get().sink("outfall").orElseThrow().water();
        WaterStream permeate = plant.get().sink("product").orElseThrow().water();
        double dropPa = plant.get()
                .unit("s1")
                .orElseThrow()
                .results()
                .get("pressure_drop")
                .si();
        double recycle = brine.flowKgPerS() * share / (1 - share) / FEED_KG_PER_S;
        double added = (brine.fraction("TDS") - salinity) * recycle / (1 + recycle);
        double cost = vessels
                        / FEED_KG_PER_S
                        * (stage.prices().vessel() + elements * stage.prices().element())
                + recycle * dropPa * stage.prices().recycle();
        for (int trial = 0; trial < 20; trial++) {
            Placed placed = around(salinity, pressurePa, vessels / FEED_KG_PER_S / (1 + recycle), added);
            double mostBrine = random.nextBoolean() ? 1.001 * brine.fraction("TDS") : Double.POSITIVE_INFINITY;
            StageEnclosure passage = stage.enclosures(placed.box, elements, mostBrine).stream()
                    .filter(one -> one.elements() == elements)
                    .findFirst()
                    .orElseThrow();
            assertHolds(passage.brine(), placed, brine.flowKgPerS() / FEED_KG_PER_S);
            assertHolds(passage.brineSalinity(), placed, brine.fraction("TDS"));
            assertHolds(passage.brinePa(), placed, pressurePa - dropPa);
            assertHolds(passage.saltPassed(), placed, permeate.loadKgPerS("TDS") / FEED_KG_PER_S);
            assertHolds(passage.saltKept(), placed, brine.loadKgPerS("TDS") / FEED_KG_PER_S);
            assertHolds(passage.vessels(), placed, vessels / FEED_KG_PER_S);
            assertThat(at(passage.cost(), placed).low()).isLessThan(cost * (1 + TOLERANCE));
            assertThat(passage.limits()).allMatch(limit -> at(limit, placed).low() <= 0);
        }
        return true;
    }

    /** Each side is from a ten-thousandth of its value to most of it, and often has the point at an end. */
    private Placed around(double salinity, double pressurePa, double perKg, double added) {
        double[] values = {salinity, pressurePa, perKg, added};
        double[] symbols = new double[values.length];
        Interval[] sides = new Interval[values.length];
        for (int i = 0; i < values.length; i++) {
            double length = between(random, 1e-4, 0.8) * (i == AffineForm.RECYCLE ? salinity : values[i]);
            double below =
                    Math.min(values[i], length * (random.nextBoolean() ? random.nextInt(2) : random.nextDouble()));
            sides[i] = new Interval(values[i] - below, values[i] - below + length);
            symbols[i] = 2 * below / length - 1;
        }
        Interval recycle = added == 0 && random.nextBoolean() ? Interval.of(0) : sides[AffineForm.RECYCLE];
        return new Placed(new Box(sides[0], sides[1], sides[2], recycle), symbols);
    }

    private static Interval at(AffineForm form, Placed placed) {
        double linear = form.centre;
        for (int i = 0; i < placed.symbols.length; i++) {
            linear += form.multiple(i) * placed.symbols[i];
        }
        double error = form.error + Math.abs(form.multiple(AffineForm.SYMBOLS - 1));
        return new Interval(Math.max(form.lo, linear - error), Math.min(form.hi, linear + error));
    }

    private static void assertHolds(AffineForm form, Placed placed, double value) {
        Interval interval = at(form, placed);
        assertThat(value)
                .as("in %s", placed.box)
                .isBetween(interval.low() - TOLERANCE * value, interval.high() + TOLERANCE * value);
    }
}

package org.saltern.benchmarks;

import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.saltern.membranes.internal.dspm.DspmDe;
import org.saltern.membranes.internal.dspm.FeedChannel;
import org.saltern.membranes.internal.dspm.Membrane;
import org.saltern.membranes.internal.dspm.Solute;
import org.saltern.membranes.internal.dspm.Solvent;

/** How often the DSPM-DE point converges from a cold start, over seeded random membranes, feeds and pressures. */
public final class DspmColdStarts {
    private static final List<Solute> IONS = List.of(
            new Solute("Na", 1, 0.184e-9, 1.33e-9),
            new Solute("Cl", -1, 0.121e-9, 2.03e-9),
            new Solute("Mg", 2, 0.347e-9, 0.706e-9),
            new Solute("Ca", 2, 0.309e-9, 0.792e-9),
            new Solute("SO4", -2, 0.230e-9, 1.06e-9));

    private DspmColdStarts() {}

    /** Arguments: the number of starts (3000) and the seed (1). Lists each failure, and then exits with 1. */
    public static void main(String[] args) {
        int starts = args.length > 0 ? Integer.parseInt(args[0]) : 3000;
        SplittableRandom random = new SplittableRandom(args.length > 1 ? Long.parseLong(args[1]) : 1);
        double[] millis = new double[starts];
        int failures = 0;
        for (int start = 0; start < starts; start++) {
            DspmDe model = fiveIons(membrane(random));
            double[] bulk = feed(random);
            double pressurePa = random.nextDouble(1e5, 60e5);
            double velocityMPerS = spread(random, 0.03, 0.5);
            long began = System.nanoTime();
            boolean solved = model.solve(bulk, pressurePa, velocityMPerS).isPresent();
            millis[start] = (System.nanoTime() - began) / 1e6;
            if (!solved) {
                failures++;
                System.out.println("Failed: " + model.membrane() + ", " + Arrays.toString(bulk) + " mol/m3, "
                        + pressurePa + " Pa, " + velocityMPerS + " m/s");
            }
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%d of %d converged; median %.3f ms, 99 %% within %.3f ms%n",
                starts - failures,
                starts,
                millis[starts / 2],
                millis[starts * 99 / 100]);
        System.exit(failures == 0 ? 0 : 1);
    }

    /** Na, Cl, Mg, Ca and SO4 at 25 C, with polarisation and 50 cells. */
    static DspmDe fiveIons(Membrane membrane) {
        return new DspmDe(
                membrane,
                Solvent.of(STANDARD_TEMPERATURE_K, 1e-3, 1000, 80),
                new FeedChannel(0.5e-3, 0.5, 0.006, FeedChannel.Polarisation.CORRECTED),
                IONS,
                50);
    }

    private static Membrane membrane(SplittableRandom random) {
        return new Membrane(
                random.nextDouble(0.4e-9, 0.8e-9),
                spread(random, 0.8e-6, 7e-6),
                random.nextDouble(35, 80),
                (random.nextBoolean() ? 1 : -1) * spread(random, 1, 700));
    }

    /** Chloride makes the feed neutral, so sulphate stays below the cations. */
    private static double[] feed(SplittableRandom random) {
        double sodium = spread(random, 1, 1500);
        double magnesium = spread(random, 0.01, 200);
        double calcium = spread(random, 0.01, 400);
        double cations = sodium + 2 * magnesium + 2 * calcium;
        double sulphate = spread(random, 0.01, Math.min(200, 0.49 * cations));
        return new double[] {sodium, cations - 2 * sulphate, magnesium, calcium, sulphate};
    }

    /** Evenly in the logarithm. */
    private static double spread(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}

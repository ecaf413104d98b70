package org.saltern.benchmarks;

import java.util.Arrays;

/**
 * The two models of {@link TapeBenchmark} in plain doubles, in SI, at the units' default settings. Like a tape, each
 * computes the objective and the value of every limit, allocates nothing, and has its constants folded. As on a tape,
 * what follows from the fixed seawater alone is worked out once, in the constructor.
 */
final class PlainPlant {
    private static final int CA = 0;
    private static final int NA = 1;
    private static final int CL = 2;
    private static final int MG = 3;
    // Ca, Na, Cl, Mg, K, SO4, HCO3.
    private static final double[] SEA = {400e-6, 10_556e-6, 18_980e-6, 1262e-6, 380e-6, 2649e-6, 140e-6};
    private static final double[] KG_PER_MOL = {0.040078, 0.022990, 0.035453, 0.024305, 0.039098, 0.09606, 0.061017};
    private static final double[] CHARGE = {2, 1, -1, 2, 1, -2, -1};
    private static final double[] PASSAGE = {0.0021, 0.0120, 0, 0.0021, 0.0163, 0.0021, 0.0191};
    private static final double PA_PER_PSI = 6894.8;
    private static final double AMBIENT = 1e5;
    private static final double DROP = 1.3e5;
    private static final double YEAR = 365 * 86_400;
    private static final double LIFE_YEARS = 20;
    private static final double USD_PER_JOULE = 0.05 / 3.6e6;
    private static final double TRAINS = 10;
    private static final double COST_FACTOR = 1.6862745;

    /** The values of the limits at the last point, kept so that the compiler cannot drop them. */
    final double[] limits = new double[9];

    private final double[] permeate = new double[SEA.length];
    private final double feedOsmotic;
    private final double permeateOsmotic;
    private final double feedTds;
    private final double permeateTds;
    private final double permeability;
    private double areaM2;
    private double pumpW;
    private double recoveredW;

    PlainPlant() {
        double charge = 0;
        for (int i = 0; i < SEA.length; i++) {
            permeate[i] = SEA[i] * PASSAGE[i];
            charge += permeate[i] * CHARGE[i] / KG_PER_MOL[i];
        }
        permeate[CL] = charge * KG_PER_MOL[CL];
        feedOsmotic = osmoticPa(SEA);
        permeateOsmotic = osmoticPa(permeate);
        feedTds = Arrays.stream(SEA).sum();
        permeateTds = Arrays.stream(permeate).sum();
        permeability = (0.07 - 0.0001 * (feedOsmotic / PA_PER_PSI - 200)) * 3.282 / (19e6 * PA_PER_PSI);
    }

    private static double osmoticPa(double[] fractions) {
        double molPerKg = 0;
        for (int i = 0; i < fractions.length; i++) {
            molPerKg += fractions[i] / KG_PER_MOL[i];
        }
        return molPerKg * PA_PER_PSI * 1.12 * 298;
    }

    /** In USD/m3. */
    double roStage(double feed, double recovery, double pressure) {
        membrane(feed, recovery, pressure);
        double productM3 = feed * recovery * 1e-3;
        limits[3] = productM3;
        double usdPerYear = areaM2 * (5000 / 245.4 / LIFE_YEARS) + (pumpW - recoveredW) * (USD_PER_JOULE * YEAR);
        return usdPerYear / (productM3 * YEAR);
    }

    private void membrane(double feed, double recovery, double pressure) {
        double rest = 1 - recovery;
        double wall = -Math.log(rest) / recovery * Math.exp(0.7 * (1 - Math.pow(rest, 1.0 / 6)));
        double driving = pressure - DROP / 2 - AMBIENT - (feedOsmotic * wall - permeateOsmotic);
        limits[0] = (feedTds - recovery * permeateTds) / rest;
        limits[1] = (feedOsmotic - recovery * permeateOsmotic) / rest - permeateOsmotic - (pressure - DROP - AMBIENT);
        limits[2] = driving;
        areaM2 = feed * recovery * 1e-3 / (permeability * Math.max(driving, 0.5e5));
        pumpW = feed * (pressure - AMBIENT) * (1e-3 / 0.8);
        recoveredW = feed * rest * (pressure - DROP - AMBIENT) * (1e-3 * 0.8);
    }

    /** In USD/m3; {@code toOutfall} is the share of the RO brine that makes no salt. */
    double hybrid(double feed, double recovery, double pressure, double toOutfall, double evaporated) {
        membrane(feed, recovery, pressure);
        double perBrine = 1 / (1 - recovery);
        double brine = feed * (1 - recovery) * (1 - toOutfall);
        double calcium = (SEA[CA] - recovery * permeate[CA]) * perBrine;
        double caco3 = Math.max(0, (calcium - 12e-6) * (1 / 0.4));
        calcium -= 0.4 * caco3;
        double sodium = (SEA[NA] - recovery * permeate[NA]) * perBrine + caco3 * (1.06 * 0.434);
        double chloride = (SEA[CL] - recovery * permeate[CL]) * perBrine + 36.45e-6 * 0.972;
        double softenerUsd =
                brine * (YEAR * (caco3 * (1.06 * 0.331 - 0.062) + 36.45e-6 * 0.085) + 86.4 * 36 * 5 / LIFE_YEARS);

        double reach = Math.max(0, 1 - Math.max(sodium * (1 / (4.79 * 0.022990)), calcium * (1 / 39.08e-6)));
        double pondShare = Math.min(reach, evaporated);
        double distilled = evaporated - pondShare;
        double carriedNa = Math.min(7.87e-6, sodium);
        double carriedCl = Math.min(12.13e-6, chloride);
        double left = 1 - evaporated;
        double salt = Math.max(
                0,
                Math.min(
                        (sodium - distilled * carriedNa - left * (4.96 * 0.022990)) * (1 / 0.393),
                        (chloride - distilled * carriedCl - left * (4.96 * 0.035453)) * (1 / 0.607)));
        limits[4] = calcium;
        limits[5] = reach - evaporated;
        limits[6] = brine * salt;
        limits[7] = salt / left;
        double vapourM3 = brine * pondShare * 1e-3;
        double afterPondM3 = brine * 1e-3 - vapourM3;
        double pondUsd = vapourM3 * (50 / (0.417e-3 / 3600) / LIFE_YEARS)
                + afterPondM3 * (3600 * 33_000.0 * 5 / LIFE_YEARS + 33.9 * 0.05 * 1.2 * YEAR)
                - brine * salt * (0.065 * YEAR);

        double product = feed * recovery + brine * distilled;
        double fromRo = feed * recovery / product;
        double doseCa = Math.max(0, 30e-6 - fromRo * permeate[CA]);
        double doseMg = Math.max(0, 10e-6 - fromRo * permeate[MG]);
        limits[3] = product;
        limits[8] = fromRo * permeateTds
                + (1 - fromRo) * (carriedNa + carriedCl)
                + doseCa * (1 + 60.009 / 40.078)
                + doseMg * (1 + 60.009 / 24.305);
        return (softenerUsd + pondUsd + TRAINS * trainUsdPerYear(feed, product)) / (product * (1e-3 * YEAR));
    }

    private double trainUsdPerYear(double feed, double product) {
        double litres = feed * (1 / TRAINS);
        double productM3PerDay = product * (86.4 / TRAINS);
        double area = areaM2 * (1 / TRAINS);
        double pumpKw = pumpW * (1e-3 / TRAINS);
        double recoveredKw = recoveredW * (1e-3 / TRAINS);
        double built = Math.min(productM3PerDay, 183_400);
        double scaled = litres * (432 + 1963.6 + 2700 + 1369.61 + 3 * 785.45 + 2 * 432 + 1296 + 1728)
                + 112_836 * 1.2 * Math.pow(litres * 1e-3, 0.831)
                + 5 * ((0.3668 - 1e-6 * built) * built + 1887.9)
                + 614 * Math.pow(productM3PerDay, 0.65);
        double direct = COST_FACTOR * scaled
                + (250_000 + 65_000 + 300_000)
                + area * (5000 / 245.4)
                + (pumpKw < 224 ? 58_000 * Math.pow(pumpKw * 0.0134, 0.65) : 234.5 * pumpKw + 50_000)
                + 85_000 * Math.pow(recoveredKw * 0.0134, 0.65);
        double capital = 1.05 * (1.04 * direct + litres * (COST_FACTOR * (2304 + 1944)));
        return capital * (1 / LIFE_YEARS)
                + (pumpKw - recoveredKw) * (1000 * USD_PER_JOULE * YEAR * (1 + 0.1591716 * COST_FACTOR))
                + litres * (COST_FACTOR * (378.4 + 315.36 + 378.43 + 630.72 + 50.46 + 756.86 + 67.90518))
                + area * (2.5 * COST_FACTOR);
    }
}

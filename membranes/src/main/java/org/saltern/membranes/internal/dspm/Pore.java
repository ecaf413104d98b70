package org.saltern.membranes.internal.dspm;

import java.util.Arrays;
import java.util.List;
import org.saltern.numeric.ScalarNewton;

/** The extended Nernst-Planck equations, marched cell by cell from the pore's exit back to its entrance. */
final class Pore {
    private static final int MOST_ITERATIONS = 60;
    /** A step this small is applied by its tangent, which leaves only round-off. */
    private static final double LAST_STEP = 3e-8;

    private final ScalarNewton newton = new ScalarNewton(MOST_ITERATIONS, Double.POSITIVE_INFINITY);
    private final int size;
    private final int cells;
    private final double[] z;
    private final boolean charged;
    private final double fixedCharge;
    private final double[] cellPecletPerFlux;
    private final double[] convective;
    /** By node from the entrance, then by solute. */
    private final double[][] nodes;
    /** The rise of the potential over each cell; those of one march are the start for the next. */
    private final double[] rises;

    private final double[] carried;
    private final double[] resistance;
    private final double[] slopes;

    Pore(DspmDe model, List<Hindrance> hindrances) {
        size = hindrances.size();
        cells = model.cells();
        z = Arrays.stream(model.charges()).asDoubleStream().toArray();
        charged = Arrays.stream(z).anyMatch(charge -> charge != 0);
        fixedCharge = model.membrane().chargeMolPerM3();
        cellPecletPerFlux = new double[size];
        for (int i = 0; i < size; i++) {
            double freeM2PerS = model.solutes().get(i).diffusivityM2PerS();
            cellPecletPerFlux[i] =
                    model.membrane().thicknessM() / (cells * hindrances.get(i).diffusive() * freeM2PerS);
        }
        convective = hindrances.stream().mapToDouble(Hindrance::convective).toArray();
        nodes = new double[cells + 1][size];
        rises = new double[cells];
        carried = new double[size];
        resistance = new double[size];
        slopes = new double[size];
    }

    /** The caller fills the exit's node, {@code cells}, before a march. */
    double[] node(int index) {
        return nodes[index];
    }

    double rise(int cell) {
        return rises[cell];
    }

    /** Whether every concentration stays positive. */
    boolean march(double fluxMPerS, double[] permeate) {
        // The rises at which a concentration has a pole.
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double peclet = fluxMPerS * cellPecletPerFlux[i];
            carried[i] = peclet * permeate[i];
            resistance[i] = 1 + convective[i] * peclet / 2;
            if (z[i] > 0) {
                highest = Math.min(highest, 2 * resistance[i] / z[i]);
            } else if (z[i] < 0) {
                lowest = Math.max(lowest, 2 * resistance[i] / z[i]);
            }
        }
        double shift = 0;
        double trend = 0;
        for (int cell = cells - 1; cell >= 0; cell--) {
            double before = rises[cell];
            double start = before + shift + trend;
            if (!cross(cell, start > lowest && start < highest ? start : 0, lowest, highest)) {
                Arrays.fill(rises, 0);
                return false;
            }
            trend = cell == cells - 1 ? 0 : rises[cell] - before - shift;
            shift = rises[cell] - before;
        }
        return true;
    }

    /** Finds the rise that leaves the upstream node neutral. Between the poles its charge grows with the rise. */
    private boolean cross(int cell, double start, double lowest, double highest) {
        double[] downstream = nodes[cell + 1];
        double[] upstream = nodes[cell];
        for (newton.start(start, lowest, highest); newton.hasBudget(); ) {
            double rise = newton.x();
            double charge = fixedCharge;
            double chargeSlope = 0;
            for (int i = 0; i < size; i++) {
                double valence = z[i];
                double inverse = 1 / (resistance[i] - 0.5 * valence * rise);
                double sum = (carried[i] + 2 * downstream[i]) * inverse;
                double concentration = sum - downstream[i];
                double slope = 0.5 * valence * sum * inverse;
                upstream[i] = concentration;
                slopes[i] = slope;
                charge += valence * concentration;
                chargeSlope += valence * slope;
            }
            double step = charged ? -charge / chargeSlope : 0;
            if (Math.abs(step) < LAST_STEP) {
                rises[cell] = rise + step;
                boolean positive = true;
                for (int i = 0; i < size; i++) {
                    upstream[i] += slopes[i] * step;
                    positive &= upstream[i] > 0;
                }
                return positive;
            }
            newton.advance(step, step > 0);
        }
        return false;
    }
}

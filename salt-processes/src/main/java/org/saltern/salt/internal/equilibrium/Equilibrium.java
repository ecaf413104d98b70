package org.saltern.salt.internal.equilibrium;

import static org.saltern.water.Constants.WATER_KG_PER_MOL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.numeric.DampedNewton;
import org.saltern.numeric.DampedNewton.Step;
import org.saltern.numeric.DenseLu;
import org.saltern.salt.internal.pitzer.Activities;
import org.saltern.salt.internal.pitzer.Mixture;
import org.saltern.salt.internal.pitzer.Speciator;
import org.saltern.salt.internal.pitzer.database.TemperatureLaw;

/**
 * A brine with its solids, by Newton's method on the ln molalities, the ln mass of water and the amounts of the phases
 * that are present. A supersaturated phase joins once the rest has settled, and one whose amount reaches zero leaves.
 */
final class Equilibrium {
    static final double TIGHT = 1e-10;
    static final double LOOSE = 1e-3;
    private static final DampedNewton NEWTON = new DampedNewton(400, 0);
    private static final double LONGEST_STEP = 2;
    /** Keeps the equations regular when the phases present break the phase rule; the step then drives one out. */
    private static final double DRAG = 1e-9;

    private static final double DIFFERENCE = 1e-7;
    /** A solute below this share of the ionic strength is taken not to move the activity coefficients. */
    private static final double MINOR = 1e-5;

    /**
     * What may take components from the brine: a mineral, a gas, or with negative counts a reagent. It forms while its
     * drive is above zero.
     *
     * @param phSign zero for a true phase; 1 for a base and -1 for an acid, whose drive is the distance to the target
     */
    record Phase(Mixture.Compound compound, int phSign) {}

    /** What the brine and its phases hold together, in mol and kg. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Contents(double[] totals, double waterKg, double kelvin, double targetPh) {
        Contents withWater(double kg) {
            return new Contents(totals, kg, kelvin, targetPh);
        }
    }

    final Activities activities;
    final double[] molalities;
    /** By phase, in mol. */
    final double[] amounts;

    private final List<Phase> phases;
    private final List<Mixture.Compound> solutes;
    private final int components;
    private final int size;
    private final List<Integer> present = new ArrayList<>();
    private double waterKg;
    /** The slopes of {@link #potentials} along each ln molality. Replaced, never changed, so that copies can share it. */
    private double[][] slopes = new double[0][];

    /** A brine with no phases yet. */
    Equilibrium(Mixture mixture, List<Phase> phases, Contents contents) {
        this(new Activities(mixture, contents.kelvin()), phases, contents.waterKg());
        double[] perKg =
                Arrays.stream(contents.totals()).map(mol -> mol / waterKg).toArray();
        System.arraycopy(new Speciator(activities, perKg, OptionalDouble.empty()).molalities, 0, molalities, 0, size);
    }

    private Equilibrium(Activities activities, List<Phase> phases, double waterKg) {
        this.activities = activities;
        this.phases = phases;
        this.waterKg = waterKg;
        solutes = activities.mixture.solutes;
        components = activities.mixture.components.size();
        size = solutes.size();
        molalities = new double[size];
        amounts = new double[phases.size()];
    }

    /** The equilibrium of other contents, reached from this one, which stays as it is. */
    Optional<Equilibrium> movedTo(Contents contents, double tolerance) {
        Equilibrium next = new Equilibrium(new Activities(activities.mixture, contents.kelvin()), phases, waterKg);
        System.arraycopy(molalities, 0, next.molalities, 0, size);
        System.arraycopy(amounts, 0, next.amounts, 0, amounts.length);
        next.present.addAll(present);
        next.slopes = slopes;
        return NEWTON.solve(next.new Settling(contents, tolerance)) ? Optional.of(next) : Optional.empty();
    }

    /** One solve, which moves this brine to the equilibrium of the contents. */
    private final class Settling implements DampedNewton.Equations {
        private final Contents contents;
        private final double tolerance;
        private double error = Double.POSITIVE_INFINITY;
        private double[] step = {};
        private boolean settled;

        Settling(Contents contents, double tolerance) {
            this.contents = contents;
            this.tolerance = tolerance;
        }

        @Override
        public Step nextStep() {
            if (settled) {
                activities.update(molalities);
                return Step.SOLVED;
            }
            double last = error;
            double[] potentials = potentials(molalities);
            double[] residuals = new double[size + 1 + present.size()];
            error = residuals(contents, potentials, residuals);
            if (!Double.isFinite(error) || activities.ionicStrength > 3 * Activities.STRONGEST) {
                return Step.NONE;
            }
            int joining = error < LOOSE ? mostDriven(contents, potentials, Math.max(10 * error, tolerance)) : -1;
            if (joining >= 0) {
                present.add(joining);
                error = Double.POSITIVE_INFINITY;
                return nextStep();
            }
            if (slopes.length == 0 || (error > tolerance && (error > 10 * LOOSE || error > last / 10))) {
                renewSlopes(potentials);
            }
            DenseLu factors = new DenseLu(residuals.length);
            if (!factors.factorScaled(jacobian(residuals.length))) {
                return Step.NONE;
            }
            step = residuals;
            Arrays.setAll(step, i -> -residuals[i]);
            factors.solve(step);
            return Step.FRESH;
        }

        @Override
        public boolean tryStep(double share) {
            settled = advance(step, share) && error < tolerance;
            return true;
        }
    }

    /** The ln activity of each solute, then of water, then of the proton on the pH scale. */
    private double[] potentials(double[] m) {
        activities.update(m);
        double[] potentials = new double[size + 2];
        for (int i = 0; i < size; i++) {
            potentials[i] = Math.log(m[i]) + activities.lnGamma[i];
        }
        potentials[size] = activities.lnWater;
        potentials[size + 1] = potentials[Mixture.PROTON] + activities.scaleShift;
        return potentials;
    }

    private void renewSlopes(double[] potentials) {
        double least = MINOR * activities.ionicStrength;
        slopes = new double[size][size + 2];
        for (int k = 0; k < size; k++) {
            if (molalities[k] < least) {
                slopes[k][k] = 1;
                slopes[k][size + 1] = k == Mixture.PROTON ? 1 : 0;
            } else {
                double[] shifted = molalities.clone();
                shifted[k] *= 1 + DIFFERENCE;
                double[] moved = potentials(shifted);
                for (int i = 0; i < moved.length; i++) {
                    slopes[k][i] = (moved[i] - potentials[i]) / DIFFERENCE;
                }
            }
        }
    }

    /** The part of a drive that is linear in the potentials. */
    private double varying(Phase phase, double[] potentials) {
        return phase.phSign() == 0
                ? phase.compound().lnProduct(potentials, potentials[size])
                : phase.phSign() * potentials[size + 1];
    }

    private double drive(Phase phase, Contents contents, double[] potentials) {
        return varying(phase, potentials)
                + (phase.phSign() == 0
                        ? phase.compound().lnK().at(activities.powers)
                        : phase.phSign() * TemperatureLaw.LN_10 * contents.targetPh());
    }

    /** The absent phase with the highest drive per ion, if that is above the threshold; else -1. */
    private int mostDriven(Contents contents, double[] potentials, double threshold) {
        int best = -1;
        double highest = threshold;
        for (int p = 0; p < phases.size(); p++) {
            double ions = 0;
            for (double count : phases.get(p).compound().counts()) {
                ions += Math.abs(count);
            }
            double drive = drive(phases.get(p), contents, potentials) / ions;
            if (drive > highest && !present.contains(p)) {
                best = p;
                highest = drive;
            }
        }
        return best;
    }

    /** Fills in the balances, the laws of mass action, the water balance and the drives. Gives the largest, scaled. */
    private double residuals(Contents contents, double[] potentials, double[] residuals) {
        double largest = 0;
        for (int j = 0; j < components; j++) {
            double scale = Math.abs(contents.totals()[j]);
            residuals[j] = -contents.totals()[j];
            for (int i = 0; i < size; i++) {
                double held = waterKg * molalities[i] * solutes.get(i).counts()[j];
                residuals[j] += held;
                scale += Math.abs(held);
            }
            for (int p : present) {
                double held = amounts[p] * phases.get(p).compound().counts()[j];
                residuals[j] += held;
                scale += Math.abs(held);
            }
            largest = Math.max(largest, Math.abs(residuals[j]) / scale);
        }
        residuals[size] = waterKg - contents.waterKg();
        for (int i = components; i < size; i++) {
            Mixture.Compound complex = solutes.get(i);
            residuals[i] = complex.lnK().at(activities.powers)
                    + complex.lnProduct(potentials, potentials[size])
                    - potentials[i];
            residuals[size] += waterKg * molalities[i] * complex.water() * WATER_KG_PER_MOL;
            largest = Math.max(largest, Math.abs(residuals[i]));
        }
        for (int k = 0; k < present.size(); k++) {
            Phase phase = phases.get(present.get(k));
            residuals[size] += amounts[present.get(k)] * phase.compound().water() * WATER_KG_PER_MOL;
            residuals[size + 1 + k] = drive(phase, contents, potentials);
            largest = Math.max(largest, Math.abs(residuals[size + 1 + k]));
        }
        return Math.max(largest, Math.abs(residuals[size]) / waterKg);
    }

    private double[][] jacobian(int unknowns) {
        double[][] rows = new double[unknowns][unknowns];
        rows[size][size] = waterKg;
        for (int k = 0; k < size; k++) {
            double mol = waterKg * molalities[k];
            for (int j = 0; j < components; j++) {
                rows[j][k] = mol * solutes.get(k).counts()[j];
                rows[j][size] += rows[j][k];
            }
            rows[size][k] = mol * solutes.get(k).water() * WATER_KG_PER_MOL;
            rows[size][size] += rows[size][k];
            for (int i = components; i < size; i++) {
                rows[i][k] = solutes.get(i).lnProduct(slopes[k], slopes[k][size]) - slopes[k][i];
            }
        }
        for (int at = size + 1; at < unknowns; at++) {
            Phase phase = phases.get(present.get(at - size - 1));
            for (int j = 0; j < components; j++) {
                rows[j][at] = phase.compound().counts()[j];
            }
            rows[size][at] = phase.compound().water() * WATER_KG_PER_MOL;
            for (int k = 0; k < size; k++) {
                rows[at][k] = varying(phase, slopes[k]);
            }
            rows[at][at] = -DRAG;
        }
        return rows;
    }

    /** Takes as much of the step as is safe, and says whether that was all of it. */
    private boolean advance(double[] step, double most) {
        double share = most;
        for (int i = 0; i <= size; i++) {
            // A major solute moves every activity coefficient, so it takes shorter steps.
            double longest = i == size || molalities[i] > 1 ? LONGEST_STEP / 5 : LONGEST_STEP;
            share = Math.min(share, longest / Math.abs(step[i]));
        }
        int leaving = -1;
        for (int k = 0; k < present.size(); k++) {
            if (amounts[present.get(k)] + share * step[size + 1 + k] < 0) {
                share = -amounts[present.get(k)] / step[size + 1 + k];
                leaving = k;
            }
        }
        for (int i = 0; i < size; i++) {
            molalities[i] *= Math.exp(share * step[i]);
        }
        waterKg *= Math.exp(share * step[size]);
        for (int k = 0; k < present.size(); k++) {
            amounts[present.get(k)] += share * step[size + 1 + k];
        }
        if (leaving >= 0) {
            amounts[present.remove(leaving)] = 0;
        }
        return share == 1;
    }
}

package org.saltern.membranes.internal.spiral.bound;

import java.util.function.DoubleConsumer;

/** Refines the boxes and sweeps them until the target is proved, or is seen to be out of reach. */
final class Refinement {
    private static final double FIRST_WIDTH = 0.14;
    private static final double LAST_WIDTH = 1e-4;
    /** A sweep is made once the boxes have grown by this factor, which is about when one of their sides is halved. */
    private static final double GROWTH = 1.6;

    private static final double NARROWING = 0.95;
    /** With more boxes left than this the target is lowered. The next sweep then stays within about 1 GB. */
    private static final long MOST_BOXES = 400_000;
    /** The most sweeps in a round that go to the search for the multiplier. */
    private static final int MOST_STEPS = 4;

    private final BoxSet boxSet;
    private final BoxSet.CellExecutor executor;
    private final DoubleConsumer listener;
    private double target;
    private double bound = Double.NEGATIVE_INFINITY;
    private double multiplier;
    private double step;

    /**
     * @param step the first change to try in the multiplier on the permeate's limit; zero keeps that at zero
     * @param listener is given the bound after each sweep
     */
    Refinement(Train train, double target, double step, BoxSet.CellExecutor executor, DoubleConsumer listener) {
        boxSet = new BoxSet(train);
        this.target = target;
        this.step = step;
        this.executor = executor;
        this.listener = listener;
    }

    /** Whether a train that costs nothing is proved to have no design: its Lagrangian is then its excess salt alone. */
    static boolean isInfeasible(Train free, BoxSet.CellExecutor executor) {
        Refinement refinement = new Refinement(free, 0, 0, executor, bound -> {});
        refinement.multiplier = 1;
        refinement.run(Double.POSITIVE_INFINITY);
        return refinement.boxSet.boxes() == 0;
    }

    /** The best so far, also after a cancellation. */
    double bound() {
        return bound;
    }

    /** @param worthwhile once the target had to be lowered, a bound this near it is left as it is */
    void run(double worthwhile) {
        boolean lowered = false;
        long swept = 0;
        for (double width = FIRST_WIDTH; width > LAST_WIDTH && boxSet.boxes() > 0; width *= NARROWING) {
            boxSet.refine(width);
            long made = boxSet.boxes();
            if (made > GROWTH * swept) {
                round();
                swept = boxSet.boxes();
            }
            while (boxSet.boxes() > MOST_BOXES && target - bound > worthwhile) {
                lowered = true;
                target -= Math.min(target - bound, Math.abs(target)) / 4;
                sweep(multiplier);
            }
            if (boxSet.boxes() > MOST_BOXES || (lowered && target - bound <= worthwhile)) {
                return;
            }
        }
    }

    /** One sweep, then a line search on the multiplier for a better bound. */
    private void round() {
        double best = sweep(multiplier);
        if (step == 0) {
            return;
        }
        boolean moved = false;
        for (int tried = 0; tried < (moved ? MOST_STEPS : 2) && bound < target; tried++) {
            double trial = Math.max(0, multiplier + step);
            double least = trial == multiplier ? best : sweep(trial);
            if (least > best) {
                best = least;
                multiplier = trial;
                step *= moved ? 2 : 1;
                moved = true;
            } else if (moved) {
                break;
            } else {
                step = -step;
            }
        }
        step *= moved ? 1 : 0.7;
    }

    private double sweep(double trial) {
        BoxSet.Proved proved = boxSet.sweep(target, trial, executor);
        bound = Math.max(bound, proved.bound());
        listener.accept(bound);
        return proved.least();
    }
}

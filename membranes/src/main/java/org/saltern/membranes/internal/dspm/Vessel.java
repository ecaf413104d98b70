package org.saltern.membranes.internal.dspm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One pressure vessel, integrated by the explicit midpoint rule (Micari et al. 2019, eqs A22-A30). Each pass starts
 * from the one before, so a vessel belongs to one calculation on one thread.
 */
final class Vessel {
    /** The membrane as one sheet, divided along the flow into equal steps. */
    record Geometry(double widthM, double lengthM, int steps) {
        double areaM2() {
            return widthM * lengthM;
        }
    }

    /** How a pass ended. */
    enum End {
        REACHED,
        OUT_OF_PRESSURE,
        DRY,
        UNSOLVED
    }

    /** The state at one place along the vessel. */
    record Station(double positionM, double flowM3PerS, double pressurePa, List<Double> bulk, MembranePoint point) {}

    /** The feed side at one place. What has permeated is summed, and not found as a difference, to keep its digits. */
    private static final class State {
        private final double[] passed;
        private double recovery;
        private double dropPa;

        State(int solutes) {
            passed = new double[solutes];
        }
    }

    private final DspmDe model;
    private final Geometry geometry;
    private final double[] feed;
    private final double pressurePa;
    private final PointSolver solver;
    private final int points;
    private final double[] bulk;
    private final State midpoint;
    private final State state;
    /** By point, the solution of the last pass that reached the end, and that of this pass. */
    private double[][] before;

    private double[][] now;
    private final InverseJacobian[] inverses;
    private boolean hasPassed;
    private double feedM3PerS;

    Vessel(DspmDe model, Geometry geometry, double[] feedMolPerM3, double pressurePa) {
        this.model = model;
        this.geometry = geometry;
        this.pressurePa = pressurePa;
        feed = feedMolPerM3;
        solver = new PointSolver(model);
        points = 2 * geometry.steps();
        bulk = new double[feed.length];
        midpoint = new State(feed.length);
        state = new State(feed.length);
        before = new double[points][feed.length + 1];
        now = new double[points][feed.length + 1];
        inverses = new InverseJacobian[points];
        Arrays.setAll(inverses, point -> new InverseJacobian(feed.length + 1));
    }

    double pureWaterM3PerS() {
        return model.membrane().permeability(model.solvent()) * pressurePa * geometry.areaM2();
    }

    /** The same vessel on a coarse grid, for a first estimate. */
    Vessel inSteps(int steps) {
        return new Vessel(model, new Geometry(geometry.widthM(), geometry.lengthM(), steps), feed, pressurePa);
    }

    int steps() {
        return geometry.steps();
    }

    End pass(double m3PerS) {
        return pass(m3PerS, () -> {});
    }

    /** The start of each step and the outlet, for the flow of the last pass. */
    List<Station> stations() {
        List<Station> stations = new ArrayList<>();
        Runnable record = () -> stations.add(new Station(
                stations.size() * geometry.lengthM() / geometry.steps(),
                feedM3PerS * (1 - state.recovery),
                pressurePa - state.dropPa,
                Arrays.stream(bulk).boxed().toList(),
                solver.solution().point()));
        if (pass(feedM3PerS, record) == End.REACHED && solver.solveWarm()) {
            record.run();
        }
        return stations;
    }

    private End pass(double m3PerS, Runnable atEachStep) {
        feedM3PerS = m3PerS;
        Arrays.fill(state.passed, 0);
        state.recovery = 0;
        state.dropPa = 0;
        double stepM = geometry.lengthM() / geometry.steps();
        for (int point = 0; point < points; point++) {
            boolean atStart = point % 2 == 0;
            State here = atStart ? state : midpoint;
            End end = moveTo(here);
            if (end != End.REACHED) {
                return end;
            }
            if (!solve(point)) {
                return End.UNSOLVED;
            }
            if (atStart) {
                atEachStep.run();
            }
            advance(velocity(here), atStart ? stepM / 2 : stepM, atStart ? midpoint : state);
        }
        double[][] spare = before;
        before = now;
        now = spare;
        hasPassed = true;
        return moveTo(state);
    }

    private End moveTo(State here) {
        boolean wet = here.recovery < 1;
        for (int i = 0; i < bulk.length; i++) {
            bulk[i] = feed[i] * (1 - here.passed[i]) / (1 - here.recovery);
            wet &= here.passed[i] < 1;
        }
        if (here.dropPa >= pressurePa) {
            return End.OUT_OF_PRESSURE;
        }
        if (!wet) {
            return End.DRY;
        }
        solver.setFeed(bulk, pressurePa - here.dropPa, velocity(here));
        return End.REACHED;
    }

    private boolean solve(int point) {
        double[] unknowns = solver.unknowns;
        for (int i = 0; i < unknowns.length; i++) {
            // Midpoints lie a little off the curve, so the trend is taken from the last pair of the same kind.
            double trend = point < 3 ? 0 : shift(point - 2, i) - shift(point - 3, i);
            unknowns[i] = before[point][i] + (point == 0 ? 0 : shift(point - 1, i)) + trend;
        }
        if (hasPassed) {
            solver.inverse.copyFrom(inverses[point]);
        }
        if (!((point == 0 && !hasPassed) ? solver.solveCold() : solver.solveWarm())) {
            return false;
        }
        System.arraycopy(unknowns, 0, now[point], 0, unknowns.length);
        inverses[point].copyFrom(solver.inverse);
        return true;
    }

    private double shift(int point, int unknown) {
        return now[point][unknown] - before[point][unknown];
    }

    /** From the start of the step, with the slopes of the point that was solved last. */
    private void advance(double velocityMPerS, double lengthM, State to) {
        Shooting solution = solver.solution();
        double share = solution.fluxMPerS() * geometry.widthM() * lengthM / feedM3PerS;
        to.recovery = state.recovery + share;
        to.dropPa = state.dropPa + lengthM * model.channel().pressureLossPaPerM(model.solvent(), velocityMPerS);
        for (int i = 0; i < feed.length; i++) {
            to.passed[i] = state.passed[i] + share * solution.permeate(i) / feed[i];
        }
    }

    private double velocity(State here) {
        return feedM3PerS
                * (1 - here.recovery)
                / (geometry.widthM() * model.channel().heightM());
    }

    double feedM3PerS() {
        return feedM3PerS;
    }

    double recovery() {
        return state.recovery;
    }

    double dropPa() {
        return state.dropPa;
    }

    /** The share of a solute that ends in the permeate. */
    double passed(int solute) {
        return state.passed[solute];
    }
}

package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.saltern.numeric.Interval;

/**
 * The boxes of each stage, which together hold every design that can still beat the target. A sweep bounds them from the
 * last stage to the first, and then drops those that no such design passes through.
 */
final class BoxSet {
    /** The margin for round-off, as a share of the terms of the Lagrangian. Sums lose some 1e-15 of them. */
    private static final double MARGIN = 1e-9;
    // How much wider than in the pressure a box may be on its other sides, each relative to its value.
    private static final double SALINITY_WIDTH = 2;
    private static final double FLOW_WIDTH = 4;
    private static final double RECYCLE_WIDTH = 1.5;

    /** Runs a job on each cell, in any order. It throws if the run is cancelled. */
    interface CellExecutor {
        void forEach(List<Cell> cells, Consumer<Cell> job);
    }

    /**
     * What a sweep proved.
     *
     * @param least no more than the Lagrangian of any design that was left; above zero if none is left now
     * @param bound on the objective of every design, and at most the target
     */
    record Proved(double least, double bound) {}

    private final Train train;
    private final List<List<Cell>> cells = new ArrayList<>();
    private final List<Axis> salinities = new ArrayList<>();
    private final Interval allPressures;
    private Axis pressures;
    private Interval brine;

    BoxSet(Train train) {
        this.train = train;
        brine = train.brineSalinity();
        Interval all = Interval.EMPTY;
        for (int i = 0; i < train.stages().size(); i++) {
            Stage stage = train.stages().get(i);
            cells.add(List.of(Cell.whole(stage, feeds(i), train.brineSalinity().high())));
            salinities.add(Axis.geometric(feeds(i), Double.POSITIVE_INFINITY));
            all = all.hull(new Interval(stage.ambientPa(), stage.pressurePa().high()));
        }
        allPressures = all;
        pressures = Axis.even(all, 1);
    }

    private Interval feeds(int stage) {
        double most = Math.min(
                train.stages().get(stage).mostSalinity(), train.brineSalinity().high());
        return new Interval(train.salinity(), stage == 0 ? train.salinity() : Math.max(train.salinity(), most));
    }

    long boxes() {
        return cells.stream().flatMap(List::stream).mapToLong(Cell::boxes).sum();
    }

    /** Cuts the boxes until they are no wider than this share of the highest pressure, and in step on the other sides. */
    void refine(double width) {
        pressures = Axis.even(allPressures, width);
        for (int stage = 0; stage < cells.size(); stage++) {
            Axis axis = Axis.geometric(feeds(stage), SALINITY_WIDTH * width);
            List<Cell> finer = new ArrayList<>();
            for (Cell cell : cells.get(stage)) {
                for (Interval salinity : axis.cut(cell.salinity)) {
                    for (Interval pressurePa : pressures.cut(cell.pressurePa)) {
                        Cell part = cell.within(salinity, pressurePa);
                        part.split(FLOW_WIDTH * width, RECYCLE_WIDTH * width);
                        finer.add(part);
                    }
                }
            }
            salinities.set(stage, axis);
            cells.set(stage, finer);
        }
    }

    /** The target must be no higher than in any sweep before. The multiplier may be any that is not negative. */
    Proved sweep(double target, double multiplier, CellExecutor executor) {
        Lagrangian lagrangian = new Lagrangian(train, target, multiplier, brine);
        Outfall outfall = new Outfall(train, lagrangian, brine);
        List<InletTable> inlets = new ArrayList<>();
        Interval intake = Interval.of(train.salinity());
        Interval intakePa = Interval.of(train.intakePa());
        for (int i = cells.size() - 1; i >= 0; i--) {
            Stage stage = train.stages().get(i);
            CostToGo later = inlets.isEmpty() ? outfall : inlets.get(0);
            VesselCount count = VesselCount.of(train, i, lagrangian.recovery);
            Cell.Terms terms = new Cell.Terms(stage, later, lagrangian.perSaltPassed, brine.high(), count);
            executor.forEach(cells.get(i), cell -> cell.bound(terms));
            Axis arriving = i == 0 ? Axis.even(intakePa, 1) : pressures;
            inlets.add(0, new InletTable(stage.feed(), cells.get(i), salinities.get(i), arriving));
        }
        double least = inlets.get(0).routes(intake, intakePa).stream()
                .mapToDouble(route -> route.value().leastAbove(Plane.ZERO, intake, intakePa))
                .map(later -> later + lagrangian.perIntake - MARGIN * lagrangian.scale)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        inlets.get(0).allow(intake, intakePa, -least);
        for (int i = 0; i < cells.size(); i++) {
            inlets.get(i).passOn();
            CostToGo later = i + 1 < cells.size() ? inlets.get(i + 1) : outfall;
            cells.get(i).forEach(cell -> cell.prune(later));
            cells.set(i, cells.get(i).stream().filter(cell -> cell.boxes() > 0).toList());
        }
        brine = outfall.reached();
        return brine.isEmpty()
                ? new Proved(Double.POSITIVE_INFINITY, target)
                : new Proved(least, target - lagrangian.shortfall(-least, brine));
    }
}

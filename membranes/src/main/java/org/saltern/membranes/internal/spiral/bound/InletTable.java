package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.saltern.numeric.Interval;

/**
 * The cost to go from the start of the pipe into a stage, as a table over salinity and pressure. Each entry is a plane
 * under the least cost of the pipe plus a cell of the stage. Entries are computed on demand; if two threads compute the
 * same one, they get the same value.
 */
final class InletTable implements CostToGo {
    private static final class Entry {
        private final Plane plane;
        private double slack = Double.NEGATIVE_INFINITY;

        Entry(Plane plane) {
            this.plane = plane;
        }
    }

    /** The cells at one interval of salinity. */
    private static final class Column {
        private final List<Cell> cells = new ArrayList<>();
        private final @Nullable Entry[] entries;

        Column(int pressures) {
            entries = new Entry[pressures];
        }
    }

    private final PipeCost pipe;
    private final Axis salinities;
    private final Axis pressures;
    private final @Nullable Column[] columns;

    /** Each cell must span one interval of the salinities. */
    InletTable(PipeCost pipe, List<Cell> cells, Axis salinities, Axis pressures) {
        this.pipe = pipe;
        this.salinities = salinities;
        this.pressures = pressures;
        columns = new Column[salinities.size()];
        for (Cell cell : cells) {
            if (Double.isFinite(cell.plane().offset())) {
                int index = salinities.indexOf(cell.salinity.middle());
                Column column = Objects.requireNonNullElseGet(columns[index], () -> new Column(pressures.size()));
                column.cells.add(cell);
                columns[index] = column;
            }
        }
    }

    /** One route, with the slopes of the entry that is nearest the middle. */
    @Override
    public List<Route> routes(Interval salinity, Interval pressurePa) {
        List<Route> found = new ArrayList<>();
        int lastColumn = salinities.indexOf(salinity.high());
        int firstRow = pressures.indexOf(pressurePa.low());
        int lastRow = pressures.indexOf(pressurePa.high());
        for (int i = salinities.indexOf(salinity.low()); i <= lastColumn; i++) {
            Column column = columns[i];
            Interval salt = salinities.interval(i).intersection(salinity);
            for (int j = firstRow; column != null && !salt.isEmpty() && j <= lastRow; j++) {
                Plane plane = entry(column, i, j).plane;
                Interval arrivingPa = pressures.interval(j).intersection(pressurePa);
                if (Double.isFinite(plane.offset()) && !arrivingPa.isEmpty()) {
                    found.add(new Route(plane, salt, arrivingPa));
                }
            }
        }
        return found.size() < 2 ? found : List.of(merged(found, salinity, pressurePa));
    }

    private static Route merged(List<Route> routes, Interval salinity, Interval pressurePa) {
        Plane tilt = Plane.ZERO;
        double nearest = Double.POSITIVE_INFINITY;
        for (Route route : routes) {
            double distance = distance(route.salinity(), salinity) + distance(route.pressurePa(), pressurePa);
            if (distance < nearest) {
                nearest = distance;
                tilt = route.value().withOffset(0);
            }
        }
        double offset = Double.POSITIVE_INFINITY;
        Interval salt = Interval.EMPTY;
        Interval arrivingPa = Interval.EMPTY;
        for (Route route : routes) {
            offset = Math.min(offset, route.value().leastAbove(tilt, route.salinity(), route.pressurePa()));
            salt = salt.hull(route.salinity());
            arrivingPa = arrivingPa.hull(route.pressurePa());
        }
        return new Route(tilt.withOffset(offset), salt, arrivingPa);
    }

    private static double distance(Interval part, Interval whole) {
        return Math.abs(part.clamp(whole.middle()) / whole.middle() - 1);
    }

    private Entry entry(Column column, int salinity, int pressure) {
        Entry entry = column.entries[pressure];
        if (entry == null) {
            entry = new Entry(under(column.cells, salinities.interval(salinity), pressures.interval(pressure)));
            column.entries[pressure] = entry;
        }
        return entry;
    }

    private Plane under(List<Cell> cells, Interval salinity, Interval arrivingPa) {
        double[] corners = new double[4];
        Arrays.fill(corners, Double.POSITIVE_INFINITY);
        for (Cell cell : cells) {
            for (int side = 0; side < corners.length; side += 2) {
                double least = through(cell, Interval.of(side == 0 ? arrivingPa.low() : arrivingPa.high()), 0);
                double bySalinity = cell.plane().bySalinity();
                corners[side] = Math.min(corners[side], least + bySalinity * salinity.low());
                corners[side + 1] = Math.min(corners[side + 1], least + bySalinity * salinity.high());
            }
        }
        Plane guess = new Plane(0, cells.get(0).plane().bySalinity(), -pipe.pumpPrice());
        Plane tilt = Plane.tilted(corners, salinity, arrivingPa, guess);
        double offset = Double.POSITIVE_INFINITY;
        for (Cell cell : cells) {
            offset = Math.min(offset, excess(cell, tilt, arrivingPa));
        }
        return tilt.withOffset(offset);
    }

    /** The least that the pipe and a cell's plane together are above another plane. */
    private double excess(Cell cell, Plane plane, Interval arrivingPa) {
        return through(cell, arrivingPa, plane.byPa())
                + cell.salinity.least(cell.plane().bySalinity() - plane.bySalinity())
                - plane.offset();
    }

    /** The least of the pipe's cost plus the cell's plane at no salinity, less a multiple of the arriving pressure. */
    private double through(Cell cell, Interval arrivingPa, double byArriving) {
        Interval stagePa = cell.pressurePa;
        double least = Double.POSITIVE_INFINITY;
        for (PipeCost.Piece piece : pipe.pieces()) {
            Interval rise = piece.risePa();
            Interval from =
                    arrivingPa.intersection(new Interval(stagePa.low() - rise.high(), stagePa.high() - rise.low()));
            if (!from.isEmpty()) {
                double byStage = cell.plane().byPa() + piece.price();
                double byStart = -piece.price() - byArriving;
                // The best pressure of the stage follows the arriving one, until it meets an end of the cell.
                double bestRise = byStage < 0 ? rise.high() : rise.low();
                double kink = from.clamp((byStage < 0 ? stagePa.high() : stagePa.low()) - bestRise);
                for (int i = 0; i < 3; i++) {
                    double start = i == 0 ? from.low() : i == 1 ? kink : from.high();
                    least = Math.min(least, byStart * start + byStage * stagePa.clamp(start + bestRise));
                }
            }
        }
        return least + cell.plane().offset();
    }

    @Override
    public void allow(Interval salinity, Interval pressurePa, double slack) {
        int lastColumn = salinities.indexOf(salinity.high());
        int firstRow = pressures.indexOf(pressurePa.low());
        int lastRow = pressures.indexOf(pressurePa.high());
        for (int i = salinities.indexOf(salinity.low()); i <= lastColumn; i++) {
            Column column = columns[i];
            for (int j = firstRow; column != null && j <= lastRow; j++) {
                Entry entry = entry(column, i, j);
                entry.slack = Math.max(entry.slack, slack);
            }
        }
    }

    /** Passes the slack of the entries on to the cells. */
    void passOn() {
        for (Column column : columns) {
            for (int j = 0; column != null && j < column.entries.length; j++) {
                Entry entry = column.entries[j];
                if (entry != null && entry.slack >= 0 && Double.isFinite(entry.plane.offset())) {
                    for (Cell cell : column.cells) {
                        double excess = excess(cell, entry.plane, pressures.interval(j));
                        if (excess < Double.POSITIVE_INFINITY) {
                            cell.allow(entry.slack - excess);
                        }
                    }
                }
            }
        }
    }
}

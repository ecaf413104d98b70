package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.saltern.numeric.Interval;

/**
 * The operating points of a stage that can still beat the target, for a rectangle of feed salinity and pressure. Its
 * plane is a lower bound on the cost from the stage's inlet onwards.
 */
final class Cell {
    /** The other two sides of a box, with a bit for each number of elements that is left. */
    private record Part(Interval perKg, Interval saltAdded, int elements) {}

    /** A part with one number of elements, and its least excess over the plane. */
    private record Arc(
            Part part, int elements, double excess, double leastBrine, Interval salinity, Interval pressurePa) {}

    private record Candidate(Part part, StageEnclosure enclosure, BoxLp lp) {}

    /** The highest plane with some slopes, and the offset that each candidate alone would allow. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing would slow the innermost loop.
    private record Fit(Plane plane, double[] above) {}

    /** What a pass over the cells of a stage shares. */
    record Terms(Stage stage, CostToGo later, double perSaltPassed, double mostBrine, VesselCount count) {}

    /** New slopes are taken unless they lose more at one corner than this share of what they gain at another. */
    private static final double MOST_LOSS = 0.5;

    final Interval salinity;
    final Interval pressurePa;
    private List<Part> parts;
    private List<Arc> arcs = List.of();
    private Plane plane;
    private double slack = Double.NEGATIVE_INFINITY;

    private Cell(Interval salinity, Interval pressurePa, List<Part> parts, Plane plane) {
        this.salinity = salinity;
        this.pressurePa = pressurePa;
        this.parts = parts;
        this.plane = plane;
    }

    /** All operating points of the stage on these feeds. */
    static Cell whole(Stage stage, Interval salinity, double mostBrine) {
        double mostAdded = stage.mostRecycle() > 0 ? Math.min(stage.mostSalinity(), mostBrine) - salinity.low() : 0;
        Interval perKg = new Interval(
                1 / stage.vesselFlow().high(), 1 / stage.vesselFlow().low());
        int elements = (2 << (int) stage.elements().high())
                - (1 << (int) stage.elements().low());
        Part part = new Part(perKg, new Interval(0, Math.max(0, mostAdded)), elements);
        return new Cell(salinity, stage.pressurePa(), List.of(part), Plane.ZERO);
    }

    Plane plane() {
        return plane;
    }

    int boxes() {
        return parts.size();
    }

    Cell within(Interval lessSalinity, Interval lessPressurePa) {
        return new Cell(lessSalinity, lessPressurePa, parts, plane);
    }

    /** Halves the parts until their sides are within these shares of the vessel flow and of the salinity. */
    void split(double flowShare, double saltShare) {
        List<Part> finer = new ArrayList<>(parts.size());
        parts.forEach(part -> split(part, flowShare, saltShare, finer));
        parts = finer;
    }

    private void split(Part part, double flowShare, double saltShare, List<Part> into) {
        Interval perKg = part.perKg;
        Interval added = part.saltAdded;
        if (perKg.width() > flowShare * perKg.low()) {
            for (Interval half : halves(perKg, Math.sqrt(perKg.low() * perKg.high()))) {
                split(new Part(half, added, part.elements), flowShare, saltShare, into);
            }
        } else if (added.width() > saltShare * (salinity.high() + added.low())) {
            for (Interval half : halves(added, added.middle())) {
                split(new Part(perKg, half, part.elements), flowShare, saltShare, into);
            }
        } else {
            into.add(part);
        }
    }

    private static List<Interval> halves(Interval whole, double cut) {
        return List.of(new Interval(whole.low(), cut), new Interval(cut, whole.high()));
    }

    /** Finds the plane. Its offset is infinite if nothing in the cell meets the limits. */
    void bound(Terms terms) {
        List<Candidate> candidates = candidates(terms);
        double[] corners = new double[4];
        Arrays.fill(corners, Double.POSITIVE_INFINITY);
        for (Candidate candidate : candidates) {
            for (int corner = 0; corner < corners.length; corner++) {
                corners[corner] = Math.min(corners[corner], candidate.lp.atCorner(corner));
            }
        }
        Fit fresh = fit(candidates, Plane.tilted(corners, salinity, pressurePa, plane));
        Fit before = fit(candidates, plane);
        // Where most of a cell has been dropped, its corners give slopes that are far too steep.
        double lost = -fresh.plane.leastAbove(before.plane, salinity, pressurePa);
        double gained = -before.plane.leastAbove(fresh.plane, salinity, pressurePa);
        Fit fit = lost > MOST_LOSS * gained ? before : fresh;
        double[] above = fit.above;
        plane = fit.plane;
        slack = Double.NEGATIVE_INFINITY;
        arcs = new ArrayList<>();
        for (int i = 0; i < above.length; i++) {
            if (above[i] < Double.POSITIVE_INFINITY) {
                StageEnclosure enclosure = candidates.get(i).enclosure;
                arcs.add(new Arc(
                        candidates.get(i).part,
                        1 << enclosure.elements(),
                        above[i] - plane.offset(),
                        enclosure.brine().lo,
                        enclosure.brineSalinity().interval(),
                        enclosure.brinePa().interval()));
            }
        }
    }

    private Fit fit(List<Candidate> candidates, Plane tilt) {
        AffineForm floor = AffineForm.variable(AffineForm.SALINITY, salinity)
                .times(tilt.bySalinity())
                .plus(tilt.byPa(), AffineForm.variable(AffineForm.PRESSURE, pressurePa));
        double[] above = new double[candidates.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < above.length; i++) {
            above[i] = candidates.get(i).lp.leastAbove(floor);
            least = Math.min(least, above[i]);
        }
        if (!(least > Double.NEGATIVE_INFINITY)) {
            throw new IllegalStateException("A stage has no finite enclosure at " + salinity + " and " + pressurePa);
        }
        return new Fit(tilt.withOffset(least), above);
    }

    private List<Candidate> candidates(Terms terms) {
        List<Candidate> candidates = new ArrayList<>();
        for (Part part : parts) {
            Box box = new Box(salinity, pressurePa, part.perKg, part.saltAdded);
            int most = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(part.elements);
            for (StageEnclosure enclosure : terms.stage.enclosures(box, most, terms.mostBrine)) {
                if ((part.elements & 1 << enclosure.elements()) != 0 && terms.count.fits(salinity, enclosure)) {
                    for (CostToGo.Route route : terms.later.routes(
                            enclosure.brineSalinity().interval(),
                            enclosure.brinePa().interval())) {
                        candidates.add(new Candidate(part, enclosure, lp(terms, enclosure, route)));
                    }
                }
            }
        }
        return candidates;
    }

    private static BoxLp lp(Terms terms, StageEnclosure enclosure, CostToGo.Route route) {
        Plane next = route.value();
        double permeate = terms.stage.prices().permeate();
        // The brine times its salinity is the salt kept, which is known far more tightly than either.
        AffineForm value = enclosure
                .brinePa()
                .times(next.byPa())
                .plus(next.offset() - permeate)
                .times(enclosure.brine())
                .plus(next.bySalinity(), enclosure.saltKept())
                .plus(terms.perSaltPassed, enclosure.saltPassed())
                .plus(enclosure.cost())
                .plus(permeate);
        return new BoxLp(value)
                .keeping(enclosure.brineSalinity(), route.salinity())
                .keeping(enclosure.brinePa(), route.pressurePa())
                .meeting(enclosure.limits());
    }

    /** Records that a design can beat the target while its cost is at most this far above the plane. */
    void allow(double more) {
        slack = Math.max(slack, more);
    }

    /** Drops the arcs whose excess is above the slack, and gives the remaining slack to the later stages. */
    void prune(CostToGo later) {
        List<Part> kept = new ArrayList<>();
        for (Arc arc : arcs) {
            if (arc.excess <= slack) {
                double left = arc.leastBrine > 0 ? (slack - arc.excess) / arc.leastBrine : Double.POSITIVE_INFINITY;
                later.allow(arc.salinity, arc.pressurePa, left);
                keep(arc, kept);
            }
        }
        parts = kept;
        arcs = List.of();
    }

    /** The arcs of one part are neighbours. */
    private static void keep(Arc arc, List<Part> kept) {
        int last = kept.size() - 1;
        boolean again = last >= 0
                && kept.get(last).perKg.equals(arc.part.perKg)
                && kept.get(last).saltAdded.equals(arc.part.saltAdded);
        int before = again ? kept.remove(last).elements : 0;
        kept.add(new Part(arc.part.perKg, arc.part.saltAdded, before | arc.elements));
    }
}

package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.numeric.Interval;

/**
 * One stage of a train, in SI. Prices are in USD a year.
 *
 * @param vessels a range holds only whole numbers; a single value may be any
 * @param mostRecycle over the fresh feed; zero without a recycle, and infinite without a limit on it
 * @param feed the pipe that brings the fresh feed
 */
record Stage(
        ElementEnclosure element,
        double ambientPa,
        Interval pressurePa,
        Interval elements,
        Interval vessels,
        Interval vesselFlow,
        double leastBrineKgPerS,
        double mostRecycle,
        PipeCost feed,
        Prices prices) {
    /** Stands in for zero in a divisor. The quotient is then so large that its own limits take over. */
    private static final double TINY = 1e-40;
    /** A divisor whose ends differ by more than this factor is taken at its highest. */
    private static final double WIDE = 1.3;

    /**
     * @param recycle for each kg/s and each Pa of friction
     * @param permeate for each kg/s, on its way to the sink and there
     */
    record Prices(double vessel, double element, double recycle, double permeate) {}

    /** A vessel so far, for each kg of its feed. */
    private record Vessel(AffineForm share, AffineForm saltPassed, AffineForm dropPa, AffineForm salinity) {}

    /** The saltiest water that its pressure exceeds the osmotic pressure of. */
    double mostSalinity() {
        return (pressurePa.high() - ambientPa) / element.osmoticPa();
    }

    /** The same with limits so loose that a design which is at one, to within a tolerance, is still enclosed. */
    Stage loosened() {
        double brine = leastBrineKgPerS / 2;
        double recycle = Double.POSITIVE_INFINITY;
        return new Stage(element, ambientPa, pressurePa, elements, vessels, vesselFlow, brine, recycle, feed, prices);
    }

    /**
     * An enclosure for each number of elements from the least. Those that break a limit everywhere in the box may be
     * missing.
     *
     * @param mostBrine the saltiest that the brine may be
     */
    List<StageEnclosure> enclosures(Box box, int mostElements, double mostBrine) {
        Feed in = new Feed(box);
        List<StageEnclosure> enclosures = new ArrayList<>(mostElements);
        Optional<Vessel> vessel =
                Optional.of(new Vessel(AffineForm.ONE, AffineForm.ZERO, AffineForm.ZERO, in.salinity));
        for (int count = 1; count <= mostElements && vessel.isPresent() && !in.isBelowOsmotic(); count++) {
            vessel = in.longer(vessel.get(), mostBrine);
            if (vessel.isPresent() && count >= elements.low()) {
                in.enclosure(vessel.get(), count).ifPresent(enclosures::add);
            }
        }
        return enclosures;
    }

    /** What enters the vessels. */
    private final class Feed {
        private final boolean recycles;
        private final AffineForm fresh;
        private final AffineForm added;
        private final AffineForm salinity;
        private final AffineForm inletPa;
        private final AffineForm acrossPa;
        private final AffineForm perKg;
        private final AffineForm flow;
        private final AffineForm areaPerKg;
        private final AffineForm osmoticExcess;

        Feed(Box box) {
            recycles = box.saltAdded().high() > 0;
            fresh = AffineForm.variable(AffineForm.SALINITY, box.salinity());
            added = AffineForm.variable(AffineForm.RECYCLE, box.saltAdded());
            salinity = fresh.plus(added);
            inletPa = AffineForm.variable(AffineForm.PRESSURE, box.pressurePa());
            acrossPa = inletPa.plus(-ambientPa);
            perKg = AffineForm.variable(AffineForm.VESSELS, box.perKg());
            flow = perKg.inverse();
            areaPerKg = perKg.times(element.areaM2());
            osmoticExcess = salinity.times(element.osmoticPa()).minus(acrossPa);
        }

        /** Far below the osmotic pressure. Nearer to it, the limit is left to the enclosures. */
        boolean isBelowOsmotic() {
            return osmoticExcess.lo > 1e-3 * acrossPa.hi;
        }

        /** The vessel with one more element. */
        Optional<Vessel> longer(Vessel before, double mostBrine) {
            AffineForm acrossHerePa = acrossPa.minus(before.dropPa).within(0, acrossPa.hi);
            if (acrossHerePa.isEmpty()) {
                return Optional.empty();
            }
            ElementEnclosure.Inflow in = new ElementEnclosure.Inflow(
                    perKg, flow, before.share, salinity.minus(before.saltPassed), before.salinity, acrossHerePa);
            AffineForm flux = element.flux(in);
            AffineForm share = before.share.minus(flux.times(areaPerKg)).within(leastBrineKgPerS * perKg.lo, 1);
            if (flux.isEmpty() || share.isEmpty()) {
                return Optional.empty();
            }
            AffineForm meanFlow =
                    before.share.times(flow).plus(-element.areaM2() / 2, flux).within(share.lo * flow.lo, flow.hi);
            if (meanFlow.isEmpty()) {
                return Optional.empty();
            }
            AffineForm dropPa = element.dropPa(meanFlow);
            AffineForm passed = before.saltPassed
                    .plus(element.saltFlux(in, flux, dropPa).times(areaPerKg))
                    .releasingError();
            AffineForm salt = salinity.minus(passed).within(0, salinity.hi);
            AffineForm left = share.within(salt.lo / mostBrine, 1).claimingError();
            if (passed.isEmpty() || salt.isEmpty() || left.isEmpty()) {
                return Optional.empty();
            }
            AffineForm brine = salt.times(left.inverse()).within(before.salinity.lo, mostBrine);
            return brine.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            new Vessel(left, passed, before.dropPa.plus(dropPa).releasingError(), brine));
        }

        Optional<StageEnclosure> enclosure(Vessel vessel, int count) {
            List<AffineForm> limits = new ArrayList<>(4);
            limits.add(osmoticExcess);
            limits.add(perKg.times(leastBrineKgPerS).minus(vessel.share));
            AffineForm brinePa = inletPa.minus(vessel.dropPa).within(ambientPa, inletPa.hi);
            AffineForm brine = vessel.share;
            AffineForm passed = vessel.saltPassed;
            AffineForm vessels = perKg;
            AffineForm leastRecycle = AffineForm.ZERO;
            if (recycles) {
                AffineForm rise = vessel.salinity.minus(salinity);
                if (Double.isFinite(mostRecycle)) {
                    limits.add(added.plus(-mostRecycle, rise));
                }
                AffineForm recovery = AffineForm.ONE.minus(vessel.share).within(0, 1);
                AffineForm recycle = added.times(inverse(rise)).within(0, mostRecycle);
                AffineForm permeate = passed.times(inverse(recovery)).within(0, salinity.hi);
                // The recycle times the recovery, in a form that stays tight where both recovery and rise are small.
                AffineForm extra = added.times(vessel.share)
                        .times(inverse(salinity.minus(permeate)))
                        .within(0, Math.min(1, recycle.hi * recovery.hi));
                if (recycle.isEmpty() || permeate.isEmpty() || extra.isEmpty()) {
                    return Optional.empty();
                }
                brine = vessel.share.minus(extra).within(0, 1);
                passed = passed.plus(extra.times(permeate));
                vessels = perKg.plus(perKg.times(recycle));
                // A short vessel adds so little salt that the quotient can be very wide; a cost needs only a floor.
                leastRecycle = rise.hi > WIDE * rise.lo ? added.times(1 / Math.max(TINY, rise.hi)) : recycle;
            }
            AffineForm perVesselFeed = perKg.times(prices.vessel + count * prices.element);
            AffineForm cost = recycles
                    ? perVesselFeed.plus(leastRecycle.times(perVesselFeed.plus(prices.recycle, vessel.dropPa)))
                    : perVesselFeed;
            if (brine.isEmpty() || brinePa.isEmpty()) {
                return Optional.empty();
            }
            AffineForm kept = fresh.minus(passed);
            return Optional.of(
                    new StageEnclosure(count, brine, vessel.salinity, brinePa, passed, kept, vessels, cost, limits));
        }

        /** Of a quantity that is positive, though its form may reach zero. */
        private AffineForm inverse(AffineForm positive) {
            return positive.lo > TINY
                    ? positive.inverse()
                    : AffineForm.between(1 / Math.max(TINY, positive.hi), 1 / TINY);
        }
    }
}

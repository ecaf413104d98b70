package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.CELSIUS;
import static org.saltern.membranes.internal.common.Measures.KG_PER_S;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.M3_PER_H;
import static org.saltern.membranes.internal.common.Measures.PERCENT;

import java.util.List;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.Vessels;
import org.saltern.quantity.Measure;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * The limits on one pressure vessel. Flows are in kg/s or m3/s, as the basis says.
 *
 * @param rating empty for an element without a data sheet
 */
record VesselLimits(Basis basis, Optional<Expr> leastFeed, Expr mostFeed, Expr leastBrine, Optional<Rating> rating) {
    /**
     * Parra Lopez 2019 states flows and recoveries by mass, and the makers state them by volume. Each has its own names
     * for the limits.
     *
     * @param nominalKg in one unit of flow, to place the clamps
     * @param floor of the least brine; an element that gets less is modelled as if it got this
     */
    record Basis(Measure shownIn, String feedLimit, String brineLimit, double nominalKg, double floor) {
        static final Basis MASS = new Basis(KG_PER_S, "vessel flow", "vessel flow left at the brine end", 1, 0.5);
        static final Basis VOLUME = new Basis(M3_PER_H, "feed to a vessel", "brine from a vessel", 1000, 0.25);

        Expr flow(Expr kgPerS, StreamExpr water) {
            return equals(MASS) ? kgPerS : kgPerS.over(water.density());
        }

        Expr recovery(Expr byMass, StreamExpr feed, StreamExpr permeate) {
            return equals(MASS) ? byMass : byMass.times(feed.density()).over(permeate.density());
        }
    }

    /** What a maker allows an element, in SI: by the guidelines for its feed, and by its sheet. */
    record Rating(double mostFlux, double mostRecovery, DataSheet sheet) {}

    /** The feed to a vessel, clamped to the range in which the correlations still make sense. */
    Expr modelled(Expr kgPerS) {
        Expr least = leastFeed.orElse(leastBrine).times(basis.nominalKg);
        return new Vessels.FlowRange(least, mostFeed.times(basis.nominalKg)).modelled(kgPerS);
    }

    Expr leastModelledKgPerS() {
        return leastBrine.times(basis.nominalKg * basis.floor);
    }

    /** A number of vessels for a search to start from. */
    Expr usualVessels(StreamExpr feed) {
        Expr usualFeed = leastFeed.map(least -> least.times(mostFeed).sqrt()).orElse(mostFeed.times(0.6));
        return basis.flow(feed.flow(), feed).over(usualFeed);
    }

    /** The limits see the values before any clamp, so that their slopes lead a search back. */
    void impose(UnitModel unit, Vessel vessel, Expr feedOsmoticPa) {
        StreamExpr feed = vessel.feed();
        Expr leastPa = feedOsmoticPa.plus(vessel.permeate().pressure());
        Expr feedFlow = basis.flow(feed.flow(), feed);
        leastFeed.ifPresent(least -> unit.atLeast(basis.feedLimit, feedFlow, least, basis.shownIn()));
        unit.atMost(basis.feedLimit, feedFlow, mostFeed, basis.shownIn());
        unit.atLeast(basis.brineLimit, basis.flow(vessel.brineKgPerS(), vessel.brine()), leastBrine, basis.shownIn());
        rating.ifPresent(rated -> limitElements(unit, vessel, rated));
        unit.atLeast("pressure (must exceed the feed's osmotic pressure)", feed.pressure(), leastPa, BAR);
        unit.atLeast("pressure left at the brine end", vessel.brine().pressure(), unit.ambientPressure(), BAR);
        rating.ifPresent(
                rated -> unit.atMost("temperature", feed.temperature(), Expr.of(rated.sheet.mostKelvin()), CELSIUS));
    }

    /** The lead element has the highest flux, pressure and pressure drop. */
    private void limitElements(UnitModel unit, Vessel vessel, Rating rated) {
        List<Vessel.Element> elements = vessel.elements();
        Vessel.Element lead = elements.get(0);
        unit.atMost("lead element flux", vessel.fluxMPerS(lead), Expr.of(rated.mostFlux()), LMH);
        for (int k = 0; k < elements.size(); k++) {
            Expr recovery = vessel.recovery(elements.get(k), basis);
            unit.atMost("recovery of element " + (k + 1), recovery, Expr.of(rated.mostRecovery()), PERCENT);
        }
        Expr mostPa = vessel.permeate().pressure().plus(rated.sheet.mostPa());
        unit.atMost("pressure (the element's rating)", lead.inflow().pressure(), mostPa, BAR);
        unit.atMost("pressure drop of the lead element", lead.state().dropPa(), Expr.of(rated.sheet.mostDropPa()), BAR);
    }
}

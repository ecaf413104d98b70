package org.saltern.membranes.internal.spiral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.LumpedSalt;
import org.saltern.membranes.internal.common.Vessels;
import org.saltern.membranes.internal.shortcut.ShortcutMembrane;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * Elements in series, each fed the brine of the one before. Every solute has the same passage, so the outlets are the
 * feed times a factor. All is relative to the feed, which keeps the balances exact where a flow had to be clamped.
 *
 * @param recovery permeate over feed
 * @param brineShare brine over feed
 * @param permeateFactor the permeate's concentration over the feed's
 * @param brineFactor the brine's concentration over the feed's
 * @param demandedRecovery the same as the recovery, except that it goes on past 1 as the vessel runs dry
 */
record SpiralVessel(
        Expr recovery,
        Expr brineShare,
        Expr permeateFactor,
        Expr brineFactor,
        Expr dropPa,
        Expr demandedRecovery,
        List<Element> elements) {

    /** One element, with the share and the factor of the brine that it is fed, and the pressure lost before it. */
    record Element(SpiralElement.State state, Expr feedShare, Expr feedFactor, Expr dropBeforePa) {}

    /**
     * @param feed that of one vessel, with a positive flow
     * @param leastKgPerS an element that gets less than this is modelled as if it got this
     */
    static SpiralVessel of(UnitModel unit, StreamExpr feed, int elements, Expr leastKgPerS) {
        SpiralElement element = new SpiralElement(unit, feed.density());
        Expr feedTds = feed.tds();
        Expr acrossPa = feed.pressure().minus(unit.ambientPressure());
        Expr brineShare = Expr.ONE;
        Expr brineFactor = Expr.ONE;
        Expr recovery = Expr.ZERO;
        Expr saltPassed = Expr.ZERO;
        Expr dropPa = Expr.ZERO;
        Expr fluxSum = Expr.ZERO;
        List<Element> inSeries = new ArrayList<>();
        for (int position = 0; position < elements; position++) {
            SpiralElement.State state = element.solve(new SpiralElement.Inflow(
                    feed.flow().times(brineShare).max(leastKgPerS),
                    feedTds.times(brineFactor),
                    acrossPa.minus(dropPa),
                    LumpedSalt.osmoticPaPerFraction(unit.settings(), concentrated(feed, brineFactor))));
            inSeries.add(new Element(state, brineShare, brineFactor, dropPa));
            Expr permeateShare = brineShare.times(state.recovery());
            Expr permeateFactor = brineFactor.times(state.passage());
            Expr kept = Expr.ONE.minus(state.recovery());
            recovery = recovery.plus(permeateShare);
            saltPassed = saltPassed.plus(permeateShare.times(permeateFactor));
            brineShare = brineShare.times(kept);
            brineFactor =
                    brineFactor.minus(state.recovery().times(permeateFactor)).over(kept);
            dropPa = dropPa.plus(state.dropPa());
            fluxSum = fluxSum.plus(state.fluxKgPerM2S());
        }
        return new SpiralVessel(
                recovery,
                brineShare,
                saltPassed.over(recovery),
                brineFactor,
                dropPa,
                fluxSum.times(element.areaM2()).over(feed.flow()),
                inSeries);
    }

    Expr leadFluxKgPerM2S() {
        return elements.get(0).state().fluxKgPerM2S();
    }

    /** @param feed that of one vessel */
    Profile<Expr> profile(StreamExpr feed, Expr permeateDensity) {
        List<Expr> positions =
                IntStream.rangeClosed(1, elements.size()).mapToObj(Expr::of).toList();
        return Profile.along("element", Measure.NONE, positions)
                .with("feed_flow", Vessels.KG_PER_S, each(one -> feed.flow().times(one.feedShare())))
                .with(
                        "feed_pressure",
                        ShortcutMembrane.BAR,
                        each(one -> feed.pressure().minus(one.dropBeforePa())))
                .with("feed_tds", ShortcutMembrane.PPM, each(one -> feed.tds().times(one.feedFactor())))
                .with(
                        "flux",
                        ShortcutMembrane.LMH,
                        each(one -> one.state().fluxKgPerM2S().over(permeateDensity)))
                .with("recovery", Measure.NONE, each(one -> one.state().recovery()))
                .with(
                        "permeate_tds",
                        ShortcutMembrane.PPM,
                        each(one -> feed.tds()
                                .times(one.feedFactor())
                                .times(one.state().passage())));
    }

    private List<Expr> each(Function<Element, Expr> value) {
        return elements.stream().map(value).toList();
    }

    StreamExpr permeateOf(StreamExpr feed) {
        return concentrated(feed, permeateFactor).withFlow(feed.flow().times(recovery));
    }

    StreamExpr brineOf(StreamExpr feed) {
        return concentrated(feed, brineFactor).withFlow(feed.flow().times(brineShare));
    }

    private static StreamExpr concentrated(StreamExpr stream, Expr factor) {
        return stream.withFractions(i -> stream.fraction(i).times(factor));
    }
}

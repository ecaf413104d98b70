package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.PPM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.spiral.VesselLimits.Basis;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.water.StreamExpr;

/**
 * The march along the pressure vessels of a stage: elements in series, each fed the brine of the one before. Flows and
 * concentrations are carried as multiples of the feed's, which keeps the balances exact where a flow had to be clamped.
 *
 * @param feed of one vessel
 * @param permeate of the whole stage
 * @param brine of the whole stage; its pressure is negative where friction exceeds the feed's
 * @param recovery by mass
 * @param brineKgPerS of one vessel; it goes on below zero as the vessel runs dry, so that it keeps a slope
 */
record Vessel(
        StreamExpr feed,
        List<Element> elements,
        StreamExpr permeate,
        StreamExpr brine,
        Expr recovery,
        Expr brineKgPerS) {
    /**
     * @param share of the vessel's feed that reaches it
     * @param passed by species, its permeate's concentration over the vessel's feed's
     */
    record Element(StreamExpr inflow, Expr share, ElementLaw.State state, List<Expr> passed) {}

    static Vessel march(ElementLaw law, StreamExpr stageFeed, Expr vessels, int count, Expr permeatePa) {
        StreamExpr feed = stageFeed.withFlow(stageFeed.flow().over(vessels));
        Expr modelledFlow = law.limits().modelled(feed.flow());
        List<Element> elements = new ArrayList<>();
        Expr[] factors = new Expr[feed.medium().size()];
        Arrays.fill(factors, Expr.ONE);
        Expr[] permeated = new Expr[factors.length];
        Arrays.fill(permeated, Expr.ZERO);
        Expr share = Expr.ONE;
        Expr recovery = Expr.ZERO;
        Expr dropPa = Expr.ZERO;
        Expr fluxes = Expr.ZERO;
        while (elements.size() < count) {
            Expr flow = modelledFlow.times(share).max(law.limits().leastModelledKgPerS());
            StreamExpr inflow = concentrated(feed, i -> factors[i])
                    .withFlow(flow)
                    .withPressure(feed.pressure().minus(dropPa));
            ElementLaw.State state = law.solve(inflow, inflow.pressure().minus(permeatePa));
            Expr permeateShare = share.times(state.recovery());
            List<Expr> passed = IntStream.range(0, factors.length)
                    .mapToObj(i -> factors[i].times(state.passage().apply(i)))
                    .toList();
            elements.add(new Element(inflow, share, state, passed));
            Expr kept = Expr.ONE.minus(state.recovery());
            recovery = recovery.plus(permeateShare);
            Arrays.setAll(permeated, i -> permeated[i].plus(permeateShare.times(passed.get(i))));
            share = share.times(kept);
            Arrays.setAll(
                    factors,
                    i -> factors[i].minus(state.recovery().times(passed.get(i))).over(kept));
            dropPa = dropPa.plus(state.dropPa());
            fluxes = fluxes.plus(state.fluxKgPerM2S());
        }
        Expr total = recovery;
        Arrays.setAll(permeated, i -> permeated[i].over(total));
        Expr left = Expr.ONE.minus(fluxes.times(law.areaM2()).over(modelledFlow));
        StreamExpr permeate = concentrated(feed, i -> permeated[i])
                .withFlow(stageFeed.flow().times(recovery))
                .withPressure(permeatePa);
        StreamExpr brine = concentrated(feed, i -> factors[i])
                .withFlow(stageFeed.flow().times(share))
                .withPressure(feed.pressure().minus(dropPa));
        return new Vessel(feed, elements, permeate, brine, recovery, feed.flow().times(left));
    }

    Expr fluxMPerS(Element element) {
        return element.state().fluxKgPerM2S().over(permeate.density());
    }

    Expr recovery(Element element, Basis basis) {
        return basis.recovery(element.state().recovery(), element.inflow(), permeate);
    }

    Profile<Expr> profile(Basis basis) {
        List<Expr> positions =
                IntStream.rangeClosed(1, elements.size()).mapToObj(Expr::of).toList();
        List<Expr> flows = each(one -> basis.flow(feed.flow().times(one.share()), one.inflow()));
        List<Expr> permeateTds =
                each(one -> concentrated(feed, one.passed()::get).tds());
        Profile<Expr> profile = Profile.along("element", Measure.NONE, positions)
                .with("feed_flow", basis.shownIn(), flows)
                .with("feed_pressure", BAR, each(one -> one.inflow().pressure()))
                .with("feed_tds", PPM, each(one -> one.inflow().tds()))
                .with("flux", LMH, each(this::fluxMPerS))
                .with("recovery", Measure.NONE, each(one -> recovery(one, basis)));
        if (elements.get(0).state().polarisation().isPresent()) {
            List<Expr> polarisations = each(one -> one.state().polarisation().orElseThrow());
            profile = profile.with("polarisation", Measure.NONE, polarisations);
        }
        return profile.with("permeate_tds", PPM, permeateTds);
    }

    private List<Expr> each(Function<Element, Expr> value) {
        return elements.stream().map(value).toList();
    }

    private static StreamExpr concentrated(StreamExpr water, IntFunction<Expr> factor) {
        return water.withFractions(i -> water.fraction(i).times(factor.apply(i)));
    }
}

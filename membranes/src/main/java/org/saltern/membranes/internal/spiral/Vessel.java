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
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.water.StreamExpr;

/**
 * The march along a pressure vessel: elements in series, each fed the brine of the one before. Flows and concentrations
 * are carried as multiples of the feed's, which keeps the balances exact where a flow had to be clamped.
 */
final class Vessel {
    /**
     * One element and what reaches it.
     *
     * @param share of the feed's flow
     * @param passed by species, its permeate's concentration over the feed's
     */
    record Element(StreamExpr inflow, Expr share, ElementLaw.State state, List<Expr> passed) {
        Expr permeateShare() {
            return share.times(state.recovery());
        }
    }

    private final StreamExpr feed;
    private final ElementLaw law;
    private final Expr modelledFlow;
    private final List<Element> elements = new ArrayList<>();
    private final Expr dropPa;
    private final StreamExpr brine;
    private final StreamExpr permeate;

    /** @param feed that of the whole stage */
    Vessel(ElementLaw law, StreamExpr feed, Expr vessels, int count, Expr permeatePa) {
        this.feed = feed.withFlow(feed.flow().over(vessels));
        this.law = law;
        modelledFlow = law.limits().modelled(this.feed.flow());
        Expr[] factors = new Expr[feed.medium().size()];
        Arrays.fill(factors, Expr.ONE);
        Expr share = Expr.ONE;
        Expr lostPa = Expr.ZERO;
        while (elements.size() < count) {
            StreamExpr inflow = concentrated(feed, i -> factors[i])
                    .withFlow(modelledFlow.times(share).max(law.limits().leastModelledKgPerS()))
                    .withPressure(feed.pressure().minus(lostPa));
            ElementLaw.State state = law.solve(inflow, inflow.pressure().minus(permeatePa));
            List<Expr> passed = IntStream.range(0, factors.length)
                    .mapToObj(i -> factors[i].times(state.passage(i)))
                    .toList();
            elements.add(new Element(inflow, share, state, passed));
            Expr kept = Expr.ONE.minus(state.recovery());
            Arrays.setAll(
                    factors,
                    i -> factors[i].minus(state.recovery().times(passed.get(i))).over(kept));
            share = share.times(kept);
            lostPa = lostPa.plus(state.dropPa());
        }
        dropPa = lostPa;
        brine = concentrated(feed, i -> factors[i])
                .withFlow(feed.flow().times(share))
                .withPressure(feed.pressure().minus(dropPa));
        Expr recovery = recovery();
        permeate = concentrated(
                        feed,
                        i -> sum(one -> one.permeateShare().times(one.passed().get(i)))
                                .over(recovery))
                .withFlow(feed.flow().times(recovery))
                .withPressure(permeatePa);
    }

    /** Of one vessel. */
    StreamExpr feed() {
        return feed;
    }

    /** Of the whole stage. */
    StreamExpr permeate() {
        return permeate;
    }

    /** Of the whole stage. Its pressure is not clamped, and is negative where friction exceeds the feed's. */
    StreamExpr brine() {
        return brine;
    }

    List<Element> elements() {
        return elements;
    }

    Expr dropPa() {
        return dropPa;
    }

    /** Permeate over feed, by mass. */
    Expr recovery() {
        return sum(Element::permeateShare);
    }

    /** What the fluxes leave of one vessel's feed. It goes on below zero as the vessel runs dry, so it keeps a slope. */
    Expr brineKgPerS() {
        Expr demanded = sum(one -> one.state().fluxKgPerM2S()).times(law.areaM2());
        return feed.flow().times(Expr.ONE.minus(demanded.over(modelledFlow)));
    }

    Expr fluxMPerS(Element element) {
        return element.state().fluxKgPerM2S().over(permeate.density());
    }

    /** By mass or by volume, as the limits are stated. */
    Expr recovery(Element element) {
        return law.limits().basis().recovery(element.state().recovery(), element.inflow(), permeate);
    }

    Profile<Expr> profile() {
        VesselLimits.Basis basis = law.limits().basis();
        List<Expr> positions =
                IntStream.rangeClosed(1, elements.size()).mapToObj(Expr::of).toList();
        Profile<Expr> profile = Profile.along("element", Measure.NONE, positions)
                .with(
                        "feed_flow",
                        basis.shownIn(),
                        each(one -> basis.flow(feed.flow().times(one.share()), one.inflow())))
                .with("feed_pressure", BAR, each(one -> one.inflow().pressure()))
                .with("feed_tds", PPM, each(one -> one.inflow().tds()))
                .with("flux", LMH, each(this::fluxMPerS))
                .with("recovery", Measure.NONE, each(this::recovery));
        List<Expr> polarisation = elements.stream()
                .flatMap(one -> one.state().reportedPolarisation().stream())
                .toList();
        if (!polarisation.isEmpty()) {
            profile = profile.with("polarisation", Measure.NONE, polarisation);
        }
        return profile.with(
                "permeate_tds",
                PPM,
                each(one -> concentrated(feed, one.passed()::get).tds()));
    }

    private List<Expr> each(Function<Element, Expr> value) {
        return elements.stream().map(value).toList();
    }

    private Expr sum(Function<Element, Expr> term) {
        return Expr.sum(elements.size(), k -> term.apply(elements.get(k)));
    }

    private static StreamExpr concentrated(StreamExpr water, IntFunction<Expr> factor) {
        return water.withFractions(i -> water.fraction(i).times(factor.apply(i)));
    }
}

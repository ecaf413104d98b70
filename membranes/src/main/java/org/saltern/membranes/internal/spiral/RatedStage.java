package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.BAR;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.LMH;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.PPM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.Vessels;
import org.saltern.quantity.Measure;
import org.saltern.result.Profile;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * An {@code ro-spiral} stage of elements that are known by their data sheet. Flows are kept as shares of the feed, so
 * the balances stay exact where a flow had to be clamped.
 */
final class RatedStage {
    private static final Measure M3_PER_H = Measure.of("m3/h");
    private static final Measure CELSIUS = Measure.of("C");
    private static final Measure PERCENT = Measure.of("%");
    private static final double NOMINAL_KG_PER_M3 = 1000;

    static final List<Setting> SETTINGS = Stream.concat(
                    Stream.of(ElementCatalogue.ELEMENT.orInstead(DataSheet.SETTING), DataSheet.SETTING),
                    Stream.of(RatedMembrane.SETTINGS, RatedElement.SETTINGS, ElementLimits.SETTINGS)
                            .flatMap(List::stream)
                            .map(setting -> setting.onlyWith(ElementCatalogue.ELEMENT, DataSheet.SETTING)))
            .toList();

    /** An element, and what it is fed; that flow is a share of the stage's feed. */
    private record Position(StreamExpr fed, RatedElement.State state) {
        Expr permeateShare() {
            return fed.flow().times(state.recovery());
        }

        StreamExpr permeate() {
            return fed.withFractions(i -> fed.fraction(i).times(state.passages().get(i)));
        }

        StreamExpr brine() {
            return fed.withFractions(i -> fed.fraction(i)
                            .times(RatedElement.concentrate(
                                    state.recovery(), state.passages().get(i))))
                    .withFlow(fed.flow().times(Expr.ONE.minus(state.recovery())))
                    .withPressure(fed.pressure().minus(state.dropPa()));
        }
    }

    private final UnitModel unit;
    private final StreamExpr feed;
    private final Expr vessels;
    private final DataSheet sheet;
    private final ElementLimits limits;
    private final RatedMembrane membrane;
    private final Expr vesselFlow;
    private final Expr modelledFlow;
    private final List<Position> positions = new ArrayList<>();

    RatedStage(UnitModel unit, StreamExpr feed, Expr vessels, int elements) {
        this.unit = unit;
        this.feed = feed;
        this.vessels = vessels;
        sheet = ElementCatalogue.sheet(unit.settings());
        limits = ElementLimits.of(unit.settings(), sheet);
        membrane = RatedMembrane.of(unit, sheet, feed);
        vesselFlow = feed.flow().over(vessels);
        double leastFlow = limits.leastBrine() * NOMINAL_KG_PER_M3;
        modelledFlow = new Vessels.FlowRange(Expr.of(leastFlow), Expr.of(limits.mostFeed() * NOMINAL_KG_PER_M3))
                .modelled(vesselFlow);
        RatedElement element =
                new RatedElement(unit.settings(), sheet.areaM2(), new SpacerChannel(sheet, feed), membrane);
        StreamExpr fed = feed.withFlow(Expr.ONE);
        while (positions.size() < elements) {
            StreamExpr inflow = fed.withFlow(modelledFlow.times(fed.flow()).max(leastFlow / 4));
            Position position = new Position(fed, element.solve(unit, inflow));
            positions.add(position);
            fed = position.brine();
        }
    }

    static boolean applies(Settings settings) {
        return settings.has(ElementCatalogue.ELEMENT) || settings.has(DataSheet.SETTING);
    }

    /** Writes the outlets, limits, results and suggestions, and gives the membrane area. */
    Expr write(Setting pressure, Setting vesselCount) {
        Expr ambientPa = unit.ambientPressure();
        Expr recovery = Expr.sum(each(Position::permeateShare));
        List<StreamExpr> parts = positions.stream().map(Position::permeate).toList();
        StreamExpr permeate = feed.withFractions(i -> Expr.sum(
                                parts.size(),
                                k -> positions
                                        .get(k)
                                        .permeateShare()
                                        .times(parts.get(k).fraction(i)))
                        .over(recovery))
                .withFlow(feed.flow().times(recovery))
                .withPressure(ambientPa);
        StreamExpr left = positions.get(positions.size() - 1).brine();
        StreamExpr brine = left.withFlow(feed.flow().times(left.flow()))
                .withPressure(left.pressure().max(ambientPa.over(2)));
        unit.outlet("permeate", permeate);
        unit.outlet("brine", brine);

        Expr feedOsmoticPa = LocalOsmoticLaw.of(feed);
        Expr marginPa = left.pressure().minus(ambientPa).minus(LocalOsmoticLaw.of(brine));
        limitFlows(permeate.density(), brine.density());
        limitPressures(feedOsmoticPa, left.pressure());
        warn(marginPa);
        unit.suggest(vesselCount, feed.volumeFlow().over(0.6 * limits.mostFeed()));
        // Half the greatest flux, against the osmotic pressure of a brine at a recovery of 40 %.
        Expr drivingPa = Expr.of(limits.mostFlux() / 2 * NOMINAL_KG_PER_M3).over(membrane.water());
        unit.suggest(
                pressure,
                feedOsmoticPa.times(1.5).plus(drivingPa).min(sheet.mostPa()).plus(ambientPa));

        Expr areaM2 = vessels.times(positions.size() * sheet.areaM2());
        unit.result("recovery", recovery.times(feed.density()).over(permeate.density()), Measure.NONE);
        unit.result("vessel_flow", vesselFlow.over(feed.density()), M3_PER_H);
        unit.result("flux", permeate.volumeFlow().over(areaM2), LMH);
        unit.result("permeate_tds", permeate.tds(), PPM);
        unit.result("brine_tds", brine.tds(), PPM);
        unit.result("pressure_drop", feed.pressure().minus(left.pressure()), BAR);
        unit.result("brine_end_margin", marginPa, BAR);
        unit.result("lead_element_flux", lead().fluxKgPerM2S().over(permeate.density()), LMH);
        unit.result("feed_osmotic_pressure", feedOsmoticPa, BAR);
        unit.profile("vessel", () -> profile(permeate.density()));
        return areaM2;
    }

    /** The limits see the flows before any clamp, so that their slopes lead back. */
    private void limitFlows(Expr permeateDensity, Expr brineDensity) {
        Expr demanded = Expr.sum(each(one -> one.state().fluxKgPerM2S())).times(sheet.areaM2());
        Expr brineFlow = vesselFlow.times(Expr.ONE.minus(demanded.over(modelledFlow)));
        unit.atMost("feed to a vessel", vesselFlow.over(feed.density()), Expr.of(limits.mostFeed()), M3_PER_H);
        unit.atLeast("brine from a vessel", brineFlow.over(brineDensity), Expr.of(limits.leastBrine()), M3_PER_H);
        unit.atMost("lead element flux", lead().fluxKgPerM2S().over(permeateDensity), Expr.of(limits.mostFlux()), LMH);
        for (int k = 0; k < positions.size(); k++) {
            unit.atMost(
                    "recovery of element " + (k + 1),
                    volumeRecovery(positions.get(k), permeateDensity),
                    Expr.of(limits.mostRecovery()),
                    PERCENT);
        }
    }

    private void limitPressures(Expr feedOsmoticPa, Expr brinePa) {
        Expr ambientPa = unit.ambientPressure();
        unit.atMost("pressure (the element's rating)", feed.pressure(), ambientPa.plus(sheet.mostPa()), BAR);
        unit.atMost("pressure drop of the lead element", lead().dropPa(), Expr.of(sheet.mostDropPa()), BAR);
        unit.atLeast(
                "pressure (must exceed the feed's osmotic pressure)",
                feed.pressure(),
                feedOsmoticPa.plus(ambientPa),
                BAR);
        unit.atLeast("pressure left at the brine end", brinePa, ambientPa, BAR);
        unit.atMost("temperature", feed.temperature(), Expr.of(sheet.mostKelvin()), CELSIUS);
    }

    private void warn(Expr marginPa) {
        unit.validWithin(
                "the margin over the osmotic pressure at the brine end (the last elements only trickle)",
                marginPa,
                0,
                Double.POSITIVE_INFINITY,
                BAR);
        unit.validWithin("temperature", feed.temperature(), CELSIUS.toSi(5), CELSIUS.toSi(45), CELSIUS);
        if (sheet.rating() instanceof DataSheet.TestPoint test && test.salt() != DataSheet.TestSalt.NACL) {
            List<Species> species = feed.medium().species();
            Expr divalent =
                    Expr.sum(species.size(), i -> Math.abs(species.get(i).charge()) > 1 ? feed.fraction(i) : Expr.ZERO);
            unit.validWithin(
                    "the share of divalent ions (a test on MgSO4 says little of others; see the nf types)",
                    divalent.plus(1e-12).over(feed.tds().plus(1e-12)),
                    0.8,
                    Double.POSITIVE_INFINITY,
                    PERCENT);
        }
    }

    private Expr volumeRecovery(Position position, Expr permeateDensity) {
        return position.state().recovery().times(position.fed().density()).over(permeateDensity);
    }

    private RatedElement.State lead() {
        return positions.get(0).state();
    }

    private Profile<Expr> profile(Expr permeateDensity) {
        List<Expr> numbers =
                IntStream.rangeClosed(1, positions.size()).mapToObj(Expr::of).toList();
        return Profile.along("element", Measure.NONE, numbers)
                .with(
                        "feed_flow",
                        M3_PER_H,
                        each(one -> vesselFlow.times(one.fed().volumeFlow())))
                .with("feed_pressure", BAR, each(one -> one.fed().pressure()))
                .with("feed_tds", PPM, each(one -> one.fed().tds()))
                .with("flux", LMH, each(one -> one.state().fluxKgPerM2S().over(permeateDensity)))
                .with("recovery", Measure.NONE, each(one -> volumeRecovery(one, permeateDensity)))
                .with("polarisation", Measure.NONE, each(one -> one.state().polarisation()))
                .with("permeate_tds", PPM, each(one -> one.permeate().tds()));
    }

    private List<Expr> each(Function<Position, Expr> value) {
        return positions.stream().map(value).toList();
    }
}

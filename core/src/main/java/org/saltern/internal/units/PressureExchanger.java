package org.saltern.internal.units;

import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import java.util.List;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.internal.fluid.Mixing;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * An isobaric energy recovery device. It takes as much of its feed as the brine can displace and passes the rest on,
 * so no flows have to be matched. It has no pump: the booster is the pump of the pipe from {@code pressurised}.
 */
public final class PressureExchanger implements UnitType {
    private static final Measure BAR = Measure.of("bar");
    /** Keeps the ratio of the flows defined when the brine runs dry. */
    private static final double TRICKLE_M3_PER_S = 1e-20;

    private static final Setting EFFICIENCY = Setting.number(
                    "efficiency", "", "The feed's rise in pressure over the brine's fall")
            .within(0.5, 1)
            .byDefault(0.97, assumed("a rotary exchanger, which loses about 2 bar of 60"));
    private static final Setting LEAKAGE = Setting.number(
                    "leakage", "", "The share of the brine that lubricates, and displaces no feed")
            .within(0, 0.2)
            .byDefault(0.02, assumed("usual for a rotary exchanger"));
    private static final Setting MIXING = Setting.number(
                    "mixing", "", "The share of brine in the pressurised water, by volume")
            .within(0, 0.3)
            .byDefault(0.06, assumed("usual for a rotary exchanger with balanced flows"));
    private static final Setting PRICE = Setting.number("price", "USD", "For each m3/h of brine, before installation")
            .atLeast(0)
            .byDefault("535 USD (2018)", published("WaterTAP's costing of a pressure exchanger"));

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "pressure-exchanger",
                    "Hands the pressure of a brine to an equal volume of feed",
                    "The balances of Stover, Desalination 203 (2007) 168")
            .withInlet("feed", Role.RAW, Role.USED, Role.FILTERED, Role.SOFTENED)
            .withPressurisedInlet("brine", Role.BRINE)
            .withOutlet("pressurised", Role.RAW)
            .withOutlet("rest", Role.RAW)
            .withOutlet("spent", Role.BRINE)
            .withSettings(EFFICIENCY, LEAKAGE, MIXING, PRICE);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed");
        StreamExpr brine = unit.inlet("brine");
        Expr feedDensity = feed.density();
        Expr brineDensity = brine.density();
        Expr brineVolume = brine.flow().over(brineDensity);
        Expr mixing = settings.number(MIXING);
        Expr unmixed = Expr.ONE.minus(mixing);

        // Brine for which there is no feed goes through a valve.
        Expr working = Expr.ONE.minus(settings.number(LEAKAGE));
        Expr displacing = working.min(feed.flow().over(feedDensity).over(brineVolume.plus(TRICKLE_M3_PER_S)));
        Expr volume = brineVolume.times(displacing);
        Expr restFlow = feed.flow().minus(brineVolume.times(working).times(feedDensity));
        Expr fallPa = brine.pressure().minus(unit.ambientPressure());
        Expr risePa = fallPa.times(settings.number(EFFICIENCY));
        Expr swapped = mixing.times(displacing);

        StreamExpr pressurised = blend(volume, feed, feedDensity.times(unmixed), brine, brineDensity.times(mixing));
        unit.outlet("pressurised", pressurised.withPressure(feed.pressure().plus(risePa)));
        unit.outlet("rest", feed.withFlow(restFlow.max(0)));
        Expr feedKg = feedDensity.times(swapped);
        Expr brineKg = brineDensity.times(Expr.ONE.minus(swapped));
        unit.outlet("spent", blend(brineVolume, feed, feedKg, brine, brineKg));
        unit.result("brine_pressure", brine.pressure(), BAR);
        unit.result("pressure_rise", risePa, BAR);
        unit.result("transferred_power", volume.times(risePa), Measure.of("kW"));
        unit.result("overall_efficiency", displacing.times(settings.number(EFFICIENCY)), Measure.NONE);
        unit.quantity("brine_flow", Tag.EXCHANGED_FLOW, brineVolume)
                .capital("pressure exchanger", brineVolume.times(3600).times(settings.number(PRICE)));
    }

    /** A volume with so many kg of each water in a cubic metre, at the feed's pressure. */
    private static StreamExpr blend(Expr m3PerS, StreamExpr feed, Expr feedKg, StreamExpr brine, Expr brineKg) {
        Expr total = feedKg.plus(brineKg);
        Expr share = brineKg.over(total);
        return StreamExpr.of(
                feed.medium(),
                m3PerS.times(total),
                i -> between(feed.fraction(i), brine.fraction(i), share),
                Mixing.temperature(List.of(feed, brine), List.of(Expr.ONE.minus(share), share)),
                feed.pressure());
    }

    private static Expr between(Expr one, Expr other, Expr share) {
        return one.plus(other.minus(one).times(share));
    }
}

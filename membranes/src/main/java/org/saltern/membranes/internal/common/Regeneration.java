package org.saltern.membranes.internal.common;

import static org.saltern.membranes.internal.common.Measures.KG_PER_S;
import static org.saltern.setting.Provenance.assumed;

import java.util.function.IntPredicate;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.unit.FeedLimits;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * A feed divided into a lean and a rich stream at ambient pressure, as the ED stack and the hollow-fibre bank do it.
 *
 * @param recovery the share of the flow that leaves lean
 * @param removal the share of a solute's load that leaves rich, which is not the rejection
 */
public record Regeneration(Expr recovery, Expr removal) {
    public static final String REMOVAL_MEANS = "Share of the feed's load that leaves in the rich stream";

    private static final Setting POWER_PRICE = Setting.number(
                    "power_price", "USD/kWh", "For this unit alone, in place of the case's")
            .atLeast(0)
            .optional();

    public static Setting recovery(double least, double most) {
        return Setting.number("recovery", "", "Lean flow over feed flow")
                .within(least, most)
                .typically(0.7)
                .byDefault(0.7, assumed("Abass et al. 2015 print none"));
    }

    public static UnitDeclaration declare(String id, String summary, String source, Setting... leading) {
        return UnitDeclaration.of(id, summary, source)
                .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.BRINE, Role.SOFTENED)
                .withOutlet("lean", Role.FILTERED)
                .withOutlet("rich", Role.BRINE)
                .withSettings(leading)
                .withSettings(FeedLimits.MAX_IN, FeedLimits.FLOW, POWER_PRICE)
                .thatMayIdle();
    }

    /** The feed, held to the case's limits on its flow and quality. */
    public static StreamExpr limitedFeed(UnitModel unit) {
        StreamExpr feed = unit.inlet("feed");
        FeedLimits.apply(unit, feed);
        return feed;
    }

    public static void drawPower(UnitModel unit, String name, Expr watts) {
        Ledger power = unit.quantity(name, Tag.POWER, watts);
        if (unit.settings().has(POWER_PRICE)) {
            power.operating(name, watts.times(unit.settings().number(POWER_PRICE)));
        }
    }

    public static Expr powerUsdPerJoule(UnitModel unit) {
        return unit.settings().has(POWER_PRICE)
                ? unit.settings().number(POWER_PRICE)
                : unit.economics().powerUsdPerJoule();
    }

    /** The lean stream's concentration over the feed's. */
    public Expr leanRatio() {
        return Expr.ONE.minus(removal).over(recovery);
    }

    /** The rich stream's concentration over the feed's. */
    public Expr richRatio() {
        return removal.over(Expr.ONE.minus(recovery));
    }

    /**
     * Gives the unit its outlets. A species that is not {@code separated} leaves by both at the feed's concentration.
     *
     * @return the rich stream
     */
    public StreamExpr discharge(UnitModel unit, StreamExpr feed, IntPredicate separated) {
        Expr richShare = Expr.ONE.minus(recovery);
        StreamExpr rich = part(feed, richShare, richRatio(), separated);
        unit.outlet("lean", part(feed, recovery, leanRatio(), separated));
        unit.outlet("rich", rich);
        unit.atLeast("removal (must exceed 1 - recovery)", removal, richShare, Measure.NONE);
        FixedProperties.warnAwayFromRoomTemperature(unit, feed);
        unit.result("feed_flow", feed.flow(), KG_PER_S);
        return rich;
    }

    private static StreamExpr part(StreamExpr feed, Expr share, Expr ratio, IntPredicate separated) {
        return feed.withFlow(feed.flow().times(share))
                .withFractions(i -> separated.test(i) ? feed.fraction(i).times(ratio) : feed.fraction(i));
    }
}

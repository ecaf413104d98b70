package org.saltern.internal.units;

import java.util.Map;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.FeedLimits;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** A black box that splits its feed into a lean and a rich stream. */
public final class Regenerator implements UnitType {
    private static final Setting RECOVERY = Setting.number("recovery", "", "The share of the water that leaves lean")
            .within(0.01, 0.99)
            .byDefault(0.7, Provenance.assumed("usual for a brackish-water regenerator"));
    private static final Setting REMOVAL = Setting.number(
                    "removal", "", "The share of the feed's load that leaves in the rich stream")
            .within(0.01, 1)
            .decidedByDefault(0.5, 0.99, Provenance.assumed("the range of membrane regenerators"));
    private static final Setting REMOVAL_OF = Setting.perSpecies(
                    "removal_of", "", "The same, for species that differ from the rest")
            .within(0, 1)
            .optional();

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "regenerator",
                    "A black box that splits water into a lean and a rich stream",
                    "Abass et al. (2015), with the removal ratio taken on loads")
            .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.BRINE)
            .withOutlet("lean", Role.FILTERED)
            .withOutlet("rich", Role.BRINE)
            .withSettings(RECOVERY, REMOVAL, REMOVAL_OF, FeedLimits.MAX_IN, FeedLimits.FLOW, FlowCost.COST)
            .thatMayIdle();

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        StreamExpr feed = unit.inlet("feed");
        Expr recovery = unit.settings().number(RECOVERY);
        Expr common = unit.settings().number(REMOVAL);
        Expr rest = Expr.ONE.minus(recovery);
        if (common.isConstant() && rest.isConstant() && common.value() < rest.value()) {
            throw unit.settings()
                    .refuse(REMOVAL, "must be at least 1 - recovery, or the lean stream is dirtier than the feed");
        }
        if (!common.isConstant() || !rest.isConstant()) {
            unit.atLeast("removal, against 1 - recovery", common, rest, Measure.NONE);
        }
        Map<String, Expr> own = unit.settings().perSpecies(REMOVAL_OF);
        IntFunction<Expr> removal =
                i -> own.getOrDefault(unit.medium().species().get(i).name(), common);
        IntFunction<Expr> passed = i -> feed.fraction(i).times(Expr.ONE.minus(removal.apply(i)));
        IntFunction<Expr> removed = i -> feed.fraction(i).times(removal.apply(i));
        unit.outlet("lean", feed.portion(feed.waterFraction().times(recovery), passed));
        unit.outlet("rich", feed.portion(feed.waterFraction().times(rest), removed));
        FeedLimits.apply(unit, feed);
        unit.result("feed_flow", feed.flow(), FeedLimits.FLOW.unit());
        FlowCost.post(unit, feed);
    }
}

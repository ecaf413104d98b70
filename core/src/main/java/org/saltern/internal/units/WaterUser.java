package org.saltern.internal.units;

import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.unit.FeedLimits;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** A process that puts a fixed load of contaminants into whatever water it is given. */
public final class WaterUser implements UnitType {
    private static final Setting LOAD = Setting.perSpecies("load", "g/h", "What the process puts into the water")
            .atLeast(0)
            .addingSpecies()
            .optional();
    private static final Setting LOSS = Setting.number("loss", "t/h", "Water that evaporates or leaves with the goods")
            .atLeast(0)
            .optional();

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "water-user",
                    "A process that picks up a fixed load of contaminants",
                    "The fixed-load operation of Wang and Smith (1994)")
            .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.DISTILLATE, Role.FINISHED)
            .withOutlet("used", Role.USED)
            .withSettings(LOAD, FeedLimits.MAX_IN, Treatment.MAX_OUT, FeedLimits.FLOW, LOSS, FlowCost.COST);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        StreamExpr feed = unit.inlet("feed");
        Map<String, Expr> loads = unit.settings().perSpecies(LOAD);
        Expr loss = unit.settings().has(LOSS) ? unit.settings().number(LOSS) : Expr.ZERO;
        StreamExpr used = feed.portion(
                feed.waterFraction().minus(loss.over(feed.flow())),
                i -> feed.fraction(i)
                        .plus(loads.getOrDefault(unit.medium().species().get(i).name(), Expr.ZERO)
                                .over(feed.flow())));
        unit.outlet("used", used);
        unit.adds(Expr.ZERO, loads);
        if (unit.settings().has(LOSS)) {
            unit.removes(loss, Map.of());
            unit.atLeast("feed flow, to cover the loss", feed.flow(), loss, LOSS.unit());
        }
        if (!loads.isEmpty() || unit.settings().has(LOSS)) {
            // Otherwise an outflow just below zero would meet every limit, with negative concentrations.
            Expr solutes = Expr.sum(unit.medium().size(), feed::load).plus(Expr.sum(loads.values()));
            unit.atLeast("outflow, to carry its solutes", feed.flow().minus(loss), solutes, LOSS.unit());
        }
        FeedLimits.apply(unit, feed);
        FeedLimits.atMost(unit, "outlet", used, Treatment.MAX_OUT);
        unit.result("feed_flow", feed.flow(), FeedLimits.FLOW.unit());
        FlowCost.post(unit, feed);
    }
}

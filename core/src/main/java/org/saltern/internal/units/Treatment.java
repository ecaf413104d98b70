package org.saltern.internal.units;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.unit.FeedLimits;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** Takes a share of each contaminant out and loses no water. With no removal it is a pool. */
public final class Treatment implements UnitType {
    private static final Setting REMOVAL = Setting.perSpecies("removal", "", "The share of each species taken out")
            .within(0, 1)
            .optional();
    static final Setting MAX_OUT = Setting.perSpecies("max_out", "ppm", "Highest concentrations in the outlet")
            .atLeast(0)
            .fixed()
            .optional();

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "treatment",
                    "Takes out a share of each contaminant; with no removal, a pool that only mixes",
                    "The treatment unit of Galan and Grossmann (1998)")
            .withInlet("feed", Role.RAW, Role.USED, Role.BRINE, Role.SOFTENED, Role.PURGE)
            .withOutlet("treated", Role.USED)
            .withSettings(REMOVAL, FeedLimits.MAX_IN, MAX_OUT, FeedLimits.FLOW, FlowCost.COST)
            .thatMayIdle();

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        StreamExpr feed = unit.inlet("feed");
        Map<String, Expr> removals = unit.settings().perSpecies(REMOVAL);
        List<Species> species = unit.medium().species();
        // As in a limit, TDS stands for all dissolved solids; a species of its own comes first.
        IntFunction<Expr> removal = i -> removals.getOrDefault(
                species.get(i).name(),
                species.get(i).countsAsTds() ? removals.getOrDefault(Species.TDS, Expr.ZERO) : Expr.ZERO);
        StreamExpr treated =
                feed.portion(feed.waterFraction(), i -> feed.fraction(i).times(Expr.ONE.minus(removal.apply(i))));
        unit.outlet("treated", treated);
        for (int i = 0; i < species.size(); i++) {
            unit.removes(Expr.ZERO, Map.of(species.get(i).name(), feed.load(i).times(removal.apply(i))));
        }
        FeedLimits.apply(unit, feed);
        FeedLimits.atMost(unit, "outlet", treated, MAX_OUT);
        unit.result("feed_flow", feed.flow(), FeedLimits.FLOW.unit());
        FlowCost.post(unit, feed);
    }
}

package org.saltern.internal.units;

import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/** The setting {@code cost} of a unit that is priced on its feed flow alone. */
final class FlowCost {
    private static final Setting PER_FLOW = Setting.number("per_flow", "USD/m3", "Paid for each m3 or tonne of feed")
            .fixed()
            .optional();
    private static final Setting FIXED = Setting.number("fixed", "USD/y", "A yearly charge for a unit that is built")
            .atLeast(0)
            .fixed()
            .optional();
    private static final Setting AT =
            Setting.number("at", "t/h", "That feed flow").atLeast(1e-9).fixed();
    private static final Setting EXPONENT = Setting.number("exponent", "", "The power of the flow that it follows")
            .within(0.01, 1)
            .fixed();
    private static final Setting YEARLY = Setting.number("cost", "USD/y", "The cost at one feed flow")
            .atLeast(0)
            .fixed();
    private static final Setting INVESTMENT = Setting.number("cost", "USD", "The investment at one feed flow")
            .atLeast(0)
            .fixed();
    private static final Setting CONCAVE = Setting.group(
                    "concave", "A yearly cost that follows a power of the flow", YEARLY, AT, EXPONENT)
            .optional();
    private static final Setting CAPITAL = Setting.group(
                    "capital", "An investment that follows a power of the flow", INVESTMENT, AT, EXPONENT)
            .optional();

    static final Setting COST = Setting.group("cost", "What the unit costs", PER_FLOW, FIXED, CONCAVE, CAPITAL);

    private static final double SECONDS_PER_YEAR = Measure.of("y").toSi(1);

    /** What settings convert at. */
    private static final double KG_PER_M3 = 1000;

    private FlowCost() {}

    static void post(UnitModel unit, StreamExpr feed) {
        Settings cost = unit.settings().group(COST);
        if (COST.members().stream().noneMatch(cost::has)) {
            return;
        }
        Ledger ledger = unit.quantity("capacity", Tag.CAPACITY, feed.volumeFlow());
        if (cost.has(PER_FLOW)) {
            ledger.operating(
                    "operation", feed.flow().times(cost.number(PER_FLOW).over(KG_PER_M3)));
        }
        if (cost.has(FIXED)) {
            ledger.yearly("fixed charge", cost.number(FIXED).times(SECONDS_PER_YEAR));
        }
        if (cost.has(CONCAVE)) {
            ledger.yearly(
                    "yearly cost", scaled(cost.group(CONCAVE), YEARLY, feed).times(SECONDS_PER_YEAR));
        }
        if (cost.has(CAPITAL)) {
            ledger.capital("equipment", scaled(cost.group(CAPITAL), INVESTMENT, feed));
        }
    }

    private static Expr scaled(Settings law, Setting cost, StreamExpr feed) {
        return feed.flow().over(law.number(AT)).pow(law.constant(EXPONENT)).times(law.number(cost));
    }
}

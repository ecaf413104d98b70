package org.saltern.unit;

import org.saltern.expr.Expr;
import org.saltern.setting.Range;
import org.saltern.setting.Setting;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/** The settings {@code flow} and {@code max_in}, for a unit type to declare, and the limits that they put on its feed. */
public final class FeedLimits {
    /** The flow of the feed, as one value or as limits. */
    public static final Setting FLOW =
            Setting.range("flow", "t/h", "The feed flow, or its limits; the pipes decide the rest");
    /** Limits on the feed, by species. */
    public static final Setting MAX_IN = Setting.perSpecies("max_in", "ppm", "Highest concentrations in the feed")
            .atLeast(0)
            .fixed()
            .optional();

    private FeedLimits() {}

    /** Writes the limits of both settings, which the unit type must have declared. */
    public static void apply(UnitModel unit, StreamExpr feed) {
        Range flow = unit.settings().range(FLOW);
        if (flow.min() == flow.max()) {
            unit.exactly("feed flow", feed.flow(), Expr.of(flow.min()), FLOW.unit());
        } else {
            if (flow.min() > 0) {
                unit.atLeast("feed flow", feed.flow(), Expr.of(flow.min()), FLOW.unit());
            }
            if (Double.isFinite(flow.max())) {
                unit.atMost("feed flow", feed.flow(), Expr.of(flow.max()), FLOW.unit());
            }
        }
        atMost(unit, "feed", feed, MAX_IN);
    }

    /** Limits a stream by a per-species setting in ppm, where {@code TDS} is the sum of all dissolved solids. */
    public static void atMost(UnitModel unit, String streamName, StreamExpr stream, Setting limits) {
        unit.settings().perSpecies(limits).forEach((species, limit) -> {
            Expr fraction = species.equals(Species.TDS) ? stream.tds() : stream.fraction(species);
            unit.atMost(streamName + " " + species, fraction, limit, limits.unit());
        });
    }
}

package org.saltern.internal.fluid;

import java.util.List;
import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/**
 * The temperature of a mixture: the enthalpy that the warm parts lose in reaching it is what the cold parts gain.
 *
 * <p>Each part keeps its own composition in that balance, so there is no heat of mixing. Taking the enthalpy of the
 * mixed composition would invent one, from the curvature of the fit in salinity, and waters of one temperature would
 * not stay at it. Under a fluid whose solutes ride on the flow, all waters have one heat capacity.
 */
public final class Mixing {
    /** Turns an enthalpy into a number of the size of a temperature. */
    private static final double TYPICAL_J_PER_KG_K = 4000;

    /** The mean by mass is a few kelvins off at most, and each step leaves under 1e-3 of the squared error. */
    private static final int NEWTON_STEPS = 3;

    private Mixing() {}

    /**
     * What a kg of a part gains in reaching the temperature of the mixture, scaled to about a kelvin for each kelvin.
     * The sum of flow times this, over the parts, is zero.
     */
    public static Expr heatGained(StreamExpr part, Expr mixedKelvin) {
        Fluid fluid = part.medium().fluid();
        return fluid.solutesAddMass()
                ? fluid.enthalpyJPerKg(part.withTemperature(mixedKelvin))
                        .minus(fluid.enthalpyJPerKg(part))
                        .over(TYPICAL_J_PER_KG_K)
                : mixedKelvin.minus(part.temperature());
    }

    /** For shares by mass that sum to 1. Parts of one temperature give that same expression. */
    public static Expr temperature(List<StreamExpr> parts, List<Expr> shares) {
        StreamExpr first = parts.get(0);
        if (parts.stream().allMatch(part -> part.temperature().equals(first.temperature()))) {
            return first.temperature();
        }
        Fluid fluid = first.medium().fluid();
        Expr kelvin = mean(parts, shares, StreamExpr::temperature);
        if (!fluid.solutesAddMass()) {
            return kelvin;
        }
        Expr held = mean(parts, shares, fluid::enthalpyJPerKg);
        Expr capacity = Expr.ONE;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Expr at = kelvin;
            // The last step is too short to need a new slope.
            if (step < NEWTON_STEPS - 1) {
                capacity = mean(parts, shares, part -> fluid.heatCapacityJPerKgK(part.withTemperature(at)));
            }
            Expr needed = mean(parts, shares, part -> fluid.enthalpyJPerKg(part.withTemperature(at)));
            kelvin = at.minus(needed.minus(held).over(capacity));
        }
        return kelvin;
    }

    private static Expr mean(List<StreamExpr> parts, List<Expr> shares, Function<StreamExpr, Expr> property) {
        return Expr.sum(parts.size(), k -> shares.get(k).times(property.apply(parts.get(k))));
    }
}

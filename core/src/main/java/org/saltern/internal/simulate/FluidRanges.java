package org.saltern.internal.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Limit;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.PipeResult;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** Where a design takes its fluid beyond what the fluid's model holds for. */
final class FluidRanges {
    private record Excess(double size, String warning) {}

    private FluidRanges() {}

    /** One warning for each range, on the stream that is furthest outside it. */
    static List<String> warnings(Medium medium, List<PipeResult> pipes) {
        Map<String, Excess> furthest = new LinkedHashMap<>();
        for (PipeResult pipe : pipes) {
            for (Fluid.Validity range : medium.fluid().validities(constant(medium, pipe.water()))) {
                double value = range.valueSi().value();
                double nearest = Math.max(range.leastSi(), Math.min(range.mostSi(), value));
                if (Math.abs(value - nearest) > Limit.TOLERANCE * Math.abs(nearest)) {
                    Measure unit = range.shownIn();
                    String warning = pipe.from() + ": " + range.name() + " is "
                            + Quantity.ofSi(value, unit).rounded(4) + ", but the fluid '"
                            + medium.fluid().id() + "' holds only " + (value > nearest ? "up to " : "down to ")
                            + Quantity.ofSi(nearest, unit).rounded(4);
                    furthest.merge(
                            range.name(),
                            new Excess(Math.abs(value - nearest), warning),
                            (one, other) -> one.size() >= other.size() ? one : other);
                }
            }
        }
        return furthest.values().stream().map(Excess::warning).toList();
    }

    private static StreamExpr constant(Medium medium, WaterStream water) {
        return StreamExpr.of(
                medium,
                Expr.of(water.flowKgPerS()),
                i -> Expr.of(water.fraction(medium.species().get(i).name())),
                Expr.of(water.temperatureK()),
                Expr.of(water.pressurePa()));
    }
}

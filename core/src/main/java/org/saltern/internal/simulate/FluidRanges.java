package org.saltern.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.saltern.internal.plant.Limit;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.PipeResult;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/** Where a design takes its fluid beyond what the fluid's model holds for. */
final class FluidRanges {
    private record Excess(double size, String warning) {}

    private FluidRanges() {}

    /** One warning for each range, on the stream that is furthest outside it. */
    static List<String> warnings(Medium medium, List<PipeResult> pipes) {
        Map<String, Excess> furthest = new LinkedHashMap<>();
        for (PipeResult pipe : pipes) {
            for (Fluid.Validity range : ranges(medium, pipe, pipes)) {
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

    /** The thermal ranges count only where the heat capacity does: where waters of different temperatures meet. */
    private static List<Fluid.Validity> ranges(Medium medium, PipeResult pipe, List<PipeResult> pipes) {
        StreamExpr water = StreamExpr.of(medium, pipe.water());
        List<Fluid.Validity> ranges = new ArrayList<>(medium.fluid().validities(water));
        if (medium.fluid().solutesAddMass()
                && pipes.stream()
                        .anyMatch(other -> other.to().equals(pipe.to())
                                && Math.abs(other.water().temperatureK()
                                                - pipe.water().temperatureK())
                                        > 1e-6)) {
            ranges.addAll(medium.fluid().thermalValidities(water));
        }
        return ranges;
    }
}

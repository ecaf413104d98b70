package org.saltern.internal.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.saltern.internal.plant.Limit;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.PipeResult;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/** Where a design takes its fluid or a unit beyond the range that the model holds for. */
final class RangeWarnings {
    record Excess(double size, String warning) {}

    private RangeWarnings() {}

    /** One warning for each range, on the stream that is furthest outside it. */
    static List<String> ofFluid(Medium medium, List<PipeResult> pipes) {
        String fluid = "the fluid '" + medium.fluid().id() + "'";
        BinaryOperator<Excess> larger = BinaryOperator.maxBy(Comparator.comparingDouble(Excess::size));
        Map<String, Excess> furthest = new LinkedHashMap<>();
        for (PipeResult pipe : pipes) {
            for (Fluid.Validity range : ranges(medium, pipe, pipes)) {
                excess(pipe.from(), fluid, range, range.valueSi().value())
                        .ifPresent(excess -> furthest.merge(range.name(), excess, larger));
            }
        }
        return furthest.values().stream().map(Excess::warning).toList();
    }

    /** Empty for a value within the range. */
    static Optional<Excess> excess(String owner, String model, Fluid.Validity range, double value) {
        double end = Math.max(range.leastSi(), Math.min(range.mostSi(), value));
        if (!(Math.abs(value - end) > Limit.TOLERANCE * Math.abs(end))) {
            return Optional.empty();
        }
        Measure unit = range.shownIn();
        String warning = owner + ": " + range.name() + " is "
                + Quantity.ofSi(value, unit).rounded(4) + ", but " + model + " holds only "
                + (value > end ? "up to " : "down to ")
                + Quantity.ofSi(end, unit).rounded(4);
        return Optional.of(new Excess(Math.abs(value - end), warning));
    }

    /** The thermal ranges count only where the heat capacity does: where waters of different temperatures meet. */
    private static List<Fluid.Validity> ranges(Medium medium, PipeResult pipe, List<PipeResult> pipes) {
        StreamExpr water = StreamExpr.of(medium, pipe.water());
        List<Fluid.Validity> ranges = new ArrayList<>(medium.fluid().validities(water));
        double kelvin = pipe.water().temperatureK();
        Predicate<PipeResult> unlike =
                other -> other.to().equals(pipe.to()) && Math.abs(other.water().temperatureK() - kelvin) > 1e-6;
        if (medium.fluid().solutesAddMass() && pipes.stream().anyMatch(unlike)) {
            ranges.addAll(medium.fluid().thermalValidities(water));
        }
        return ranges;
    }
}

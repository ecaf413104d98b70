package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.saltern.expr.Expr;

/**
 * The response variable of a fit: an output itself, or the output per kg/s of inflow, or the logarithm of either.
 *
 * @param floor the least that the output can be
 */
record Response(boolean perInflow, boolean logarithmic, double floor) {
    /** The published forms fit the output as it is; the others try what suits its values. */
    static List<Response> candidates(Basis basis, double[] values, double[] inflows) {
        double least = Arrays.stream(values).min().orElseThrow();
        double floor = least >= 0 ? 0 : -Double.MAX_VALUE;
        if (!basis.logarithmic()) {
            return List.of(new Response(false, false, floor));
        }
        List<Response> responses =
                new ArrayList<>(List.of(new Response(false, false, floor), new Response(true, false, floor)));
        if (least > 0) {
            responses.add(new Response(growsWithFlow(values, inflows), true, floor));
        }
        return responses;
    }

    /** Such an output has to vanish with the flow, also below the range sampled. */
    private static boolean growsWithFlow(double[] values, double[] inflows) {
        double[] perInflow = new double[values.length];
        Arrays.setAll(perInflow, i -> Math.log(values[i] / inflows[i]));
        return spread(perInflow) < spread(Arrays.stream(values).map(Math::log).toArray());
    }

    private static double spread(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    double fromOutput(double output, double inflow) {
        double scaled = perInflow ? output / inflow : output;
        return logarithmic ? Math.log(scaled) : scaled;
    }

    Expr toOutput(Expr response, Expr inflow) {
        Expr scaled = logarithmic ? response.exp() : response.max(floor);
        return perInflow ? scaled.times(inflow) : scaled;
    }

    String nameOn(Basis basis) {
        return basis.name() + (logarithmic ? ", of log" : perInflow ? ", per inflow" : "");
    }
}

package org.saltern.internal.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.water.StreamExpr;

/** Compares the derivatives that a solver gets with differences. */
final class SlopeCheck {
    private static final double STEP = 1e-5;
    private static final double SLOPE_TOLERANCE = 1e-3;

    private SlopeCheck() {}

    /** A slope passes if it lies between the differences to either side, which also allows for a kink. */
    static Optional<String> breach(Flowsheet flowsheet, double[] point) {
        List<Expr> outputs = new ArrayList<>(List.of(flowsheet.objective()));
        flowsheet.limits().forEach(limit -> outputs.add(limit.value()));
        for (int pipe : flowsheet.pipeWork().keySet()) {
            StreamExpr stream = flowsheet.streams().pipe(pipe);
            outputs.addAll(List.of(stream.flow(), stream.pressure(), stream.temperature()));
            IntStream.range(0, stream.medium().size())
                    .mapToObj(stream::fraction)
                    .forEach(outputs::add);
        }
        Evaluator at = flowsheet.compile(outputs).evaluator();
        double[] here = valuesAt(at, point, 0, 0);
        double[][] slopes = new double[outputs.size()][point.length];
        at.jacobian(slopes);
        for (int i = 0; i < point.length; i++) {
            double step = STEP * Math.abs(point[i]);
            double[] above = valuesAt(at, point, i, step);
            double[] below = valuesAt(at, point, i, -step);
            for (int k = 0; k < here.length; k++) {
                double forward = (above[k] - here[k]) / step;
                double backward = (here[k] - below[k]) / step;
                double slack =
                        SLOPE_TOLERANCE * (Math.abs(slopes[k][i]) + 1e-2 * Math.abs(here[k] / point[i])) + 1e-14 / step;
                if (slopes[k][i] < Math.min(forward, backward) - slack
                        || slopes[k][i] > Math.max(forward, backward) + slack) {
                    return Optional.of("a derivative is " + slopes[k][i] + " where differences give " + backward
                            + " and " + forward + ", so the model is noisy");
                }
            }
        }
        return Optional.empty();
    }

    private static double[] valuesAt(Evaluator at, double[] point, int index, double step) {
        double[] moved = point.clone();
        if (step != 0) {
            moved[index] += step;
        }
        boolean solved = at.evaluate(moved);
        return IntStream.range(0, at.tape().outputCount())
                .mapToDouble(k -> solved ? at.output(k) : Double.NaN)
                .toArray();
    }
}

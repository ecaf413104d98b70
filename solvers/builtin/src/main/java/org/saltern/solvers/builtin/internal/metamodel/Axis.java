package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.saltern.expr.Expr;

/** An input that varies among the points fitted, with its position among all inputs and its range. */
record Axis(int input, double min, double max) {
    /** Of the range, at each end: random points fall just short of the bounds at which optima lie. */
    private static final double MARGIN = 0.03;

    static List<Axis> of(List<Point> points) {
        List<Axis> axes = new ArrayList<>();
        for (int i = 0; i < points.get(0).inputs().size(); i++) {
            int input = i;
            DoubleSummaryStatistics range = points.stream()
                    .mapToDouble(point -> point.inputs().get(input).value())
                    .summaryStatistics();
            Axis axis = new Axis(input, range.getMin(), range.getMax());
            if (axis.max - axis.min > 1e-9 * axis.magnitude()) {
                axes.add(axis);
            }
        }
        return axes;
    }

    /** The least value that a search may use. */
    double low() {
        return widened(-MARGIN);
    }

    double high() {
        return widened(1 + MARGIN);
    }

    /** Only scaled: a shift would change what the published products of squares can represent. */
    Expr raw(List<Expr> inputs) {
        return clipped(inputs).over(magnitude());
    }

    /** From -1 to 1 over the range; in the logarithm unless the input can be zero or less. */
    Expr logarithmic(List<Expr> inputs) {
        Expr share = min > 0
                ? clipped(inputs).over(min).log().over(Math.log(max / min))
                : clipped(inputs).minus(min).over(max - min);
        return share.times(2).minus(1);
    }

    /** A local solver also looks outside the range, where a polynomial would run away. */
    private Expr clipped(List<Expr> inputs) {
        return inputs.get(input).clip(widened(-3 * MARGIN), widened(1 + 3 * MARGIN));
    }

    private double widened(double share) {
        return min > 0 ? min * Math.pow(max / min, share) : min + share * (max - min);
    }

    private double magnitude() {
        return Math.max(Math.abs(min), Math.abs(max));
    }
}

package org.saltern.solvers.builtin.internal.lp;

import static org.saltern.solvers.builtin.internal.lp.BranchAndBound.ZERO;

import java.util.List;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound.Switch;
import org.saltern.solvers.builtin.internal.nlp.Vectors;

/** The best solution so far of a linear program with switches. */
final class Incumbent {
    private final double[] cost;
    private final List<Switch> switches;
    private double[] values = {};
    private double total = Double.POSITIVE_INFINITY;

    Incumbent(double[] cost, List<Switch> switches) {
        this.cost = cost;
        this.switches = switches;
    }

    boolean exists() {
        return values.length > 0;
    }

    double[] values() {
        return values.clone();
    }

    double cost() {
        return total;
    }

    /** Keeps a solution of a relaxation if it is one of the problem and the best yet. Gives its cost with all charges. */
    double offer(double[] offered) {
        double sum = Vectors.dot(cost, offered, offered.length);
        boolean valid = true;
        for (Switch one : switches) {
            if (offered[one.column()] > ZERO) {
                sum += one.charge();
                valid &= offered[one.column()] >= one.least() - ZERO;
            }
        }
        if (valid && sum < total) {
            total = sum;
            values = offered.clone();
        }
        return sum;
    }
}

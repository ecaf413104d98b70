package org.saltern.solvers.builtin.internal.lp;

import java.util.List;

/** The best solution so far of a linear program with switches. */
final class Incumbent {
    private final double[] cost;
    private final List<BranchAndBound.Switch> switches;
    private double[] values = {};
    private double total = Double.POSITIVE_INFINITY;

    Incumbent(double[] cost, List<BranchAndBound.Switch> switches) {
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
        double sum = 0;
        for (int j = 0; j < offered.length; j++) {
            sum += cost[j] * offered[j];
        }
        boolean valid = true;
        for (BranchAndBound.Switch one : switches) {
            if (offered[one.column()] > BranchAndBound.ZERO) {
                sum += one.charge();
                valid &= offered[one.column()] >= one.least() - BranchAndBound.ZERO;
            }
        }
        if (valid && sum < total) {
            total = sum;
            values = offered.clone();
        }
        return sum;
    }
}

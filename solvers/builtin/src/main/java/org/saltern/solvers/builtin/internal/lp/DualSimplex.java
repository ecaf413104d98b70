package org.saltern.solvers.builtin.internal.lp;

import java.util.Arrays;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;

/**
 * The dual simplex method with steepest-edge pricing and a bound-flipping ratio test. Every variable has two finite
 * bounds, so any basis is dual feasible once the others sit at the right end: a change of costs or bounds needs no
 * first phase, and a node of a search costs a few pivots.
 */
final class DualSimplex implements LpSolver.Session {
    private static final double FEASIBLE = 1e-10;
    private static final double LEAST_PIVOT = 1e-9;
    private static final double FLAT = 1e-13;
    /** Breaks ties between costs, on which the method could cycle. */
    private static final double PERTURBATION = 1e-10;

    private final Basis basis;
    private final int total;
    private final double[] lower;
    private final double[] upper;
    private final double[] trueCost;
    private final double[] cost;
    private final double[] values;
    private final double[] reduced;
    private final double[] pivotRow;
    private final double[] column;
    private final double[] shift;
    private final int[] candidates;

    DualSimplex(LinearProgram program) {
        basis = new Basis(program);
        total = basis.columns + basis.rows;
        lower = Arrays.copyOf(program.lower(), total);
        upper = Arrays.copyOf(program.upper(), total);
        for (int i = 0; i < basis.rows; i++) {
            LinearProgram.Row row = program.rows().get(i);
            // An open end is replaced by one that the row cannot reach.
            double reach = 1;
            for (int k = 0; k < row.size(); k++) {
                reach += 2
                        * Math.abs(row.coefficient(k))
                        * Math.max(Math.abs(lower[row.column(k)]), Math.abs(upper[row.column(k)]));
            }
            lower[basis.columns + i] = Double.isFinite(row.least()) ? row.least() : Math.min(-reach, row.most() - 1);
            upper[basis.columns + i] = Double.isFinite(row.most()) ? row.most() : Math.max(reach, row.least() + 1);
        }
        trueCost = new double[total];
        cost = new double[total];
        values = new double[total];
        reduced = new double[total];
        pivotRow = new double[total];
        column = new double[basis.rows];
        shift = new double[basis.rows];
        candidates = new int[total];
    }

    @Override
    public LpSolution solve(double[] costs, double[] boxLower, double[] boxUpper) {
        System.arraycopy(costs, 0, trueCost, 0, basis.columns);
        System.arraycopy(boxLower, 0, lower, 0, basis.columns);
        System.arraycopy(boxUpper, 0, upper, 0, basis.columns);
        for (int j = 0; j < basis.columns; j++) {
            cost[j] = costs[j] + PERTURBATION * (Math.abs(costs[j]) + 1e-3) * (0.5 + (j * 0.6180339887498949) % 1);
        }
        LpSolution solution = iterate();
        if (solution.status() == LpSolution.Status.FAILED) {
            basis.reset();
            solution = iterate();
        }
        return solution;
    }

    private LpSolution iterate() {
        recompute();
        boolean recomputed = true;
        for (int budget = 200 + 30 * basis.rows; budget > 0; budget--) {
            int row = leavingRow();
            if (row >= 0 && pivot(row)) {
                recomputed = false;
                if (basis.pivotsSinceRefresh < 100 + basis.rows) {
                    continue;
                }
                basis.refresh(column);
            } else if (recomputed) {
                return new LpSolution(
                        row < 0 ? LpSolution.Status.OPTIMAL : LpSolution.Status.INFEASIBLE,
                        Arrays.copyOf(values, basis.columns),
                        row < 0 ? duals(trueCost) : ray(row));
            }
            recompute();
            recomputed = true;
        }
        return new LpSolution(LpSolution.Status.FAILED, Arrays.copyOf(values, basis.columns), duals(trueCost));
    }

    private double[] duals(double[] costs) {
        double[] duals = new double[basis.rows];
        for (int i = 0; i < basis.rows; i++) {
            double price = costs[basis.basic[i]];
            for (int k = 0; price != 0 && k < basis.rows; k++) {
                duals[k] += price * basis.inverse[i][k];
            }
        }
        return duals;
    }

    /** Reduced costs and values from the basis alone. */
    private void recompute() {
        double[] duals = duals(cost);
        for (int variable : basis.basic) {
            values[variable] = 0;
        }
        for (int j = 0; j < total; j++) {
            reduced[j] = basis.isBasic[j] ? 0 : cost[j] - basis.dot(duals, j);
            if (!basis.isBasic[j]) {
                boolean atUpper = Math.abs(reduced[j]) <= 100 * FLAT
                        ? upper[j] - values[j] < values[j] - lower[j]
                        : reduced[j] < 0;
                values[j] = atUpper ? upper[j] : lower[j];
            }
        }
        // The second pass takes out the round-off of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < total; j++) {
                noteMove(j, values[j]);
            }
            applyMoves();
        }
    }

    private void noteMove(int variable, double distance) {
        for (int k = 0; distance != 0 && k < basis.entries[variable].length; k++) {
            shift[basis.entryRows[variable][k]] += basis.entries[variable][k] * distance;
        }
    }

    private void applyMoves() {
        for (int i = 0; i < basis.rows; i++) {
            double[] row = basis.inverse[i];
            double sum = 0;
            for (int k = 0; k < row.length; k++) {
                sum += row[k] * shift[k];
            }
            values[basis.basic[i]] -= sum;
        }
        Arrays.fill(shift, 0);
    }

    /** Above zero past the upper bound, below zero past the lower. */
    private double excess(int variable) {
        return Math.max(0, values[variable] - upper[variable]) + Math.min(0, values[variable] - lower[variable]);
    }

    private int leavingRow() {
        int best = -1;
        double steepest = 0;
        for (int i = 0; i < basis.rows; i++) {
            double excess = excess(basis.basic[i]);
            if (Math.abs(excess) > FEASIBLE && excess * excess > steepest * basis.weights[i]) {
                steepest = excess * excess / basis.weights[i];
                best = i;
            }
        }
        return best;
    }

    /** False if no variable can mend the row. */
    private boolean pivot(int row) {
        int leaving = basis.basic[row];
        double excess = excess(leaving);
        int count = 0;
        for (int j = 0; j < total; j++) {
            pivotRow[j] = basis.isBasic[j] || lower[j] == upper[j] ? 0 : basis.dot(basis.inverse[row], j);
            double helps = Math.signum(excess) * (values[j] == lower[j] ? pivotRow[j] : -pivotRow[j]);
            if (helps > LEAST_PIVOT) {
                candidates[count++] = j;
            }
        }
        int entering = ratioTest(count, Math.abs(excess));
        if (entering < 0) {
            return false;
        }
        basis.transform(entering, column);
        double bound = excess > 0 ? upper[leaving] : lower[leaving];
        double step = (values[leaving] - bound) / column[row];
        for (int i = 0; i < basis.rows; i++) {
            values[basis.basic[i]] -= step * column[i];
        }
        values[entering] += step;
        values[leaving] = bound;
        double dualStep = reduced[entering] / pivotRow[entering];
        for (int j = 0; j < total; j++) {
            reduced[j] -= dualStep * pivotRow[j];
        }
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        basis.pivot(row, entering, column);
        return true;
    }

    /** Flips the candidates that reach their other bound before the row is mended; the next one enters, or -1. */
    private int ratioTest(int count, double excess) {
        double left = excess;
        for (int flipped = 0; flipped < count; flipped++) {
            int next = nearest(flipped, count);
            int variable = candidates[next];
            left -= Math.abs(pivotRow[variable]) * (upper[variable] - lower[variable]);
            if (left <= FEASIBLE) {
                for (int k = 0; k < flipped; k++) {
                    int j = candidates[k];
                    double other = values[j] == lower[j] ? upper[j] : lower[j];
                    noteMove(j, other - values[j]);
                    values[j] = other;
                }
                if (flipped > 0) {
                    applyMoves();
                }
                return variable;
            }
            candidates[next] = candidates[flipped];
            candidates[flipped] = variable;
        }
        return -1;
    }

    /** Of the candidates whose ratios are least to within round-off, the one with the largest pivot (Harris). */
    private int nearest(int from, int to) {
        double limit = Double.POSITIVE_INFINITY;
        for (int k = from; k < to; k++) {
            limit = Math.min(limit, (room(candidates[k]) + FLAT) / Math.abs(pivotRow[candidates[k]]));
        }
        int best = from;
        double largest = 0;
        for (int k = from; k < to; k++) {
            double size = Math.abs(pivotRow[candidates[k]]);
            if (size > largest && room(candidates[k]) <= limit * size) {
                largest = size;
                best = k;
            }
        }
        return best;
    }

    private double room(int variable) {
        return Math.max(0, values[variable] == lower[variable] ? reduced[variable] : -reduced[variable]);
    }

    private double[] ray(int row) {
        double sign = Math.signum(excess(basis.basic[row]));
        return Arrays.stream(basis.inverse[row]).map(entry -> sign * entry).toArray();
    }
}

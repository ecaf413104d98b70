package org.saltern.solvers.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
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
    /** A ray this near to a proof shows a program on the edge of feasibility, on which a second solve gains nothing. */
    private static final double MARGINAL = 1e-8;

    /** Breaks ties between costs, on which the method could cycle. */
    private static final double PERTURBATION = 1e-10;

    /** The stop flag is read after so many pivots, which lets a small program finish. */
    private static final int PIVOTS_PER_POLL = 64;

    private final LinearProgram program;
    private final BooleanSupplier stop;
    private final int mostPivots;
    private final SparseMatrix matrix;
    private final Basis basis;
    private final int total;
    private final double[] lower;
    private final double[] upper;
    private final double[] trueCost;
    private final double[] cost;
    private final double[] values;
    private final double[] reduced;
    /** By variable, while it is basic: the squared norm of its row of the inverse. */
    private final double[] weights;

    private final double[] inverseRow;
    private final double[] pivotRow;
    private final double[] column;
    private final double[] shift;
    private final int[] movable;
    private final int[] candidates;
    private int movableCount;

    DualSimplex(LinearProgram program, BooleanSupplier stop, int mostPivots) {
        this.program = program;
        this.mostPivots = mostPivots;
        this.stop = stop;
        matrix = new SparseMatrix(program);
        basis = new Basis(matrix);
        total = matrix.columns + matrix.rows;
        lower = Arrays.copyOf(program.lower(), total);
        upper = Arrays.copyOf(program.upper(), total);
        for (int i = 0; i < matrix.rows; i++) {
            LinearProgram.Row row = program.rows().get(i);
            // An open end is replaced by one that the row cannot reach.
            double lowest = 0;
            double highest = 0;
            for (int k = 0; k < row.size(); k++) {
                double coefficient = row.coefficient(k);
                lowest += coefficient * (coefficient > 0 ? lower : upper)[row.column(k)];
                highest += coefficient * (coefficient > 0 ? upper : lower)[row.column(k)];
            }
            double beyond = 0.01 * (1 + highest - lowest);
            upper[matrix.columns + i] =
                    Double.isFinite(row.least()) ? -row.least() : beyond - Math.min(lowest, row.most());
            lower[matrix.columns + i] =
                    Double.isFinite(row.most()) ? -row.most() : -beyond - Math.max(highest, row.least());
        }
        trueCost = new double[total];
        cost = new double[total];
        values = new double[total];
        reduced = new double[total];
        weights = new double[total];
        Arrays.fill(weights, 1);
        inverseRow = new double[matrix.rows];
        pivotRow = new double[total];
        column = new double[matrix.rows];
        shift = new double[matrix.rows];
        movable = new int[total];
        candidates = new int[total];
    }

    @Override
    public BitSet basis() {
        BitSet basic = new BitSet(total);
        for (int variable : basis.basic) {
            basic.set(variable);
        }
        return basic;
    }

    @Override
    public void startFrom(BitSet basic) {
        for (int j = 0; j < total; j++) {
            weights[j] = basis.isBasic[j] ? weights[j] : 1;
            basis.isBasic[j] = basic.get(j);
        }
        basis.factor();
    }

    @Override
    public LpSolution solve(double[] costs, double[] boxLower, double[] boxUpper) {
        System.arraycopy(costs, 0, trueCost, 0, matrix.columns);
        System.arraycopy(boxLower, 0, lower, 0, matrix.columns);
        System.arraycopy(boxUpper, 0, upper, 0, matrix.columns);
        for (int j = 0; j < matrix.columns; j++) {
            double spread = 0.5 + (j * 40_503 & 0xFFFF) / 65_536.0;
            cost[j] = costs[j] + PERTURBATION * (Math.abs(costs[j]) + 1e-3) * spread;
        }
        LpSolution solution = iterate();
        if (solution.status() == LpSolution.Status.FAILED && !stop.getAsBoolean()) {
            basis.reset();
            Arrays.fill(weights, 1);
            solution = iterate();
        }
        if (!hasFailed(solution) || stop.getAsBoolean() || !OjAlgoBackEnd.fitsInMemory(program)) {
            return solution;
        }
        LpSolution second = new OjAlgoSolve(program, boxLower, boxUpper, stop).minimise(costs);
        // Even the duals of a solve that stalled give a bound.
        return second.status() == LpSolution.Status.FAILED ? solution : second;
    }

    /** Whether it gave up, or claims that there is no solution on a ray that is far from proving it. */
    private boolean hasFailed(LpSolution solution) {
        return solution.status() == LpSolution.Status.INFEASIBLE
                ? !(program.provenBound(new double[matrix.columns], lower, upper, solution.duals()) > -MARGINAL)
                : solution.status() == LpSolution.Status.FAILED;
    }

    private LpSolution iterate() {
        recompute();
        boolean recomputed = true;
        for (int step = 1; step <= mostPivots && (step % PIVOTS_PER_POLL != 0 || !stop.getAsBoolean()); step++) {
            int row = leavingRow();
            int entering = row < 0 ? -1 : entering(row);
            if (entering >= 0) {
                recomputed = false;
                if (pivot(row, entering) && !basis.isStale()) {
                    continue;
                }
                basis.factor();
            } else if (recomputed) {
                if (!Double.isFinite(sumOfBasicValues())) {
                    break;
                }
                return new LpSolution(
                        row < 0 ? LpSolution.Status.OPTIMAL : LpSolution.Status.INFEASIBLE,
                        Arrays.copyOf(values, matrix.columns),
                        row < 0 ? duals(trueCost) : ray(row));
            }
            recompute();
            recomputed = true;
        }
        return new LpSolution(LpSolution.Status.FAILED, Arrays.copyOf(values, matrix.columns), duals(trueCost));
    }

    /** Not a number if the factors have overflowed; such values pass every test of a bound. */
    private double sumOfBasicValues() {
        double sum = 0;
        for (int variable : basis.basic) {
            sum += values[variable];
        }
        return sum;
    }

    private double[] duals(double[] costs) {
        double[] duals = new double[matrix.rows];
        for (int i = 0; i < matrix.rows; i++) {
            duals[i] = costs[basis.basic[i]];
        }
        basis.solveTransposed(duals);
        return duals;
    }

    /** Reduced costs and values from the basis alone. */
    private void recompute() {
        double[] duals = duals(cost);
        System.arraycopy(cost, 0, reduced, 0, total);
        for (int i = 0; i < matrix.rows; i++) {
            if (duals[i] != 0) {
                matrix.addRow(i, -duals[i], reduced);
            }
        }
        for (int j = 0; j < total; j++) {
            if (basis.isBasic[j]) {
                reduced[j] = 0;
            } else {
                boolean atUpper = Math.abs(reduced[j]) <= 100 * FLAT
                        ? upper[j] - values[j] < values[j] - lower[j]
                        : reduced[j] < 0;
                values[j] = atUpper ? upper[j] : lower[j];
            }
        }
        // A second pass takes out the round-off of a long first move.
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < total; j++) {
                if (values[j] != 0) {
                    matrix.addColumn(j, values[j], shift);
                }
            }
            if (applyShift() < 1e-3) {
                break;
            }
        }
    }

    /** Moves the basic variables to cancel {@link #shift}, and gives the sum of the moves. */
    private double applyShift() {
        basis.solve(shift);
        double moved = 0;
        for (int i = 0; i < matrix.rows; i++) {
            values[basis.basic[i]] -= shift[i];
            moved += Math.abs(shift[i]);
            shift[i] = 0;
        }
        return moved;
    }

    /** Above zero past the upper bound, below zero past the lower. */
    private double excess(int variable) {
        double value = values[variable];
        return value > upper[variable]
                ? value - upper[variable]
                : value < lower[variable] ? value - lower[variable] : 0;
    }

    private int leavingRow() {
        int best = -1;
        double steepest = 0;
        for (int i = 0; i < matrix.rows; i++) {
            int variable = basis.basic[i];
            double excess = excess(variable);
            if (Math.abs(excess) > FEASIBLE && excess * excess > steepest * weights[variable]) {
                steepest = excess * excess / weights[variable];
                best = i;
            }
        }
        return best;
    }

    /** Computes the row of the tableau, and gives the variable that repairs it, or -1 if none can. */
    private int entering(int row) {
        Arrays.fill(inverseRow, 0);
        inverseRow[row] = 1;
        basis.solveTransposed(inverseRow);
        Arrays.fill(pivotRow, 0);
        double norm = 0;
        for (int i = 0; i < matrix.rows; i++) {
            if (Math.abs(inverseRow[i]) > EtaFile.NEGLIGIBLE) {
                matrix.addRow(i, inverseRow[i], pivotRow);
                norm += inverseRow[i] * inverseRow[i];
            }
        }
        weights[basis.basic[row]] = norm;
        double excess = excess(basis.basic[row]);
        int count = 0;
        movableCount = 0;
        for (int j = 0; j < total; j++) {
            if (pivotRow[j] != 0 && !basis.isBasic[j] && lower[j] != upper[j]) {
                movable[movableCount++] = j;
                if (((values[j] == lower[j]) == (excess > 0) ? pivotRow[j] : -pivotRow[j]) > LEAST_PIVOT) {
                    candidates[count++] = j;
                }
            }
        }
        return ratioTest(shortlist(count, Math.abs(excess)), Math.abs(excess));
    }

    /** False, with the basis as it was, if the factors have drifted. */
    private boolean pivot(int row, int entering) {
        Arrays.fill(column, 0);
        matrix.addColumn(entering, 1, column);
        basis.solve(column);
        double pivot = column[row];
        if (pivot == 0 || (!basis.isFresh() && Math.abs(pivot - pivotRow[entering]) > 1e-7 * Math.abs(pivot))) {
            return false;
        }
        int leaving = basis.basic[row];
        double bound =
                values[leaving] - lower[leaving] > upper[leaving] - values[leaving] ? upper[leaving] : lower[leaving];
        double step = (values[leaving] - bound) / pivot;
        double weight = weights[leaving];
        basis.solve(inverseRow);
        for (int i = 0; i < matrix.rows; i++) {
            if (column[i] != 0) {
                int variable = basis.basic[i];
                double ratio = column[i] / pivot;
                double updated = weights[variable] + ratio * (ratio * weight - 2 * inverseRow[i]);
                weights[variable] = updated > 1e-4 ? updated : 1e-4;
                values[variable] -= step * column[i];
            }
        }
        weights[entering] = weight / (pivot * pivot);
        values[entering] += step;
        values[leaving] = bound;
        double dualStep = reduced[entering] / pivotRow[entering];
        for (int k = 0; k < movableCount; k++) {
            reduced[movable[k]] -= dualStep * pivotRow[movable[k]];
        }
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        basis.replace(row, entering, column);
        return true;
    }

    /** Moves to the front enough of the candidates with the least ratios to repair the row, and gives their number. */
    private int shortlist(int count, double excess) {
        int taken = count > 16 ? 0 : count;
        double left = excess;
        for (double limit = 1e-12; taken < count && left > 0; ) {
            double next = Double.POSITIVE_INFINITY;
            for (int k = taken; k < count; k++) {
                int variable = candidates[k];
                double size = Math.abs(pivotRow[variable]);
                double room = room(variable);
                if (room <= limit * size) {
                    left -= size * (upper[variable] - lower[variable]);
                    candidates[k] = candidates[taken];
                    candidates[taken++] = variable;
                } else if (room < next * size) {
                    next = room / size;
                }
            }
            limit = 3 * next;
        }
        return taken;
    }

    /** Flips the candidates that reach their other bound before the row is repaired; the next one enters, or -1. */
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
                    matrix.addColumn(j, other - values[j], shift);
                    values[j] = other;
                }
                if (flipped > 0) {
                    applyShift();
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
            double size = Math.abs(pivotRow[candidates[k]]);
            double room = room(candidates[k]) + FLAT;
            limit = room < limit * size ? room / size : limit;
        }
        int best = from;
        double largest = 0;
        for (int k = from; k < to; k++) {
            double size = Math.abs(pivotRow[candidates[k]]);
            if (size > largest && room(candidates[k]) <= limit * size * (1 + 1e-15)) {
                largest = size;
                best = k;
            }
        }
        return best;
    }

    private double room(int variable) {
        double room = values[variable] == lower[variable] ? reduced[variable] : -reduced[variable];
        return room > 0 ? room : 0;
    }

    private double[] ray(int row) {
        double sign = Math.signum(excess(basis.basic[row]));
        double[] ray = new double[matrix.rows];
        for (int i = 0; i < ray.length; i++) {
            ray[i] = sign * inverseRow[i];
        }
        return ray;
    }
}

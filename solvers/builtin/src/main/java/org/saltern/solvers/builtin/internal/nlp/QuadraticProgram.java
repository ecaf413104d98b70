package org.saltern.solvers.builtin.internal.nlp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Minimises {@code x'Hx/2 + g'x} for a positive definite H, subject to bounds and to rows {@code a'x + c <= 0} or
 * {@code = 0}, by the dual active-set method of Goldfarb and Idnani (1983). Dense, and allocates only when made.
 */
final class QuadraticProgram {
    private static final double FEASIBLE = 1e-11;
    private static final double DEPENDENT = 1e-20;

    /** The stop flag is read after about so many multiplications, which lets a small program finish. */
    private static final long WORK_PER_POLL = 5_000_000;

    // The caller fills these, for as many variables and rows as it then asks to solve.
    final double[][] hessian;
    final double[] gradient;
    final double[] lower;
    final double[] upper;
    final double[][] rows;
    final double[] constants;
    final boolean[] equality;

    final double[] solution;
    /** Of the rows; not negative for an inequality. */
    final double[] multipliers;

    /** Row k is column k of the paper's J, whose last rows span the directions that keep the active set active. */
    private final double[][] basis;
    /** Row k is column k of the paper's upper triangular R. */
    private final double[][] triangle;
    /** Constraints are numbered rows first, then a lower and an upper bound for each variable. */
    private final int[] active;

    private final double[] activeSign;
    private final boolean[] isActive;
    private final double[] duals;
    private final double[] rowNorms;
    private final double[] rotated;
    private final double[] dualStep;
    private final BooleanSupplier stop;
    private long work;
    private int size;
    private int rowCount;
    private int activeCount;

    QuadraticProgram(int mostVariables, int mostRows, BooleanSupplier stop) {
        this.stop = stop;
        hessian = new double[mostVariables][mostVariables];
        gradient = new double[mostVariables];
        lower = new double[mostVariables];
        upper = new double[mostVariables];
        rows = new double[mostRows][mostVariables];
        constants = new double[mostRows];
        equality = new boolean[mostRows];
        solution = new double[mostVariables];
        multipliers = new double[mostRows];
        basis = new double[mostVariables][mostVariables];
        triangle = new double[mostVariables][mostVariables];
        active = new int[mostVariables + 1];
        activeSign = new double[mostVariables + 1];
        isActive = new boolean[mostRows + 2 * mostVariables];
        duals = new double[mostVariables + 1];
        rowNorms = new double[mostRows];
        rotated = new double[mostVariables];
        dualStep = new double[mostVariables];
    }

    /** False if the constraints contradict each other, H is not positive definite, or it was stopped. H is overwritten. */
    boolean solve(int variables, int rowsInUse) {
        size = variables;
        rowCount = rowsInUse;
        activeCount = 0;
        work = 0;
        Arrays.fill(isActive, false);
        if (!factorHessian()) {
            return false;
        }
        startUnconstrained();
        for (int budget = 5 * (size + rowCount) + 20; budget > 0; budget--) {
            int worst = mostViolated();
            if (worst < 0) {
                collectMultipliers();
                return true;
            }
            if (!enforce(worst)) {
                return false;
            }
        }
        return false;
    }

    private boolean isStoppedAfter(long multiplications) {
        work += multiplications;
        if (work < WORK_PER_POLL) {
            return false;
        }
        work = 0;
        return stop.getAsBoolean();
    }

    /** Cholesky in place, then the inverse of the factor as the first basis. */
    private boolean factorHessian() {
        for (int i = 0; i < size; i++) {
            double[] row = hessian[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Vectors.dot(row, hessian[j], j)) / hessian[j][j];
            }
            double pivot = row[i] - Vectors.dot(row, row, i);
            if (!(pivot > 1e-14 * row[i]) || isStoppedAfter((long) i * i)) {
                return false;
            }
            row[i] = Math.sqrt(pivot);
            double[] inverse = basis[i];
            Arrays.fill(inverse, 0, size, 0);
            inverse[i] = 1 / row[i];
            for (int j = 0; j < i; j++) {
                Vectors.addScaled(inverse, -row[j] / row[i], basis[j], j + 1);
            }
        }
        return true;
    }

    private void startUnconstrained() {
        Arrays.fill(solution, 0);
        for (int k = 0; k < size; k++) {
            Vectors.addScaled(solution, -Vectors.dot(basis[k], gradient, size), basis[k], size);
        }
        for (int i = 0; i < rowCount; i++) {
            rowNorms[i] = Math.max(1e-6, Math.sqrt(Vectors.dot(rows[i], rows[i], size)));
        }
    }

    private int mostViolated() {
        int worst = -1;
        double most = FEASIBLE;
        for (int c = 0; c < rowCount + 2 * size; c++) {
            if (!isActive[c]) {
                double excess = excess(c);
                double distance = c >= rowCount ? excess : (equality[c] ? Math.abs(excess) : excess) / rowNorms[c];
                if (distance > most) {
                    most = distance;
                    worst = c;
                }
            }
        }
        return worst;
    }

    private double excess(int constraint) {
        if (constraint < rowCount) {
            return Vectors.dot(rows[constraint], solution, size) + constants[constraint];
        }
        int variable = (constraint - rowCount) >> 1;
        return ((constraint - rowCount) & 1) == 0
                ? lower[variable] - solution[variable]
                : solution[variable] - upper[variable];
    }

    /** Moves until the constraint holds, dropping on the way those whose multipliers reach zero. */
    private boolean enforce(int constraint) {
        double sign = Math.signum(excess(constraint));
        double dual = 0;
        for (int drops = 0; drops <= size; drops++) {
            rotateNormal(constraint, sign);
            double free = 0;
            for (int k = activeCount; k < size; k++) {
                free += rotated[k] * rotated[k];
            }
            boolean independent = free > DEPENDENT * Vectors.dot(rotated, rotated, size);
            double full = independent ? sign * excess(constraint) / free : Double.POSITIVE_INFINITY;
            int blocking = firstToReachZero();
            double partial = blocking < 0 ? Double.POSITIVE_INFINITY : duals[blocking] / dualStep[blocking];
            double step = Math.min(full, partial);
            if (!Double.isFinite(step) || isStoppedAfter((long) size * (3 * size + rowCount))) {
                return false;
            }
            for (int k = activeCount; independent && k < size; k++) {
                Vectors.addScaled(solution, step * rotated[k], basis[k], size);
            }
            Vectors.addScaled(duals, -step, dualStep, activeCount);
            dual += step;
            if (full <= partial) {
                activate(constraint, sign, dual);
                return true;
            }
            deactivate(blocking);
        }
        return false;
    }

    /** The inward normal of a constraint, in the basis. */
    private void rotateNormal(int constraint, double sign) {
        int bound = constraint - rowCount;
        for (int k = 0; k < size; k++) {
            rotated[k] = bound < 0
                    ? -sign * Vectors.dot(basis[k], rows[constraint], size)
                    : (1 - 2 * (bound & 1)) * basis[k][bound >> 1];
        }
    }

    private int firstToReachZero() {
        System.arraycopy(rotated, 0, dualStep, 0, activeCount);
        int first = -1;
        for (int k = activeCount - 1; k >= 0; k--) {
            dualStep[k] /= triangle[k][k];
            Vectors.addScaled(dualStep, -dualStep[k], triangle[k], k);
            boolean mayLeave = active[k] >= rowCount || !equality[active[k]];
            if (mayLeave && dualStep[k] > 0 && (first < 0 || duals[k] * dualStep[first] < duals[first] * dualStep[k])) {
                first = k;
            }
        }
        return first;
    }

    private void activate(int constraint, double sign, double dual) {
        for (int k = size - 1; k > activeCount; k--) {
            if (rotated[k] != 0) {
                double length = Math.sqrt(rotated[k - 1] * rotated[k - 1] + rotated[k] * rotated[k]);
                rotateBasis(k - 1, rotated[k - 1] / length, rotated[k] / length);
                rotated[k - 1] = length;
            }
        }
        System.arraycopy(rotated, 0, triangle[activeCount], 0, activeCount + 1);
        active[activeCount] = constraint;
        activeSign[activeCount] = sign;
        duals[activeCount++] = dual;
        isActive[constraint] = true;
    }

    private void deactivate(int position) {
        isActive[active[position]] = false;
        activeCount--;
        double[] freed = triangle[position];
        for (int k = position; k < activeCount; k++) {
            active[k] = active[k + 1];
            activeSign[k] = activeSign[k + 1];
            duals[k] = duals[k + 1];
            triangle[k] = triangle[k + 1];
        }
        triangle[activeCount] = freed;
        for (int k = position; k < activeCount; k++) {
            double length = Math.sqrt(triangle[k][k] * triangle[k][k] + triangle[k][k + 1] * triangle[k][k + 1]);
            double cos = triangle[k][k] / length;
            double sin = triangle[k][k + 1] / length;
            for (int later = k; later < activeCount; later++) {
                double[] column = triangle[later];
                double first = column[k];
                column[k] = cos * first + sin * column[k + 1];
                column[k + 1] = cos * column[k + 1] - sin * first;
            }
            rotateBasis(k, cos, sin);
        }
    }

    private void rotateBasis(int k, double cos, double sin) {
        double[] first = basis[k];
        double[] second = basis[k + 1];
        for (int i = 0; i < size; i++) {
            double a = first[i];
            first[i] = cos * a + sin * second[i];
            second[i] = cos * second[i] - sin * a;
        }
    }

    private void collectMultipliers() {
        Arrays.fill(multipliers, 0);
        for (int k = 0; k < activeCount; k++) {
            if (active[k] < rowCount) {
                multipliers[active[k]] = activeSign[k] * duals[k];
            }
        }
    }
}

package org.saltern.lp;

import java.util.List;

/**
 * Rows {@code least <= a'x <= most} over columns that all have finite bounds. Whoever builds one scales it, so that
 * values and coefficients are near one: back ends give wrong optima on programs in plant units.
 */
public final class LinearProgram {
    /** One sparse row; either end may be infinite. */
    public static final class Row {
        private final int[] columns;
        private final double[] coefficients;
        private final double least;
        private final double most;

        /** Copies the arrays, which are of one length. */
        public Row(int[] columns, double[] coefficients, double least, double most) {
            this.columns = columns.clone();
            this.coefficients = coefficients.clone();
            this.least = least;
            this.most = most;
        }

        /** The number of entries. */
        public int size() {
            return columns.length;
        }

        /** The column of an entry. */
        public int column(int entry) {
            return columns[entry];
        }

        /** The coefficient of an entry. */
        public double coefficient(int entry) {
            return coefficients[entry];
        }

        /** The lower end of the row. */
        public double least() {
            return least;
        }

        /** The upper end of the row. */
        public double most() {
            return most;
        }
    }

    /** Covers the round-off of the sums in {@link #provenBound}, relative to the sizes of their terms. */
    private static final double MARGIN = 1e-14;

    private final List<Row> rows;
    private final double[] lower;
    private final double[] upper;

    /** Copies the bounds, which are by column. */
    public LinearProgram(List<Row> rows, double[] lower, double[] upper) {
        this.rows = List.copyOf(rows);
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    /** In the order that duals have. */
    public List<Row> rows() {
        return rows;
    }

    /** The number of variables. */
    public int columnCount() {
        return lower.length;
    }

    /** A copy of the lower bounds, by column. */
    public double[] lower() {
        return lower.clone();
    }

    /** A copy of the upper bounds, by column. */
    public double[] upper() {
        return upper.clone();
    }

    /** The costs less what the multipliers of the rows charge each column, as {@link #provenBound} takes them. */
    public double[] reducedCosts(double[] cost, double[] duals) {
        double[] reduced = cost.clone();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (duals[i] != 0 && Double.isFinite(duals[i] > 0 ? row.least : row.most)) {
                for (int k = 0; k < row.columns.length; k++) {
                    reduced[row.columns[k]] -= duals[i] * row.coefficients[k];
                }
            }
        }
        return reduced;
    }

    /**
     * A lower bound on {@code cost'x} over the rows and a box, from any multipliers at all: poor ones only make it weak.
     * So nothing a back end claims has to be trusted. With a cost of zero, a bound above zero proves infeasibility.
     */
    public double provenBound(double[] cost, double[] boxLower, double[] boxUpper, double[] duals) {
        double[] reduced = cost.clone();
        double[] magnitude = new double[cost.length];
        double bound = 0;
        double terms = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double side = duals[i] > 0 ? row.least : row.most;
            if (duals[i] != 0 && Double.isFinite(side)) {
                bound += duals[i] * side;
                terms += Math.abs(duals[i] * side);
                for (int k = 0; k < row.columns.length; k++) {
                    reduced[row.columns[k]] -= duals[i] * row.coefficients[k];
                    magnitude[row.columns[k]] += Math.abs(duals[i] * row.coefficients[k]);
                }
            }
        }
        for (int j = 0; j < cost.length; j++) {
            double error = MARGIN * (magnitude[j] + Math.abs(cost[j]));
            double atLower = reduced[j] * boxLower[j] - error * Math.abs(boxLower[j]);
            double atUpper = reduced[j] * boxUpper[j] - error * Math.abs(boxUpper[j]);
            bound += Math.min(atLower, atUpper);
            terms += Math.abs(Math.min(atLower, atUpper));
        }
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound - MARGIN * (rows.size() + cost.length) * terms;
    }
}

package org.saltern.solvers.builtin.internal.lp;

import java.util.BitSet;
import org.saltern.lp.LinearProgram;
import org.saltern.solvers.builtin.internal.nlp.Vectors;

/**
 * The columns of a linear program whose bounds only stand in for infinity, since back ends take finite ones. Duals prove
 * a bound for the program without the stand-ins if no reduced cost points towards one of them.
 *
 * @param below the columns that have no lower bound of their own; {@code above} likewise
 */
public record OpenColumns(LinearProgram program, BitSet below, BitSet above) {
    /** A reduced cost this small beside the terms that cancel in it is zero, as that of a free recycle is. */
    private static final double CANCELLED = 1e-10;

    /** A dual this small beside the largest is noise of the factors. Any multipliers give a bound, so it may be dropped. */
    private static final double NOISE = 1e-14;

    /**
     * As {@link LinearProgram#provenBound}, but for columns of any size. An end of the box that is still the program's
     * stand-in counts as infinite.
     */
    public double provenBound(double[] cost, double[] lower, double[] upper, double[] duals) {
        if (below.isEmpty() && above.isEmpty()) {
            return program.provenBound(cost, lower, upper, duals);
        }
        double[] cleaned = cleaned(duals);
        return passesAStandIn(cost, lower, upper, cleaned)
                ? Double.NEGATIVE_INFINITY
                : program.provenBound(cost, lower, upper, cleaned);
    }

    /** Whether the duals would move some column beyond its stand-in. */
    private boolean passesAStandIn(double[] cost, double[] lower, double[] upper, double[] duals) {
        double[] reduced = program.reducedCosts(cost, duals);
        double[] terms = new double[cost.length];
        for (int i = 0; i < duals.length; i++) {
            LinearProgram.Row row = program.rows().get(i);
            boolean counts = duals[i] != 0 && Double.isFinite(duals[i] > 0 ? row.least() : row.most());
            for (int k = 0; counts && k < row.size(); k++) {
                terms[row.column(k)] += Math.abs(duals[i] * row.coefficient(k));
            }
        }
        double[] least = program.lower();
        double[] most = program.upper();

        for (int j = 0; j < cost.length; j++) {
            boolean open = reduced[j] < 0 ? above.get(j) && upper[j] == most[j] : below.get(j) && lower[j] == least[j];
            if (open && !(Math.abs(reduced[j]) <= CANCELLED * terms[j])) {
                return true;
            }
        }
        return false;
    }

    private static double[] cleaned(double[] duals) {
        double largest = Vectors.largest(duals, duals.length);
        double[] cleaned = new double[duals.length];
        for (int i = 0; i < duals.length; i++) {
            cleaned[i] = Math.abs(duals[i]) <= NOISE * largest ? 0 : duals[i];
        }
        return cleaned;
    }
}

package org.saltern.lp;

/** What a back end says of one solve. */
public final class LpSolution {
    /** A claim, to be checked with {@link LinearProgram#provenBound}. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        /** It gave up. */
        FAILED
    }

    private final Status status;
    private final double[] values;
    private final double[] duals;

    /**
     * Takes over both arrays.
     *
     * @param duals by row, positive where {@code least} binds and negative where {@code most} does; for an infeasible
     *     program, a ray that shows it
     */
    public LpSolution(Status status, double[] values, double[] duals) {
        this.status = status;
        this.values = values;
        this.duals = duals;
    }

    /** What the back end claims. */
    public Status status() {
        return status;
    }

    /** A copy, by column. */
    public double[] values() {
        return values.clone();
    }

    /** A copy, by row, with the signs that the constructor describes. */
    public double[] duals() {
        return duals.clone();
    }
}

package org.saltern.solvers.builtin.internal.lp;

/** What branching on each variable has added to the bound so far, for each unit of distance, down and up. */
public final class PseudoCosts {
    private final double[] sums;
    private final int[] counts;
    private final double[] allSums = {0, 0};
    private final int[] allCounts = {0, 0};

    public PseudoCosts(int variables) {
        sums = new double[2 * variables];
        counts = new int[2 * variables];
    }

    public void record(int variable, boolean up, double gainPerDistance) {
        int side = up ? 1 : 0;
        sums[2 * variable + side] += gainPerDistance;
        counts[2 * variable + side]++;
        allSums[side] += gainPerDistance;
        allCounts[side]++;
    }

    /** A variable that was never branched on is expected to do as the others did, or else to give {@code unknown}. */
    public double expected(int variable, boolean up, double unknown) {
        int side = up ? 1 : 0;
        int at = 2 * variable + side;
        return counts[at] > 0 ? sums[at] / counts[at] : allCounts[side] > 0 ? allSums[side] / allCounts[side] : unknown;
    }

    public int count(int variable) {
        return counts[2 * variable] + counts[2 * variable + 1];
    }
}

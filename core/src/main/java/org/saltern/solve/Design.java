package org.saltern.solve;

import java.util.BitSet;

/** One plant out of a {@link Superstructure}: its open pipes, their shares of each outlet's flow, and a value for every decision. */
public final class Design {
    private final BitSet open;
    private final double[] shares;
    private final double[] values;

    /** An open pipe may have a share of zero; values of units that are not installed are ignored. */
    public Design(BitSet open, double[] shares, double[] values) {
        this.open = (BitSet) open.clone();
        this.shares = shares.clone();
        this.values = values.clone();
    }

    /** A copy, by position among the pipes. */
    public BitSet openPipes() {
        return (BitSet) open.clone();
    }

    /** Of the flow of the pipe's outlet. */
    public double share(int pipe) {
        return shares[pipe];
    }

    /** In SI. */
    public double value(int decision) {
        return values[decision];
    }

    /** A copy, by pipe. */
    public double[] shares() {
        return shares.clone();
    }

    /** A copy, by decision. */
    public double[] values() {
        return values.clone();
    }
}

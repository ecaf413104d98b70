package org.saltern.cost;

import org.saltern.expr.Expr;

/**
 * A class of equipment in the module costing of Turton et al., Analysis, Synthesis and Design of Chemical Processes,
 * Appendix A. One item costs {@code log10(USD) = k1 + k2 log10(size) + k3 log10(size)^2} at a cost index of 397.
 *
 * @param smallest the least size of the fit, in its own unit, such as m2; a smaller item is priced as this one
 * @param largest the greatest size; a larger duty is split among as few equal items as will do
 */
public record Equipment(double k1, double k2, double k3, double smallest, double largest) {
    private static final double BASE_INDEX = 397;
    private static final double FEES_AND_CONTINGENCY = 1.18;
    private static final double LN_10 = Math.log(10);

    /** A duty is split among at most twice this many items. */
    private static final int LARGEST_STEP = 2048;

    public Equipment {
        if (!(smallest > 0 && smallest <= largest)) {
            throw new IllegalArgumentException("The sizes " + smallest + " to " + largest + " are no range");
        }
    }

    /** The total module cost in the money of the case: the purchase, installed, with 18 % for fees and contingency. */
    public Expr investmentUsd(Expr size, Expr bareModuleFactor, Economics economics) {
        return purchaseUsd(size).times(installed(bareModuleFactor, economics));
    }

    /** The same with no steps: beyond the largest size, the cost is in proportion to the duty. */
    public Expr steplessInvestmentUsd(Expr size, Expr bareModuleFactor, Economics economics) {
        return oneItemUsd(size.min(largest))
                .times(size.over(largest).max(1))
                .times(installed(bareModuleFactor, economics));
    }

    private static Expr installed(Expr bareModuleFactor, Economics economics) {
        return bareModuleFactor.times(FEES_AND_CONTINGENCY * economics.dollarAt(BASE_INDEX));
    }

    /** What the items for this size cost to buy, in carbon steel and at the index of the fit. */
    Expr purchaseUsd(Expr size) {
        Expr items = items(size);
        return items.times(oneItemUsd(size.over(items)));
    }

    private Expr oneItemUsd(Expr size) {
        Expr log = size.max(smallest).log().over(LN_10);
        return log.times(k3).plus(k2).times(log).plus(k1).times(LN_10).exp();
    }

    /** The size over the largest, rounded up one binary digit at a time. */
    private Expr items(Expr size) {
        Expr full = Expr.ZERO;
        for (int step = LARGEST_STEP; step >= 1; step /= 2) {
            Expr more = full.plus(step);
            full = more.minus(size.over(largest)).ifBelow(0, more, full);
        }
        return full.plus(1);
    }
}

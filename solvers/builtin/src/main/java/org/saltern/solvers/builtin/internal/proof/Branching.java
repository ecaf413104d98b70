package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.saltern.expr.Term;
import org.saltern.solvers.builtin.internal.lp.PseudoCosts;

/** Chooses where to split a box: on the operand whose relaxation errors lower the bound most. One for each program. */
final class Branching {
    /** A term that is off by less than this share of its range at the root counts as met. */
    private static final double MET = 1e-10;
    /** How much a breach counts that the duals do not price, against one that they say is worth the whole gap. */
    private static final double UNPRICED = 0.01;

    /** The power of its remaining range by which a term is preferred. */
    private static final double WIDTH = 0.3;
    /** Keeps a term in the running whose splits have gained nothing so far. */
    private static final double FLOOR = 0.02;
    /** How far a split lies from the relaxation's value towards the middle. */
    private static final double CENTRE = 0.5;

    private static final int TRIES = 4;

    /** A narrower range for one term; NaN leaves an end as it is. */
    record Cut(int term, double low, double high) {}

    /**
     * Two cuts that keep every point of a box between them.
     *
     * @param breach what the term's breaches were worth, as a share of the gap
     */
    record Split(int term, Cut lower, Cut upper, double breach) {
        static Split at(int term, double below, double above, double breach) {
            return new Split(term, new Cut(term, Double.NaN, below), new Cut(term, above, Double.NaN), breach);
        }
    }

    private final Program program;
    private final Box root;
    private final double largeFlow;
    private final PseudoCosts yields;

    /** The flow, in kg/s, is where one with no upper end is first split. */
    Branching(Program program, Box root, double largeFlow) {
        this.largeFlow = largeFlow;
        this.program = program;
        this.root = root;
        yields = new PseudoCosts(program.size);
    }

    /** The share of the gap that one part of a split closed. */
    synchronized void learn(Split split, boolean upper, double closed) {
        yields.record(split.term(), upper, Math.min(2, closed / Math.min(1, split.breach())));
    }

    synchronized boolean isTried(int term) {
        return yields.count(term) >= TRIES;
    }

    /** The most promising first; none if the relaxation's solution meets every term. */
    List<Split> splits(Box box, Relaxation relaxation, double[] values, double gap, int most) {
        double[] breaches = breaches(box, relaxation, values, gap);
        double[] scores = new double[program.size];
        List<Integer> candidates = new ArrayList<>();
        synchronized (this) {
            for (int term = 0; term < program.size; term++) {
                if (breaches[term] > 0 && (isWide(box, term) || isEitherOr(box, term))) {
                    double down = FLOOR + yields.expected(term, false, 0.5);
                    double up = FLOOR + yields.expected(term, true, 0.5);
                    scores[term] = Math.min(1 + Math.log1p(breaches[term]) / 10, breaches[term])
                            * Math.sqrt(down * up)
                            * Math.pow(share(box, term), WIDTH);
                    candidates.add(term);
                }
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparingDouble(term -> -scores[term]))
                .limit(most)
                .map(term -> split(box, term, values[term], breaches[term]))
                .toList();
    }

    private double[] breaches(Box box, Relaxation relaxation, double[] values, double gap) {
        double[] shadowPrices = relaxation.shadowPrices();
        double[] breaches = new double[program.size];
        for (int term = 0; term < program.size; term++) {
            if (program.whole[term]) {
                double fraction = Math.abs(values[term] - Math.rint(values[term]));
                breaches[term] += fraction > 1e-6 ? UNPRICED * fraction / Math.max(1, box.width(term)) : 0;
            } else if (program.isNonlinear(term)) {
                double error = Math.abs(values[term] - program.value(term, values));
                double range =
                        Double.isFinite(root.width(term)) ? root.width(term) + error : Math.abs(values[term]) + error;
                double relative = relaxation.hasValue(term) && Double.isFinite(error) ? Math.min(1, error / range) : 1;
                if (relative > MET) {
                    double priced = Double.isFinite(error) ? error * shadowPrices[term] / gap : 0;
                    blame(term, box, priced + UNPRICED * relative, breaches);
                }
            }
        }
        return breaches;
    }

    /** A binary that is still free takes all the blame, since fixing it makes the term exact. */
    private void blame(int term, Box box, double breach, double[] breaches) {
        for (Term.Operand operand : program.operands[term]) {
            if (program.whole[operand.term()] && box.width(operand.term()) == 1 && operand.weight() != 0) {
                breaches[operand.term()] += breach;
                return;
            }
        }
        if (isEitherOr(box, term)) {
            // Its error may be minute, and the choice still decide the whole layout.
            breaches[term] += 1;
            return;
        }
        for (Term.Operand operand : program.operands[term]) {
            breaches[operand.term()] += operand.weight() == 0 ? 0 : breach;
        }
    }

    /** A product that must be zero, as the load to a sink that takes none. Halving a factor would never settle it. */
    private boolean isEitherOr(Box box, int term) {
        return program.kinds[term] == Term.Kind.PRODUCT
                && box.high[term] <= 0
                && Arrays.stream(program.operands[term])
                        .allMatch(factor -> factor.offset() == 0
                                && factor.weight() > 0
                                && box.low[factor.term()] == 0
                                && box.high[factor.term()] > 0);
    }

    private static boolean isWide(Box box, int term) {
        return Double.isInfinite(box.width(term)) || box.width(term) > 1e-8 * Math.abs(box.high[term]) + 1e-100;
    }

    private double share(Box box, int term) {
        if (program.isFlow(term) && Double.isInfinite(box.high[term])) {
            // What is left of the range of its reciprocal.
            return largeFlow / Math.max(largeFlow, box.low[term]);
        }
        if (isEitherOr(box, term) || Double.isInfinite(box.width(term))) {
            return 1;
        }
        double size = Math.max(Math.abs(box.low[term]), Math.abs(box.high[term]));
        return box.width(term) / (Double.isFinite(root.width(term)) ? root.width(term) : size);
    }

    private Split split(Box box, int term, double value, double breach) {
        if (isEitherOr(box, term)) {
            Term.Operand[] factors = program.operands[term];
            return new Split(term, new Cut(factors[0].term(), 0, 0), new Cut(factors[1].term(), 0, 0), breach);
        }
        double low = box.low[term];
        double high = box.high[term];
        double at;
        if (program.isFlow(term) && Double.isInfinite(high)) {
            at = Math.max(largeFlow, 10 * low);
        } else if (Double.isInfinite(high - low)) {
            double step = 10 * Math.max(1e-6, Math.abs(Double.isFinite(low) ? low : high));
            at = low < 0 && high > 0
                    ? 0
                    : Double.isFinite(low) ? Math.max(value, low + step) : Math.min(value, high - step);
        } else if (low >= 0 && high > 100 * value && value > low) {
            at = Math.max(Math.sqrt(value * high), low + 1e-3 * (high - low));
        } else {
            at = value + CENTRE * ((low + high) / 2 - value);
        }
        if (!program.whole[term]) {
            return Split.at(term, at, at, breach);
        }
        double floor = Math.min(Math.floor(high - low > 8 ? at : value), high - 1);
        return Split.at(term, floor, floor + 1, breach);
    }
}

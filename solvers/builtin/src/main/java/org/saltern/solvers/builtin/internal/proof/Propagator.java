package org.saltern.solvers.builtin.internal.proof;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.saltern.expr.Term;
import org.saltern.numeric.Interval;
import org.saltern.proof.Formulation;

/** Tightens a box by interval arithmetic, from operands to terms and back, until little changes. For one thread. */
final class Propagator {
    /** A smaller change, as a share of the width, is kept but not passed on. */
    private static final double NOTABLE = 0.01;

    private static final double WHOLE_SLACK = 1e-6;

    private final Program program;
    private final Box box;
    private final BitSet pending = new BitSet();
    private boolean empty;

    Propagator(Program program, Box box) {
        this.program = program;
        this.box = box;
    }

    /** For a box that was never propagated: imposes the constraints, and marks every term. */
    Propagator constrained() {
        for (Formulation.Constraint constraint : program.formulation.constraints()) {
            Term.Operand value = constraint.value();
            if (value.weight() == 0) {
                empty |= constraint.equality() ? value.offset() != 0 : value.offset() > 0;
            }
            narrow(value, constraint.equality() ? 0 : Double.NEGATIVE_INFINITY, 0);
        }
        return everything();
    }

    Propagator everything() {
        pending.set(0, program.size + program.formulation.blends().size());
        return this;
    }

    /** Keeps only the points whose objective is at most this. */
    Propagator below(double cutoff) {
        Term.Operand objective = program.formulation.objective();
        empty |= objective.weight() == 0 && objective.offset() > cutoff;
        narrow(objective, Double.NEGATIVE_INFINITY, cutoff);
        return this;
    }

    /** False if the box holds no point. */
    boolean run(int mostSweeps) {
        for (int sweep = 0; sweep < mostSweeps && !pending.isEmpty() && !empty; sweep++) {
            for (int item = pending.nextSetBit(0); item >= 0 && !empty; item = pending.nextSetBit(item + 1)) {
                revise(item);
            }
            for (int item = pending.length() - 1; item >= 0 && !empty; item = pending.previousSetBit(item - 1)) {
                revise(item);
            }
        }
        pending.clear();
        return !empty;
    }

    /** A NaN changes nothing. */
    Propagator narrow(int term, double low, double high) {
        double least = program.whole[term] ? Math.ceil(low - WHOLE_SLACK) : low;
        double most = program.whole[term] ? Math.floor(high + WHOLE_SLACK) : high;
        double notable = NOTABLE * box.width(term);
        boolean passOn = false;
        if (least > box.low[term]) {
            passOn = isNotable(box.low[term], least, notable);
            box.low[term] = least;
        }
        if (most < box.high[term]) {
            passOn |= isNotable(box.high[term], most, notable);
            box.high[term] = most;
        }
        empty |= box.low[term] > box.high[term]
                || box.low[term] == Double.POSITIVE_INFINITY
                || box.high[term] == Double.NEGATIVE_INFINITY;
        if (passOn) {
            pending.set(term);
            for (int user : program.users[term]) {
                pending.set(user);
            }
        }
        return this;
    }

    /** A bound also matters against its own size, as that of a divisor does. */
    private static boolean isNotable(double before, double after, double notable) {
        double change = Math.abs(after - before);
        return Double.isInfinite(before) || change > notable || change > 0.2 * Math.abs(before);
    }

    private void narrow(int term, Interval to) {
        narrow(term, to.low(), to.high());
    }

    private void narrow(Term.Operand operand, Interval to) {
        narrow(operand, to.low(), to.high());
    }

    private void narrow(Term.Operand operand, double low, double high) {
        double weight = operand.weight();
        if (weight != 0) {
            double least = shifted(low, operand.offset(), -1) / weight;
            double most = shifted(high, operand.offset(), 1) / weight;
            narrow(operand.term(), weight > 0 ? least : most, weight > 0 ? most : least);
        }
    }

    private static double shifted(double end, double offset, int outwards) {
        return Double.isInfinite(end)
                ? end
                : end - offset + outwards * Interval.MARGIN * (Math.abs(end) + Math.abs(offset));
    }

    private Interval range(int term) {
        return new Interval(box.low[term], box.high[term]);
    }

    private void revise(int item) {
        if (item >= program.size) {
            reviseBlend(program.formulation.blends().get(item - program.size));
        } else {
            Term.Operand[] of = program.operands[item];
            switch (program.kinds[item]) {
                case INPUT -> {}
                case SUM -> reviseSum(item, of);
                case PRODUCT -> reviseProduct(item, of[0], of[1]);
                case QUOTIENT -> reviseQuotient(item, of[0], of[1]);
                case MAX -> reviseExtreme(item, of[0], of[1], 1);
                case MIN -> reviseExtreme(item, of[0], of[1], -1);
                case IF_NEGATIVE -> revisePiecewise(item, of);
                case POWER, EXP, LOG, TANH -> reviseCurve(item, of[0]);
            }
        }
        pending.clear(item);
    }

    private void reviseSum(int term, Term.Operand[] of) {
        double constant = program.constants[term];
        double least = constant - Interval.MARGIN * Math.abs(constant);
        double most = constant + Interval.MARGIN * Math.abs(constant);
        int openBelow = 0;
        int openAbove = 0;
        for (Term.Operand operand : of) {
            double low = box.low(operand);
            double high = box.high(operand);
            openBelow += Double.isInfinite(low) ? 1 : 0;
            openAbove += Double.isInfinite(high) ? 1 : 0;
            least += Double.isInfinite(low) ? 0 : low;
            most += Double.isInfinite(high) ? 0 : high;
        }
        narrow(term, openBelow > 0 ? Double.NEGATIVE_INFINITY : least, openAbove > 0 ? Double.POSITIVE_INFINITY : most);
        boolean capped = openBelow <= 1 && (openAbove > 0 || box.high[term] < most);
        boolean floored = openAbove <= 1 && (openBelow > 0 || box.low[term] > least);
        for (int k = 0; (capped || floored) && k < of.length; k++) {
            double low = box.low(of[k]);
            double high = box.high(of[k]);
            narrow(
                    of[k],
                    floored ? left(box.low[term], most, high, openAbove, -1) : Double.NaN,
                    capped ? left(box.high[term], least, low, openBelow, 1) : Double.NaN);
        }
    }

    /** What one operand can reach, given a bound on the sum and the finite part of the sum's other end; NaN if anything. */
    private static double left(double bound, double total, double own, int open, int outwards) {
        if (open > (Double.isInfinite(own) ? 1 : 0) || Double.isInfinite(bound)) {
            return Double.NaN;
        }
        double counted = Double.isInfinite(own) ? 0 : own;
        return bound
                - (total - counted)
                + outwards * Interval.MARGIN * (Math.abs(bound) + Math.abs(total) + Math.abs(counted));
    }

    private void reviseProduct(int term, Term.Operand a, Term.Operand b) {
        narrow(term, box.range(a).times(box.range(b)));
        narrow(a, range(term).factor(box.range(b)));
        narrow(b, range(term).factor(box.range(a)));
    }

    private void reviseQuotient(int term, Term.Operand a, Term.Operand b) {
        narrow(term, box.range(a).over(box.range(b)));
        narrow(a, range(term).times(box.range(b)));
        narrow(b, box.range(a).factor(range(term)));
    }

    private void reviseCurve(int term, Term.Operand a) {
        Curve curve = new Curve(program.kinds[term], program.constants[term]);
        narrow(term, curve.image(box.low(a), box.high(a)));
        narrow(a, curve.preimage(box.low[term], box.high[term], box.low(a)));
    }

    /** A minimum is a maximum of the negatives. */
    private void reviseExtreme(int term, Term.Operand a, Term.Operand b, int sign) {
        UnaryOperator<Interval> signed = range -> sign > 0 ? range : range.negated();
        Interval first = signed.apply(box.range(a));
        Interval second = signed.apply(box.range(b));
        narrow(
                term,
                signed.apply(new Interval(Math.max(first.low(), second.low()), Math.max(first.high(), second.high()))));
        Interval own = signed.apply(range(term));
        Interval atMost = new Interval(Double.NEGATIVE_INFINITY, own.high());
        narrow(a, signed.apply(second.high() < own.low() ? own : atMost));
        narrow(b, signed.apply(first.high() < own.low() ? own : atMost));
    }

    private void revisePiecewise(int term, Term.Operand[] of) {
        int side = of[3].term();
        boolean below = box.low(of[0]) <= 0 && meets(term, of[1]);
        boolean above = box.high(of[0]) >= 0 && meets(term, of[2]);
        narrow(side, above ? 0 : 1, below ? 1 : 0);
        if (box.width(side) > 0) {
            narrow(term, Math.min(box.low(of[1]), box.low(of[2])), Math.max(box.high(of[1]), box.high(of[2])));
            return;
        }
        boolean negative = box.low[side] == 1;
        narrow(of[0], negative ? Double.NEGATIVE_INFINITY : 0, negative ? 0 : Double.POSITIVE_INFINITY);
        narrow(term, box.range(of[negative ? 1 : 2]));
        narrow(of[negative ? 1 : 2], range(term));
    }

    private boolean meets(int term, Term.Operand operand) {
        return box.low(operand) <= box.high[term] && box.high(operand) >= box.low[term];
    }

    private void reviseBlend(Formulation.Blend blend) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Term.Operand part : blend.parts()) {
            least = Math.min(least, box.low(part));
            most = Math.max(most, box.high(part));
        }
        narrow(blend.value(), blend.fromBelowToo() ? least : Double.NEGATIVE_INFINITY, most);
    }
}

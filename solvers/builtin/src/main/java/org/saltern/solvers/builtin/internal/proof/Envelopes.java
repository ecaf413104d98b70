package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.saltern.expr.Term;
import org.saltern.lp.LinearProgram;
import org.saltern.numeric.Interval;

/** The linear rows that hold for each term over a box: at most four, each with a number that is the same in every box. */
final class Envelopes {
    static final int ROWS_PER_TERM = 4;

    private static final double OPEN = Double.POSITIVE_INFINITY;
    /** Where the tangents touch, as shares of the range. */
    private static final double[] TOUCHES = {0.15, 0.5, 0.85};

    final List<LinearProgram.Row> rows = new ArrayList<>();
    /** For each row, its term times {@link #ROWS_PER_TERM}, plus its place among the term's rows. */
    final int[] ids;
    /** For each row, how far it moves for each unit of its term. */
    final double[] leverage;

    private final Program program;
    private final Box box;
    private final RowWriter row;

    Envelopes(Program program, Box box, RowWriter row) {
        this.program = program;
        this.box = box;
        this.row = row;
        ids = new int[ROWS_PER_TERM * program.size];
        leverage = new double[ids.length];
        for (int term = 0; term < program.size; term++) {
            Term.Operand[] of = program.operands[term];
            Term.Operand own = new Term.Operand(term, 1, 0);
            switch (program.kinds[term]) {
                case INPUT -> {}
                case SUM -> addSum(term);
                case PRODUCT -> addProduct(term, own, of[0], of[1]);
                case QUOTIENT -> addProduct(term, of[0], own, of[1]);
                case MAX -> addExtreme(term, of[0], of[1], 1);
                case MIN -> addExtreme(term, of[0], of[1], -1);
                case IF_NEGATIVE -> addPiecewise(term, of);
                case POWER, EXP, LOG, TANH -> addCurve(term, of[0]);
            }
        }
    }

    private void addSum(int term) {
        for (Term.Operand operand : program.operands[term]) {
            row.add(operand, 1);
        }
        row.add(program.constants[term]).add(term, -1);
        close(term, 0, 0, 0);
    }

    /** McCormick's four planes. */
    private void addProduct(int term, Term.Operand product, Term.Operand a, Term.Operand b) {
        if (box.isFixed(a) || box.isFixed(b)) {
            row.add(product, 1).add(box.isFixed(a) ? b : a, -(box.isFixed(a) ? a : b).at(box.low));
            close(term, 0, 0, 0);
            return;
        }
        for (int corner = 0; corner < ROWS_PER_TERM; corner++) {
            double atA = corner < 2 ? box.low(a) : box.high(a);
            double atB = corner % 2 == 0 ? box.low(b) : box.high(b);
            if (Double.isFinite(atA) && Double.isFinite(atB)) {
                boolean below = corner == 0 || corner == 3;
                row.add(product, 1).add(a, -atB).add(b, -atA).add(atA * atB);
                close(term, corner, below ? 0 : -OPEN, below ? OPEN : 0);
            }
        }
    }

    /** The secant on one side, and tangents on the other. */
    private void addCurve(int term, Term.Operand a) {
        Curve curve = new Curve(program.kinds[term], program.constants[term]);
        double high = box.high(a);
        int convex = curve.curvature(box.low(a), high);
        double low = convex < 0 && curve.kind() != Term.Kind.TANH && high > 0 ? Math.max(0, box.low(a)) : box.low(a);
        if (convex == 0 || !(high - low > 0) || Double.isInfinite(high - low)) {
            return;
        }
        double atLow = curve.value(low);
        double atHigh = curve.value(high);
        double secant = (atHigh - atLow) / (high - low);
        if (Double.isFinite(secant)) {
            addLine(term, a, convex, secant, low, atLow);
            close(term, 0, -OPEN, Interval.MARGIN * (Math.abs(atLow) + Math.abs(atHigh)));
        }
        boolean steep = low > 0 && high > 10 * low && (curve.kind() == Term.Kind.LOG || curve.exponent() < 0);
        for (int k = 0; k < TOUCHES.length; k++) {
            double x = steep ? low * Math.pow(high / low, TOUCHES[k]) : low + TOUCHES[k] * (high - low);
            double slope = curve.slope(x);
            double value = curve.value(x);
            // Below zero a root is flat, where its tangent could pass under it.
            boolean holds = low == box.low(a) || value + slope * (box.low(a) - x) >= curve.value(box.low(a));
            if (holds && Double.isFinite(slope * x + value)) {
                addLine(term, a, convex, slope, x, value);
                close(term, 1 + k, 0, OPEN);
            }
        }
    }

    /** The sign times how far the term lies above the line through (x, y). */
    private void addLine(int term, Term.Operand a, int sign, double slope, double x, double y) {
        row.add(term, sign).add(a, -sign * slope).add(sign * slope * x).add(-sign * y);
    }

    /** The sign is 1 for a maximum and -1 for a minimum. */
    private void addExtreme(int term, Term.Operand a, Term.Operand b, int sign) {
        Interval lead =
                sign > 0 ? box.range(a).minus(box.range(b)) : box.range(b).minus(box.range(a));
        row.add(term, sign).add(a, -sign);
        close(term, 0, 0, Math.max(0, -lead.low()));
        row.add(term, sign).add(b, -sign);
        close(term, 1, 0, Math.max(0, lead.high()));
        if (lead.low() < 0 && lead.high() > 0 && Double.isFinite(lead.high() - lead.low())) {
            double slope = lead.high() / (lead.high() - lead.low());
            row.add(term, sign).add(b, sign * (slope - 1)).add(a, -sign * slope).add(slope * lead.low());
            close(term, 2, -OPEN, 0);
        }
    }

    private void addPiecewise(int term, Term.Operand[] of) {
        Term.Operand side = of[3];
        if (box.isFixed(side)) {
            row.add(term, 1).add(of[box.low[side.term()] == 1 ? 1 : 2], -1);
            close(term, 0, 0, 0);
            return;
        }
        Interval jump = box.range(of[1]).minus(box.range(of[2]));
        for (int k = 0; k < 2; k++) {
            double end = k == 0 ? jump.low() : jump.high();
            if (Double.isFinite(end)) {
                row.add(term, 1).add(of[2], -1).add(side, -end);
                close(term, k, k == 0 ? 0 : -OPEN, k == 0 ? OPEN : 0);
                row.add(term, 1).add(of[1], -1).add(side, -end).add(end);
                close(term, 2 + k, k == 0 ? -OPEN : 0, k == 0 ? 0 : OPEN);
            }
        }
    }

    /** Keeps the row unless the box alone meets it. */
    private void close(int term, int place, double least, double most) {
        double own = Math.abs(row.coefficientOf(term));
        RowWriter.Scaled scaled = row.take();
        double from = (least - scaled.mostConstant()) / scaled.scale();
        double to = (most - scaled.leastConstant()) / scaled.scale();
        double lowest = 0;
        double highest = 0;
        for (int k = 0; k < scaled.columns().length; k++) {
            lowest += row.columns.least(scaled.columns()[k], scaled.coefficients()[k]);
            highest -= row.columns.least(scaled.columns()[k], -scaled.coefficients()[k]);
        }
        boolean cutsBelow = from > lowest + 1e-9;
        boolean cutsAbove = to < highest - 1e-9;
        if ((cutsBelow || cutsAbove) && scaled.columns().length > 0) {
            leverage[rows.size()] = own / scaled.scale();
            ids[rows.size()] = ROWS_PER_TERM * term + place;
            rows.add(new LinearProgram.Row(
                    scaled.columns(), scaled.coefficients(), cutsBelow ? from : -OPEN, cutsAbove ? to : OPEN));
        }
    }
}

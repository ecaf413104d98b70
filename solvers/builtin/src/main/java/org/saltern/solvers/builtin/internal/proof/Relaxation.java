package org.saltern.solvers.builtin.internal.proof;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.saltern.expr.Term;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;
import org.saltern.numeric.Interval;
import org.saltern.solvers.builtin.internal.lp.OpenColumns;

/**
 * The linear program that holds every point of one box. Nothing that its back end claims is trusted: bounds come from
 * the duals, through {@link OpenColumns#provenBound}.
 */
final class Relaxation {
    /** A column this near an end has been seen there. */
    private static final double AT_END = 1e-6;

    private final Program program;
    private final Box box;
    private final Columns columns;
    private final int[] columnOf;
    private final int[] termOf;
    private final Envelopes envelopes;
    private final LinearProgram linear;
    private final OpenColumns open;
    private final LpSolver.Session session;
    private final RowWriter.Scaled objective;
    private final double[] cost;
    private final double[] zeros;
    private double[] solution;
    private double[] duals;
    private double scaledBound = Double.NEGATIVE_INFINITY;

    /**
     * Writes the program.
     *
     * @param largeFlow in kg/s, the scale of the flows that have no upper end
     * @param start a {@link #basis} from another box, or empty
     */
    Relaxation(Program program, Box within, double largeFlow, LpSolver backEnd, BitSet start) {
        this.program = program;
        box = within.copy();
        columns = new Columns(program, box, largeFlow);
        columnOf = columns.columnOf;
        termOf = columns.termOf;
        RowWriter writer = new RowWriter(box, columns);
        envelopes = new Envelopes(program, box, writer);
        objective = objective(writer);
        cost = new double[termOf.length];
        for (int k = 0; k < objective.columns().length; k++) {
            cost[objective.columns()[k]] = objective.coefficients()[k];
        }
        zeros = new double[termOf.length];
        solution = zeros;
        duals = new double[envelopes.rows.size()];
        linear = new LinearProgram(envelopes.rows, columns.lower, columns.upper);
        open = new OpenColumns(linear, columns.openBelow, columns.openAbove);
        session = backEnd.open(linear);
        if (!start.isEmpty()) {
            session.startFrom(translated(start));
        }
    }

    private RowWriter.Scaled objective(RowWriter writer) {
        Term.Operand goal = program.formulation.objective();
        if (program.kinds[goal.term()] != Term.Kind.SUM) {
            return writer.add(goal, 1).take();
        }
        for (Term.Operand operand : program.operands[goal.term()]) {
            writer.add(operand, goal.weight());
        }
        return writer.add(goal.offset())
                .add(goal.weight() * program.constants[goal.term()])
                .take();
    }

    /** The terms that are basic and then the rows that are not, numbered as in every box. */
    BitSet basis() {
        BitSet local = session.basis();
        BitSet shared = new BitSet();
        for (int column = 0; !local.isEmpty() && column < termOf.length + duals.length; column++) {
            if (column < termOf.length ? local.get(column) : !local.get(column)) {
                shared.set(
                        column < termOf.length ? termOf[column] : program.size + envelopes.ids[column - termOf.length]);
            }
        }
        return shared;
    }

    private BitSet translated(BitSet shared) {
        BitSet local = new BitSet();
        for (int column = 0; column < termOf.length; column++) {
            local.set(column, shared.get(termOf[column]));
        }
        for (int row = 0; row < duals.length; row++) {
            local.set(termOf.length + row, !shared.get(program.size + envelopes.ids[row]));
        }
        return local;
    }

    int rowCount() {
        return duals.length;
    }

    /** No point of the box has a lower objective. Infinite if it is proven that the box has none. */
    double solve() {
        LpSolution solved = session.solve(cost, columns.lower, columns.upper);
        if (isProvenEmpty(solved)) {
            return Double.POSITIVE_INFINITY;
        }
        solution = solved.values();
        duals = solved.status() == LpSolution.Status.INFEASIBLE ? new double[duals.length] : solved.duals();
        scaledBound = open.provenBound(cost, columns.lower, columns.upper, duals);
        double bound = objective.leastConstant() + objective.scale() * scaledBound;
        return Math.max(
                box.low(program.formulation.objective()), Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound);
    }

    private boolean isProvenEmpty(LpSolution solved) {
        return solved.status() == LpSolution.Status.INFEASIBLE
                && open.provenBound(zeros, columns.lower, columns.upper, solved.duals()) > 0;
    }

    /** Whether the last solve gave the term a value of its own. */
    boolean hasValue(int term) {
        return columnOf[term] >= 0 || Double.isFinite(box.width(term));
    }

    /** By term, at the last solution. One with an open range and no column gets what its operands make of it, or else an end. */
    double[] values() {
        double[] values = new double[program.size];
        for (int term = 0; term < program.size; term++) {
            double value = columnOf[term] >= 0
                    ? columns.value(columnOf[term], solution[columnOf[term]])
                    : program.kinds[term] == Term.Kind.INPUT || hasValue(term)
                            ? box.low[term]
                            : program.value(term, values);
            values[term] = Math.max(box.low[term], Math.min(box.high[term], Double.isFinite(value) ? value : 0));
        }
        return values;
    }

    /** By term, what the bound would gain for each unit by which the term's rows were tightened. */
    double[] shadowPrices() {
        double[] shadowPrices = new double[program.size];
        for (int row = 0; row < duals.length; row++) {
            shadowPrices[envelopes.ids[row] / Envelopes.ROWS_PER_TERM] +=
                    Math.abs(duals[row]) * envelopes.leverage[row] * objective.scale();
        }
        double[] reduced = linear.reducedCosts(cost, duals);
        for (int column = 0; column < termOf.length; column++) {
            int term = termOf[column];
            shadowPrices[term] += Math.abs(reduced[column]) * objective.scale() / columns.span[term];
        }
        return shadowPrices;
    }

    /** Cuts off the values of each term at which its reduced cost alone would take the bound past the cutoff. */
    void trim(double cutoff, Propagator propagator) {
        double room = (cutoff - objective.leastConstant()) / objective.scale() - scaledBound;
        double[] reduced = linear.reducedCosts(cost, duals);
        for (int column = 0; room >= 0 && column < termOf.length; column++) {
            double reach = (room + 1e-11) / Math.abs(reduced[column]) + 1e-9;
            double from = columns.lower[column];
            double to = columns.upper[column];
            boolean rising = reduced[column] > 0;
            if (reach < to - from && !(rising ? columns.openBelow : columns.openAbove).get(column)) {
                narrow(column, rising ? from : to - reach, rising ? from + reach : to, propagator);
            }
        }
    }

    private void narrow(int column, double from, double to, Propagator propagator) {
        int term = termOf[column];
        double least = columns.value(column, from);
        double most = columns.value(column, to);
        double margin = Interval.MARGIN * (Math.abs(columns.origin[term]) + Math.abs(columns.value(column, 1)));
        propagator.narrow(
                term,
                from > columns.lower[column] ? least - margin * Math.max(1, Math.abs(from)) : Double.NaN,
                to < columns.upper[column] ? most + margin * Math.max(1, Math.abs(to)) : Double.NaN);
    }

    /** Minimises and maximises some terms in turn, but for ends that a solution has reached. False if the box is empty. */
    boolean squeeze(int[] terms, Propagator propagator, BooleanSupplier stop) {
        BitSet reached = new BitSet();
        markEnds(solution, reached);
        double[] from = columns.lower.clone();
        double[] to = columns.upper.clone();
        for (int end = 0; end < 2 * terms.length && !stop.getAsBoolean(); end++) {
            int column = columnOf[terms[end % terms.length]];
            boolean upwards = end >= terms.length;
            if (column >= 0 && !reached.get(2 * column + (upwards ? 1 : 0))) {
                double[] direction = new double[termOf.length];
                direction[column] = upwards ? -1 : 1;
                LpSolution solved = session.solve(direction, from, to);
                if (solved.status() != LpSolution.Status.OPTIMAL) {
                    return !(open.provenBound(zeros, from, to, solved.duals()) > 0);
                }
                double bound = open.provenBound(direction, from, to, solved.duals());
                if (upwards) {
                    to[column] = Math.max(from[column], Math.min(to[column], -bound + 1e-9));
                } else {
                    from[column] = Math.min(to[column], Math.max(from[column], bound - 1e-9));
                }
                narrow(column, from[column], to[column], propagator);
                markEnds(solved.values(), reached);
            }
        }
        return true;
    }

    private void markEnds(double[] values, BitSet reached) {
        for (int column = 0; column < values.length; column++) {
            boolean atLower = values[column] < columns.lower[column] + AT_END;
            if (atLower || values[column] > columns.upper[column] - AT_END) {
                reached.set(2 * column + (atLower ? 0 : 1));
            }
        }
    }
}

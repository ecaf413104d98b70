package org.saltern.solvers.builtin.internal.lp;

import static org.saltern.solvers.builtin.internal.lp.BranchAndBound.ZERO;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound.Switch;

/** Quick ways to good solutions of a linear program with fixed charges. They prove nothing. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ChargeHeuristics(
        LpSolver.Session session,
        double[] cost,
        double[] lower,
        double[] upper,
        List<Switch> switches,
        Incumbent incumbent) {
    private static final int MOST_ROUNDINGS = 8;
    private static final double SMALLEST_SPREAD = 1e-5;

    /** Spreads each charge over the column's last value and solves again (Kim and Pardalos, 1999). */
    void rescaleSlopes(double[] start, int rounds, BooleanSupplier stop) {
        double[] slopes = cost.clone();
        for (Switch one : switches) {
            slopes[one.column()] += one.bounded() ? spread(one, upper[one.column()]) : 0;
        }
        double[] values = start;
        double last = Double.NaN;
        for (int round = 0; round < rounds && !stop.getAsBoolean(); round++) {
            for (Switch one : switches) {
                if (values[one.column()] > ZERO) {
                    slopes[one.column()] = cost[one.column()] + spread(one, values[one.column()]);
                }
            }
            Optional<double[]> solution = rounded(slopes, lower.clone(), upper.clone());
            if (solution.isEmpty()) {
                return;
            }
            values = solution.get();
            double reached = incumbent.offer(values);
            if (Math.abs(reached - last) <= 1e-12) {
                return;
            }
            last = reached;
        }
    }

    /** Tries the incumbent without each of some charged columns, smallest first. Those that are on are paid for already. */
    void dropEach(IntPredicate tried, BooleanSupplier stop) {
        if (!incumbent.exists()) {
            return;
        }
        double[] first = incumbent.values();
        List<Switch> order = switches.stream()
                .filter(one -> one.charge() > 0 && first[one.column()] > ZERO && tried.test(one.column()))
                .sorted(Comparator.comparingDouble(one -> first[one.column()] / one.charge()))
                .toList();
        for (Switch dropped : order) {
            double[] values = incumbent.values();
            if (values[dropped.column()] > ZERO && !stop.getAsBoolean()) {
                drop(dropped.column(), values);
            }
        }
    }

    /** Solves with the charges of a known solution taken as paid, so that the new one differs little from it. */
    void stayNear(double[] values) {
        double modest = Math.exp(switches.stream()
                .filter(one -> one.charge() > 0 && values[one.column()] > ZERO)
                .mapToDouble(one -> Math.log(values[one.column()]))
                .average()
                .orElse(0));
        solveNear(values, modest / 2, upper.clone()).ifPresent(incumbent::offer);
    }

    private void drop(int column, double[] values) {
        double[] most = upper.clone();
        most[column] = 0;
        BitSet before = session.basis();
        double toBeat = incumbent.cost();
        Optional<double[]> found = solveNear(values, values[column], most);
        if (found.isEmpty() || !(incumbent.offer(found.get()) < toBeat)) {
            session.startFrom(before);
        }
    }

    /** A column that is off spreads its charge over the value it is expected to take. */
    private Optional<double[]> solveNear(double[] values, double expected, double[] most) {
        double[] slopes = cost.clone();
        double[] least = lower.clone();
        for (Switch one : switches) {
            if (values[one.column()] <= ZERO) {
                slopes[one.column()] += spread(one, Math.min(upper[one.column()], expected));
            } else {
                least[one.column()] = Math.min(one.least(), most[one.column()]);
            }
        }
        return rounded(slopes, least, most);
    }

    /** Solves again until no switch is below its least value: a binary in use goes on, any other to the nearer end. */
    private Optional<double[]> rounded(double[] slopes, double[] least, double[] most) {
        for (int round = 0; round < MOST_ROUNDINGS; round++) {
            LpSolution solution = session.solve(slopes, least, most);
            if (solution.status() != LpSolution.Status.OPTIMAL) {
                break;
            }
            double[] values = solution.values();
            boolean settled = true;
            for (Switch one : switches) {
                int column = one.column();
                if (values[column] > ZERO && values[column] < one.least() - ZERO) {
                    settled = false;
                    if (one.least() >= upper[column] || values[column] > one.least() / 2) {
                        least[column] = Math.min(one.least(), most[column]);
                    } else {
                        most[column] = 0;
                    }
                }
            }
            if (settled) {
                return Optional.of(values);
            }
        }
        return Optional.empty();
    }

    private static double spread(Switch one, double value) {
        return one.charge() / Math.max(value, SMALLEST_SPREAD);
    }
}

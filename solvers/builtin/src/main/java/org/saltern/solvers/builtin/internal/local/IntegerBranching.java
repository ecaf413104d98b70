package org.saltern.solvers.builtin.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.saltern.solve.Decision;
import org.saltern.solve.Model;
import org.saltern.solve.RunState;
import org.saltern.solvers.builtin.internal.nlp.Score;
import org.saltern.solvers.builtin.internal.nlp.Sqp;

/** Makes the counts of one layout whole, by depth-first branching with a local solve at each node. */
final class IntegerBranching {
    private static final double WHOLE = 1e-9;

    private final Model model;
    private final List<Decision> decisions;
    private final RunState run;
    private final BooleanSupplier outOfGrace;
    private final int[] counts;
    private final int mostNodes;
    private int nodes;
    private Score bestScore = Score.WORST;
    private double[] bestPoint = {};

    IntegerBranching(Model model, RunState run, BooleanSupplier outOfGrace, int mostNodes) {
        this.mostNodes = mostNodes;
        this.model = model;
        this.run = run;
        this.outOfGrace = outOfGrace;
        decisions = run.problem().superstructure().decisions();
        counts = IntStream.range(0, model.variables().size())
                .filter(j -> {
                    int decision = model.variables().get(j).decision();
                    return decision >= 0 && decisions.get(decision).kind() == Decision.Kind.INTEGER;
                })
                .toArray();
    }

    Candidate settle(Candidate relaxed) {
        if (counts.length == 0) {
            return relaxed;
        }
        double[] min =
                model.variables().stream().mapToDouble(Model.Variable::min).toArray();
        double[] max =
                model.variables().stream().mapToDouble(Model.Variable::max).toArray();
        branch(model.point(relaxed.design()), relaxed.score(), min, max);
        return new Candidate(model.design(bestPoint, relaxed.design()), bestScore, relaxed.flows());
    }

    /** The first dive always reaches whole numbers; the rest of the tree is searched as far as the budget goes. */
    private void branch(double[] point, Score score, double[] min, double[] max) {
        int variable = smallestFractional(point);
        if (variable < 0) {
            if (bestPoint.length == 0 || score.compareTo(bestScore) < 0) {
                bestScore = score;
                bestPoint = point.clone();
                Arrays.stream(counts).forEach(j -> bestPoint[j] = Math.rint(point[j]));
            }
            return;
        }
        double below = Math.floor(point[variable]);
        boolean nearerAbove = point[variable] - below > 0.5;
        for (boolean up : new boolean[] {nearerAbove, !nearerAbove}) {
            // A run that is cut short still looks for whole numbers that meet the limits, if fractions did.
            boolean mayStop = bestScore.feasible() || !score.feasible();
            if (bestPoint.length > 0
                    && (nodes >= mostNodes
                            || (mayStop ? run.isCancelled() : outOfGrace.getAsBoolean())
                            || !score.beats(bestScore, 1e-7))) {
                return;
            }
            double[] childMin = min.clone();
            double[] childMax = max.clone();
            (up ? childMin : childMax)[variable] = up ? below + 1 : below;
            double[] child = point.clone();
            branch(child, solve(child, childMin, childMax), childMin, childMax);
        }
    }

    /** Rounding a small count costs most, so it is settled while the others can still adapt. */
    private int smallestFractional(double[] point) {
        int smallest = -1;
        for (int j : counts) {
            if (Math.abs(point[j] - Math.rint(point[j])) > WHOLE && (smallest < 0 || point[j] < point[smallest])) {
                smallest = j;
            }
        }
        return smallest;
    }

    private Score solve(double[] point, double[] min, double[] max) {
        nodes++;
        run.countLocalSolve();
        Sqp sqp = new Sqp(model, decisions, outOfGrace);
        for (int j : counts) {
            sqp.restrict(j, min[j], max[j]);
        }
        return sqp.solve(point, Sqp.Effort.FINISH);
    }
}

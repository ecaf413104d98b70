package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.expr.Evaluator;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.Problem;
import org.saltern.solve.RunState;
import org.saltern.solve.Solution;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.PipeKinds;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound;
import org.saltern.solvers.builtin.internal.proof.FlowCap;

/** Solves a network that is linear, with or without switches, to proven optimality or as far as its budget of nodes goes. */
final class LinearCase {
    /** In the normalised cost of the tree, where the most expensive flow at the size of the plant costs one. */
    private static final double GAP = 1e-9;

    /** Flows are first kept nearer, where switches are well conditioned. */
    private static final double FURTHEST = 1e6;

    private final Problem problem;
    private final NetworkModel model;
    private final RunState run;
    private final long mostNodes;
    private List<String> conditions = List.of();
    private boolean settled;

    LinearCase(RunState run, NetworkModel model, long mostNodes) {
        this.run = run;
        this.mostNodes = mostNodes;
        this.model = model;
        problem = run.problem();
    }

    /** Gives the run no bound if the proof holds only under a cap on flows. */
    void solve() {
        Solution exact = solve(ProgramBuilder.FAR);
        conditions = exact.warnings();
        settled = exact.design().isPresent() && exact.bound().isPresent();
        run.accept(new Solution(exact.design(), exact.localSolves(), false, List.of(), List.of(), exact.bound()));
    }

    /** Whether there is more to find, and time to look. */
    boolean isOpen() {
        return !settled && !run.isCancelled();
    }

    /** A run that goes on to a proof gets that proof's warning instead. */
    void warnOfCap() {
        if (run.options().gap().isEmpty() || run.solution().cutShort()) {
            conditions.forEach(run::warn);
        }
    }

    private Solution solve(double far) {
        Superstructure structure = problem.superstructure();
        run.report("solving the linear program", 0, Double.POSITIVE_INFINITY);
        double[] origin = new double[model.variables().size()];
        Evaluator at = model.tape().evaluator();
        at.evaluate(origin);
        NetworkProgram.Freedom strict = new NetworkProgram.Freedom(new BitSet(), new BitSet(), false, unit -> 0);
        NetworkProgram program = new NetworkProgram(model, structure, at, origin, strict, far);
        BranchAndBound tree = program.provingTree(problem.lpSolver()).search(GAP, mostNodes, run::isCancelled);
        Optional<double[]> best =
                tree.solution().filter(program::isRunaway).isPresent() ? tree.smallestSolution() : tree.solution();
        double[] noValues = new double[structure.decisions().size()];
        Optional<Design> design = best.map(solution -> model.design(program.point(solution), noValues))
                .filter(found -> structure.isComplete(found.openPipes()));
        boolean runaway = best.filter(program::isRunaway).isPresent();
        boolean conditional = tree.leansOnStandIn() || program.capsAChoice();
        boolean cancelled = run.isCancelled();
        if ((runaway || conditional) && far < FURTHEST && !cancelled) {
            Solution further = solve(Math.max(FURTHEST, 100 * program.largestBound()));
            return further.design().isPresent() || design.isEmpty()
                    ? further
                    : new Solution(design, further.localSolves(), further.cutShort(), further.warnings());
        }
        if (runaway && far >= FURTHEST && program.earnsWithoutLimit()) {
            throw new InvalidInputException(
                    Origin.CODE,
                    "the objective falls without end as some flow grows, so there is no best design;"
                            + " give the sources, or the sinks that earn income, a largest flow, as in flow: {max: 50000 m3/d}");
        }
        Solution solution = new Solution(design, tree.nodes(), cancelled, List.of());
        if (tree.bound() == Double.NEGATIVE_INFINITY) {
            return solution;
        }
        double bound = program.objective(tree.bound());
        if (!conditional) {
            return solution.withBound(bound);
        }
        String flow = String.join(" -> ", PipeKinds.ends(structure, program.cappedPipe()));
        double capKgPerS = far * model.typicalFlowKgPerS();
        return solution.withWarning(FlowCap.condition(flow, capKgPerS, bound, problem.objectiveUnit()));
    }
}

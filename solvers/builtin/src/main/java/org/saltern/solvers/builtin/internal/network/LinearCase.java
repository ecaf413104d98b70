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
import org.saltern.solve.Progress;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound;
import org.saltern.solvers.builtin.internal.proof.FlowCap;

/** Solves a network that is linear, with or without switches, to proven optimality as far as the effort goes. */
final class LinearCase {
    /** In the normalised cost of the tree, where the dearest flow at the size of the plant costs one. */
    private static final double GAP = 1e-9;

    /** Flows are first kept nearer, where switches are well conditioned. */
    private static final double FURTHEST = 1e6;

    private final Problem problem;
    private final NetworkModel model;
    private final RunOptions options;

    LinearCase(Problem problem, NetworkModel model, RunOptions options) {
        this.problem = problem;
        this.model = model;
        this.options = options;
    }

    /**
     * With no design and an infinite bound if there is proven to be none. With no bound and a warning if the proof holds
     * only under a cap on flows.
     */
    Solution solve() {
        return solve(ProgramBuilder.FAR);
    }

    private Solution solve(double far) {
        Superstructure structure = problem.superstructure();
        options.progress().accept(new Progress("solving the linear program", 0, 0, Optional.empty()));
        double[] origin = new double[model.variables().size()];
        Evaluator at = model.tape().evaluator();
        at.evaluate(origin);
        NetworkProgram program = new NetworkProgram(
                model,
                structure,
                at,
                origin,
                new NetworkProgram.Freedom(new BitSet(), new BitSet(), false, unit -> 0),
                far);
        BranchAndBound tree = program.provingTree(problem.lpSolver())
                .search(GAP, Effort.of(model).proofNodes(), options.cancellation());
        Optional<double[]> best =
                tree.solution().filter(program::isRunaway).isPresent() ? tree.smallestSolution() : tree.solution();
        Optional<Design> design = best.map(solution -> model.design(
                        program.point(solution),
                        new double[structure.decisions().size()]))
                .filter(found -> structure.isComplete(found.openPipes()));
        boolean runaway = best.filter(program::isRunaway).isPresent();
        boolean conditional = tree.leansOnStandIn() || program.capsAChoice();
        boolean cancelled = options.cancellation().getAsBoolean();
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
        return conditional
                ? solution.withWarning(FlowCap.condition(
                        name(structure.pipes().get(program.cappedPipe())),
                        far * model.typicalFlowKgPerS(),
                        bound,
                        problem.objectiveUnit()))
                : solution.withBound(bound);
    }

    private String name(Superstructure.Pipe pipe) {
        Superstructure structure = problem.superstructure();
        return structure.outlets().get(pipe.outlet()).name() + " -> "
                + structure.inlets().get(pipe.inlet()).name();
    }
}

package org.saltern.solvers.builtin.internal.network;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.expr.Evaluator;
import org.saltern.solve.Decision;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.NetworkModel.Kind;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.RandomDraws;
import org.saltern.solvers.builtin.internal.network.NetworkProgram.Freedom;

/**
 * A consistent state of every candidate unit, for a {@link NetworkProgram} to be built around. A unit that a design
 * does not use is given an imagined feed, so that the program can judge whether it would pay.
 */
final class ReferenceState {
    /** Loosens the held outlet fractions enough to take up round-off. */
    static final double LEAST_SLACK = 1e-6;

    private static final int MOST_PASSES = 60;

    private final NetworkModel model;
    private final Superstructure structure;
    private final RandomDraws draws;
    private final Evaluator at;
    private final double[] point;
    /** Of the design that this was made from. */
    final Map<Integer, Double> flows;

    private final double[] values;
    private final BitSet imagined = new BitSet();
    private final BitSet forced = new BitSet();

    /** With the flows in the pipes of a design, and its values. */
    ReferenceState(SearchContext context, RandomDraws draws, Map<Integer, Double> flows, double[] values) {
        model = context.model();
        structure = context.structure();
        this.draws = draws;
        this.flows = flows;
        this.values = values.clone();
        at = model.tape().evaluator();
        point = new double[model.variables().size()];
        flows.forEach((pipe, flow) -> point[pipe] = Math.max(0, flow));
        for (int j = structure.pipes().size(); j < point.length; j++) {
            NetworkModel.Variable variable = model.variables().get(j);
            point[j] = variable.kind() == Kind.DECISION
                    ? values[variable.owner()]
                    : variable.kind() == Kind.INLET_FLOW ? model.typicalFlowKgPerS() : 0;
        }
        for (int unit = 0; unit < structure.units().size(); unit++) {
            if (structure.units().get(unit).inlets().stream()
                    .anyMatch(inlet -> flowTo(inlet) < 1e-6 * model.typicalFlowKgPerS())) {
                imagine(unit);
            }
        }
    }

    double[] values() {
        return values.clone();
    }

    private double flowTo(int inlet) {
        return structure.inlets().get(inlet).pipes().stream()
                .mapToDouble(pipe -> point[pipe])
                .sum();
    }

    /** New settings, and a feed of one to three waters: optima of pooling problems mostly mix few. */
    void imagine(int unit) {
        imagined.set(unit);
        for (int inlet : structure.units().get(unit).inlets()) {
            List<Integer> pipes = structure.inlets().get(inlet).pipes();
            pipes.forEach(pipe -> point[pipe] = 0);
            double flow = model.typicalFlowKgPerS() * Math.exp(draws.between(-3.5, 0));
            for (int count = 1 + draws.below(3); count > 0 && !pipes.isEmpty(); count--) {
                boolean first = flowTo(inlet) == 0;
                int pipe = draws.pick(pipes, one -> first && structure.unitBefore(one) == unit ? 1e-9 : 1);
                point[pipe] += flow * draws.between(0.05, 1);
            }
        }
        for (int j = structure.pipes().size(); j < point.length; j++) {
            NetworkModel.Variable variable = model.variables().get(j);
            if (variable.kind() == Kind.DECISION && variable.unit() == unit) {
                point[j] = draws.value(structure.decisions().get(variable.owner()));
            }
        }
    }

    /** Has the program use a unit though it may not pay yet: it may once the local solver has found it a better feed. */
    void force(int unit) {
        forced.set(unit);
    }

    /** Adds a random water to what a unit is fed now. */
    void blend(int unit) {
        int inlet = draws.pick(structure.units().get(unit).inlets());
        int pipe = draws.pick(structure.inlets().get(inlet).pipes());
        if (pipe >= 0) {
            point[pipe] = point[pipe] > 0 && point[pipe] < flowTo(inlet) && draws.chance(0.5)
                    ? 0
                    : point[pipe] + flowTo(inlet) * draws.between(0.02, 0.8);
        }
    }

    /**
     * Makes the fractions agree with the flows. Empty if a unit has no solution there.
     *
     * @param slack the share by which to loosen the held outlet fractions
     * @param reach the share by which the program may move outlet fractions and settings
     */
    Optional<NetworkProgram> program(BitSet barred, double slack, double reach) {
        boolean moving = true;
        for (int pass = 0; pass < MOST_PASSES && moving; pass++) {
            moving = substitute(pass);
        }
        for (int j = 0; j < point.length; j++) {
            point[j] *= model.variables().get(j).kind() == Kind.OUTLET_FRACTION ? 1 + slack : 1;
        }
        Freedom freedom = new Freedom(barred, forced, true, unit -> imagined.get(unit) ? 0 : reach);
        return at.evaluate(point)
                ? Optional.of(new NetworkProgram(model, structure, at, point, freedom, ProgramBuilder.FAR))
                : Optional.empty();
    }

    /** Carries the fractions one port further, and says whether anything moved. */
    private boolean substitute(int pass) {
        at.evaluate(point);
        boolean moved = false;
        for (int j = structure.pipes().size(); j < point.length; j++) {
            NetworkModel.Variable variable = model.variables().get(j);
            double value = model.implied(j, at).orElse(Double.NaN);
            if (variable.kind() == Kind.DECISION) {
                Decision decision = structure.decisions().get(variable.owner());
                value = imagined.get(variable.unit()) && pass < 4
                        ? Math.max(decision.min(), Math.min(decision.max(), value))
                        : Double.NaN;
            } else if (variable.kind() != Kind.INLET_FLOW) {
                value = Math.max(0, Math.min(1, value));
            }
            if (Double.isFinite(value)) {
                moved |= Math.abs(value - point[j]) > 1e-9 * Math.abs(value);
                point[j] = value;
            }
        }
        return moved;
    }
}

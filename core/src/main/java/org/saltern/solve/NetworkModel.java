package org.saltern.solve;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.apiguardian.api.API;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Tape;

/**
 * The whole superstructure as one set of equations, with a flow for every candidate pipe. Its only products of
 * variables outside the units are flows times fractions, so with the fractions at the outlets held it is linear but for
 * the units' own laws. Immutable.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface NetworkModel {
    /** What it covers. */
    @API(status = EXPERIMENTAL)
    Set<Feature> FEATURES =
            Set.of(Feature.JAVA_FUNCTION, Feature.CONSTRAINT, Feature.PIPE_PRICE, Feature.PHYSICAL_OBJECTIVE);

    /** What a variable stands for, and so what its {@code owner} is the position of. */
    enum Kind {
        /** In kg/s. These come first, one for each pipe, in order. */
        PIPE_FLOW,
        INLET_FLOW,
        INLET_FRACTION,
        OUTLET_FRACTION,
        DECISION
    }

    /**
     * An input of the tape.
     *
     * @param owner a pipe, an inlet, an outlet or a decision
     * @param unit the unit it belongs to, or {@link Superstructure#TERMINAL} for a pipe
     */
    record Variable(Kind kind, int owner, int unit) {}

    /** What a constraint says. */
    enum Purpose {
        /** Water or a species is conserved, or a share is as the case fixes it. */
        BALANCE,
        /** The load that a unit sends out, less the load that the pipes carry away at the outlet's fraction. */
        OUTLET_LOAD,
        /** A limit of the equipment, or on a flow. */
        LIMIT,
        /** A limit on quality, or a constraint of the case. */
        TARGET
    }

    /**
     * An output that must not be above zero, or must be zero.
     *
     * @param unit the unit without which it does not apply, or {@link Superstructure#TERMINAL}
     */
    record Constraint(Purpose purpose, boolean equality, int unit) {}

    /** In the order of the inputs of the tape. */
    List<Variable> variables();

    /** In the order of the outputs that follow the first. */
    List<Constraint> constraints();

    /**
     * Output 0 is the part of the objective that belongs to no unit, without the fixed charges of pipes. Constraint i
     * is output {@code 1 + i}, and the outputs after those are the parts of the objective of each unit.
     */
    Tape tape();

    /** What having a pipe adds to the objective. */
    double fixedCharge(int pipe);

    /** A pipe carries nothing or at least this, in kg/s. */
    double leastFlow(int pipe);

    /** The size of the plant. */
    double typicalFlowKgPerS();

    /** Whether the equations are linear and are the whole problem, so that their optimum is the case's. */
    boolean isLinear();

    /** Whether cleaner water can break a limit of a sink, as it can one given under {@code min} or {@code equals}. */
    boolean wantsSolutes();

    /**
     * What the other variables at the evaluator's point make of an inlet's flow or of a fraction, or what its unit
     * suggests for a decision. Setting these in turn converges to the state that the pipe flows stand for.
     */
    OptionalDouble implied(int variable, Evaluator at);

    /** The design whose pipes carry the flows of a point; decisions that it lacks are as in {@code values}. */
    Design design(double[] point, double[] values);
}

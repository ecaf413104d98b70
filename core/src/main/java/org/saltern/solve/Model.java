package org.saltern.solve;

import java.util.List;
import java.util.OptionalDouble;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Tape;

/**
 * The optimisation problem of one layout, in the space of its decisions and shares: streams follow from them, with
 * recycles converged inside the tape. Immutable.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Model {
    /** The output of the tape that is to be minimised. Constraint i is output {@code 1 + i}. */
    int OBJECTIVE = 0;

    /**
     * An input of the tape.
     *
     * @param decision its position among the decisions, or -1 for the share of a pipe
     */
    record Variable(int decision, double min, double max) {}

    /**
     * An output that must not be above zero, or must be zero.
     *
     * @param target true for what the user asks of the plant, false for what its equipment and flows impose. When
     *     not all can be met, the nearest design is one that misses only targets.
     */
    record Constraint(boolean equality, boolean target) {}

    /** In the order of the inputs of the tape. */
    List<Variable> variables();

    /** In the order of the outputs that follow the objective. */
    List<Constraint> constraints();

    /** Gives the objective and the constraints, and their derivatives. */
    Tape tape();

    /** What a breach of a constraint is relative to at the evaluator's point: as a rule, its limit. */
    double size(int constraint, Evaluator at);

    /** How far a constraint is broken at the evaluator's point, relative to its size. Up to 1e-6 passes. */
    default double breach(int constraint, Evaluator at) {
        double excess = at.output(1 + constraint);
        return (constraints().get(constraint).equality() ? Math.abs(excess) : excess) / size(constraint, at);
    }

    /** What its unit suggests for a variable at the evaluator's point, if anything. */
    OptionalDouble suggestion(int variable, Evaluator at);

    /** The flow in a pipe at the evaluator's point, in kg/s; zero if it is closed. */
    double flow(int pipe, Evaluator at);

    /** The inputs for a design with this layout. */
    double[] point(Design design);

    /** The design at a point; whatever the model does not decide is as in {@code base}. */
    Design design(double[] point, Design base);
}

package org.saltern.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.saltern.expr.Term;
import org.saltern.solve.Design;

/**
 * Designs of a case as one mixed-integer nonlinear program, with a flow for every pipe and no inner solver. Each design
 * that meets its limits is a feasible point with the same objective, so a bound on the program is a bound on them all.
 *
 * <p>Saltern makes this record and those in it, and may add components to them.
 *
 * @param variables the first terms, in SI
 * @param objective in the unit of the case's objective
 * @param typicalFlowKgPerS the size of the plant
 * @param designs gives the design that is nearest to values of the variables
 */
public record Formulation(
        List<Variable> variables,
        List<Term> terms,
        Term.Operand objective,
        List<Constraint> constraints,
        List<Blend> blends,
        double typicalFlowKgPerS,
        Function<double[], Design> designs) {
    /** What a variable is. */
    public enum Kind {
        /** In kg/s. The case need not limit it. */
        FLOW,
        CONTINUOUS,
        WHOLE
    }

    /** Either bound may be infinite. Names are for people, and need not differ. */
    public record Variable(String name, Kind kind, double min, double max) {}

    /**
     * A value that must not be above zero, or must be zero.
     *
     * @param implied whether it follows from the others, and only makes relaxations tighter
     */
    public record Constraint(String name, Term.Operand value, boolean equality, boolean implied) {}

    /**
     * A value that is at most the largest of some parts, as a concentration is that they mix to. It only serves to
     * tighten bounds.
     *
     * @param fromBelowToo whether it is also at least the smallest
     */
    public record Blend(Term.Operand value, List<Term.Operand> parts, boolean fromBelowToo) {
        public Blend {
            parts = List.copyOf(parts);
        }
    }

    public Formulation {
        variables = List.copyOf(variables);
        terms = List.copyOf(terms);
        constraints = List.copyOf(constraints);
        blends = List.copyOf(blends);
    }

    /** The value of every term, from those of the variables. */
    public double[] evaluate(double[] point) {
        double[] values = Arrays.copyOf(point, terms.size());
        for (int i = variables.size(); i < values.length; i++) {
            values[i] = terms.get(i).value(values);
        }
        return values;
    }
}

package org.saltern.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.saltern.cost.CostModel;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.setting.Range;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * What a case says, in SI and with defaults filled in, for a method that relies on knowing its units. Sources, sinks,
 * units and pipes are numbered as in the superstructure.
 *
 * <p>Saltern makes this record and those in it, and may add components to them.
 *
 * @param document the case with its parameters, conditions and tables resolved. A method can check it for keys that
 *     it does not know.
 */
public record CaseView(
        Value.Table document,
        double ambientPa,
        List<Source> sources,
        List<Sink> sinks,
        List<Configured<UnitType>> units,
        List<Pipe> pipes,
        List<Constraint> constraints,
        Costing costing) {
    /** The flow that a source or sink allows, in m3/s or else in kg/s. */
    public record Flow(Range range, boolean byVolume) {}

    /** The fractions, temperature and pressure of its water are constants. */
    public record Source(String name, String role, StreamExpr water, Flow flow, Optional<Quantity> price) {}

    /** A sink, with its limits on flow and quality. */
    public record Sink(
            String name, String role, double pressurePa, Flow flow, List<Quality> quality, Optional<Quantity> price) {}

    /** A limit of a sink, with the way to measure a stream against it. */
    public record Quality(String species, Function<StreamExpr, Expr> concentration, Relation relation, double limit) {}

    /**
     * A unit type or cost model with its settings, by dotted name.
     *
     * @param numbers a constant is a range of one value
     * @param words choices, texts and flags
     * @param changed the settings that the case gives, unless it is seen to repeat their default
     */
    public record Configured<T>(
            String name, T plugin, Map<String, Range> numbers, Map<String, String> words, Set<String> changed) {}

    /** The machines of a pipe. What happens at a drop is given in the word of the case format. */
    public record Pipe(double pumpEfficiency, double turbineEfficiency, String drop, double leastDropPa) {}

    /**
     * A relation that the case adds: its left side less its right side, against zero.
     *
     * @param linear that difference, if it is linear in the flows of pipes and depends on nothing else
     */
    public record Constraint(String name, Relation relation, Optional<FlowSum> linear) {}

    /** A constant plus multiples of the flows in kg/s, by pipe. */
    public record FlowSum(Map<Integer, Double> multiples, double constant) {}

    /** The prices of the whole case. The capital charge is the share of an investment that is charged each year. */
    public record Costing(
            double secondsPerYear,
            double capitalCharge,
            OptionalDouble powerUsdPerJoule,
            List<Configured<CostModel>> models) {}
}

package org.saltern.internal.build;

import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.water.StreamExpr;

/** The expressions that a formulation supplies, and over which {@link PlantStatement} writes the plant. */
public interface PlantTerms {
    /**
     * What arrives at a sink. A limit on its quality is multiplied by {@code basis}: 1 in a layout, and the flow where
     * pipes may run dry, which makes the limit linear in the loads and true of a sink that gets nothing.
     *
     * @param load by species, its mass fraction times the basis
     */
    record Inflow(StreamExpr mixed, Expr basis, IntFunction<Expr> load) {}

    /** A value that means something only while its gate, which is never negative, is above zero. */
    record Gated(Expr value, Expr gate) {}

    /** Empty if the formulation has no pipe to the sink. */
    Optional<Inflow> inflow(int sink);

    /** In m3/s, for a cost per volume. */
    Expr delivered(int sink);

    /** The pipes that the formulation has, in order, each with its stream as it leaves the outlet. */
    SortedMap<Integer, StreamExpr> pipes();

    /** The pressure at the end of a pipe. */
    Expr arrivalPressure(int pipe);

    /** The gate of the limits that hold only while a pipe carries water. */
    Expr inUse(int pipe);

    /** 1 if a pipe is built, and else 0. It is asked once, and only of a pipe with a fixed cost or a least flow. */
    Expr built(int pipe);

    /** A property at whichever of the ports is in use; empty if the formulation has none of them. */
    Optional<Gated> atPort(Constraint.AtPort ports, Function<StreamExpr, Expr> property);

    /** A figure of whichever of the units is installed; empty if the formulation has none with that figure. */
    Optional<Gated> ofUnit(Constraint.OfUnit figure);

    /** Whether the cost book holds all that counts towards a total. */
    default boolean knowsTotal(Plant.Goal goal) {
        return true;
    }

    /** Takes a limit that applies while the gate is above zero. */
    void impose(Limit limit, Expr gate);
}

package org.saltern.water;

import java.util.List;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;

/** Plugin: the properties of water with things in it. It keeps no state, and is called from many threads. */
public interface Fluid {
    /** What a case writes after {@code fluid:}. */
    String id();

    /** One line. */
    String description();

    /** True if a flow is total mass, solutes included. False if solutes ride on the flow without changing it. */
    boolean solutesAddMass();

    /** False if its equations are too deep for a proof to bound. A use of {@link Expr#call} is noticed without this. */
    default boolean suitsProofs() {
        return true;
    }

    /** Of the stream, from its composition, temperature and pressure. */
    Expr densityKgPerM3(StreamExpr stream);

    /** Of the stream against pure water. */
    Expr osmoticPressurePa(StreamExpr stream);

    /** By default that of seawater of the same salinity: Sharqawy, Lienhard and Zubair 2010, equations 22 and 23. */
    default Expr viscosityPaS(StreamExpr stream) {
        Expr t = stream.temperature().minus(273.15);
        Expr salinity = stream.tds();
        Expr pure = t.plus(64.993).pow(2).times(0.157).minus(91.296).pow(-1).plus(4.2844e-5);
        Expr linear = t.polynomial(1.541, 1.998e-2, -9.52e-5);
        Expr square = t.polynomial(7.974, -7.561e-2, 4.724e-4);
        return pure.times(linear.plus(square.times(salinity)).times(salinity).plus(1));
    }

    /** The ranges within which the properties hold. A design with a stream outside one gets a warning. */
    default List<Validity> validities(StreamExpr stream) {
        return List.of();
    }

    /** A property of a stream, its range in SI, and the unit to show it in. */
    record Validity(String name, Expr valueSi, double leastSi, double mostSi, Measure shownIn) {}
}

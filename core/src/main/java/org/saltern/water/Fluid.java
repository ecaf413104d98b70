package org.saltern.water;

import org.saltern.expr.Expr;

/** Plugin: the properties of water with things in it. */
public interface Fluid {
    /** What a case writes after {@code fluid:}. */
    String id();

    String description();

    /** True if a flow is total mass, solutes included. False if solutes ride on the flow without changing it. */
    boolean solutesAddMass();

    Expr densityKgPerM3(StreamExpr stream);

    Expr osmoticPressurePa(StreamExpr stream);
}

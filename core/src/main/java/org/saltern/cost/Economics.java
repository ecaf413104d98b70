package org.saltern.cost;

import org.saltern.expr.Expr;

/** The prices that the whole case shares. Asking for one that the case does not give is reported as bad input. */
public interface Economics {
    Expr powerUsdPerJoule();

    Expr heatUsdPerJoule();

    Expr operatingSecondsPerYear();
}

package org.saltern.cost;

import org.saltern.expr.Expr;

/**
 * The prices that the whole case shares. Asking for one that the case does not give is reported as bad input.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Economics {
    /** From {@code costing.power_price}. Power published under {@link Tag#POWER} is priced without asking. */
    Expr powerUsdPerJoule();

    /** From {@code costing.heat_price}. Heat published under {@link Tag#HEAT} is priced without asking. */
    Expr heatUsdPerJoule();

    /** From {@code costing.hours}. */
    Expr operatingSecondsPerYear();

    /**
     * What a dollar of that year is in the money of the case. It is for constants in a model. A setting needs no such
     * factor: its default is written with its year, as in {@code "1200 USD (2001)"}, and arrives converted.
     */
    double dollarOf(int year);

    /** The same for a price that is given at a value of the Chemical Engineering Plant Cost Index. */
    double dollarAt(double costIndex);
}

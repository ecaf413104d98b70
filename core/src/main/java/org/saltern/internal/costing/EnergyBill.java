package org.saltern.internal.costing;

import java.util.List;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;

/**
 * The power or the heat that one plant cost model bills, in W.
 *
 * @param energy {@link Tag#POWER} or {@link Tag#HEAT}
 * @param taken what units and pipes published, and the model took the pricing of
 * @param own what it bills beyond that, which counts in the plant's energy
 * @param unbilled by how much its bill at the case's price falls short of what it took
 */
public record EnergyBill(String model, Tag energy, Expr taken, List<Use> own, Expr unbilled) {
    /** One use of energy that no unit or pipe has, such as an intake pump. */
    public record Use(String name, Expr watts) {}
}

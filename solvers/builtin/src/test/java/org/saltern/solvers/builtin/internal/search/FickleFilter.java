package org.saltern.solvers.builtin.internal.search;

import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;

/** A filter that breaks a limit once its beds are written down, as a unit may that converges only from a warm start. */
final class FickleFilter implements UnitType {
    private final Filter filter = new Filter();

    @Override
    public UnitDeclaration declaration() {
        return Filter.declared("fickle");
    }

    @Override
    public void model(UnitModel unit) {
        filter.model(unit);
        if (unit.settings().number(Filter.BEDS).isConstant()) {
            unit.atMost("cold start", unit.inlet("feed").flow(), Expr.ZERO, Measure.of("kg/s"));
        }
    }
}

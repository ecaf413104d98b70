package org.saltern.solvers.builtin.internal.metamodel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.solve.UnitDraft;

/**
 * Writes a unit with formulas for its implicit outputs. Nothing then uses its inner solvers, so they stay off the tape.
 *
 * @param formulas by output; any other output keeps the unit's own expression
 */
record UnitMetamodel(Ports ports, List<Axis> axes, Map<String, Formula> formulas, List<Balance> balances) {
    void write(UnitDraft draft) {
        Site site = new Site(ports, ports.inputs(draft));
        Interceptor.run(draft, (name, own) -> estimate(name, own, site));
        ports.writeOutlets(draft, estimates(site, ports.outletValues(draft)));
        for (Axis axis : axes) {
            Expr input = site.inputs().get(axis.input());
            draft.atLeast("sampled range", input, Expr.of(axis.low()), Measure.NONE);
            draft.atMost("sampled range", input, Expr.of(axis.high()), Measure.NONE);
        }
    }

    /** What stands in for the unit's own outputs, which include all those of its outlets. */
    Map<String, Expr> estimates(Site site, Map<String, Expr> own) {
        Map<String, Expr> estimates = new LinkedHashMap<>(own);
        estimates.replaceAll((name, value) -> estimate(name, value, site));
        balances.forEach(balance -> estimates.put(balance.output(), balance.closing(site.inputs(), estimates)));
        return estimates;
    }

    private Expr estimate(String name, Expr own, Site site) {
        Formula formula = formulas.get(name);
        return formula == null ? own : formula.at(site);
    }
}

package org.saltern.solvers.builtin.internal.metamodel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;

/** The inputs of a unit in one model or at one point, with the terms that its formulas share. */
final class Site {
    private final List<Expr> inputs;
    private final Expr inflow;
    private final Map<String, List<Expr>> termsByBasis = new HashMap<>();

    Site(Ports ports, List<Expr> inputs) {
        this.inputs = inputs;
        inflow = ports.inflow(inputs);
    }

    List<Expr> inputs() {
        return inputs;
    }

    Expr inflow() {
        return inflow;
    }

    List<Expr> terms(Basis basis) {
        return termsByBasis.computeIfAbsent(basis.name(), name -> basis.terms(inputs));
    }
}
